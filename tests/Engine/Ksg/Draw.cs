using InfoEstimation.Ksg;

namespace InfoEstimation.Tests.Ksg;

internal static class Draw
{
    public static KsgOptions Bare { get; } = new() { Unit = InformationUnit.Nats, SkipErrorEstimate = true };

    public static double[] Values(int count, Func<double> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    public static (double[] X, double[] Y) GaussianPair(int count, double rho, SeededRandom random)
    {
        double[] x = Values(count, random.NextGaussian);
        return (x, [.. x.Select(value => (rho * value) + (Math.Sqrt(1 - (rho * rho)) * random.NextGaussian()))]);
    }

    public static KsgEstimate Estimate(double[] x, double[] y, KsgOptions options, int threads = 0) =>
        KsgMutualInformation.Estimate([new Column("x", x)], [new Column("y", y)], options, context: new RunContext(threads))[0];
}
