using InfoEstimation.Blml;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using static InfoEstimation.Tests.Blml.Fixtures;

namespace InfoEstimation.Tests.Blml;

public class CutoffTests
{
    [Fact]
    public void The_Gaussian_rule_is_one_over_the_standard_deviation()
    {
        double[] values = Cauchy(200, 1);

        Assert.Equal(1 / values.PopulationStandardDeviation(), Find(values, BlmlCutoffMethod.Gaussian).CutoffFrequency[0], 1e-12);
    }

    [Theory]
    [InlineData(BlmlCutoffMethod.CrossValidation, 0.35, 0.8)]
    [InlineData(BlmlCutoffMethod.Knee, 0.3, 0.45)]
    public void A_band_limited_density_gives_about_its_true_cutoff(BlmlCutoffMethod method, double lowest, double highest)
    {
        // sinc(0.2 x)^4 has the cutoff 0.4.
        var random = new SeededRandom(1, 0);
        double[] values = [.. Draw(60_000, 2, r => 120 * (r.NextDouble() - 0.5)).Where(x => random.NextDouble() < Math.Pow(Trig.Sinc(0.2 * x), 4))];

        Assert.InRange(Find(values, method).CutoffFrequency[0], lowest, highest);
    }

    [Fact]
    public void Cross_validation_takes_the_best_candidate_whose_score_is_near_minus_the_entropy()
    {
        double[] values = [.. Normal(5000, 1).Select(x => 10 * x)];

        BlmlCutoff cutoff = Find(values, BlmlCutoffMethod.CrossValidation);

        BlmlCandidate best = cutoff.Candidates.MaxBy(candidate => candidate.Score);
        Assert.Equal(best.CutoffFrequency, cutoff.CutoffFrequency);
        Assert.Equal(values.Average(x => Math.Log(NormalPdf(x / 10) / 10)), best.Score, 0.003);
        Assert.Equal(cutoff.CutoffFrequency[0], Fit(values).Axes[0].CutoffFrequency);
    }

    [Fact]
    public void Each_axis_gets_the_detail_that_it_needs()
    {
        double[] twoModes = Draw(1500, 1, random => (0.15 * random.NextGaussian()) + (random.Next(2) * 1.35));

        IReadOnlyList<double> cutoffs = BlmlEstimator.FindCutoff(Columns(Normal(1500, 2), twoModes)).CutoffFrequency;

        Assert.InRange(cutoffs[0], 0.4, 1);
        Assert.InRange(cutoffs[1], 0.4 / 0.15, 1 / 0.15);
    }

    private static BlmlCutoff Find(double[] values, BlmlCutoffMethod method) => BlmlEstimator.FindCutoff(Columns(values), new() { Method = method });
}
