using InfoEstimation.Blml;
using MathNet.Numerics;

namespace InfoEstimation.Validation.Blml;

/// <summary>The mean integrated squared errors of the five estimates in Figure 2 of Agarwal et al.</summary>
internal abstract class KernelComparison : Study
{
    protected static readonly string[] Estimates = ["Trivial", "Quick", "Kernel, order 2", "Kernel, order 6", "Kernel, sinc"];

    protected static double[] MeanErrors(KnownDensity density, int count, double cutoff, int runs)
    {
        double[][] errors = Repeat(runs, count, (random, context) =>
        {
            double[] sample = density.Draw(random, count);
            return new[]
            {
                density.BlmlError(sample, cutoff, BlmlAlgorithm.Trivial, context),
                density.BlmlError(sample, cutoff, BlmlAlgorithm.Quick, context),
                density.SquaredError(KernelEstimate.SecondOrder(sample, 0.4 / cutoff * Math.Pow(count, -1.0 / 5), density.Grid)),
                density.SquaredError(KernelEstimate.SixthOrder(sample, 0.8 / cutoff * Math.Pow(count, -1.0 / 13), density.Grid)),
                density.SquaredError(KernelEstimate.Sinc(sample, cutoff, density.Grid)),
            };
        });
        return [.. Estimates.Select((_, estimate) => errors.Average(run => run[estimate]))];
    }
}

/// <summary>Figure 2, A and B: the error against the sample size.</summary>
internal sealed class BlmlConvergenceStudy : KernelComparison
{
    public override void Run()
    {
        int[] counts = [100, 1_000, 10_000, 100_000];
        Header(["Density", "n", .. Estimates]);
        foreach ((KnownDensity density, double cutoff) in new[] { (KnownDensity.Paper, 2 * KnownDensity.PaperCutoff), (KnownDensity.Normal, 2) })
        {
            double[][] errors = [.. counts.Select(count => MeanErrors(density, count, cutoff, 50))];
            foreach ((int count, double[] means) in counts.Zip(errors))
            {
                Row([density.Name, $"{count:N0}", .. means.Select(mean => $"{mean:0.0e0}")]);
            }

            double[] slopes = [.. Estimates.Select((_, estimate) => Fit.Line([.. counts.Select(count => Math.Log(count))], [.. errors.Select(means => Math.Log(means[estimate]))]).B)];
            Row([density.Name, "power of n", .. slopes.Select(slope => $"{slope:0.00}")]);
            Require(slopes.Take(2).All(slope => Math.Abs(slope + 1) < 0.1), $"{density.Name}: the errors of Trivial and Quick fall about as 1/n");
            Require(errors[^1].Take(2).Max() < errors[^1].Skip(2).Min(), $"{density.Name}: Trivial and Quick beat the kernel estimates at the largest n");
        }
    }
}

/// <summary>Figure 2 C: the error against the assumed cutoff.</summary>
internal sealed class BlmlSensitivityStudy : KernelComparison
{
    public override void Run()
    {
        Header(["Cutoff / true cutoff", .. Estimates]);
        foreach (double ratio in new[] { 0.5, 0.75, 1, 2, 4, 8 })
        {
            double[] means = MeanErrors(KnownDensity.Paper, 10_000, ratio * KnownDensity.PaperCutoff, 30);
            Row([$"{ratio}", .. means.Select(mean => $"{mean:0.0e0}")]);
            Require(ratio < 2 || means[0] < means.Skip(2).Min(), $"Trivial beats the kernel estimates at {ratio} times the true cutoff");
        }
    }
}
