using InfoEstimation.Ica;
using InfoEstimation.Ksg;
using InfoEstimation.Transforms;
using MathNet.Numerics.Statistics;

namespace InfoEstimation.Tests.Ica;

public class IndependentComponentsTests
{
    private const int Rows = 1000;

    private static readonly double[][] Sources = DrawSources();
    private static readonly Column[] Mixed = [Mix("a", 100, 1, 0.8, 0.3), Mix("b", -5, 500, -400, 900), Mix("c", 0, 0.02, 0.07, -0.01)];
    private static readonly Lazy<IcaDecomposition> Found = new(() => IndependentComponents.Find(Mixed));

    [Fact]
    public void Mixed_sources_are_recovered()
    {
        AssertRecovered(Found.Value, 0.99);
        Assert.All(Found.Value.Pairs, pair => Assert.True(pair.IsUnique));
        Assert.Empty(Found.Value.Warnings);
        Assert.InRange(Found.Value.Redundancy.Value, -0.1, 0.1);
        Assert.True(Found.Value.InitialRedundancy > 0.3);
    }

    [Fact]
    public void Components_are_white_and_the_matrices_map_both_ways()
    {
        IcaDecomposition found = Found.Value;
        int[] all = [0, 1, 2];
        foreach (int i in all)
        {
            Assert.Equal(0, found.Components[i].Values.Average(), 1e-10);
            Assert.All(all, j => Assert.Equal(i == j ? 1 : 0, found.Components[i].Values.PopulationCovariance(found.Components[j].Values), 1e-10));
            Assert.Equal(found.Components[i].Values[5], all.Sum(j => found.Unmixing[i][j] * (Mixed[j].Values[5] - found.Means[j])), 1e-9);
            Assert.Equal(Mixed[i].Values[5], found.Means[i] + all.Sum(j => found.Mixing[i][j] * found.Components[j].Values[5]), 1e-9);
        }
    }

    [Fact]
    public void The_figures_are_those_of_the_returned_components()
    {
        IcaDecomposition found = Found.Value;
        var options = new KsgOptions { Transform = MarginalTransform.None, SkipErrorEstimate = true };
        Assert.Equal(KsgRedundancy.Estimate(found.Components, options)[0].Value, found.Redundancy.Value);

        // Eq. 42 by another grid, over the whole circle.
        (double[] x, double[] y) = (found.Components[0].Values, found.Components[2].Values);
        Column Turned(double angle) => new("x", [.. x.Zip(y, (a, b) => (Math.Cos(angle) * a) + (Math.Sin(angle) * b))]);
        double[] information = [.. Enumerable.Range(0, 45).Select(step => step * 2 * Math.PI / 45)
            .Select(angle => KsgMutualInformation.Estimate([Turned(angle)], [Turned(angle + (Math.PI / 2))], options)[0].Value)];
        Assert.Equal(information[0], found.Pairs[1].MutualInformation, 1e-9);
        Assert.Equal(1, found.Pairs[1].Uniqueness / information.PopulationVariance(), 0.2);
    }

