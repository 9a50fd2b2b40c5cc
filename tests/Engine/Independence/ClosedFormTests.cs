using InfoEstimation.Independence;
using InfoEstimation.Ksg;
using InfoEstimation.Validation.Independence;
using static InfoEstimation.Validation.Independence.Models;

namespace InfoEstimation.Tests.Independence;

// At 20,000 rows an estimate's standard deviation is below 0.01 bits.
public class ClosedFormTests
{
    private const int Rows = 20_000;
    private const double Tolerance = 0.03;

    private static readonly KsgOptions Bare = new() { SkipErrorEstimate = true };

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2, 0.4859)]
    [InlineData(5, 0.9752)]
    public void Two_Gaussian_classes(double distance, double bits)
    {
        Assert.Equal(bits, TwoClassBits(distance), 1e-4);
        Assert.Equal(bits, new SeededRandom(1).TwoClasses(Rows, distance).Estimate(Bare).Value, Tolerance);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    public void A_common_cause_leaves_only_the_direct_link(double rho)
    {
        Triple data = new SeededRandom(2).CommonCause(Rows, 1, rho);
        Assert.Equal(GaussianBits((1 + rho) / 2), (data with { Given = [] }).Estimate(Bare).Value, Tolerance);
        Assert.Equal(GaussianBits(rho), data.Estimate(Bare).Value, Tolerance);
    }

    [Fact]
    public void Transfer_entropy_has_the_size_lag_and_direction_of_the_coupling()
    {
        Triple pair = new SeededRandom(3).Driven(Rows, 0.8, lag: 3);
        var transfer = new TransferOptions { Lags = [1, 2, 3, 4] };
        Assert.All(KsgTransferEntropy.Estimate(pair.X, pair.Y, transfer, Bare), estimate => Assert.Equal(estimate.Lag == 3 ? DrivenBits(0.8) : 0, estimate.Value, Tolerance));
        Assert.All(KsgTransferEntropy.Estimate(pair.Y, pair.X, transfer, Bare), estimate => Assert.Equal(0, estimate.Value, Tolerance));
    }

    [Fact]
    public void Transfer_entropy_is_conditional_information_of_shifted_columns()
    {
        Triple data = new SeededRandom(4).CommonCause(300, 1, phi: 0.5);
        var options = new KsgOptions { TheilerWindow = 2 };
        static Column Back(Column[] column, int lag) => Numbers(column[0].Values[(4 - lag)..^lag]);
        KsgEstimate byHand = new Triple(Back(data.X, 3), Back(data.Y, 0), Back(data.Y, 1), Back(data.Y, 2), Back(data.Given, 4)).Estimate(options);
        KsgEstimate transfer = KsgTransferEntropy.Estimate(data.X, data.Y, new() { Lags = [3], History = 2, Given = data.Given, GivenLags = [4] }, options)[0];
        Assert.Equal((byHand.Value, byHand.StandardError, 296), (transfer.Value, transfer.StandardError, transfer.SampleCount));
    }

    [Fact]
    public void Labels_alone_give_the_plug_in_value_less_Millers_correction()
    {
        Column x = Column.FromLabels("x", "aaaabbbb".Select(letter => $"{letter}")), y = Column.FromLabels("y", "cccdcddd".Select(letter => $"{letter}"));
        double plugIn = (0.75 * Math.Log(1.5)) + (0.25 * Math.Log(0.5));
        Assert.Equal(plugIn - (1 / 16.0), new Triple(x, y).Estimate(Bare with { Unit = InformationUnit.Nats }).Value, 1e-10);
    }

    [Fact]
    public void Labels_alone_count_only_rows_outside_the_window()
    {
        var random = new SeededRandom(5);
        Column x = Classes(random.Gaussian(80, 0.8), 0), y = Classes(random.Gaussian(80, 0.8), -0.5, 0.5);
        double Term(int row, params Column[] columns)
        {
            int count = Enumerable.Range(0, 80).Count(other =>
                (other == row || Math.Abs(other - row) > 3 || other < 30 != row < 30) && columns.All(column => column.Values[other] == column.Values[row]));
            return Math.Log(count) - (0.5 / count);
        }

        double expected = Enumerable.Range(0, 80).Average(row => Term(row, x, y) + Term(row) - Term(row, x) - Term(row, y));
        Assert.Equal(expected, new Triple(x, y).Estimate(Bare with { Unit = InformationUnit.Nats, TheilerWindow = 3, SegmentStarts = [30] }).Value, 1e-10);
    }
}
