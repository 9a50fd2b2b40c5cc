using InfoEstimation.Blml;
using static InfoEstimation.Tests.Blml.Fixtures;

namespace InfoEstimation.Tests.Blml;

public class AwkwardDataTests
{
    private static readonly double[] Standard = Normal(3000, 1);

    [Theory]
    [InlineData(1.7e12, 1000)]
    [InlineData(0, 1e300)]
    [InlineData(0, 1e-300)]
    public void Offset_and_scale_change_only_the_units(double offset, double scale)
    {
        BlmlDensity moved = Fit([.. Standard.Select(x => offset + (scale * x))]);

        Assert.Equal(Fit(Standard).Evaluate(0.5), moved.Evaluate(offset + (scale / 2)) * scale, 1e-6);
        Assert.Empty(moved.Warnings);
    }

    [Theory]
    [InlineData(1e6, BlmlAlgorithm.Trivial)]
    [InlineData(-1e250, BlmlAlgorithm.Quick)]
    public void A_far_outlier_gets_its_share_and_leaves_the_rest_alone(double outlier, BlmlAlgorithm algorithm)
    {
        BlmlDensity density = Fit([.. Standard, outlier], algorithm: algorithm);

        AssertNear(density, NormalPdf, -3, 3, 0.03);
        Assert.InRange(density.Evaluate(outlier) * 3001 / density.Axes[0].CutoffFrequency, 0.9, 1.01);
        Assert.InRange(density.Axes[0].Maximum - density.Axes[0].Minimum, 6, 12);
    }

    [Fact]
    public void Heavy_tails_do_not_flatten_the_peak() => AssertNear(Fit(Cauchy(30_000, 1)), x => 1 / (Math.PI * (1 + (x * x))), -10, 10, 0.015);

    [Theory]
    [InlineData(1.0, 1.5)]
    [InlineData(0.001, 4)]
    public void Rounded_values_give_no_comb(double step, double stepsPerDeviation)
    {
        double deviation = step * stepsPerDeviation;

        BlmlDensity density = Fit([.. Standard.Select(x => step * Math.Round(x * stepsPerDeviation))]);

        AssertNear(density, x => NormalPdf(x / deviation) / deviation, -3 * deviation, 3 * deviation, 0.04 / deviation);
    }

    [Fact]
    public void Rounded_values_give_no_comb_on_the_log_scale() =>
        AssertNear(Fit([.. Standard.Select(x => Math.Round(8 * Math.Exp(x))).Where(x => x > 0)], logScale: true), x => NormalPdf(Math.Log(x / 8)) / x, 1, 30, 0.015);

    [Fact]
    public void Rows_recorded_five_times_give_no_comb() => AssertNear(Fit([.. Enumerable.Repeat(Standard[..600], 5).SelectMany(rows => rows)]), NormalPdf, -3, 3, 0.06);

    [Fact]
    public void A_narrow_peak_on_a_broad_base_is_found()
    {
        BlmlDensity density = Fit(Draw(3000, 1, random => random.NextGaussian() * (random.Next(5) == 0 ? 0.02 : 1)));

        Assert.InRange(density.Evaluate(0.0) / (NormalPdf(0) * (0.8 + (0.2 / 0.02))), 0.8, 1.1);
    }

    [Fact]
    public void A_long_tail_is_fitted_on_the_log_scale_unless_that_is_refused()
    {
        double[] values = [.. Standard.Take(1000).Select(x => Math.Exp(1.8 * x))];

        BlmlDensity automatic = Fit(values), refused = Fit(values, logScale: false);

        Assert.Equal(Fit(values, logScale: true).Evaluate(2.0), automatic.Evaluate(2.0));
        Assert.StartsWith("Fitted the logarithms", Assert.Single(automatic.Warnings));
        Assert.EndsWith("Try `LogScale`.", Assert.Single(refused.Warnings));
        Assert.False(refused.LogScale || Fit(values, 1).LogScale);
    }

