using InfoEstimation.Neighbors;
using InfoEstimation.Transforms;
using MathNet.Numerics.LinearAlgebra;

namespace InfoEstimation.Independence;

/// <summary>
/// A column's normal scores, split into a plane through the given columns in each cell and what that leaves. Moving only the
/// residuals keeps the slope within a cell, whose loss would make a strong common cause look like dependence.
/// </summary>
internal sealed class LocalFit
{
    private readonly Axis _axis;
    private readonly double[] _fitted;

    public LocalFit(Axis axis, double[] scores, GivenCells given, List<Cell> cells, CancellationToken cancellation)
    {
        _axis = axis;
        _fitted = new double[axis.Count];
        Residuals = Array.ConvertAll(axis.Rank.ToArray(), rank => scores[rank]);
        foreach (Cell cell in cells)
        {
            cancellation.ThrowIfCancellationRequested();

            // Labels have no slope, and a few rows would be fitted too well.
            if (axis.Kind != AxisKind.Labels && given.Coordinates.Length > 0 && cell.Length >= 4 * (given.Coordinates.Length + 1))
            {
                Fit(given.Coordinates, given.Rows.AsSpan(cell.Start, cell.Length).ToArray());
            }
        }
    }

    /// <summary>By row.</summary>
    public double[] Residuals { get; }

    /// <summary>The axis on which each row has its own fitted value and its source's residual. It holds the same values as before, in that order.</summary>
    [MethodImpl(Hot.Loop)]
    public Axis WithResidualsOf(int[] sourceRows, RunContext context)
    {
        double[] values = Buffers.Allocate<double>(_fitted.Length);
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = _fitted[row] + Residuals[sourceRows[row]];
        }

        return Axis.FromOrder(_axis.Kind, _axis.Line, ValueSort.Sort(values, context).Order, context, _axis.NoiseSeed);
    }

    private void Fit(double[][] given, int[] rows)
    {
        double[] means = Array.ConvertAll(given, column => rows.Average(row => column[row]));
        Matrix<double> centred = Matrix<double>.Build.Dense(rows.Length, given.Length, (i, column) => given[column][rows[i]] - means[column]);
        Vector<double> response = Vector<double>.Build.Dense(rows.Length, i => Residuals[rows[i]]);

        // The ridge settles columns that are constant or collinear in this cell.
        Matrix<double> normal = centred.TransposeThisAndMultiply(centred) + Matrix<double>.Build.DenseDiagonal(given.Length, 1e-9 * rows.Length);
        Vector<double> plane = centred * normal.Cholesky().Solve(centred.TransposeThisAndMultiply(response - response.Average()));
        for (int i = 0; i < rows.Length; i++)
        {
            _fitted[rows[i]] = plane[i];
            Residuals[rows[i]] -= plane[i];
        }
    }
}
