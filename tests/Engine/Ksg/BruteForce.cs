using MathNet.Numerics;

namespace InfoEstimation.Tests.Ksg;

/// <summary>The estimators straight from their definitions, over all pairs of rows. It shares no code with the engine.</summary>
internal sealed class BruteForce(double[][] columns, bool[] isLabel = null, long[] times = null, int window = 0)
{
    private int Count => columns[0].Length;

    public double[] LocalInformation(int[][] variables, int[] given, int k, int algorithm) =>
        [.. Enumerable.Range(0, Count).Select(row => LocalInformation(row, variables, given, k, algorithm))];

    public double Entropy(int k)
    {
        int[] all = [.. Enumerable.Range(0, columns.Length)];
        return Psi(Count) - Psi(k)
            + (columns.Length * Enumerable.Range(0, Count).Average(row => Math.Log(2 * Others(row).Select(other => Distance(row, other, all)).Order().ElementAt(k - 1))));
    }

    private static double Psi(int n) => SpecialFunctions.DiGamma(n);

    public double LocalInformation(int row, int[][] variables, int[] given, int k, int algorithm)
    {
        int[] others = Others(row), all = [.. variables.SelectMany(axes => axes), .. given];
        double[] joint = [.. others.Select(other => Distance(row, other, all))];
        k = Math.Min(k, joint.Count(double.IsFinite));
        if (k == 0)
        {
            return 0;
        }

        double radius = joint.Order().ElementAt(k - 1);
        int Inside(int[] axes) => others.Count(other => Distance(row, other, axes) < radius) + 1;
        int OnExtent(int[] axes)
        {
            double extent = others.Where((_, i) => joint[i] <= radius).Max(other => Distance(row, other, axes));
            return others.Count(other => Distance(row, other, axes) <= extent);
        }

        int extra = variables.Length - 1;
        return algorithm == 1
            ? Psi(k) + (extra * Psi(Inside(given))) - variables.Sum(axes => Psi(Inside([.. axes, .. given])))
            : Psi(k) - ((double)extra / k) + (extra * Psi(others.Length + 1)) - variables.Sum(axes => Psi(OnExtent(axes)));
    }

    private int[] Others(int row) => [.. Enumerable.Range(0, Count).Where(other => other != row && (times is null || Math.Abs(times[other] - times[row]) > window))];

    private double Distance(int a, int b, int[] axes)
    {
        double distance = 0;
        foreach (int axis in axes)
        {
            double difference = Math.Abs(columns[axis][a] - columns[axis][b]);
            distance = Math.Max(distance, isLabel?[axis] == true && difference > 0 ? double.PositiveInfinity : difference);
        }

        return distance;
    }
}
