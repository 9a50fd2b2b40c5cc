using InfoEstimation.Ksg;
using InfoEstimation.Tables;

namespace InfoEstimation.Validation.Tables;

/// <summary>Whether q-values keep their promise, and whether the excess information tells curves from lines.</summary>
internal sealed class TableSearchStudy : Study
{
    private const int Runs = 300, Rows = 300, Columns = 60;
    private const double Rate = 0.05;

    public override void Run()
    {
        Header("Table", "False discovery rate", "Links found", "Mean abs. `Correlation` of links", "Mean `ExcessInformation` of links, bits");
        Measure("No link", 0, (_, noise) => noise);
        Measure("No link, values rounded to whole numbers", 0, (_, noise) => noise, record: Math.Round);
        Measure("10 straight lines", 10, (target, noise) => (0.5 * target) + noise);
        Measure("10 straight lines; the other columns share a cause", 10, (target, noise) => (0.5 * target) + noise, sharedCause: 2);
        Measure("10 parabolas", 10, (target, noise) => (0.5 * target * target) + noise);
    }

    private void Measure(string name, int links, Func<double, double, double> link, double sharedCause = 0, Func<double, double>? record = null)
    {
        Outcome[] outcomes = Repeat(Runs, seed: 61, (random, context) =>
        {
            Column Draw(string title, double[] source, Func<double, double, double> value) =>
                new(title, [.. source.Select(cause => value(cause, random.NextGaussian())).Select(record ?? (same => same))]);

            double[] target = Draw("", new double[Rows], (_, noise) => noise).Values, cause = Draw("", target, (_, noise) => noise).Values;
            Column[] columns = [.. Enumerable.Range(0, Columns).Select(i => i < links ? Draw("link", target, link) : Draw("other", cause, (shared, noise) => (sharedCause * shared) + noise))];
            var search = new DependencyOptions { Target = [new Column("target", target)], PermutationCount = 999 };
            IReadOnlyList<Dependency> found = KsgDependency.Find(columns, search, new KsgOptions { SkipErrorEstimate = true, Seed = random.Next(int.MaxValue) }, context).Dependencies;
            Dependency[] accepted = [.. found.Where(result => result.QValue <= Rate)];
            return new Outcome(accepted.Count(result => result.X == "other") / Math.Max(1.0, accepted.Length), [.. found.Where(result => result.X == "link")]);
        });

        double rate = outcomes.Average(outcome => outcome.FalseShare);
        Dependency[] real = [.. outcomes.SelectMany(outcome => outcome.Links)];
        string Mean(Func<Dependency, double> value, string format) => real.Length == 0 ? "" : real.Average(value).ToString(format, System.Globalization.CultureInfo.InvariantCulture);
        Row(name, Text.Of($"{rate:0.0%}"), Mean(result => result.QValue <= Rate ? 1 : 0, "0%"), Mean(result => Math.Abs(result.Correlation!.Value), "0.00"), Mean(result => result.ExcessInformation!.Value, "0.000"));

        // Two standard errors of a rate that is measured on so many tables.
        Require(rate <= Rate + (2 * Math.Sqrt(Rate * (1 - Rate) / Runs)), $"{name}: a false discovery rate of at most 5%");
    }

    private sealed record Outcome(double FalseShare, Dependency[] Links);
}
