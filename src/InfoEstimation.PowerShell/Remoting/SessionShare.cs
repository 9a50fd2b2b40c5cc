using System.Diagnostics;
using InfoEstimation.Tables;

namespace InfoEstimation.PowerShell.Remoting;

/// <summary>One session's part in a search: the block that it has, and how long a block suits it.</summary>
internal sealed class SessionShare(RemoteCall call)
{
    // Long beside a round trip, and little to lose with a session.
    private const double BlockSeconds = 1;

    // Well below the 10 MB that a session configuration may allow for one object.
    private const double TallyBytes = 4 << 20;

    private const long FirstLength = 16;
    private const double LeastPatienceSeconds = 5;

    private readonly Stopwatch _clock = new();
    private double _lastSeconds;

    public RemoteCall Call => call;

    public Block? Block { get; private set; }

    public long NextLength { get; private set; } = FirstLength;

    public long FinishedCount { get; private set; }

    /// <summary>Whether the block has been offered to the other sessions too.</summary>
    public bool IsDoubted { get; set; }

    /// <summary>Whether the block has taken so long that the session may hang, or be cut off without notice.</summary>
    public bool IsOverdue => Block is not null && _clock.Elapsed.TotalSeconds > LeastPatienceSeconds + (3 * _lastSeconds);

    public void Start(Block block)
    {
        (Block, IsDoubted) = (block, false);
        _clock.Restart();
        call.Send(new[] { block.Start, block.End });
    }

    /// <summary>The block and its tally, once that has arrived.</summary>
    public (Block Block, SearchTally Tally)? Collect()
    {
        if (Block is not { } block || !call.TryReceive(out object? item) || item is not byte[] bytes)
        {
            return null;
        }

        _lastSeconds = _clock.Elapsed.TotalSeconds;
        double growth = Math.Min(8, Math.Min(BlockSeconds / _lastSeconds, TallyBytes / bytes.Length));
        NextLength = Math.Max(FirstLength, (long)(block.Length * growth));
        FinishedCount += block.Length;
        Block = null;
        using var stream = new MemoryStream(bytes);
        return (block, BinaryForm.Read<SearchTally>(stream));
    }
}
