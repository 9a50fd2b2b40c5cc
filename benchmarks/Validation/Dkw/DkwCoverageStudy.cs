using InfoEstimation.Dkw;

namespace InfoEstimation.Validation.Dkw;

/// <summary>How often the bound exceeds the truth. A confidence of 50% is the sharper test, since its tubes are narrower.</summary>
internal sealed class DkwCoverageStudy : Study
{
    private const int Runs = 1000;
    private const int Rows = 2000;

    private static readonly double[] Even = [0.5, 0.5];
    private static readonly double[] Confidences = [0.95, 0.5];

    private int _seed = 100;

    private delegate Column[] Recorder(Column response, SeededRandom random);

    public override void Run()
    {
        Header("Data", "True bits", "Mean bound at 95%", "Too high at 95%", "Too high at 50%", "Time-order warnings");
        Measure("Continuous: Gaussians 2 apart", ClassModel.Gaussians(0, 2), Even);
        Measure("The same, by Fano", ClassModel.Gaussians(0, 2), Even, method: DkwMethod.Fano);
        Measure("Rare class: 5% of rows, 5 apart", ClassModel.Gaussians(0, 5), [0.95, 0.05]);
        Measure("Tied: Gaussians rounded to whole numbers", ClassModel.RoundedGaussians(0, 2), [0.7, 0.3]);
        Measure("Tied: a response of 0 or 1", ClassModel.Coins(0.3, 0.7), Even);
        Measure("Labels: rounded Gaussians as text", ClassModel.RoundedGaussians(0, 2), Even, AsLabels);
        Measure("Three classes", ClassModel.Gaussians(0, 2, 4), [0.5, 0.3, 0.2]);
        Measure("Three classes, by Fano", ClassModel.Gaussians(0, 2, 4), [0.5, 0.3, 0.2], method: DkwMethod.Fano);
        Measure("Projected: 5 columns that mix signal and noise", ClassModel.Gaussians(0, 2), Even, MixedWithNoise);
        Measure("Projected: the same with three classes", ClassModel.Gaussians(0, 2, 4), [0.5, 0.3, 0.2], MixedWithNoise);
        Measure("Independent", ClassModel.Gaussians(0, 0), Even);
        Measure("Independent, five classes", ClassModel.Gaussians(0, 0, 0, 0, 0), [0.2, 0.2, 0.2, 0.2, 0.2]);
        Measure("Independent, projected", ClassModel.Gaussians(0, 0), Even, MixedWithNoise);
        MeasureTimeOrder();
    }

    private static Column[] AsLabels(Column response, SeededRandom random) => [Column.FromLabels("Y", response.Values.Select(value => $"level {value + 0.0}"))];

    /// <summary>An invertible mix of the response and four columns of noise, which has the response's information.</summary>
    private static Column[] MixedWithNoise(Column response, SeededRandom random)
    {
        double[][] noise = [.. Enumerable.Range(0, 4).Select(_ => Array.ConvertAll(response.Values, _ => random.NextGaussian()))];
        return [.. noise.Select(values => new Column("Noise", values)), new Column("Sum", [.. response.Values.Select((value, row) => value + noise.Sum(values => values[row]))])];
    }

    private static Column DrawClasses(double[] shares, SeededRandom random) => new("X", [.. Enumerable.Range(0, Rows).Select(_ =>
    {
        double left = random.NextDouble();
        return (double)shares.SkipLast(1).Count(share => (left -= share) > 0);
    })]);

    /// <summary>A run is too high if it exceeds the information at its own observed prior, which is what is guaranteed, or that of the population.</summary>
    private void Measure(string name, ClassModel model, double[] shares, Recorder? record = null, DkwMethod method = DkwMethod.Dkw)
    {
        double truth = model.Bits(shares);
        Outcome[][] runs = Repeat(Runs, ++_seed, (random, context) =>
        {
            Column classes = DrawClasses(shares, random);
            Column drawn = model.Responses(classes, random);
            return Judge(classes, record?.Invoke(drawn, random) ?? [drawn], method, estimate => Math.Min(truth, model.Bits(estimate)), context);
        });

        Report(name, truth, runs);
        for (int level = 0; level < Confidences.Length; level++)
        {
            Require(runs.Count(run => run[level].IsTooHigh) <= Runs * (1 - Confidences[level]), $"{name}: too high no more often than a confidence of {Confidences[level]} allows");
        }

        Require(runs.Count(run => run[0].Warned) <= Runs / 100, $"{name}: at most 1% of runs are taken for time order");
    }

    /// <summary>What the guarantee does not cover: a slow series, and an unrelated class that changes halfway.</summary>
    private void MeasureTimeOrder()
    {
        var classes = new Column("X", [.. Enumerable.Range(0, Rows).Select(row => (double)(2 * row / Rows))]);
        Outcome[][] runs = Repeat(Runs, ++_seed, (random, context) =>
        {
            const double memory = 0.95;
            double state = random.NextGaussian();
            double[] series = Array.ConvertAll(classes.Values, _ => state = (memory * state) + (Math.Sqrt(1 - (memory * memory)) * random.NextGaussian()));
            return Judge(classes, [new Column("Y", series)], DkwMethod.Dkw, _ => 0, context);
        });

        Report("**Not covered:** before and after in one AR(1) series, φ = 0.95", 0, runs);
        Require(runs.All(run => run[0].Warned), "every run on rows in time order is warned of");
    }

    private static Outcome[] Judge(Column classes, Column[] response, DkwMethod method, Func<DkwEstimate, double> truth, RunContext context) => Array.ConvertAll(Confidences, confidence =>
    {
        DkwEstimate estimate = DkwBound.Estimate(classes, response, new DkwOptions { Confidence = confidence, Method = method }, context);
        return new Outcome(estimate.LowerBound, estimate.LowerBound > truth(estimate), estimate.Warnings.Any(warning => warning.Contains("independent rows", StringComparison.Ordinal)));
    });

    private void Report(string name, double truth, Outcome[][] runs) => Row(
        name,
        $"{truth:F3}",
        $"{runs.Average(run => run[0].Bound):F3}",
        $"{runs.Count(run => run[0].IsTooHigh)}",
        $"{runs.Count(run => run[1].IsTooHigh)}",
        $"{runs.Count(run => run[0].Warned):N0}");

    private sealed record Outcome(double Bound, bool IsTooHigh, bool Warned);
}
