using InfoEstimation.Ksg;

namespace InfoEstimation.Independence;

/// <summary>
/// Chooses the Theiler window. Too narrow a one leaves information that time order fakes, and too wide a one makes the estimate too low.
/// Copies shifted far apart in time share none, so the window is widened until their estimate is 0.
/// </summary>
internal static class TheilerWindow
{
    private const int Widest = 512;

    // Leaves room for all ten parts of the error bar.
    private const int RowsPerWindowRow = 50;

    // The rows to estimate from at each width, over all shifts.
    private const int RowsPerWidth = 16_000;
    private const int MostShifts = 8;

    /// <summary>Sets the window of a time series that was given none. Later calls do nothing.</summary>
    public static void Choose(Problem problem, Workspace workspace, RunContext context)
    {
        if (!problem.Options.TimeSeries || problem.Options.TheilerWindow is not null || problem.ShiftedNats is not null)
        {
            return;
        }

        // An entropy is its columns' entropies less what they share, and it is that share which time order inflates.
        int[][] variables = problem.Variables is [var only] && problem.Given.Length == 0 ? Array.ConvertAll(only, axis => new[] { axis }) : problem.Variables;
        (int window, problem.ShiftedNats) = AreSlow(problem, variables, 1) ? Search(problem, variables, workspace, context.Quiet) : (0, 0);
        problem.Sample = problem.Sample with { Window = window };
    }

    private static bool AreSlow(Problem problem, int[][] variables, int lag) =>
        problem.Rows.Count > 2 * KsgOptions.DefaultK && variables.Count(axes => axes.Any(axis => problem.Columns[axis].Autocorrelation.Persists(lag))) > 1;

    private static (int Window, double ShiftedNats) Search(Problem problem, int[][] variables, Workspace workspace, RunContext context)
    {
        Sample sample = problem.Sample;
        int[] k = [KsgOptions.DefaultK], bounds = AlignedRows.SegmentBounds(sample.Times.Span);
        int[][] ordered = Surrogates.InCanonicalOrder(sample, variables);
        ISampleEstimator estimator = problem.HasOnlyLabels ? new LabelFormula(variables, problem.Given, k) : NeighborFormula.Information(variables, problem.Given, problem.Algorithm, k);
        int shiftCount = Math.Max(1, Math.Min(MostShifts, RowsPerWidth / sample.Count));
        Sample[] shifted = [.. Enumerable.Range(0, shiftCount).Select(index => Shift(sample, ordered, bounds, (index + 0.382) / shiftCount))];
        double Bias(int width) => PermutationTest.Evaluate(estimator, shiftCount, index => shifted[index] with { Window = width }, sample.Count, workspace, context).Average();

        // About half the standard error of that mean for independent rows.
        double tolerance = 0.35 / Math.Sqrt((double)sample.Count * shiftCount);
        int window = 0, widest = Math.Min(Widest, sample.Count / RowsPerWindowRow);
        double bias = Bias(0);
        while (bias > tolerance && window < widest && AreSlow(problem, variables, window + 1))
        {
            int wider = Math.Min(widest, Math.Max(1, 2 * window));
            double widerBias = Bias(wider);
            if (widerBias < 0)
            {
                return (window + (int)Math.Round((wider - window) * bias / (bias - widerBias)), 0);
            }

            (window, bias) = (wider, widerBias);
        }

        return (window, bias);
    }

    /// <summary>Spreads the variables round the circle of time. The phase, 0 to 1, varies their spacing.</summary>
    private static Sample Shift(Sample sample, int[][] variables, int[] bounds, double phase)
    {
        for (int variable = 0; variable < variables.Length - 1; variable++)
        {
            double fraction = (variable + 1) * (0.3 + (0.7 * phase)) / variables.Length * (variables.Length == 2 ? 1.6 : 1);
            sample = Surrogates.Move(sample, variables[variable], CircularShifts.Rotate(bounds, length => (int)(fraction * length)));
        }

        return sample;
    }
}
