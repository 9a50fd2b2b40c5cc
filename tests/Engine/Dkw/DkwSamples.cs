using InfoEstimation.Dkw;

namespace InfoEstimation.Tests.Dkw;

/// <summary>Samples for the bound's tests, as one array of responses per class.</summary>
internal static class DkwSamples
{
    /// <summary>Runs a check on a fixed series of random streams.</summary>
    public static void ForStreams(int count, Action<SeededRandom> check)
    {
        for (int stream = 0; stream < count; stream++)
        {
            check(new SeededRandom(1, stream));
        }
    }

    /// <summary>Classes of unequal size that are shifted, crossing, interleaved in bands, alike or far apart; half of the time with ties.</summary>
    public static double[][] Any(SeededRandom random, int classCount)
    {
        int shape = random.Next(5);
        double step = random.Next(2) == 0 ? 0 : Math.Pow(2, random.Next(5) - 3);
        return [.. Enumerable.Range(0, classCount).Select(code => Draw(2 + random.Next(random.Next(4) == 0 ? 20 : 300), () =>
        {
            double noise = random.NextGaussian();
            double value = shape switch
            {
                0 => noise + (1.5 * code),
                1 => noise * Math.Pow(6, code),
                2 => (0.2 * noise) + code + (classCount * random.Next(3)),
                3 => noise,
                _ => noise - (100 * code),
            };
            return step == 0 ? value : step * Math.Round(value / step);
        }))];
    }

    public static double[] Draw(int count, Func<double> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    /// <summary>Unit Gaussians with these means.</summary>
    public static double[][] Gaussians(int rowsPerClass, params double[] means)
    {
        var random = new SeededRandom(1, 0);
        return Array.ConvertAll(means, mean => Draw(rowsPerClass, () => mean + random.NextGaussian()));
    }

    /// <summary>Names the classes 0, 1 and so on.</summary>
    public static Column ClassesOf(double[][] samples) => new("Class", [.. samples.SelectMany((sample, code) => sample.Select(_ => (double)code))]);

    public static Column ResponseOf(double[][] samples) => new("Response", [.. samples.SelectMany(sample => sample)]);

    public static DkwEstimate Bound(double[][] samples, DkwOptions? options = null) => DkwBound.Estimate(ClassesOf(samples), [ResponseOf(samples)], options);
}
