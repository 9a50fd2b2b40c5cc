namespace InfoEstimation.Blml;

/// <summary>The coordinates of a fit, (x - origin) * cutoff, in which the kernel is the plain sinc whatever the data's offset and scale.</summary>
internal sealed class Frame
{
    private const int PointsPerJob = 1024;

    // Bins per unit, or 0 for none.
    private readonly double _resolution;
    private readonly double[] _origins;

    public Frame(SampleAxis[] axes, double[] cutoffs, bool binned)
    {
        Cutoffs = cutoffs;
        _resolution = binned ? Math.Pow(axes[0].Values.Length, 0.25) : 0;

        // Quick's bins lie at the multiples of 1 / (cutoff n^(1/4)), so the origin is the one nearest to the median.
        _origins = [.. axes.Select((axis, i) => binned && Math.Abs(axis.Center * cutoffs[i] * _resolution) < 1e15
            ? Math.Round(axis.Center * cutoffs[i] * _resolution) / (cutoffs[i] * _resolution)
            : axis.Center)];
        if (axes.Where((axis, i) => !((axis.Maximum - axis.Minimum) * (cutoffs[i] * Math.Max(1, _resolution)) < 1e306)).FirstOrDefault() is { } extreme)
        {
            throw BlmlErrors.ScaleOutOfRange(extreme.Name);
        }
    }

    public double[] Cutoffs { get; }

    public PointSet Place(double[][] columns, bool trackRows, CancellationToken cancellation) => _resolution == 0
        ? PointSet.Of(columns, _origins, Cutoffs, false, trackRows, cancellation)
        : PointSet.Of(columns, _origins, [.. Cutoffs.Select(cutoff => cutoff * _resolution)], true, trackRows, cancellation).Scaled(_ => 1 / _resolution);

    /// <summary>The square of a series at points in the data's units: NaN where a coordinate is NaN, and 0 where one is infinite.</summary>
    public double[] Square(SincSeries series, IReadOnlyList<double[]> points, RunContext context)
    {
        if (points.Count != Cutoffs.Length || points.Any(axis => axis.Length != points[0].Length))
        {
            throw new EstimationException("InvalidPoint", Text.Of($"The model has {Cutoffs.Length} dimension(s). Give that many coordinates for every point."));
        }

        var squares = new double[points[0].Length];
        context.For((squares.Length + PointsPerJob - 1) / PointsPerJob, job => SquarePart(series, points, job * PointsPerJob, squares));
        return squares;
    }

    [MethodImpl(Hot.Loop)]
    private void SquarePart(SincSeries series, IReadOnlyList<double[]> points, int start, double[] squares)
    {
        int count = Math.Min(PointsPerJob, squares.Length - start);
        squares.AsSpan(start, count).Fill(1);
        var placed = new double[points.Count][];
        for (int axis = 0; axis < placed.Length; axis++)
        {
            double[] from = points[axis], to = placed[axis] = new double[count];
            for (int i = 0; i < count; i++)
            {
                to[i] = (from[start + i] - _origins[axis]) * Cutoffs[axis];
                if (!(Math.Abs(to[i]) < 1e307))
                {
                    squares[start + i] *= double.IsNaN(to[i]) ? double.NaN : 0;
                    to[i] = 0;
                }
            }
        }

        double[] roots = series(placed);
        for (int i = 0; i < count; i++)
        {
            squares[start + i] *= roots[i] * roots[i];
        }
    }
}
