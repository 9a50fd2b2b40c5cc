namespace InfoEstimation.Tables;

/// <summary>The step-up procedure of Benjamini and Hochberg (1995).</summary>
internal static class FalseDiscovery
{
    /// <summary>The q-value of each p-value, from how often each occurred. Permutation tests have few distinct ones, however many tests there are.</summary>
    public static Dictionary<double, double> QValues(Dictionary<double, long> pValueCounts)
    {
        var qValues = new Dictionary<double, double>();
        long tests = pValueCounts.Values.Sum(), rank = tests;
        double least = 1;
        foreach (double p in pValueCounts.Keys.OrderByDescending(p => p))
        {
            qValues[p] = least = Math.Min(least, p * ((double)tests / rank));
            rank -= pValueCounts[p];
        }

        return qValues;
    }
}
