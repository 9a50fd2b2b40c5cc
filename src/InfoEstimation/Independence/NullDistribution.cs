namespace InfoEstimation.Independence;

/// <summary>How a test makes copies of the data in which the variables are independent.</summary>
public enum NullScheme
{
    /// <summary>One variable's rows are shuffled.</summary>
    Shuffle,

    /// <summary>One variable is shifted in time, wrapping round, which keeps its autocorrelation.</summary>
    CircularShift,

    /// <summary>One variable is shuffled among rows with similar given values, which keeps its relation to them.</summary>
    LocalShuffle,

    /// <summary>What the given values leave open of one variable is shifted in time, which keeps both.</summary>
    LocalShift,
}

/// <summary>The estimates, in nats, from copies of the data in which the variables are independent.</summary>
internal sealed class NullDistribution
{
    public NullDistribution(NullScheme scheme, double[] nats)
    {
        Array.Sort(nats);
        (Scheme, Nats, Mean) = (scheme, nats, nats.Average());
        StandardDeviation = nats.Length > 1 ? Math.Sqrt(nats.Sum(value => (value - Mean) * (value - Mean)) / (nats.Length - 1)) : 0;
    }

    public NullScheme Scheme { get; }

    /// <summary>Ascending. Fewer than were asked for when a short series has no more shifts.</summary>
    public double[] Nats { get; }

    public double Mean { get; }

    public double StandardDeviation { get; }

    /// <summary>(1 + exceedances) / (1 + permutations). A tie counts as an exceedance; sums are exact, so equal tables do tie.</summary>
    public double PValue(double statistic)
    {
        int below = 0;
        for (int end = Nats.Length; below < end;)
        {
            int middle = (below + end) / 2;
            (below, end) = Nats[middle] < statistic ? (middle + 1, end) : (below, middle);
        }

        return (1.0 + Nats.Length - below) / (1.0 + Nats.Length);
    }
}
