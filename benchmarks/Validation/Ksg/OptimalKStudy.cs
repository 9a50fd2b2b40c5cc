using InfoEstimation.Ksg;

namespace InfoEstimation.Validation.Ksg;

/// <summary>Which k is picked, and whether the error bar still covers the truth after the pick.</summary>
internal sealed class OptimalKStudy : Study
{
    private const int Runs = 500;

    private int _case;

    public override void Run()
    {
        Header("Data", "Columns", "N", "Candidates", "Most often picked", "Reliable", "Covers, of the reliable");
        Require(Measure(PairModel.Gaussian(0.6), 400, 1, [1, 4, 20]).Count(run => run.Best.K == 4) >= 0.8 * Runs, "of 1, 4 and 20, k = 4 in at least 80%");
        Measure(PairModel.Gaussian(0), 1000);
        Measure(PairModel.Gaussian(0.6), 1000);
        Measure(PairModel.Gaussian(0.99), 1000);
        Measure(PairModel.Sine(0.3), 1000);
        Measure(PairModel.Gaussian(0.6), 1000, 3);
        Require(Measure(PairModel.Gaussian(0.6), 1000, 5).Count(run => run.IsReliable) <= 0.05 * Runs, "with 5+5 columns, called reliable in at most 5%");
    }

    private OptimalKEstimate[] Measure(PairModel model, int rows, int width = 1, int[]? candidates = null)
    {
        var options = new KsgOptions { K = candidates, Unit = InformationUnit.Nats };
        OptimalKEstimate[] runs = Repeat(Runs, seed: 100 + ++_case, (random, context) =>
        {
            (Column[] x, Column[] y) = model.Draw(rows, width, random);
            return KsgOptimalK.Find(x, y, options, context: context);
        });

        KsgEstimate[] reliable = [.. runs.Where(run => run.IsReliable).Select(run => run.Best)];
        IGrouping<int, OptimalKEstimate> favourite = runs.GroupBy(run => run.Best.K).MaxBy(group => group.Count())!;
        double covered = reliable.Count(best => Math.Abs(best.Value - (width * model.Truth)) <= 1.96 * best.StandardError);
        Row(
            model.Name, $"{width}+{width}", $"{rows:N0}", candidates is null ? "default" : string.Join(", ", candidates), $"{favourite.Key}, in {(double)favourite.Count() / Runs:0%}",
            $"{(double)reliable.Length / Runs:0%}", reliable.Length > 0 ? $"{covered / reliable.Length:0%}" : "");
        return runs;
    }
}
