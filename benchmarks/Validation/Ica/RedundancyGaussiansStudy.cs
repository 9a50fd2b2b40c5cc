using InfoEstimation.Ksg;
using InfoEstimation.Transforms;

namespace InfoEstimation.Validation.Ica;

/// <summary>Gaussians that all have the same correlation: Kraskov et al., section III C.</summary>
internal sealed class RedundancyGaussiansStudy : Study
{
    private const int PaperRows = 50_000;
    private const int PaperRuns = 4;
    private const int SmallRows = 2000;
    private const int SmallRuns = 30;

    public override void Run()
    {
        Header("Columns", "r", "True redundancy", "Algorithm 1", "Algorithm 2", "Defaults, 2,000 rows", "Drift flagged", "True MI, one against the rest", "Algorithm 2");
        foreach (int size in (int[])[3, 5, 8])
        {
            foreach (double correlation in (double[])[0.1, 0.5, 0.9])
            {
                Case(size, correlation);
            }
        }
    }

    /// <summary>Eq. 31: minus half the logarithm of the determinant of the correlations.</summary>
    private static double Truth(int size, double correlation) => -0.5 * (((size - 1) * Math.Log(1 - correlation)) + Math.Log(1 + ((size - 1) * correlation)));

    private static Column[] Draw(SeededRandom random, int rows, int size, double correlation)
    {
        double[] shared = [.. Enumerable.Range(0, rows).Select(_ => Math.Sqrt(correlation) * random.NextGaussian())];
        return [.. Enumerable.Range(0, size).Select(_ => new Column("x", Array.ConvertAll(shared, value => value + (Math.Sqrt(1 - correlation) * random.NextGaussian()))))];
    }

    private void Case(int size, double correlation)
    {
        var paper = new KsgOptions { K = [1], Transform = MarginalTransform.None, Unit = InformationUnit.Nats, SkipErrorEstimate = true };
        double[][] large = Repeat<double[]>(PaperRuns, size, (random, context) =>
        {
            Column[] columns = Draw(random, PaperRows, size, correlation);
            return
            [
                KsgRedundancy.Estimate(columns, paper with { Algorithm = 1 }, context)[0].Value,
                KsgRedundancy.Estimate(columns, paper, context)[0].Value,
                KsgMutualInformation.Estimate(columns[..1], columns[1..], paper, context: context)[0].Value,
            ];
        });
        KsgEstimate[] small = Repeat(SmallRuns, size, (random, context) =>
            KsgRedundancy.Estimate(Draw(random, SmallRows, size, correlation), new KsgOptions { Unit = InformationUnit.Nats }, context)[0]);

        double truth = Truth(size, correlation), truthOfOne = truth - Truth(size - 1, correlation);
        double[] means = [.. Enumerable.Range(0, 3).Select(index => large.Average(run => run[index]))];
        Row(
            $"{size}", $"{correlation}", $"{truth:F3}", $"{means[0]:F3}", $"{means[1]:F3}", $"{small.Average(estimate => estimate.Value):F3}",
            $"{small.Average(estimate => estimate.DriftDetected == true ? 100 : 0):F0}%", $"{truthOfOne:F3}", $"{means[2]:F3}");
        Require(means[..2].All(mean => Math.Abs(mean - truth) < 0.02 + (0.05 * truth)), $"{size} columns, r = {correlation}: redundancy within 5% and 0.02 nats");
        Require(Math.Abs(means[2] - truthOfOne) < 0.02 + (0.05 * truthOfOne), $"{size} columns, r = {correlation}: MI within 5% and 0.02 nats");
    }
}
