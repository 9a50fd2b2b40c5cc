namespace InfoEstimation.Blml;

/// <summary>The kernel as a full matrix: for few points, however far apart.</summary>
internal sealed class DenseSincKernel : SincKernel
{
    public const int MaxCount = 3000;

    private readonly double[][] _points;

    [MethodImpl(Hot.Loop)]
    public DenseSincKernel(PointSet points, CancellationToken cancellation)
    {
        _points = points.Coordinates();
        Rows = new double[points.Count][];
        for (int i = 0; i < Rows.Length; i++)
        {
            Rows[i] = new double[Rows.Length];
            cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j <= i; j++)
            {
                Rows[i][j] = Rows[j][i] = Between(_points, i, _points, j);
            }
        }
    }

    public double[][] Rows { get; }

    [MethodImpl(Hot.Loop)]
    public override void Multiply(double[] amplitudes, double[] values)
    {
        for (int i = 0; i < Rows.Length; i++)
        {
            values[i] = Lanes.Dot(Rows[i], amplitudes);
        }
    }

    public override SincSeries Series(double[] amplitudes)
    {
        double[][] sources = _points;
        return targets => Sum(sources, amplitudes, targets);
    }

    [MethodImpl(Hot.Loop)]
    private static double[] Sum(double[][] sources, double[] amplitudes, double[][] targets)
    {
        var values = new double[targets[0].Length];
        for (int i = 0; i < values.Length; i++)
        {
            for (int j = 0; j < amplitudes.Length; j++)
            {
                values[i] += amplitudes[j] == 0 ? 0 : amplitudes[j] * Between(targets, i, sources, j);
            }
        }

        return values;
    }

    [MethodImpl(Hot.Inline)]
    private static double Between(double[][] left, int i, double[][] right, int j)
    {
        double product = 1;
        for (int axis = 0; axis < left.Length; axis++)
        {
            product *= Sinc(left[axis][i] - right[axis][j]);
        }

        return product;
    }
}
