using InfoEstimation.Ksg;
using InfoEstimation.Transforms;
using MathNet.Numerics.Statistics;

namespace InfoEstimation.Validation.Ksg;

/// <summary>Bias, the error bar against the true spread, coverage and drift flags.</summary>
internal sealed class ErrorBarsStudy : Study
{
    private int _case;

    public override void Run()
    {
        Header("Data", "Columns", "N", "k", "Runs", "Truth", "Bias", "True sd", "Error / sd", "Covers", "Published: error / sd", "Published: covers", "Drift flagged", "Any warning");
        foreach (double rho in new[] { 0, 0.3, 0.6, 0.9, 0.99 })
        {
            foreach (int rows in new[] { 100, 400, 1000, 10_000 })
            {
                Summary summary = Measure(PairModel.Gaussian(rho), rows);
                RequireCalibrated(summary, needsCoverage: rho <= 0.9);
                Require(rho != 0.6 || rows != 400 || summary.Drift <= 0.05, "drift at k = 4, N = 400 in at most 5%");
            }
        }

        Measure(PairModel.Gaussian(0.6), 40);
        RequireCalibrated(Measure(PairModel.Gaussian(0.6), 400, k: 1), needsCoverage: true);
        Require(Measure(PairModel.Gaussian(0.6), 400, k: 20).Drift >= 0.85, "drift at k = 20, N = 400 in at least 85%");
        foreach (int width in new[] { 3, 5 })
        {
            RequireCalibrated(Measure(PairModel.Gaussian(0), 1000, width), needsCoverage: true);
            Require(Measure(PairModel.Gaussian(0.6), 1000, width).Drift >= 0.95, $"drift with {width}+{width} columns in at least 95%");
        }

        Measure(PairModel.Gaussian(0.6), 10_000, width: 3);
        foreach (PairModel model in new[] { PairModel.LogNormal(0.6), PairModel.StudentT(0.6, 3), PairModel.Sine(0.3), PairModel.TwoModes(2), PairModel.Rounded(0.6, 0.5) })
        {
            // An error bar measures spread. Where the estimator itself is biased, the table shows what that costs in coverage.
            Summary summary = Measure(model, 1000);
            RequireCalibrated(summary, needsCoverage: Math.Abs(summary.BiasInSd) < 0.25);
        }

        Require(Math.Abs(Measure(PairModel.LogNormal(0.6), 10_000).BiasInSd) < 0.5, "log-normal data is unbiased by default");
        Require(Measure(PairModel.LogNormal(0.6), 10_000, transform: MarginalTransform.Standardize).BiasInSd < -2, "log-normal data is biased when only standardised");
    }

    private void RequireCalibrated(Summary summary, bool needsCoverage)
    {
        Require(summary.Ratio is >= 0.9 and <= 1.15, $"{summary.Name}: the error is 0.9 to 1.15 of the true sd");
        Require(!needsCoverage || summary.Coverage >= 0.92, $"{summary.Name}: coverage of at least 92%");
    }

    private Summary Measure(PairModel model, int rows, int width = 1, int k = 4, MarginalTransform transform = MarginalTransform.NormalRank)
    {
        var options = new KsgOptions { K = [k], Transform = transform };
        KsgEstimate[] runs = Repeat(rows <= 1000 ? 1000 : 300, seed: ++_case, (random, context) =>
        {
            (Column[] x, Column[] y) = model.Draw(rows, width, random);
            return KsgMutualInformation.Estimate(x, y, options, context: context)[0];
        });

        double truth = options.Unit.FromNats(width * model.Truth);
        double bias = runs.Average(run => run.Value) - truth, spread = runs.Select(run => run.Value).StandardDeviation();
        double Share(Func<KsgEstimate, bool> holds) => (double)runs.Count(holds) / runs.Length;
        (double Ratio, double Coverage) Judge(Func<KsgEstimate, double> error) => (runs.Average(error) / spread, Share(run => Math.Abs(run.Value - truth) <= 1.96 * error(run)));
        (double ratio, double coverage) = Judge(run => run.StandardError!.Value);
        (double publishedRatio, double publishedCoverage) = Judge(PublishedError);
        double drift = Share(run => run.DriftDetected == true);

        string name = model.Name + (transform == MarginalTransform.NormalRank ? "" : $", {transform}");
        Row(
            name, $"{width}+{width}", $"{rows:N0}", $"{k}", $"{runs.Length:N0}", $"{truth:F3}", $"{bias:+0.000;-0.000;0.000}", $"{spread:F3}", $"{ratio:F2}", $"{coverage:0.0%}",
            $"{publishedRatio:F2}", $"{publishedCoverage:0.0%}", $"{drift:0.0%}", $"{Share(run => run.Warnings.Count > 0):0.0%}");
        return new Summary($"{name}, {width}+{width}, N = {rows}", ratio, coverage, drift, bias / spread);
    }

    // The paper's Eq. 9 from the same parts, which spares a second run.
    private static double PublishedError(KsgEstimate estimate) => Math.Sqrt(
        estimate.Subsamples.Sum(cut => (cut.PartitionCount - 1.0) / cut.PartitionCount * Math.Pow(cut.StandardDeviation, 2)) / estimate.Subsamples.Sum(cut => cut.PartitionCount - 1));

    private sealed record Summary(string Name, double Ratio, double Coverage, double Drift, double BiasInSd);
}
