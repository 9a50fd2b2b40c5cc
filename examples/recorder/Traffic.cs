#nullable enable
using System;
using System.Net.Http;
using System.Text;

namespace ServerRecorder;

/// <summary>Chooses when to send which request. This is the only part that is drawn at random.</summary>
internal sealed class Traffic
{
    private static readonly double[] RequestsPerSecond = [20, 40, 60, 90, 130, 220];

    private readonly Random random;
    private readonly byte[] records;
    private double rate;
    private double rateEnds;

    public Traffic(int seed)
    {
        random = new Random(seed);
        var json = new StringBuilder("[");
        while (json.Length < 2_000_000)
        {
            json.Append($"{{\"id\":{random.Next(100_000)},\"stock\":{random.Next(500)},\"shelf\":\"{random.Next(4096):x}\"}},");
        }

        records = Encoding.UTF8.GetBytes(json.ToString());
    }

    /// <summary>The next arrival of a Poisson stream whose rate is drawn afresh every 25 to 150 ms.</summary>
    public double NextArrival(double milliseconds)
    {
        while (true)
        {
            if (milliseconds >= rateEnds)
            {
                rate = RequestsPerSecond[random.Next(RequestsPerSecond.Length)];
                rateEnds = milliseconds + random.Next(25, 151);
            }

            double arrival = milliseconds - (1000 / rate * Math.Log(1 - random.NextDouble()));
            if (arrival < rateEnds)
            {
                return arrival;
            }

            milliseconds = rateEnds;
        }
    }

    public HttpRequestMessage NextRequest()
    {
        (string endpoint, int smallest, int largest) = random.NextDouble() switch
        {
            < 0.20 => ("login", 100, 400),
            < 0.62 => ("search", 10_000, 200_000),
            < 0.86 => ("report", 80_000, 800_000),
            _ => ("upload", 250_000, 1_500_000),
        };
        int size = (int)(smallest * Math.Pow((double)largest / smallest, random.NextDouble()));

        // Ending the array after a whole record keeps the body valid JSON.
        byte[] body = records[..(Array.IndexOf(records, (byte)'}', size) + 2)];
        body[^1] = (byte)']';

        var request = new HttpRequestMessage(HttpMethod.Post, endpoint) { Content = new ByteArrayContent(body) };
        request.Headers.Add("X-Trace", new string('t', random.Next(20, 120)));
        return request;
    }
}
