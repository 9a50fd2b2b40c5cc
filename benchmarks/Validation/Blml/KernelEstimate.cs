using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace InfoEstimation.Validation.Blml;

/// <summary>The kernel density estimates that BLML is compared with, on an even grid.</summary>
internal static class KernelEstimate
{
    // Values are shared linearly between the nodes of a lattice this many times finer than the grid.
    private const int Refinement = 8;

    public static double[] SecondOrder(double[] sample, double bandwidth, double[] grid) => Sum(sample, grid, d => Bell(d / bandwidth) / bandwidth);

    public static double[] SixthOrder(double[] sample, double bandwidth, double[] grid) =>
        Sum(sample, grid, d => (15 - (10 * Math.Pow(d / bandwidth, 2)) + Math.Pow(d / bandwidth, 4)) / 8 * Bell(d / bandwidth) / bandwidth);

    /// <summary>Passes the same band as a BLML density of that cutoff.</summary>
    public static double[] Sinc(double[] sample, double cutoff, double[] grid) => Sum(sample, grid, d => 2 * cutoff * Trig.Sinc(2 * cutoff * d));

    /// <summary>What SciPy's gaussian_kde computes by default.</summary>
    public static double[] Scott(double[] sample, double[] grid) => SecondOrder(sample, sample.StandardDeviation() * Math.Pow(sample.Length, -0.2), grid);

    private static double Bell(double x) => Math.Exp(-x * x / 2) / Constants.Sqrt2Pi;

    private static double[] Sum(double[] sample, double[] grid, Func<double, double> kernel)
    {
        double spacing = (grid[^1] - grid[0]) / (grid.Length - 1) / Refinement;
        var weights = new double[((grid.Length - 1) * Refinement) + 1];
        var estimate = new double[grid.Length];
        foreach (double value in sample)
        {
            double place = (value - grid[0]) / spacing;
            if (place >= 0 && place < weights.Length - 1)
            {
                weights[(int)place] += 1 - (place % 1);
                weights[(int)place + 1] += place % 1;
                continue;
            }

            for (int i = 0; i < grid.Length; i++)
            {
                estimate[i] += kernel(grid[i] - value) / sample.Length;
            }
        }

        double[] byDistance = [.. weights.Select((_, nodes) => kernel(nodes * spacing) / sample.Length)];
        for (int node = 0; node < weights.Length; node++)
        {
            for (int i = 0; weights[node] > 0 && i < grid.Length; i++)
            {
                estimate[i] += weights[node] * byDistance[Math.Abs((i * Refinement) - node)];
            }
        }

        return estimate;
    }
}
