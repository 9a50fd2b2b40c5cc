namespace InfoEstimation.Uncertainty;

/// <summary>The estimates from one cut of the rows into disjoint parts, in the unit of the estimate that they belong to.</summary>
public sealed class Subsample
{
    internal Subsample(int partitionCount, int size, double mean, double standardDeviation)
    {
        PartitionCount = partitionCount;
        Size = size;
        Mean = mean;
        StandardDeviation = standardDeviation;
    }

    /// <summary>The number of parts.</summary>
    public int PartitionCount { get; }

    /// <summary>The rows in each part.</summary>
    public int Size { get; }

    /// <summary>The mean of the parts' estimates.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation of the parts' estimates.</summary>
    public double StandardDeviation { get; }

    /// <inheritdoc/>
    public override string ToString() => Text.Of($"{PartitionCount} x {Size}: {Mean:G4} +/- {StandardDeviation:G2}");
}
