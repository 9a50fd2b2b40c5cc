using InfoEstimation.Independence;

namespace InfoEstimation.Validation.Independence;

/// <summary>A study that counts how often something happens.</summary>
internal abstract class RateStudy : Study
{
    protected static bool Rejects(IndependenceTest test) => test.PValue <= 0.05;

    protected static double Share<T>(T[] runs, Func<T, bool> happened) => (double)runs.Count(happened) / runs.Length;

    protected static string Percent(double share) => $"{100 * share:F1}%";
}
