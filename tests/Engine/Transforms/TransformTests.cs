using CsCheck;
using InfoEstimation.Tests.Ksg;
using InfoEstimation.Transforms;
using MathNet.Numerics.Distributions;

namespace InfoEstimation.Tests.Transforms;

public class TransformTests
{
    [Fact]
    public void The_sort_is_stable_for_any_finite_doubles() =>
        Gen.OneOf(Gen.Double.Where(double.IsFinite), Gen.Int[-3, 3].Select(i => (double)i), Gen.Const(-0.0)).Array[0, 300]
            .Sample(values => AssertSorted(values), seed: "0000000000001", iter: 200, threads: 1);

    [Theory]
    [InlineData("gaussian")]
    [InlineData("equal")]
    [InlineData("two values")]
    [InlineData("descending")]
    [InlineData("epoch with an outlier")]
    [InlineData("all magnitudes")]
    public void The_parallel_sort_handles_awkward_shapes(string shape)
    {
        var random = new SeededRandom(1);
        int row = 0;
        AssertSorted(Draw.Values(70_000, shape switch
        {
            "gaussian" => random.NextGaussian,
            "equal" => () => 7,
            "two values" => () => random.Next(2),
            "descending" => () => --row,
            "epoch with an outlier" => () => ++row == 5 ? -1e300 : 1.7e9 + random.NextDouble(),
            _ => () => random.NextGaussian() * Math.Pow(10, random.Next(600) - 300),
        }));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(355)]
    [InlineData(100_001)]
    public void Normal_scores_are_the_quantiles_of_the_middle_of_each_rank(int count)
    {
        double[] scores = NormalScores.Table(count);
        for (int position = 0; position <= count / 2; position++)
        {
            Assert.Equal((position + 0.5) / count, Normal.CDF(0, 1, scores[position]), 1e-13 * (position + 0.5) / count);
            Assert.Equal(scores[position], -scores[count - 1 - position] + 0.0);
        }
    }

    [Fact]
    public void Average_ties_share_a_score_and_gaps_stay()
    {
        // SciPy's ndtri(0.875) and ndtri(0.125); the tied pair's middle is the median.
        double[] scores = NormalRank.Of(new Column("a", [9, 5, double.NaN, 5, 1]), TieHandling.Average);
        Assert.Equal([1.1503493803760079, 0, double.NaN, 0, -1.1503493803760079], scores, (a, b) => a.Equals(b) || Math.Abs(a - b) < 1e-14);
    }

    private static void AssertSorted(double[] values)
    {
        (double[] sorted, int[] order) = ValueSort.Sort(values, new RunContext(3));
        int[] expected = [.. Enumerable.Range(0, values.Length).OrderBy(row => values[row])];
        Assert.True(expected.AsSpan().SequenceEqual(order));
        Assert.True(expected.Select(row => values[row]).SequenceEqual(sorted));
    }
}
