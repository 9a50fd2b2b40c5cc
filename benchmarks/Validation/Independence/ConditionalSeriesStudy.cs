using InfoEstimation.Independence;
using InfoEstimation.Ksg;
using static InfoEstimation.Validation.Independence.Models;

namespace InfoEstimation.Validation.Independence;

/// <summary>Tests that must respect both given columns and time order, transfer entropy among them.</summary>
internal sealed class ConditionalSeriesStudy : RateStudy
{
    private const int Rows = 500, Permutations = 19;

    private static readonly KsgOptions Ordered = new() { TimeSeries = true, SkipErrorEstimate = true };

    public override void Run()
    {
        Header("Series", "Dependent", "Rejected at 5%");
        Case("Common cause, φ = 0.9 in cause and noise, without `-TimeSeries`", 1, null, (r, c) => r.CommonCause(Rows, 1, phi: 0.9).Test(new KsgOptions(), Permutations, c));
        Case("The same with `-TimeSeries`", 1, false, (r, c) => r.CommonCause(Rows, 1, phi: 0.9).Test(Ordered, Permutations, c));
        Case("The same with a fifth of the noise", 2, false, (r, c) => r.CommonCause(Rows, 0.2, phi: 0.9).Test(Ordered, Permutations, c));
        Case("Common cause, φ = 0.5", 3, false, (r, c) => r.CommonCause(Rows, 1, phi: 0.5).Test(Ordered, Permutations, c));
        Case("The same with a direct link of correlation 0.3", 4, true, (r, c) => r.CommonCause(Rows, 1, rho: 0.3, phi: 0.5).Test(Ordered, Permutations, c));
        Case("**Approximate:** a V-shaped common cause, φ = 0.9", 8, null, (r, c) => CurvedCause(r).Test(Ordered, Permutations, c));
        Case("Transfer between unrelated series, φ = 0.95", 5, false, (r, c) => Transfer(new(Numbers(r.Gaussian(Rows, 0.95)), Numbers(r.Gaussian(Rows, 0.95))), c));
        Case("Transfer against the direction of a coupling of 1", 6, false, (r, c) => Transfer(r.Driven(Rows, 1, 1).Swapped, c));
        Case("Transfer along a coupling of 0.3", 7, true, (r, c) => Transfer(r.Driven(Rows, 0.3, 1), c));
    }

    private static Triple CurvedCause(SeededRandom random)
    {
        double[] cause = random.Gaussian(Rows, 0.9);
        Column Effect() => Numbers(random.Noisy(cause.Select(Math.Abs), 0.5, 0.8));
        return new Triple(Effect(), Effect(), Numbers(cause));
    }

    private static IndependenceTest Transfer(Triple pair, RunContext context) => KsgTransferEntropy.Test(pair.X, pair.Y, null, Ordered, Permutations, context)[0];

    private void Case(string name, int seed, bool? dependent, Func<SeededRandom, RunContext, IndependenceTest> test)
    {
        double rate = Share(Repeat(300, seed, test), Rejects);
        Row(name, dependent == true ? "Yes" : "No", Percent(rate));
        Require(dependent is null || (dependent == true ? rate >= 0.8 : rate <= 0.08), $"{name}: rejects in {(dependent == true ? "at least 80%" : "at most 8%")}");
    }
}
