using InfoEstimation.Blml;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace InfoEstimation.Tests.Blml;

/// <summary>Seeded samples, and the paper's equations written out with a full matrix.</summary>
internal static class Fixtures
{
    public static double[] Draw(int count, int seed, Func<SeededRandom, double> draw)
    {
        var random = new SeededRandom(seed, 0);
        return [.. Enumerable.Range(0, count).Select(_ => draw(random))];
    }

    public static double[] Normal(int count, int seed) => Draw(count, seed, random => random.NextGaussian());

    public static double[] Cauchy(int count, int seed) => Draw(count, seed, random => random.NextGaussian() / random.NextGaussian());

    public static double NormalPdf(double x) => Math.Exp(-x * x / 2) / Constants.Sqrt2Pi;

    public static Column[] Columns(params double[][] columns) => [.. columns.Select((values, i) => new Column($"x{i}", values))];

    public static BlmlDensity Fit(double[] values, double? cutoff = null, BlmlAlgorithm algorithm = BlmlAlgorithm.Auto, bool? logScale = null) =>
        BlmlEstimator.Density(Columns(values), new() { CutoffFrequency = cutoff is { } given ? [given] : null, Algorithm = algorithm, LogScale = logScale });

    public static string ErrorOf(Func<object> action) => Assert.Throws<EstimationException>(action).ErrorId;

    public static Matrix<double> Kernel(double[][] left, double[][] right, double[] cutoffs) => Matrix<double>.Build.Dense(
        left[0].Length, right[0].Length, (i, j) => cutoffs.Select((cutoff, axis) => cutoff * Trig.Sinc(cutoff * (left[axis][i] - right[axis][j]))).Aggregate((a, b) => a * b));

    /// <summary>Eq. 2 by damped Newton, in the orthant of the start.</summary>
    public static Vector<double> Coefficients(Matrix<double> kernel, Vector<double> start)
    {
        Vector<double> c = start;
        double decrement = 1;

        // Close points of opposite sign never reach the tolerance, but their orthants are far from the best.
        for (int iteration = 0; iteration < 200 && decrement > 1e-8; iteration++)
        {
            Vector<double> gradient = (kernel * c / c.Count) - (1 / c);
            Vector<double> step = ((kernel / c.Count) + Matrix<double>.Build.DenseOfDiagonalVector(1 / c.PointwisePower(2))).Cholesky().Solve(gradient);
            decrement = Math.Sqrt(gradient * step);
            c -= step / (decrement > 0.25 ? 1 + decrement : 1);
        }

        return c;
    }

    public static double LogLikelihood(Vector<double> coefficients) => -2 * coefficients.PointwiseAbs().PointwiseLog().Sum();
}
