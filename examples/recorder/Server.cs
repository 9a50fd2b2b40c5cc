#nullable enable
using System;
using System.Collections.Concurrent;
using System.Diagnostics;
using System.IO;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Threading;
using System.Threading.Tasks;

namespace ServerRecorder;

/// <summary>A loopback web server with one worker and a short queue, so that it is easy to overload.</summary>
internal sealed class Server : IDisposable
{
    private const int QueueLimit = 8;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(40);
    private static readonly TimeSpan ArchiveDelay = TimeSpan.FromMilliseconds(300);

    private readonly HttpListener listener = new();
    private readonly BlockingCollection<Action> queue = new();
    private readonly CancellationTokenSource stop = new();
    private readonly MemoryStream accessLog = new();
    private long uploadBytes;

    public Server()
    {
        var portFinder = new TcpListener(IPAddress.Loopback, 0);
        portFinder.Start();
        Address = new Uri($"http://{portFinder.LocalEndpoint}/");
        portFinder.Stop();

        listener.Prefixes.Add(Address.ToString());
        listener.Start();
        new Thread(Work) { IsBackground = true }.Start();
        _ = Task.Run(AcceptAsync);
    }

    public Uri Address { get; }

    public int QueueLength => queue.Count;

    public long UploadBytes => Interlocked.Read(ref uploadBytes);

    public long LogBytes => accessLog.Length;

    public void Dispose()
    {
        stop.Cancel();
        listener.Close();
    }

    private void Work()
    {
        try
        {
            while (true)
            {
                queue.Take(stop.Token)();
            }
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            // Stopping interrupts the wait, or closes the connection of the job in hand.
        }
    }

    private async Task AcceptAsync()
    {
        while (listener.IsListening)
        {
            _ = AdmitAsync(await listener.GetContextAsync());
        }
    }

    private async Task AdmitAsync(HttpListenerContext call)
    {
        string endpoint = call.Request.Url!.AbsolutePath.TrimStart('/');
        if (endpoint == "health")
        {
            queue.Add(() => Reply(call, HttpStatusCode.OK));
            return;
        }

        lock (accessLog)
        {
            accessLog.Write(Encoding.UTF8.GetBytes($"{DateTime.UtcNow:O} {call.Request.Headers["X-Trace"]}\n"));
        }

        var body = new byte[call.Request.ContentLength64];
        await call.Request.InputStream.ReadExactlyAsync(body);
        if (queue.Count >= QueueLimit)
        {
            Reply(call, HttpStatusCode.ServiceUnavailable);
            return;
        }

        if (endpoint == "upload")
        {
            Interlocked.Add(ref uploadBytes, body.Length);
            _ = ArchiveLaterAsync(body);
        }

        long queued = Stopwatch.GetTimestamp();
        queue.Add(() => Reply(call, Stopwatch.GetElapsedTime(queued) > LongestWait ? HttpStatusCode.GatewayTimeout : Serve(endpoint, body)));
    }

    private async Task ArchiveLaterAsync(byte[] upload)
    {
        await Task.Delay(ArchiveDelay, stop.Token);
        queue.Add(() => Compress(upload, CompressionLevel.SmallestSize));
    }

    private static HttpStatusCode Serve(string endpoint, byte[] body)
    {
        switch (endpoint)
        {
            case "login":
                Rfc2898DeriveBytes.Pbkdf2(body, RandomNumberGenerator.GetBytes(16), 40_000, HashAlgorithmName.SHA256, 32);
                return HttpStatusCode.OK;
            case "search":
                JsonNode.Parse(body)!.DeepClone().ToJsonString();
                return HttpStatusCode.OK;
            case "report":
                Compress(body, CompressionLevel.Optimal);
                return HttpStatusCode.OK;
            case "upload":
                SHA256.HashData(body);
                return HttpStatusCode.OK;
            default:
                return HttpStatusCode.NotFound;
        }
    }

    private static void Compress(byte[] bytes, CompressionLevel level)
    {
        using var gzip = new GZipStream(Stream.Null, level);
        gzip.Write(bytes);
    }

    private static void Reply(HttpListenerContext call, HttpStatusCode status)
    {
        call.Response.StatusCode = (int)status;
        call.Response.ContentLength64 = 0;
        call.Response.Close();
    }
}
