using InfoEstimation.Independence;
using InfoEstimation.Uncertainty;

namespace InfoEstimation.Ksg;

/// <summary>Runs an estimator on a problem and on its parts. Every estimate gets its error bar and drift check here.</summary>
internal static class Estimation
{
    private const string DriftPrefix = "Drift:";

    public static bool IsDriftWarning(string warning) => warning.StartsWith(DriftPrefix, StringComparison.Ordinal);

    /// <summary>The information that the problem's variables share, once for each k, with all warnings.</summary>
    public static KsgEstimate[] Information(Problem problem, int[] k, Workspace workspace, RunContext context)
    {
        TheilerWindow.Choose(problem, workspace, context);
        problem.RequireRowsFor(k);
        var checks = new DataChecks(problem);
        KsgEstimate[] estimates = problem.IsTrivial ? Array.ConvertAll(k, value => Zero(problem, value)) : Run(problem, problem.Information(k), workspace, context);
        for (int i = 0; i < estimates.Length; i++)
        {
            estimates[i] = estimates[i] with { Warnings = checks.WarningsFor(estimates[i]) };
        }

        return estimates;
    }

    /// <summary>One estimate for each k of the estimator. Their warnings are only those of the error bar.</summary>
    public static KsgEstimate[] Run(Problem problem, ISampleEstimator estimator, Workspace workspace, RunContext context)
    {
        KsgOptions options = problem.Options;
        Sample sample = problem.Sample;
        double[][]? localValues = options.IncludeLocalValues ? Array.ConvertAll(estimator.K, _ => new double[sample.Count]) : null;
        double share = options.SkipErrorEstimate ? 1 : 1.0 / options.PartitionCount;
        Moments[] whole = estimator.Evaluate(sample, workspace, context.Step(0, share), localValues);
        List<Cut>[]? cuts = options.SkipErrorEstimate ? null : Subsampling.Run(estimator, sample, options, problem.Preparation.Lines, workspace, context.Step(share, 1));

        LocalValueUse use = estimator is LabelFormula ? LocalValueUse.None : options.UsesTimeOrder ? LocalValueUse.Rise : LocalValueUse.RiseAndLevel;
        var estimates = new KsgEstimate[whole.Length];
        for (int kIndex = 0; kIndex < whole.Length; kIndex++)
        {
            int k = estimator.K[kIndex];
            ErrorBar? error = cuts?[kIndex].Count > 0 ? ErrorBar.From(whole[kIndex], sample.Count, cuts[kIndex], options.ErrorMethod, use) : null;
            estimates[kIndex] = Describe(problem, k, localValues?[kIndex]) with
            {
                Nats = whole[kIndex].Mean,
                Error = error,
                Warnings = cuts is null ? [] : error is null ? [NoErrorBar(sample, k)] : error.DriftDetected ? [Drift(problem, k, error)] : [],
            };
        }

        return estimates;
    }

    private static KsgEstimate Zero(Problem problem, int k) =>
        Describe(problem, k, problem.Options.IncludeLocalValues ? new double[problem.Rows.Count] : null) with
        {
            Error = problem.Options.SkipErrorEstimate ? null : new ErrorBar(0, 0, 0, []),
        };

    private static KsgEstimate Describe(Problem problem, int k, double[]? localNats)
    {
        KsgOptions options = problem.Options;
        double unitsPerNat = options.Unit.FromNats(1);
        for (int row = 0; row < localNats?.Length; row++)
        {
            localNats[row] *= unitsPerNat;
        }

        return new KsgEstimate
        {
            LocalValues = localNats is null ? null : problem.Rows.ToSourceRows(localNats),
            Unit = options.Unit,
            K = k,
            Algorithm = problem.Algorithm,
            Transform = options.Transform,
            TheilerWindow = problem.Sample.Window,
            SampleCount = problem.Rows.Count,
            DroppedCount = problem.Rows.DroppedCount,
        };
    }

    private static string NoErrorBar(Sample sample, int k) => Text.Of(
        $"There is no error bar and no drift check: at k = {k} they need {Subsampling.MinPartitionCount * Subsampling.SmallestPart(k, sample.Window):N0} rows, and there are {sample.Count:N0}. Treat the estimate as rough.");

    private static string Drift(Problem problem, int k, ErrorBar error)
    {
        string direction = error.DriftScore > 0 ? "rises" : "falls";
        string remedy = problem.HasOnlyLabels ? "more rows or fewer classes" : k > 1 ? "a smaller `K`, more rows or fewer columns" : "more rows or fewer columns";
        return $"{DriftPrefix} the estimate still {direction} as rows are added, so it may be off by more than its error bar. Use {remedy}.";
    }
}
