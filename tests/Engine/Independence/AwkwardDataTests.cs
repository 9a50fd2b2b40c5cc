using InfoEstimation.Ksg;
using InfoEstimation.Transforms;
using InfoEstimation.Validation.Independence;
using static InfoEstimation.Validation.Independence.Models;

namespace InfoEstimation.Tests.Independence;

/// <summary>Data that trips other estimators.</summary>
public class AwkwardDataTests
{
    private static readonly KsgOptions Bare = new() { SkipErrorEstimate = true };

    [Theory]
    [InlineData(0)]
    [InlineData(1e9)]
    public void A_constant_gives_exactly_0_and_a_warning(double value)
    {
        double[] other = new SeededRandom(1).Gaussian(200), constant = [.. other.Select(_ => value)];
        foreach (MarginalTransform transform in Enum.GetValues<MarginalTransform>().Except([MarginalTransform.Log]))
        {
            foreach (Column y in (Column[])[Numbers(other), Classes(other, 0), Numbers(constant)])
            {
                KsgEstimate estimate = new Triple(Numbers(constant), y).Estimate(new KsgOptions { Transform = transform });
                Assert.Equal(0, estimate.Value);
                Assert.Contains("constant", Assert.Single(estimate.Warnings));
            }
        }
    }

    [Fact]
    public void A_rare_class_and_a_spiky_column_stay_below_the_class_entropy()
    {
        const double share = 1e-4;
        var random = new SeededRandom(2);
        double[] rare = new double[1_000_000], spikes = new double[rare.Length];
        foreach (int row in random.Permutation(rare.Length).Take(100))
        {
            (rare[row], spikes[row]) = (1, 1 + random.NextDouble());
        }

        KsgEstimate estimate = new Triple(new Column("Class", rare, ["common", "rare"]), Numbers(spikes)).Estimate(new KsgOptions { PartitionCount = 3 });
        double entropy = -(share * Math.Log2(share)) - ((1 - share) * Math.Log2(1 - share));
        Assert.InRange(estimate.Value, 0.9 * entropy, entropy + estimate.StandardError!.Value);
    }

    [Fact]
    public void One_class_gives_0_and_unique_labels_are_refused()
    {
        Column y = Numbers(new SeededRandom(3).Gaussian(100));
        KsgEstimate single = new Triple(Column.FromLabels("Host", y.Values.Select(_ => "web1")), y).Estimate();
        Assert.Equal(0, single.Value);
        Assert.Contains("'Host'", Assert.Single(single.Warnings));
        EstimationException error = Assert.Throws<EstimationException>(() => new Triple(Column.FromLabels("Id", y.Values.Select((_, row) => $"r{row}")), y).Estimate());
        Assert.Equal(("IdentifierColumn", true), (error.ErrorId, error.Message.Contains("'Id'")));
    }

    [Fact]
    public void A_class_too_small_for_k_is_named_and_its_rows_are_kept()
    {
        Column y = Numbers(new SeededRandom(4).Gaussian(200));
        KsgEstimate estimate = new Triple(Column.FromLabels("Status", y.Values.Select((_, row) => row % 70 == 0 ? "500" : row % 3 == 0 ? "404" : "200")), y).Estimate(Bare);
        Assert.Equal(200, estimate.SampleCount);
        Assert.Contains("'500', with 3 rows", Assert.Single(estimate.Warnings));
    }

    [Fact]
    public void Columns_cut_off_at_zero_keep_most_of_their_information()
    {
        for (int run = 0; run < 10; run++)
        {
            KsgEstimate estimate = Pair(run, x => Math.Max(0, x), y => Math.Max(0, y)).Estimate(Bare);
            Assert.InRange(estimate.Value, 0.35, 0.75);
            Assert.Empty(estimate.Warnings);
        }
    }

    [Fact]
    public void Steep_increasing_functions_change_nothing() =>
        Assert.Equal(Pair(0, x => x, y => y).Estimate().Value, Pair(0, x => Math.Exp(5 * x), Math.Exp).Estimate().Value);

    [Theory]
    [InlineData(800, 3, true)]
    [InlineData(200, 2, true)]
    [InlineData(10, 2, false)]
    public void Many_copied_rows_draw_a_warning(int copiedRows, int times, bool warns)
    {
        Triple pair = Pair(0, x => x, y => y);
        Column Copied(Column[] column) => Numbers([.. column[0].Values, .. Enumerable.Repeat(column[0].Values[..copiedRows], times - 1).SelectMany(rows => rows)]);
        Assert.Equal(warns, new Triple(Copied(pair.X), Copied(pair.Y)).Estimate(Bare).Warnings.Any(warning => warning.Contains("exact repeats")));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0.5)]
    [InlineData(0.1)]
    [InlineData(0.02)]
    public void The_repeats_that_rounding_gives_draw_none(double step) =>
        Assert.Empty(Pair(0, x => Math.Round(x / step), y => Math.Round(y / step)).Estimate(Bare).Warnings);

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1)]
    public void A_column_against_itself_is_at_its_ceiling(double step)
    {
        Column column = Rounded(new SeededRandom(5).Gaussian(800), step);
        Assert.Contains("ceiling", Assert.Single(new Triple(column, column).Estimate().Warnings));
    }

    /// <summary>800 rows of two Gaussians with correlation 0.8, which share 0.74 bits.</summary>
    private static Triple Pair(int run, Func<double, double> ofX, Func<double, double> ofY)
    {
        var random = new SeededRandom(6, run);
        double[] x = random.Gaussian(800), y = random.Noisy(x.Select(value => 0.8 * value), 0.6);
        return new Triple(Numbers([.. x.Select(ofX)]), Numbers([.. y.Select(ofY)]));
    }
}