    [Fact]
    public void The_thread_count_changes_no_digit()
    {
        IcaDecomposition serial = IndependentComponents.Find(Mixed, null, new RunContext(1)), parallel = IndependentComponents.Find(Mixed, null, new RunContext(5));
        Assert.Equal(serial.Unmixing, parallel.Unmixing);
        Assert.Equal(serial.Pairs.Select(pair => pair.Uniqueness), parallel.Pairs.Select(pair => pair.Uniqueness));
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e300)]
    public void The_unit_does_not_change_the_components(double factor)
    {
        IcaDecomposition scaled = IndependentComponents.Find([Mixed[0], new Column("b", Array.ConvertAll(Mixed[1].Values, value => value * factor)), Mixed[2]]);
        Assert.Equal(Found.Value.Components[0].Values[9], scaled.Components[0].Values[9], 1e-4);
    }

    [Fact]
    public void A_search_on_some_rows_gives_components_for_all()
    {
        IcaDecomposition found = IndependentComponents.Find(Mixed, new IcaOptions { SearchRows = 500 });
        Assert.Equal((Rows, 500), (found.SampleCount, found.Redundancy.SampleCount));
        AssertRecovered(found, 0.98);
    }

    [Theory]
    [InlineData(15)]
    [InlineData(0)]
    public void Gaussian_sources_are_not_unique_even_when_rounded(int decimals)
    {
        var random = new SeededRandom(2);
        double[] shared = Draw(random.NextGaussian);
        Column Noisy() => new("x", Array.ConvertAll(shared, value => Math.Round(2 * (value + random.NextGaussian()), decimals)));
        IcaDecomposition found = IndependentComponents.Find([Noisy(), Noisy()]);
        Assert.False(found.Pairs[0].IsUnique);
        Assert.InRange(found.Redundancy.Value, -0.12, 0.12);
        Assert.Contains(found.Warnings, warning => warning.Contains("not unique: IC1 with IC2"));
    }

    [Fact]
    public void A_ring_is_no_mixture_of_independent_sources()
    {
        var random = new SeededRandom(3);
        double[] angles = Draw(() => 2 * Math.PI * random.NextDouble());
        Column Noisy(Func<double, double> wave) => new("x", Array.ConvertAll(angles, angle => wave(angle) + (0.1 * random.NextGaussian())));
        Assert.Contains(IndependentComponents.Find([Noisy(Math.Cos), Noisy(Math.Sin)]).Warnings, warning => warning.Contains("still share information"));
    }

    [Fact]
    public void Collinear_columns_are_named()
    {
        Column total = new("total", [.. Mixed[0].Values.Zip(Mixed[2].Values, (a, c) => a + (20 * c))]);
        EstimationException refusal = Assert.Throws<EstimationException>(() => IndependentComponents.Find([.. Mixed, total]));
        Assert.Equal("CollinearColumns", refusal.ErrorId);
        Assert.StartsWith("Columns 'a', 'c', 'total' are", refusal.Message);
    }

    [Fact]
    public void Unusable_input_is_refused()
    {
        static string Refusal(params Column[] columns) => Assert.Throws<EstimationException>(() => IndependentComponents.Find(columns)).ErrorId;
        Assert.Equal("TooFewColumns", Refusal(Mixed[0]));
        Assert.Equal("TooManyDimensions", Refusal([.. Enumerable.Repeat(Mixed[0], 33)]));
        Assert.Equal("ConstantColumn", Refusal(Mixed[0], new Column("flat", new double[Rows])));
        Assert.Equal("LabelColumn", Refusal(Mixed[0], Column.FromLabels("kind", Enumerable.Repeat("a", Rows))));
        Assert.Equal("TooFewRows", Refusal(new Column("a", Sources[0][..49]), new Column("b", Sources[1][..49])));
    }

    [Fact]
    public void Cancellation_ends_the_search()
    {
        using var stop = new CancellationTokenSource();
        var progress = new CancelOnReport(stop);
        Assert.ThrowsAny<OperationCanceledException>(() => IndependentComponents.Find(Mixed, null, new RunContext(1, progress, stop.Token)));
        Assert.InRange(progress.Last, 0, 0.1);
    }

    private static double[] Draw(Func<double> next) => [.. Enumerable.Range(0, Rows).Select(_ => next())];

    private static double[][] DrawSources()
    {
        var random = new SeededRandom(1);
        return [Draw(() => 3 * random.NextDouble()), Draw(() => Math.Log(random.NextDouble())), Draw(() => Math.Sin(2 * Math.PI * random.NextDouble()))];
    }

    private static Column Mix(string name, double offset, params double[] weights) =>
        new(name, [.. Enumerable.Range(0, Rows).Select(row => offset + weights.Select((weight, source) => weight * Sources[source][row]).Sum())]);

    private static void AssertRecovered(IcaDecomposition found, double least) =>
        Assert.All(Sources, source => Assert.InRange(found.Components.Max(component => Math.Abs(Correlation.Pearson(source, component.Values))), least, 1));

    private sealed class CancelOnReport(CancellationTokenSource stop) : IProgress<double>
    {
        public double Last { get; private set; }

        public void Report(double value)
        {
            Last = value;
            stop.Cancel();
        }
    }
}