    [Fact]
    public void A_point_mass_is_reported_and_does_not_set_the_cutoff()
    {
        BlmlDensity density = Fit([.. Standard.Select((x, i) => i % 2 == 0 ? 0 : x + 5)]);

        Assert.StartsWith("50% of 'x0' is exactly 0,", Assert.Single(density.Warnings));
        Assert.InRange(density.Axes[0].CutoffFrequency, 0.4, 1.5);
    }

    [Theory]
    [InlineData(0.01, "too low")]
    [InlineData(3, "comb of spikes")]
    [InlineData(1e6, "spike of their own")]
    public void A_cutoff_that_does_not_suit_the_data_is_warned_of(double cutoff, string warning) =>
        Assert.Contains(Fit([.. Standard.Select(x => Math.Round(3 * x))], cutoff).Warnings, text => text.Contains(warning));

    [Theory]
    [InlineData("guesswork", new[] { 1.0, 2 })]
    [InlineData("too few rows", new[] { 1.0, 2, 2.5, 4, 1e9 })]
    [InlineData("few distinct values", new[] { 0.0, 1, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1 })]
    public void A_tiny_sample_gives_a_density_and_a_warning(string warning, double[] values)
    {
        BlmlDensity density = Fit(values);

        Assert.Contains(density.Warnings, text => text.Contains(warning));
        Assert.InRange(density.Evaluate(values[1]), 0.1, 2);
    }

    [Fact]
    public void Unusable_input_is_refused_with_its_own_error()
    {
        double[] wide = [.. Standard.Select(x => x * 1e300)];

        Assert.Equal("ConstantColumn", ErrorOf(() => Fit([3, 3, 3])));
        Assert.Equal("TooFewRows", ErrorOf(() => Fit([3, double.NaN])));
        Assert.Equal("NotPositive", ErrorOf(() => Fit([3, 0, 1], logScale: true)));
        Assert.All([0, -1, double.NaN, double.PositiveInfinity], cutoff => Assert.Equal("InvalidCutoff", ErrorOf(() => Fit(Standard, cutoff))));
        Assert.Equal("InvalidCutoff", ErrorOf(() => BlmlEstimator.Density(Columns(Standard), new() { CutoffFrequency = [1, 2] })));
        Assert.Equal("TooManyRowsForBqp", ErrorOf(() => Fit(Standard[..201], algorithm: BlmlAlgorithm.Bqp)));
        Assert.Equal("TooManyDimensions", ErrorOf(() => BlmlEstimator.Density(Columns(Standard, Standard, Standard, Standard))));
        Assert.Equal("LabelColumn", ErrorOf(() => BlmlEstimator.Density([Column.FromLabels("x", ["a", "b"])])));
        Assert.Equal("ScaleOutOfRange", ErrorOf(() => Fit([-1.7e308, 0, 1.7e308])));
        Assert.Equal("ScaleOutOfRange", ErrorOf(() => Fit(wide, 1e20)));
        Assert.Equal("ScaleOutOfRange", ErrorOf(() => BlmlEstimator.Density(Columns(wide, wide), new() { CutoffFrequency = [1e-300] })));
        Assert.Equal("TooMuchDetail", ErrorOf(() => BlmlEstimator.Density(Columns(Normal(4000, 1), Normal(4000, 2), Normal(4000, 3)), new() { CutoffFrequency = [30] })));
        Assert.Equal("TooMuchDetail", ErrorOf(() => Fit([.. Enumerable.Range(0, 100_001).Select(i => (double)i)], 2)));
        Assert.Equal("InvalidPoint", ErrorOf(() => Fit(Standard, 1).Evaluate(1, 2)));
    }

    private static void AssertNear(BlmlDensity density, Func<double, double> truth, double from, double to, double tolerance)
    {
        double[] grid = [.. Enumerable.Range(0, 501).Select(i => from + ((to - from) * i / 500))];
        Assert.InRange(density.Evaluate([grid]).Zip(grid, (value, x) => Math.Abs(value - truth(x))).Max(), 0, tolerance);
    }
}
