using InfoEstimation.Ksg;
using InfoEstimation.Neighbors;

namespace InfoEstimation.Independence;

/// <summary>Moves one variable only among rows of similar given values, after Runge (2018), so that its relation to them stays.</summary>
internal abstract class LocalSurrogates : Surrogates
{
    private readonly Sample _sample;
    private readonly int[] _moved;

    protected LocalSurrogates(Problem problem, int[] moved, int count, RunContext context)
        : base(count)
    {
        (_sample, _moved, Context) = (problem.Sample, moved, context.Serial);
        Given = new GivenCells(problem, context);
        FitCells = Given.Split(Given.Classes, 32 * (Given.Coordinates.Length + 1), context.CancellationToken);
        double[] scores = problem.Preparation.Lines.Scores(_sample.Count).Values;
        Fits = Array.ConvertAll(moved, axis => new LocalFit(_sample.Axes[axis], scores, Given, FitCells, context.CancellationToken));
    }

    protected GivenCells Given { get; }

    /// <summary>Cells large enough to fit a plane in.</summary>
    protected List<Cell> FitCells { get; }

    /// <summary>One for each moved axis.</summary>
    protected LocalFit[] Fits { get; }

    private RunContext Context { get; }

    public sealed override Sample Draw(int index)
    {
        Axis[] axes = [.. _sample.Axes];
        int[][] sourceRows = SourceRows(index);
        for (int i = 0; i < _moved.Length; i++)
        {
            axes[_moved[i]] = Fits[i].WithResidualsOf(sourceRows[i], Context);
        }

        return _sample with { Axes = axes };
    }

    /// <summary>For each moved axis, the row of the same cell from which each row takes its residual.</summary>
    protected abstract int[][] SourceRows(int index);
}
