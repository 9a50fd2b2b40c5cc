using InfoEstimation.Neighbors;

namespace InfoEstimation.Ksg;

/// <summary>Transformed rows, ready for an estimator: the whole data, one part of it, or a shuffled copy.</summary>
/// <param name="Axes">One for each column.</param>
/// <param name="Times">Each row's place in time, strictly ascending. It may be empty while the window is 0.</param>
/// <param name="Window">The Theiler window: rows at most this far apart in time do not count for each other.</param>
internal sealed record Sample(Axis[] Axes, ReadOnlyMemory<long> Times = default, int Window = 0)
{
    public int Count => Axes[0].Count;

    /// <summary>Whether one estimate takes long enough to be worth spreading over threads.</summary>
    public bool IsLarge => (long)Count * Axes.Length * Axes.Length >= 1 << 14;
}

/// <summary>An estimate in nats, which is the mean of its local values, and their variance.</summary>
internal readonly record struct Moments(double Mean, double LocalVariance);

/// <summary>Anything that error bars and tests can be computed for.</summary>
internal interface ISampleEstimator
{
    /// <summary>The neighbour count of each estimate that one evaluation yields.</summary>
    int[] K { get; }

    /// <param name="sample">The rows.</param>
    /// <param name="workspace">Buffers that no other thread is using.</param>
    /// <param name="context">The threads to use.</param>
    /// <param name="localValues">If given, one array for each k, which receives each row's term of the mean.</param>
    Moments[] Evaluate(Sample sample, Workspace workspace, RunContext context, double[][]? localValues = null);
}
