namespace InfoEstimation.Blml;

/// <summary>The chance of an event in one step as a function of the covariates, fitted by Quick to the training steps.</summary>
internal sealed class IntensityModel
{
    private readonly Frame _frame;
    private readonly DensityRatio _ratio;
    private readonly SincSeries _atEvents;
    private readonly SincSeries _atSteps;

    public IntensityModel(EventRecord record, double[] cutoffs, RunContext context)
    {
        // Both densities use the same bins, so that the rounding cancels in their ratio.
        _frame = new Frame(record.Axes, cutoffs, binned: true);
        PointSet points = _frame.Place([.. record.Axes.Select(axis => axis.Values)], true, context.CancellationToken);
        var eventCounts = new double[points.Count];
        for (int step = 0; step < record.TrainingCount; step++)
        {
            eventCounts[points.PointOfRow[step]] += record.Events[step];
        }

        SincKernel kernel = SincKernel.For(points, KernelBudget.Fit with { Tolerance = 1e-9 }, context.CancellationToken) ?? throw BlmlErrors.TooMuchDetail();
        (_ratio, OrthantSolver atEvents, OrthantSolver atSteps) = DensityRatio.Fit(kernel, eventCounts, points.Counts, 1e-10, context);
        (_atEvents, _atSteps) = (kernel.Series(atEvents.Amplitudes), kernel.Series(atSteps.Amplitudes));
    }

    public double[] Cutoffs => _frame.Cutoffs;

    public double[] Probabilities(IReadOnlyList<double[]> columns, RunContext context)
    {
        double[] atEvents = _frame.Square(_atEvents, columns, context.Step(0, 0.5));
        double[] atSteps = _frame.Square(_atSteps, columns, context.Step(0.5, 1));
        return [.. atEvents.Zip(atSteps, _ratio.Probability)];
    }
}
