using InfoEstimation.Independence;
using InfoEstimation.Ksg;
using static InfoEstimation.Validation.Independence.Models;

namespace InfoEstimation.Validation.Independence;

/// <summary>Two unrelated series, with and without declaring their time order.</summary>
internal sealed class TimeOrderStudy : RateStudy
{
    private const int Rows = 2000;

    public override void Run()
    {
        Header("Two unrelated series", "Plain: bits", "Plain: warns", "`-TimeSeries`: bits", "Median window", "Rejected at 5%", "Warns of a trend");
        Case("Independent rows", 1, Kind.IndependentRows, r => Numbers(r.Gaussian(Rows)));
        Case("AR(1), φ = 0.95", 2, Kind.Stationary, r => Numbers(r.Gaussian(Rows, 0.95)));
        Case("φ = 0.98 under as much noise", 4, Kind.Stationary, r => Numbers(r.Noisy(r.Gaussian(Rows, 0.98), 1)));
        Case("φ = 0.98, cut into four labels", 5, Kind.Stationary, r => Classes(r.Gaussian(Rows, 0.98), -0.7, 0, 0.7));
        Case("**Too slow:** AR(1), φ = 0.99", 3, Kind.TooSlow, r => Numbers(r.Gaussian(Rows, 0.99)));
        Case("**Too slow:** random walks", 6, Kind.TooSlow, r => Numbers(r.Gaussian(Rows, 0.99999)));
    }

    private void Case(string name, int seed, Kind kind, Func<SeededRandom, Column> draw)
    {
        (KsgEstimate Plain, IndependenceTest Ordered)[] runs = Repeat(300, seed, (random, context) =>
        {
            var data = new Triple(draw(random), draw(random));
            return (data.Estimate(new KsgOptions { SkipErrorEstimate = true }, context), data.Test(new KsgOptions { TimeSeries = true }, 19, context));
        });
        double warns = Share(runs, run => run.Plain.Warnings.Any(warning => warning.Contains("autocorrelated")));
        double trend = Share(runs, run => run.Ordered.Estimate.Warnings.Any(warning => warning.Contains("trend")));
        double rejects = Share(runs, run => Rejects(run.Ordered)), mean = runs.Average(run => run.Ordered.Estimate.Value);
        int window = runs.Select(run => run.Ordered.Estimate.TheilerWindow).Order().ElementAt(runs.Length / 2);
        Row(name, $"{runs.Average(run => run.Plain.Value):F3}", Percent(warns), $"{mean:F3}", $"{window}", Percent(rejects), Percent(trend));
        Require(kind == Kind.IndependentRows ? warns <= 0.01 : warns >= 0.95, $"{name}: the plain call warns only of autocorrelated rows");
        double unwarned = Share(runs, run => Rejects(run.Ordered) && run.Ordered.Estimate.Warnings.Count == 0);
        Require(kind == Kind.TooSlow ? unwarned <= 0.08 : rejects <= 0.08 && Math.Abs(mean) <= 0.03, $"{name}: right with TimeSeries, or warned of");
    }

    private enum Kind
    {
        IndependentRows,
        Stationary,
        TooSlow,
    }
}
