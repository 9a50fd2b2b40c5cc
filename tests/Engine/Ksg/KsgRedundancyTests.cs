using InfoEstimation.Ksg;

namespace InfoEstimation.Tests.Ksg;

public class KsgRedundancyTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Three_correlated_Gaussians_give_the_closed_form(int algorithm)
    {
        KsgEstimate estimate = KsgRedundancy.Estimate(Correlated(3), new KsgOptions { Algorithm = algorithm })[0];
        Assert.Equal(0.5, estimate.Value, 4 * estimate.StandardError.Value);
        Assert.InRange(estimate.StandardError.Value, 0.01, 0.05);
    }

    [Fact]
    public void Two_columns_give_their_mutual_information()
    {
        Column[] columns = Correlated(2);
        Assert.Equal(KsgMutualInformation.Estimate(columns[..1], columns[1..])[0].Value, KsgRedundancy.Estimate(columns)[0].Value);
    }

    [Fact]
    public void Neither_order_nor_a_constant_column_changes_a_digit()
    {
        Column[] columns = [.. Correlated(3).Select(column => new Column("x", Array.ConvertAll(column.Values, value => Math.Round(value, 1))))];
        KsgEstimate other = KsgRedundancy.Estimate([columns[2], new Column("flat", new double[3000]), columns[0], columns[1]])[0];
        Assert.Equal(KsgRedundancy.Estimate(columns)[0].Value, other.Value);
        Assert.Contains(other.Warnings, warning => warning.Contains("'flat' is constant"));
    }

    [Fact]
    public void Dependence_that_no_pair_shows_is_found()
    {
        Column Bits(string name, Func<int, int> bit) => Column.FromLabels(name, Enumerable.Range(0, 4000).Select(row => bit(row) % 2 == 0 ? "off" : "on"));
        Assert.Equal(1, KsgRedundancy.Estimate([Bits("a", row => row), Bits("b", row => row / 2), Bits("xor", row => row + (row / 2))])[0].Value, 0.001);
    }

    // Every correlation is 1/2.
    private static Column[] Correlated(int size)
    {
        var random = new SeededRandom(1);
        double[] shared = [.. Enumerable.Range(0, 3000).Select(_ => random.NextGaussian())];
        return [.. Enumerable.Range(0, size).Select(_ => new Column("x", Array.ConvertAll(shared, value => value + random.NextGaussian())))];
    }
}
