#nullable enable
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Net.Http;
using System.Threading;
using System.Threading.Tasks;
using static System.FormattableString;

namespace ServerRecorder;

/// <summary>Sends the traffic to the server, and measures each request and each tick.</summary>
public sealed class Recording
{
    private const int TickMilliseconds = 25;
    private const int CpuWindowTicks = 1;

    private readonly Server server;
    private readonly HttpClient client;
    private readonly Process process = Process.GetCurrentProcess();
    private readonly DateTime started = DateTime.UtcNow;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly List<Totals> ticks = [];
    private readonly List<Task<string>> requestRows = [];
    private readonly List<Task<string>> counterRows = [];
    private int inFlight;
    private int errors;

    private Recording(Server server, HttpClient client) => (this.server, this.client) = (server, client);

    public static Recording Run(int seconds, int seed)
    {
        using var server = new Server();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.Address, Timeout = TimeSpan.FromSeconds(20) };

        // An unrecorded first stretch keeps just-in-time compilation out of the data.
        new Recording(server, client).Drive(new Traffic(seed + 1), seconds / 10.0);
        var traffic = new Traffic(seed);
        var recording = new Recording(server, client);
        recording.Drive(traffic, seconds);
        return recording;
    }

    public string RequestCsv() => Csv("Time,Endpoint,PayloadBytes,Concurrency,QueueLength,Cpu,AllocatedBytes,Status,Latency", requestRows);

    public string CounterCsv() =>
        Csv("Time,OfferedRequests,UploadBytes,LogBytes,Concurrency,QueueLength,Cpu,AllocatedBytes,Gen0Collections,Errors,Latency", counterRows);

    private static string Csv(string header, List<Task<string>> rows) => string.Join('\n', rows.Select(row => row.Result).Prepend(header)) + '\n';

    private static double CpuPercent(Totals from, Totals to) => 100 * (to.Cpu - from.Cpu) / (to.Elapsed - from.Elapsed) / Environment.ProcessorCount;

    private void Drive(Traffic traffic, double seconds)
    {
        ticks.Add(Measure());
        double arrival = traffic.NextArrival(0);
        for (int tickEnds = TickMilliseconds; tickEnds <= seconds * 1000; tickEnds += TickMilliseconds)
        {
            for (; arrival < tickEnds; arrival = traffic.NextArrival(arrival))
            {
                HttpRequestMessage request = traffic.NextRequest();
                SleepUntil(arrival);
                requestRows.Add(RecordRequestAsync(request));
            }

            SleepUntil(tickEnds);
            counterRows.Add(RecordTickAsync());
        }

        Task.WaitAll([.. requestRows, .. counterRows]);
    }

    private async Task<string> RecordRequestAsync(HttpRequestMessage request)
    {
        Totals before = ticks[Math.Max(0, ticks.Count - 1 - CpuWindowTicks)], now = Measure();
        string atStart = Invariant(
            $"{Stamp(now)},{request.RequestUri},{request.Content!.Headers.ContentLength},{Interlocked.Increment(ref inFlight)},{server.QueueLength},{CpuPercent(before, now):F2},{now.Allocated - before.Allocated}");
        (int status, double latency) = await SendAsync(request);
        Interlocked.Decrement(ref inFlight);
        Interlocked.Add(ref errors, status == 200 ? 0 : 1);
        return Invariant($"{atStart},{status},{latency:F3}");
    }

    private async Task<string> RecordTickAsync()
    {
        Totals before = ticks[^1], now = Measure();
        ticks.Add(now);
        string traffic = Invariant($"{now.Offered - before.Offered},{now.Uploaded - before.Uploaded},{now.Logged - before.Logged},{inFlight},{server.QueueLength}");
        string runtime = Invariant($"{CpuPercent(before, now):F2},{now.Allocated - before.Allocated},{now.Collections - before.Collections}");
        (_, double latency) = await SendAsync(new HttpRequestMessage(HttpMethod.Get, "health"));
        return Invariant($"{Stamp(now)},{traffic},{runtime},{now.Errors - before.Errors},{latency:F3}");
    }

    private async Task<(int Status, double Milliseconds)> SendAsync(HttpRequestMessage request)
    {
        TimeSpan sent = clock.Elapsed;
        using HttpResponseMessage response = await client.SendAsync(request).ConfigureAwait(false);
        return ((int)response.StatusCode, (clock.Elapsed - sent).TotalMilliseconds);
    }

    private Totals Measure() => new(
        clock.Elapsed, process.TotalProcessorTime, GC.GetTotalAllocatedBytes(), GC.CollectionCount(0), requestRows.Count, server.UploadBytes, server.LogBytes, errors);

    private string Stamp(Totals totals) => Invariant($"{started + totals.Elapsed:yyyy-MM-ddTHH:mm:ss.fff}Z");

    private void SleepUntil(double milliseconds) => Thread.Sleep(Math.Max(0, (int)Math.Round(milliseconds - clock.Elapsed.TotalMilliseconds)));

    private sealed record Totals(TimeSpan Elapsed, TimeSpan Cpu, long Allocated, int Collections, int Offered, long Uploaded, long Logged, int Errors);
}
