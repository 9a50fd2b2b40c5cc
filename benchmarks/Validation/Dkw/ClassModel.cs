using InfoEstimation.Dkw;
using MathNet.Numerics.Distributions;

namespace InfoEstimation.Validation.Dkw;

/// <summary>Classes whose responses can be drawn, and whose information can be computed.</summary>
/// <param name="Draw">A response for a class.</param>
/// <param name="Masses">Each class's probability in each cell of a grid so fine that summing over it is integrating.</param>
internal sealed record ClassModel(Func<int, SeededRandom, double> Draw, double[][] Masses)
{
    private const double GridStep = 0.005;

    public static ClassModel Gaussians(params double[] means) =>
        new((code, random) => means[code] + random.NextGaussian(), Array.ConvertAll(means, mean => OnGrid(-10, 20, y => Normal.PDF(mean, 1, y))));

    /// <summary>Unit Gaussians rounded to whole numbers.</summary>
    public static ClassModel RoundedGaussians(params double[] means) => new(
        (code, random) => Math.Round(means[code] + random.NextGaussian()),
        Array.ConvertAll(means, mean => Enumerable.Range(-10, 30).Select(y => Normal.CDF(mean, 1, y + 0.5) - Normal.CDF(mean, 1, y - 0.5)).ToArray()));

    /// <summary>Gamma distributions of unit scale and whole shapes.</summary>
    public static ClassModel Erlangs(params int[] shapes) => new(
        (code, random) => -Enumerable.Range(0, shapes[code]).Sum(_ => Math.Log(random.NextDouble())),
        Array.ConvertAll(shapes, shape => OnGrid(0, 60, y => Gamma.PDF(shape, 1, y))));

    /// <summary>A response of 0 or 1, with these chances of 1.</summary>
    public static ClassModel Coins(params double[] chances) =>
        new((code, random) => random.NextDouble() < chances[code] ? 1 : 0, Array.ConvertAll(chances, chance => new[] { 1 - chance, chance }));

    public double Bits(IReadOnlyList<double> priors)
    {
        double bits = 0;
        for (int cell = 0; cell < Masses[0].Length; cell++)
        {
            double mixed = 0;
            for (int code = 0; code < Masses.Length; code++)
            {
                mixed += priors[code] * Masses[code][cell];
            }

            for (int code = 0; code < Masses.Length; code++)
            {
                double mass = Masses[code][cell];
                bits += mass > 0 ? priors[code] * mass * Math.Log2(mass / mixed) : 0;
            }
        }

        // Identical classes have exactly 0, which the sum misses by rounding.
        return bits > 1e-12 ? bits : 0;
    }

    /// <summary>The true information at the prior that an estimate reports.</summary>
    public double Bits(DkwEstimate estimate) => Bits([.. estimate.Classes.Select(one => one.Prior)]);

    public Column Responses(Column classes, SeededRandom random) => new("Y", Array.ConvertAll(classes.Values, code => Draw((int)code, random)));

    private static double[] OnGrid(double from, double to, Func<double, double> density) =>
        [.. Enumerable.Range(0, (int)((to - from) / GridStep)).Select(cell => GridStep * density(from + ((cell + 0.5) * GridStep)))];
}
