using InfoEstimation.Ksg;
using MathNet.Numerics.Statistics;
using static InfoEstimation.Validation.Independence.Models;

namespace InfoEstimation.Validation.Independence;

/// <summary>What the test finds at several k, beside Pearson's correlation.</summary>
internal sealed class IndependencePowerStudy : RateStudy
{
    private const int Rows = 300;

    public override void Run()
    {
        Header("Relation", "Correlation", "k = 4", "Default, k = 30", "k = 100");
        Case("Parabola, noise 0.5", 1, true, r => Curve(r, x => x * x, 0.5));
        Case("Circle, noise 0.3", 2, true, Circle);
        Case("Four waves of a sine, noise 1.5", 3, false, r => Curve(r, x => Math.Cos(4 * Math.PI * x), 1.5));
        Case("Straight line, noise 3", 4, false, r => Curve(r, x => x, 3));
    }

    private static Triple Curve(SeededRandom random, Func<double, double> curve, double noise)
    {
        double[] x = [.. Enumerable.Range(0, Rows).Select(_ => (2 * random.NextDouble()) - 1)];
        return new Triple(Numbers(x), Numbers(random.Noisy(x.Select(curve), noise)));
    }

    private static Triple Circle(SeededRandom random)
    {
        double[] angles = [.. Enumerable.Range(0, Rows).Select(_ => 2 * Math.PI * random.NextDouble())];
        return new Triple(Numbers(random.Noisy(angles.Select(Math.Cos), 0.3)), Numbers(random.Noisy(angles.Select(Math.Sin), 0.3)));
    }

    private void Case(string name, int seed, bool isTarget, Func<SeededRandom, Triple> draw)
    {
        bool[][] found = Repeat<bool[]>(200, seed, (random, context) =>
        {
            Triple data = draw(random);
            var options = new KsgOptions { Seed = random.Next(int.MaxValue) };
            double fisher = Math.Atanh(Correlation.Pearson(data.X[0].Values, data.Y[0].Values)) * Math.Sqrt(Rows - 3);
            return [Math.Abs(fisher) > 1.96, .. new int[]?[] { [4], null, [100] }.Select(k => Rejects(data.Test(options with { K = k }, 99, context)))];
        });
        double[] rates = [.. Enumerable.Range(0, 4).Select(test => Share(found, run => run[test]))];
        Row([name, .. rates.Select(Percent)]);
        Require(!isTarget || (rates[2] >= 0.9 && rates[0] <= 0.15), $"{name}: found by the test and missed by correlation");
    }
}
