using CsCheck;
using InfoEstimation.Ksg;
using MathNet.Numerics;

namespace InfoEstimation.Tests.Ksg;

public class KsgEntropyTests
{
    private static readonly double Gaussian = 0.5 * Math.Log(2 * Math.PI * Math.E);
    private static readonly KsgOptions Nats = new() { Unit = InformationUnit.Nats };

    [Fact]
    public void Tie_free_columns_give_equation_20_exactly() =>
        Gen.Select(Gen.Int, Gen.Int[1, 4], Gen.Int[1, 6], Gen.Int[60, 150]).Sample(
            (seed, size, k, rows) =>
            {
                var random = new SeededRandom(seed, 0);
                Column[] columns = [.. Enumerable.Range(0, size).Select(_ => Draw(rows, random.NextDouble))];
                double Radius(int row) => Enumerable.Range(0, rows).Select(other => columns.Max(column => Math.Abs(column.Values[row] - column.Values[other]))).Order().ElementAt(k);
                double expected = SpecialFunctions.DiGamma(rows) - SpecialFunctions.DiGamma(k) + (size * Enumerable.Range(0, rows).Average(row => Math.Log(2 * Radius(row))));
                Assert.Equal(expected, KsgEntropy.Estimate(columns, Nats with { K = [k], SkipErrorEstimate = true })[0].Value, 1e-9);
            },
            seed: "000000000001",
            iter: 20);

    [Theory]
    [InlineData(1e-200, false)]
    [InlineData(1000, false)]
    [InlineData(1e305, false)]
    [InlineData(1e-200, true)]
    [InlineData(1000, true)]
    [InlineData(1e305, true)]
    public void A_change_of_unit_shifts_the_estimate_its_parts_and_its_local_values(double factor, bool rounded)
    {
        var random = new SeededRandom(1);
        Column plain = Draw(400, () => Math.Round(random.NextGaussian(), rounded ? 1 : 15));
        KsgOptions options = Nats with { IncludeLocalValues = true };
        KsgEstimate before = KsgEntropy.Estimate([plain], options)[0];
        KsgEstimate after = KsgEntropy.Estimate([new Column("x", Array.ConvertAll(plain.Values, value => value * factor))], options)[0];
        Assert.Equal(before.Value + Math.Log(factor), after.Value, 1e-8);
        Assert.Equal(before.Subsamples[3].Mean + Math.Log(factor), after.Subsamples[3].Mean, 1e-8);
        Assert.Equal(before.LocalValues[7] + Math.Log(factor), after.LocalValues[7], 1e-8);
        Assert.Equal(before.StandardError.Value, after.StandardError.Value, 1e-3);
    }

    [Fact]
    public void Columns_of_very_different_scales_are_not_biased()
    {
        var random = new SeededRandom(2);
        AssertNear((2 * Gaussian) + Math.Log(1e9), Draw(3000, random.NextGaussian), Draw(3000, () => 1e9 * random.NextGaussian()));
    }

    [Theory]
    [InlineData(0.25, 0)]
    [InlineData(0.01, 0)]
    [InlineData(0.0001, 0)]
    [InlineData(0.25, 1e15)]
    public void Rounded_values_keep_their_entropy_and_get_a_warning(double step, double offset)
    {
        var random = new SeededRandom(3);
        KsgEstimate estimate = AssertNear(Gaussian, Draw(3000, () => offset + (step * Math.Round(random.NextGaussian() / step))));
        Assert.Contains("repeated values", Assert.Single(estimate.Warnings));
    }

    [Fact]
    public void Values_rounded_to_significant_digits_keep_their_entropy()
    {
        var random = new SeededRandom(4);
        AssertNear(Gaussian, Draw(5000, () => double.Parse(Text.Of($"{Math.Exp(random.NextGaussian()):E1}"), System.Globalization.CultureInfo.InvariantCulture)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.7e9)]
    public void Differences_of_rounded_values_keep_their_entropy(double origin)
    {
        var random = new SeededRandom(8);
        double Duration(double start) => Math.Round(start + random.NextGaussian(), 2) - start;
        AssertNear(Gaussian, Draw(3000, () => Duration(Math.Round(origin + (1000 * random.NextDouble()), 2))));
    }

    [Fact]
    public void Whole_numbers_get_their_Shannon_entropy_even_with_a_far_spike()
    {
        var random = new SeededRandom(5);
        AssertNear(Math.Log(2), Draw(3000, () => random.Next(2)));
        AssertNear(Math.Log(2) + (0.5 * Math.Log(50)), Draw(3000, () => random.Next(2) == 0 ? 30_000 : random.Next(50)));
        AssertNear(Math.Log(2) + (0.5 * Math.Log(5)), Draw(3000, () => random.Next(2) == 0 ? 30_000 : random.Next(5)));
    }

    [Fact]
    public void Labels_get_the_plug_in_entropy_with_Millers_correction()
    {
        KsgEstimate estimate = KsgEntropy.Estimate([Column.FromLabels("x", Enumerable.Range(0, 80).Select(row => row < 40 ? "a" : row < 60 ? "b" : "c"))], Nats)[0];
        Assert.Equal((1.5 * Math.Log(2)) + (2 / 160.0), estimate.Value, 1e-9);
        Assert.Equal(0, KsgEntropy.Estimate([Column.FromLabels("x", Enumerable.Repeat("a", 20))])[0].Value);
    }

    [Fact]
    public void Missing_cells_are_reported_and_local_values_keep_their_rows()
    {
        var random = new SeededRandom(6);
        Column column = Draw(200, () => random.Next(20));
        column.Values[3] = double.NaN;
        KsgEstimate estimate = KsgEntropy.Estimate([column], Nats with { IncludeLocalValues = true })[0];
        Assert.Equal((199, 1), (estimate.SampleCount, estimate.DroppedCount));
        Assert.Equal(3, Array.FindIndex(estimate.LocalValues, double.IsNaN));
        Assert.Equal(estimate.Value, estimate.LocalValues.Where(double.IsFinite).Average(), 1e-9);
        Assert.Single(estimate.Warnings, warning => warning.StartsWith("Dropped 1 of 200", StringComparison.Ordinal));
    }

    [Fact]
    public void Data_without_a_finite_entropy_is_refused()
    {
        var random = new SeededRandom(7);
        Column x = Draw(500, random.NextGaussian), y = Draw(500, random.NextGaussian);
        Assert.Equal("ConstantColumn", Refusal(x, Draw(500, () => 3)));
        Assert.Equal("PointMass", Refusal(Draw(500, () => Math.Max(0, random.NextGaussian()))));
        Assert.Equal("RepeatedRows", Refusal(new Column("x", [.. x.Values, .. x.Values]), new Column("y", [.. y.Values, .. y.Values])));
        Assert.Equal("MixedColumns", Refusal(x, Column.FromLabels("c", x.Values.Select(value => value > 0 ? "up" : "down"))));
        Assert.Equal("TooFewRows", Refusal(Draw(4, random.NextGaussian)));
    }

    private static Column Draw(int rows, Func<double> next) => new("x", [.. Enumerable.Range(0, rows).Select(_ => next())]);

    private static string Refusal(params Column[] columns) => Assert.Throws<EstimationException>(() => KsgEntropy.Estimate(columns)).ErrorId;

    private static KsgEstimate AssertNear(double truth, params Column[] columns)
    {
        KsgEstimate estimate = KsgEntropy.Estimate(columns, Nats)[0];
        Assert.Equal(truth, estimate.Value, 4 * estimate.StandardError.Value);
        Assert.InRange(estimate.StandardError.Value, 0.001, 0.06);
        return estimate;
    }
}
