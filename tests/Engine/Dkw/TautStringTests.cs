using InfoEstimation.Dkw;
using static InfoEstimation.Tests.Dkw.DkwSamples;

namespace InfoEstimation.Tests.Dkw;

public class TautStringTests
{
    private const double Rounding = 1e-12;

    [Fact]
    public void The_funnel_agrees_with_the_papers_quadratic_algorithm()
    {
        int withSeveralPins = 0;
        ForStreams(600, random =>
        {
            double[][] samples = Any(random, 2);
            (double confidence, double prior) = (random.NextDouble(), random.NextDouble());
            DkwEstimate estimate = Bound(samples, new DkwOptions { Confidence = confidence, Unit = InformationUnit.Nats, Prior = new Dictionary<string, double> { ["0"] = prior, ["1"] = 1 - prior } });

            Assert.Equal(QuadraticBound.Nats(samples[0], samples[1], confidence, prior), estimate.LowerBound, Rounding);
            withSeveralPins += estimate.WorstCase.Count(point => point.IsPinned) > 2 ? 1 : 0;
        });
        Assert.True(withSeveralPins > 100, "Too few cases bend the string to test it.");
    }

    [Fact]
    public void Worst_case_CDFs_are_monotone_lie_in_their_tubes_and_give_the_bound() => ForStreams(400, random =>
    {
        DkwEstimate estimate = Bound(Any(random, 2 + random.Next(3)), new DkwOptions { Confidence = random.NextDouble(), EqualPrior = random.Next(2) == 0, Unit = InformationUnit.Nats });

        double nats = 0;
        foreach (IGrouping<int, DkwPoint> curve in estimate.WorstCase.GroupBy(point => point.Split))
        {
            DkwSplit split = estimate.Splits[curve.Key];
            (double a, double b, double value) = (0, 0, double.NegativeInfinity);
            foreach (DkwPoint point in curve)
            {
                Assert.True(point.Value > value && point.WorstA >= a - Rounding && point.WorstB >= b - Rounding);
                Assert.InRange(point.WorstA, point.LowerA - Rounding, point.UpperA + Rounding);
                Assert.InRange(point.WorstB, point.LowerB - Rounding, point.UpperB + Rounding);
                Assert.True(!point.IsPinned || (point.WorstA, point.WorstB) == (point.LowerA, point.UpperB) || (point.WorstA, point.WorstB) == (point.UpperA, point.LowerB));
                nats += (split.PriorA + split.PriorB) * QuadraticBound.Contribution(point.WorstA - a, point.WorstB - b, split.PriorA / (split.PriorA + split.PriorB));
                (a, b, value) = (point.WorstA, point.WorstB, point.Value);
            }

            Assert.Equal(2, a + b, Rounding);
        }

        Assert.Equal(estimate.LowerBound, nats, 1e-10);
        Assert.Equal(estimate.LowerBound, estimate.Splits.Sum(split => split.LowerBound), Rounding);
        Assert.InRange(estimate.MaximumBound, estimate.LowerBound, estimate.ClassEntropy);
    });

    [Fact]
    public void A_splits_tubes_are_the_prior_weighted_mix_of_its_classes_tubes() => ForStreams(20, random =>
    {
        double[][] samples = Any(random, 4);
        DkwEstimate estimate = Bound(samples, new DkwOptions { EqualPrior = random.Next(2) == 0 });

        foreach (DkwPoint point in estimate.WorstCase.Where((_, index) => index % 7 == 0))
        {
            DkwSplit split = estimate.Splits[point.Split];
            Assert.Equal(Edge(split.ClassA, -1) / split.PriorA, point.LowerA, Rounding);
            Assert.Equal(Edge(split.ClassB, 1) / split.PriorB, point.UpperB, Rounding);

            double Edge(string names, int side) => estimate.Classes.Zip(samples).Where(pair => names.Contains(pair.First.Name)).Sum(pair =>
                pair.First.Prior * Math.Clamp(((double)pair.Second.Count(value => value <= point.Value) / pair.Second.Length) + (side * pair.First.Epsilon), 0, 1));
        }
    });

    [Fact]
    public void Separated_classes_give_a_binary_symmetric_channel_with_error_epsilon()
    {
        DkwEstimate estimate = Bound(Gaussians(500, 0, 100), new DkwOptions { Confidence = 0.9801 });

        double epsilon = Math.Sqrt(Math.Log(200) / 1000);
        Assert.Equal(epsilon, estimate.Classes[0].Epsilon, Rounding);
        Assert.Equal(1 + (epsilon * Math.Log2(epsilon)) + ((1 - epsilon) * Math.Log2(1 - epsilon)), estimate.LowerBound, Rounding);
        Assert.Equal(estimate.LowerBound, estimate.MaximumBound, Rounding);
    }

    [Fact]
    public void No_two_classes_beat_separated_ones_of_the_same_sizes() => ForStreams(100, random =>
    {
        double[][] samples = Any(random, 2);

        Assert.Equal(Bound([Draw(samples[0].Length, () => 0), Draw(samples[1].Length, () => 1)]).LowerBound, Bound(samples).MaximumBound, Rounding);
    });

    [Fact]
    public void A_large_sample_keeps_few_points_and_reproduces_the_papers_figure_4()
    {
        DkwEstimate estimate = Bound(Gaussians(100_000, 0, 2), new DkwOptions { Confidence = 0.9801, EqualPrior = true });

        // An independent prototype gave about 0.458 on other draws. The bound's standard deviation is 0.002.
        Assert.Equal(0.458, estimate.LowerBound, 0.006);
        Assert.InRange(estimate.WorstCase.Count, 200, 500);
    }
}
