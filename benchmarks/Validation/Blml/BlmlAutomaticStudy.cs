using InfoEstimation.Blml;

namespace InfoEstimation.Validation.Blml;

/// <summary>The automatic cutoff, and the paper's two rules, against the default of SciPy's gaussian_kde on the same samples.</summary>
internal sealed class BlmlAutomaticStudy : Study
{
    private const int Count = 10_000;
    private const int Runs = 50;

    public override void Run()
    {
        RequireScottEqualsSciPy();
        Header("Density", "Cross-validation", "Knee", "Gaussian rule", "`gaussian_kde`", "`gaussian_kde` / cross-validation");
        foreach ((KnownDensity density, double target) in new[] { (KnownDensity.Normal, 1), (KnownDensity.Paper, 4), (KnownDensity.TwoModes, 4), (KnownDensity.LogNormal, 4) })
        {
            double[][] errors = Repeat(Runs, 1, (random, context) =>
            {
                double[] sample = density.Draw(random, Count);
                return new[] { Error(null), Error(Rule(BlmlCutoffMethod.Knee)), Error(Rule(BlmlCutoffMethod.Gaussian)), density.SquaredError(KernelEstimate.Scott(sample, density.Grid)) };

                double Error(double? cutoff) => density.BlmlError(sample, cutoff, BlmlAlgorithm.Auto, context);

                double Rule(BlmlCutoffMethod method) => BlmlEstimator.FindCutoff([new Column("x", sample)], new() { Method = method }, context).CutoffFrequency[0];
            });
            double[] means = [.. errors[0].Select((_, estimate) => errors.Average(run => run[estimate]))];
            Row([density.Name, .. means.Select(mean => $"{mean:0.0e0}"), $"{means[^1] / means[0]:0.0}"]);
            Require(means[^1] > target * means[0], $"{density.Name}: the error is at least {target} times lower than gaussian_kde's");
        }
    }

    private void RequireScottEqualsSciPy()
    {
        // SciPy 1.10.1: gaussian_kde(np.exp(2 * np.sin(np.arange(1000))))([0, 1, 5])
        (int At, double Density)[] sciPy = [(0, 0.2739387787), (1, 0.2383446401), (5, 0.0551331791)];
        double[] sample = [.. Enumerable.Range(0, 1000).Select(i => Math.Exp(2 * Math.Sin(i)))];
        double[] ours = KernelEstimate.Scott(sample, [.. Enumerable.Range(0, 1001).Select(i => i / 100.0)]);
        Require(sciPy.All(point => Math.Abs((ours[100 * point.At] / point.Density) - 1) < 1e-5), "the study's kernel estimate equals SciPy's");
    }
}
