using InfoEstimation.Ica;
using MathNet.Numerics.Statistics;

namespace InfoEstimation.Validation.Ica;

/// <summary>Known sources are mixed at random and unmixed. Gaussian ones cannot be, and that must be said.</summary>
internal sealed class IcaRecoveryStudy : Study
{
    private delegate double[] Source(SeededRandom random, int rows);

    public override void Run()
    {
        Header("Sources", "Rows", "Runs", "Worst correlation, median", "Worst correlation, least", "Called unique", "Called dependent");
        Source[] four = [Uniform, Laplace, Exponential, TwoModes];
        Case("2 uniform", 200, 100, [Uniform, Uniform]);
        Case("2 Laplace", 1000, 60, [Laplace, Laplace]);
        Case("2 exponential", 1000, 60, [Exponential, Exponential]);
        Case("Cauchy, uniform", 1000, 60, [Cauchy, Uniform]);
        Case("Uniform, Laplace, normal", 2000, 20, [Uniform, Laplace, Normal]);
        Case("Uniform, Laplace, exponential, two modes", 2000, 20, four);
        Case("The same, mixtures rounded to 0.1", 2000, 20, four, step: 0.1);
        Case("The same four, twice", 2000, 8, [.. four, .. four]);
        Case("The same four, four times", 2000, 2, [.. four, .. four, .. four, .. four]);
        Case("2 normal", 200, 200, [Normal, Normal], isSeparable: false);
        Case("2 normal", 2000, 100, [Normal, Normal], isSeparable: false);
        Case("2 normal, mixtures rounded to 0.25", 2000, 60, [Normal, Normal], isSeparable: false, step: 0.25);
        Case("2 normal AR(1), 0.95", 2000, 60, [SlowNormal, SlowNormal], isSeparable: false);
        Case("Uniform, Laplace, 2 normal", 1000, 40, [Uniform, Laplace, Normal, Normal], isSeparable: false);
    }

    private static double[] Draw(int rows, Func<double> next) => [.. Enumerable.Range(0, rows).Select(_ => next())];

    private static double[] Uniform(SeededRandom random, int rows) => Draw(rows, () => Math.Sqrt(12) * random.NextDouble());

    private static double[] Laplace(SeededRandom random, int rows) => Draw(rows, () => Math.Log(random.NextDouble() / random.NextDouble()) / Math.Sqrt(2));

    private static double[] Exponential(SeededRandom random, int rows) => Draw(rows, () => -Math.Log(random.NextDouble()));

    private static double[] Cauchy(SeededRandom random, int rows) => Draw(rows, () => Math.Tan(Math.PI * random.NextDouble()));

    private static double[] TwoModes(SeededRandom random, int rows) => Draw(rows, () => (1.8 * random.Next(2)) + (0.4 * random.NextGaussian()));

    private static double[] Normal(SeededRandom random, int rows) => Draw(rows, random.NextGaussian);

    private static double[] SlowNormal(SeededRandom random, int rows)
    {
        double value = random.NextGaussian();
        return Draw(rows, () => value = (0.95 * value) + (Math.Sqrt(1 - (0.95 * 0.95)) * random.NextGaussian()));
    }

    /// <summary>Each column has its own source at full weight and random amounts of the others, so that the mixture is never near singular.</summary>
    private static Column[] Mix(double[][] sources, SeededRandom random, double step)
    {
        double[][] weights = [.. sources.Select((_, column) => sources.Select((_, source) => source == column ? 1 : 1.6 * (random.NextDouble() - 0.5) / Math.Sqrt(sources.Length - 1)).ToArray())];
        return [.. Signals.Combine(weights, sources, new RunContext(1)).Select(values => new Column("x", step > 0 ? Array.ConvertAll(values, value => step * Math.Round(value / step)) : values))];
    }

    private void Case(string name, int rows, int runs, Source[] kinds, bool isSeparable = true, double step = 0)
    {
        (double Worst, bool IsUnique, bool IsDependent)[] outcomes = Repeat(runs, 3, (random, context) =>
        {
            double[][] sources = Array.ConvertAll(kinds, kind => kind(random, rows));
            IcaDecomposition found = IndependentComponents.Find(Mix(sources, random, step), null, context);
            return (
                sources.Min(source => found.Components.Max(component => Math.Abs(Correlation.Pearson(source, component.Values)))),
                found.Pairs.All(pair => pair.IsUnique),
                found.Warnings.Any(warning => warning.Contains("still share", StringComparison.Ordinal)));
        });
        double median = outcomes.Select(outcome => outcome.Worst).Median(), unique = outcomes.Average(outcome => outcome.IsUnique ? 100 : 0);
        double dependent = outcomes.Average(outcome => outcome.IsDependent ? 100 : 0);
        Row(name, $"{rows:N0}", $"{runs}", $"{median:F4}", $"{outcomes.Min(outcome => outcome.Worst):F4}", $"{unique:F0}%", $"{dependent:F0}%");
        Require(dependent <= 5, $"{name}: called dependent in at most 5% of runs");
        Require(isSeparable ? median > 0.98 && unique >= 90 : unique <= 5, $"{name}: {(isSeparable ? "recovered and called unique" : "called unique in at most 5% of runs")}");
    }
}
