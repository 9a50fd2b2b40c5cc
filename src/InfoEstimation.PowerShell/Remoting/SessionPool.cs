using System.Management.Automation.Runspaces;
using InfoEstimation.Tables;

namespace InfoEstimation.PowerShell.Remoting;

/// <summary>Runs the scan of a search in remote sessions. Only the pipeline's thread calls it.</summary>
internal sealed class SessionPool
{
    public const string AllLost = "AllSessionsLost";

    private const int PieceBytes = 1 << 20;
    private const int MaxJobBytes = 2_000_000_000;
    private const int PollMilliseconds = 100;

    private readonly List<PSSession> _sessions;
    private readonly int _threads;
    private readonly Action<string> _warn, _verbose;

    // A lock to wait on, and whether any session has had news since the last wait.
    private readonly object _signal = new();
    private bool _hasNews;

    /// <summary>Refuses any session that is not open and idle, or that lacks this version of the module.</summary>
    public SessionPool(PSSession[] sessions, int threads, Action<string> warn, Action<string> verbose, CancellationToken cancellation)
    {
        (_sessions, _threads, _warn, _verbose) = ([.. sessions.Distinct()], threads, warn, verbose);
        SessionCheck.Require(_sessions, cancellation);
    }

    /// <summary>Tallies every pair of the job once, or throws.</summary>
    public SearchTally Scan(SearchJob job, RunContext context)
    {
        List<byte[]> pieces = Pack(job);
        var queue = new BlockQueue(job.PairCount);
        var whole = new SearchTally(job.Top);
        List<SessionShare> shares = _sessions.ConvertAll(session => new SessionShare(new RemoteCall(session, RemoteScripts.Scan, _threads, Notify)));
        List<SessionShare> alive = [.. shares];
        try
        {
            foreach (SessionShare share in shares)
            {
                pieces.ForEach(share.Call.Send);
                context.Report(0);
            }

            while (!queue.IsDone)
            {
                foreach (SessionShare share in alive.ToArray())
                {
                    Serve(share, queue, whole, alive);
                }

                context.Report((double)queue.FinishedCount / job.PairCount);
                AwaitNews(queue.IsDone ? 0 : PollMilliseconds);
            }
        }
        finally
        {
            RemoteCall.EndAll(shares.ConvertAll(share => share.Call), alive.Exists(share => share.Block is not null) ? 0 : 2000);
        }

        long sent = pieces.Sum(piece => (long)piece.Length);
        shares.ForEach(share => _verbose(Text.Of($"{SessionCheck.NameOf(share.Call.Session)} was sent {sent:N0} bytes once, and estimated {share.FinishedCount:N0} pairs.")));
        return whole;
    }

    private static List<byte[]> Pack(SearchJob job)
    {
        if ((double)(job.Columns.Length + job.Target.Length + job.Given.Length) * job.RowCount * sizeof(double) > MaxJobBytes)
        {
            throw new EstimationException("TableTooLarge", Text.Of($"A session takes a table of at most {MaxJobBytes / sizeof(double):N0} cells. Use a sample of the rows, or search without `Session`."));
        }

        using var stream = new MemoryStream();
        BinaryForm.Write(stream, job);
        var pieces = new List<byte[]>();
        for (int start = 0; start < stream.Length; start += PieceBytes)
        {
            pieces.Add(stream.GetBuffer().AsSpan(start, (int)Math.Min(PieceBytes, stream.Length - start)).ToArray());
        }

        return pieces;
    }

    /// <summary>Takes a session's tally, notices its death, and gives it more work.</summary>
    private void Serve(SessionShare share, BlockQueue queue, SearchTally whole, List<SessionShare> alive)
    {
        if (share.Collect() is var (finished, tally) && queue.Finish(finished))
        {
            whole.Add(tally);
        }

        bool hasEnded = share.Call.HasEnded;
        if (share.Block is { } held && !share.IsDoubted && (hasEnded || share.IsOverdue))
        {
            share.IsDoubted = true;
            queue.GiveBack(held);
        }

        if (hasEnded)
        {
            alive.Remove(share);
            _sessions.Remove(share.Call.Session);
            string loss = $"{SessionCheck.NameOf(share.Call.Session)} was lost: {share.Call.Failure?.TrimEnd('.') ?? "it ended early"}.";
            if (alive.Count == 0 && !queue.IsDone)
            {
                throw new EstimationException(AllLost, $"No session is left, so the search is incomplete and gives no results. {loss}");
            }

            _warn($"{loss} The other sessions take over its pairs.");
        }
        else if (share.Block is null && queue.Take(share.NextLength, alive.Count) is { } next)
        {
            share.Start(next);
        }
    }

    private void Notify()
    {
        lock (_signal)
        {
            _hasNews = true;
            Monitor.Pulse(_signal);
        }
    }

    private void AwaitNews(int milliseconds)
    {
        lock (_signal)
        {
            if (!_hasNews)
            {
                Monitor.Wait(_signal, milliseconds);
            }

            _hasNews = false;
        }
    }
}
