using InfoEstimation.Ksg;
using static InfoEstimation.Validation.Independence.Models;

namespace InfoEstimation.Validation.Independence;

/// <summary>False alarms of the shuffling test on independent variables.</summary>
internal sealed class IndependenceLevelStudy : RateStudy
{
    private const int Rows = 300;

    public override void Run()
    {
        Header("Independent variables", "Rejected at 5%");
        Case("Gaussian", 1, r => new(Numbers(r.Gaussian(Rows)), Numbers(r.Gaussian(Rows))));
        Case("Tied: rounded to whole numbers", 2, r => new(Rounded(r.Gaussian(Rows)), Rounded(r.Gaussian(Rows))));
        Case("Tied: nine values in ten are 0", 3, r => new(Rounded(r.Gaussian(Rows), 3.3), Rounded(r.Gaussian(Rows), 3.3)));
        Case("Three classes against numbers", 4, r => new(Classes(r.Gaussian(Rows), 0, 1.5), Numbers(r.Gaussian(Rows))));
        Case("Three classes against four", 5, r => new(Classes(r.Gaussian(Rows), 0, 1), Classes(r.Gaussian(Rows), -1, 0, 1)));
        Case("Two related columns on each side", 6, r => new(RelatedColumns(r), RelatedColumns(r), []));
        Case("Gaussian, only 20 rows", 7, r => new(Numbers(r.Gaussian(20)), Numbers(r.Gaussian(20))));
    }

    private static Column[] RelatedColumns(SeededRandom random)
    {
        Triple related = random.CommonCause(Rows, 1);
        return [.. related.X, .. related.Y];
    }

    private void Case(string name, int seed, Func<SeededRandom, Triple> draw)
    {
        // Pairs of columns share their null, so with one seed for all runs its own sampling error would not average out.
        double rate = Share(Repeat(1000, seed, (random, context) => draw(random).Test(new KsgOptions { Seed = random.Next(int.MaxValue) }, 39, context)), Rejects);
        Row(name, Percent(rate));
        Require(rate is >= 0.03 and <= 0.07, $"{name}: rejects in 3% to 7%");
    }
}
