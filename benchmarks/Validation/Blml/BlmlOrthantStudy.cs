using InfoEstimation.Blml;
using MathNet.Numerics.Statistics;

namespace InfoEstimation.Validation.Blml;

/// <summary>Figure 1 of Agarwal et al.: Trivial against Bqp at the true cutoff.</summary>
internal sealed class BlmlOrthantStudy : Study
{
    private const int Runs = 100;

    public override void Run()
    {
        Header("Density", "n", "Trivial", "Bqp", "Paired t");
        foreach (KnownDensity density in new[] { KnownDensity.WithZeros, KnownDensity.Paper })
        {
            foreach (int count in new[] { 9, 27, 81, 200 })
            {
                (double Trivial, double Bqp)[] errors = Repeat(Runs, count, (random, context) =>
                {
                    double[] sample = density.Draw(random, count);
                    return (Error(BlmlAlgorithm.Trivial), Error(BlmlAlgorithm.Bqp));

                    double Error(BlmlAlgorithm algorithm) => density.BlmlError(sample, KnownDensity.PaperCutoff, algorithm, context);
                });
                (double gain, double deviation) = errors.Select(error => error.Trivial - error.Bqp).MeanStandardDeviation();
                double t = gain / deviation * Math.Sqrt(Runs);
                Row(density.Name, $"{count}", $"{errors.Average(error => error.Trivial):0.0e0}", $"{errors.Average(error => error.Bqp):0.0e0}", $"{t:0.0}");
                Require(density != KnownDensity.WithZeros || count < 81 || t > 2, $"Bqp beats Trivial on the density with zeros at n = {count}");
            }
        }
    }
}
