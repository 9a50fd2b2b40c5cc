using InfoEstimation.Ksg;
using static InfoEstimation.Validation.Independence.Models;

namespace InfoEstimation.Validation.Independence;

/// <summary>The conditional test under common causes, and with a direct link beside one.</summary>
internal sealed class ConditionalTestStudy : RateStudy
{
    private const int Rows = 500;

    public override void Run()
    {
        Header("Common cause", "Direct link", "Rejected at 5%");
        Case("Linear, noise 1", 1, r => r.CommonCause(Rows, 1));
        Case("Linear, noise 0.1", 2, r => r.CommonCause(Rows, 0.1));
        Case("A square and a sine, noise 0.3", 3, r => Of(r.Gaussian(Rows), z => new(Numbers(r.Noisy(z.Select(v => v * v), 0.3)), Numbers(r.Noisy(z.Select(v => Math.Sin(2 * v)), 0.3)), Numbers(z))));
        Case("It sets the spread of both", 4, r => Of(r.Gaussian(Rows), z => new(Spread(r, z), Spread(r, z), Numbers(z))));
        Case("The sum of three columns, noise 1", 5, ThreeCauses);
        Case("Whole numbers, as are X and Y", 6, r => Of(Rounded(r.Gaussian(Rows), 0.5).Values, z => new(Rounded(r.Noisy(z, 1)), Rounded(r.Noisy(z, 1)), Numbers(z))));
        Case("Labels", 7, r => Of(Rounded(r.Gaussian(Rows)).Values, z => new(Numbers(r.Noisy(z, 0.5)), Numbers(r.Noisy(z, 0.5)), Classes(z, -3.5, -2.5, -1.5, -0.5, 0.5, 1.5, 2.5, 3.5))));
        Case("Numbers, while X and Y are labels", 8, r => Of(r.Gaussian(Rows), z => new(Classes(r.Noisy(z, 0.5), 0), Classes(r.Noisy(z, 0.5), -1, 1), Numbers(z))));
        Case("Linear, noise 1", 9, r => r.CommonCause(Rows, 1, rho: 0.25), "Correlation 0.25");
    }

    private static Triple Of(double[] cause, Func<double[], Triple> effects) => effects(cause);

    private static Column Spread(SeededRandom random, double[] cause) => Numbers([.. cause.Select(z => Math.Exp(z) * random.NextGaussian())]);

    private static Triple ThreeCauses(SeededRandom random)
    {
        Column[] causes = [.. Enumerable.Range(0, 3).Select(_ => Numbers(random.Gaussian(Rows)))];
        double[] sum = [.. Enumerable.Range(0, Rows).Select(row => causes.Sum(cause => cause.Values[row]))];
        return new Triple(Numbers(random.Noisy(sum, 1)), Numbers(random.Noisy(sum, 1)), causes);
    }

    private void Case(string name, int seed, Func<SeededRandom, Triple> draw, string? link = null)
    {
        double rate = Share(Repeat(1000, seed, (random, context) => draw(random).Test(new KsgOptions(), 39, context)), Rejects);
        Row(name, link ?? "None", Percent(rate));
        Require(link is null ? rate <= 0.08 : rate >= 0.8, $"{name}: rejects in {(link is null ? "at most 8%" : "at least 80% with a link")}");
    }
}
