using InfoEstimation.Ksg;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace InfoEstimation.Validation.Ica;

/// <summary>Entropy and its error bar against closed forms, on exact, rounded and autocorrelated values.</summary>
internal sealed class EntropyClosedFormsStudy : Study
{
    private const int Rows = 1000;
    private const int Runs = 400;

    private static readonly double Gaussian = 0.5 * Math.Log(2 * Math.PI * Math.E);

    public override void Run()
    {
        Header("Data", "True nats", "Mean estimate", "True sd", "Mean error bar", "Truth within 1.96 bars", "Drift flagged");
        Case("Normal", Gaussian, random => [Draw(random.NextGaussian)]);
        Case("Uniform", 0, random => [Draw(random.NextDouble)]);
        Case("Exponential", 1, random => [Draw(() => -Math.Log(random.NextDouble()))]);
        Case("Log-normal", Gaussian, random => [Draw(() => Math.Exp(random.NextGaussian()))]);
        Case("Normal, rounded to 0.1", Gaussian, random => [Draw(() => Math.Round(random.NextGaussian(), 1))]);
        Case("Normal, rounded to 0.001", Gaussian, random => [Draw(() => Math.Round(random.NextGaussian(), 3))]);
        Case("Log-normal, 2 significant digits", Gaussian, random => [Draw(() => TwoDigits(Math.Exp(random.NextGaussian())))]);
        Case("Geometric counts", 2 * Math.Log(2), random => [Draw(() => Math.Floor(-Math.Log2(random.NextDouble())))]);
        Case("Geometric labels", 2 * Math.Log(2), random => [Column.FromLabels("x", Enumerable.Range(0, Rows).Select(_ => $"{Math.Floor(-Math.Log2(random.NextDouble()))}"))]);
        Case("2 normals, r = 0.6", (2 * Gaussian) + Math.Log(0.8), random => Pair(random, 1));
        Case("The same, one times 1,000,000", (2 * Gaussian) + Math.Log(0.8e6), random => Pair(random, 1e6));
        Case("4 normals", 4 * Gaussian, random => [.. Enumerable.Range(0, 4).Select(_ => Draw(random.NextGaussian))], isTarget: false);
        Case("AR(1), 0.9, as it is", Gaussian, random => [Autoregressive(random)], isTarget: false);
        Case("AR(1), 0.9, `-TimeSeries`", Gaussian, random => [Autoregressive(random)], isTarget: false, timeSeries: true);
    }

    private static Column Draw(Func<double> next) => new("x", [.. Enumerable.Range(0, Rows).Select(_ => next())]);

    private static double TwoDigits(double value)
    {
        double step = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return Math.Round(Math.Round(value / step) * step, 12);
    }

    private static Column[] Pair(SeededRandom random, double scale)
    {
        Column x = Draw(random.NextGaussian);
        return [x, new Column("y", Array.ConvertAll(x.Values, value => scale * ((0.6 * value) + (0.8 * random.NextGaussian()))))];
    }

    private static Column Autoregressive(SeededRandom random)
    {
        double value = random.NextGaussian();
        return Draw(() => value = (0.9 * value) + (Math.Sqrt(1 - 0.81) * random.NextGaussian()));
    }

    private void Case(string name, double truth, Func<SeededRandom, Column[]> draw, bool isTarget = true, bool timeSeries = false)
    {
        KsgEstimate[] estimates = Repeat(Runs, 1, (random, context) =>
            KsgEntropy.Estimate(draw(random), new KsgOptions { Unit = InformationUnit.Nats, TimeSeries = timeSeries, Seed = random.Next(int.MaxValue) }, context)[0]);
        (double mean, double deviation) = estimates.Select(estimate => estimate.Value).MeanStandardDeviation();
        double coverage = estimates.Average(estimate => Math.Abs(estimate.Value - truth) <= Normal.InvCDF(0, 1, 0.975) * estimate.StandardError ? 1 : 0);
        double drift = estimates.Average(estimate => estimate.DriftDetected == true ? 1 : 0);
        Row(name, $"{truth:F3}", $"{mean:F3}", $"{deviation:F3}", $"{estimates.Average(estimate => estimate.StandardError):F3}", $"{coverage * 100:F0}%", $"{drift * 100:F0}%");
        Require(!isTarget || (Math.Abs(mean - truth) < 0.04 && coverage >= 0.88), $"{name}: within 0.04 nats, and covered in 88% of runs");
    }
}
