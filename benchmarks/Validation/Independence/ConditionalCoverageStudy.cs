using InfoEstimation.Independence;
using InfoEstimation.Ksg;
using MathNet.Numerics.Statistics;
using static InfoEstimation.Validation.Independence.Models;

namespace InfoEstimation.Validation.Independence;

/// <summary>Closed forms, and whether the error bar covers them, with labels, given columns and time order.</summary>
internal sealed class ConditionalCoverageStudy : RateStudy
{
    private const int Rows = 2000;

    public override void Run()
    {
        var plain = new KsgOptions();
        var ordered = new KsgOptions { TimeSeries = true };
        Header("Data", "True bits", "Mean estimate", "Error bar / true spread", "Truth within two error bars", "Drift flagged");
        Case("Two classes, Gaussians 2 apart", TwoClassBits(2), (r, c) => r.TwoClasses(Rows, 2).Estimate(plain, c));
        Case("Two classes, no difference", 0, (r, c) => r.TwoClasses(Rows, 0).Estimate(plain, c));
        Case("Labels: the signs of two Gaussians, ρ = 0.6", SignBits(0.6), (r, c) => Pair(r, 0.6, 0, values => Classes(values, 0)).Estimate(plain, c));
        Case("Labels: independent, four classes each", 0, (r, c) => Pair(r, 0, 0, values => Classes(values, -0.7, 0, 0.7)).Estimate(plain, c));
        Case("Given a common cause", 0, (r, c) => r.CommonCause(Rows, 1).Estimate(plain, c));
        Case("The same with a direct link, ρ = 0.6", GaussianBits(0.6), (r, c) => r.CommonCause(Rows, 1, rho: 0.6).Estimate(plain, c));
        foreach ((double phi, double rho) in new[] { (0, 0.6), (0.8, 0.6), (0.95, 0), (0.95, 0.6), (0.95, 0.9) })
        {
            Case($"`-TimeSeries`, φ = {phi}, ρ = {rho}", GaussianBits(rho), (r, c) => Pair(r, rho, phi, values => Numbers(values)).Estimate(ordered, c));
        }

        Case("`-TimeSeries`, φ = 0.95, the signs at ρ = 0.6", SignBits(0.6), (r, c) => Pair(r, 0.6, 0.95, values => Classes(values, 0)).Estimate(ordered, c));
        Case("`-TimeSeries`, φ = 0.9, given a common cause", 0, (r, c) => r.CommonCause(Rows, 1, phi: 0.9).Estimate(ordered, c));
        Case("Transfer entropy along a coupling of 0.8", DrivenBits(0.8), (r, c) => Transfer(r.Driven(Rows, 0.8, 1), c));
        Case("Transfer entropy against it", 0, (r, c) => Transfer(r.Driven(Rows, 0.8, 1).Swapped, c));
    }

    private static KsgEstimate Transfer(Triple pair, RunContext context) => KsgTransferEntropy.Estimate(pair.X, pair.Y, context: context)[0];

    private static Triple Pair(SeededRandom random, double rho, double phi, Func<double[], Column> toColumn)
    {
        double[] x = random.Gaussian(Rows, phi);
        return new Triple(toColumn(x), toColumn(random.Noisy(x.Select(value => rho * value), Math.Sqrt(1 - (rho * rho)), phi)));
    }

    // Two Gaussians differ in sign with probability arccos(rho) / pi.
    private static double SignBits(double rho)
    {
        double differ = Math.Acos(rho) / Math.PI;
        return 1 + (differ * Math.Log2(differ)) + ((1 - differ) * Math.Log2(1 - differ));
    }

    private void Case(string name, double truth, Func<SeededRandom, RunContext, KsgEstimate> estimate)
    {
        KsgEstimate[] runs = Repeat(300, 1, estimate);
        double mean = runs.Average(run => run.Value), ratio = runs.Select(run => run.StandardError!.Value).RootMeanSquare() / runs.Select(run => run.Value).StandardDeviation();
        double covered = Share(runs, run => Math.Abs(run.Value - truth) <= 2 * run.StandardError);
        Row(name, $"{truth:F3}", $"{mean:F3}", $"{ratio:F2}", Percent(covered), Percent(Share(runs, run => run.DriftDetected == true)));
        Require(Math.Abs(mean - truth) <= 0.03 && covered >= 0.9, $"{name}: within 0.03 bits of the truth, and covered in 90%");
    }
}
