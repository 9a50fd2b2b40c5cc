namespace InfoEstimation.Blml;

/// <summary>Chooses an intensity's cutoffs by the likelihood of held-out stretches of the training steps. The test steps play no part.</summary>
internal sealed class IntensityCutoff
{
    private const int Folds = 4;

    // Neighbouring steps resemble each other, so folds are made of whole stretches.
    private const int Stretches = 5 * Folds;

    // The search sees about this many steps with an event, and as many without, weighted to stand for the rest.
    private const double MaxStepsOfAKind = 10_000;

    private readonly SearchLattice _lattice;
    private readonly FoldCounts _events;
    private readonly FoldCounts _steps;
    private readonly RunContext _context;

    private IntensityCutoff(EventRecord record, int seed, RunContext context)
    {
        _context = context;
        double most = record.Axes.Length == 1 ? 100 * MaxStepsOfAKind : MaxStepsOfAKind;
        double[] weights = [Math.Max(1, (record.TrainingCount - record.TrainingEvents) / most), Math.Max(1, record.TrainingEvents / most)];

        // Evenly spaced steps cover the covariates' path with less noise than independent draws.
        var random = new SeededRandom(seed, -2);
        var rows = new List<int>();
        int[] seen = [0, 0], taken = [0, 0], next = [0, 0];
        foreach (int row in SearchLattice.TypicalRows(record.Axes, 1, true, seed))
        {
            int kind = (int)record.Events[row];
            if (seen[kind]++ >= next[kind])
            {
                rows.Add(row);
                next[kind] = (int)((++taken[kind] + random.NextDouble()) * weights[kind]);
            }
        }

        _lattice = new SearchLattice(record.Axes, [.. rows], context.CancellationToken);
        (_events, _steps) = (new FoldCounts(Folds, _lattice.Points.Count), new FoldCounts(Folds, _lattice.Points.Count));
        for (int i = 0; i < rows.Count; i++)
        {
            int kind = (int)record.Events[rows[i]], fold = (int)((long)rows[i] * Stretches / record.TrainingCount % Folds), point = _lattice.Points.PointOfRow[i];
            _events.HeldOut[fold][point] += kind * weights[kind];
            _steps.HeldOut[fold][point] += weights[kind];
        }
    }

    public static double[] Find(EventRecord record, int seed, RunContext context)
    {
        var search = new IntensityCutoff(record, seed, context.Quiet);
        if (search._events.HeldOut.Count(fold => fold.Sum() > 0) < 2)
        {
            throw new EstimationException("EventsInOneBurst", "The events fall into too few stretches of time to choose a cutoff by. Record for longer, or give `CutoffFrequency`.");
        }

        var ladder = new CutoffLadder(record.Axes, search._lattice.HighestCutoffs, search.HeldOutScore, context);
        double[] cutoffs = ladder.Maximize();
        if (ladder.WasCutShort)
        {
            record.Warnings.Add("The rate has finer detail than the cutoff search can follow, so the intensity may be too smooth. Use fewer covariates, or give `CutoffFrequency`.");
        }

        return cutoffs;
    }

    private double? HeldOutScore(double[] cutoffs)
    {
        if (_lattice.KernelFor(cutoffs, _context.CancellationToken) is not { } kernel)
        {
            return null;
        }

        var sums = new double[Folds];
        _context.For(Folds, fold => sums[fold] = HeldOutLogLikelihood(kernel, fold));
        return sums.Sum();
    }

    [MethodImpl(Hot.Loop)]
    private double HeldOutLogLikelihood(SincKernel kernel, int fold)
    {
        double[] training = _events.Without(fold), events = _events.HeldOut[fold], steps = _steps.HeldOut[fold];
        (DensityRatio ratio, OrthantSolver atEvents, OrthantSolver atSteps) = DensityRatio.Fit(kernel, training, _steps.Without(fold), 0.1 / training.Sum(), _context.Serial);
        double sum = 0;
        for (int point = 0; point < steps.Length; point++)
        {
            if (steps[point] > 0)
            {
                double chance = ratio.Probability(atEvents.Values[point] * atEvents.Values[point], atSteps.Values[point] * atSteps.Values[point]);
                sum += TimeRescaling.LogLikelihood(chance, events[point], steps[point]);
            }
        }

        return sum;
    }
}
