using InfoEstimation.PowerShell.Results;

namespace InfoEstimation.PowerShell.Plots;

/// <summary>Decides which results share a plot. Sections are built on demand, and stand in the order of their first results.</summary>
internal sealed class Arrangement
{
    private readonly List<(int Place, Func<Section> Build)> _sections = [];

    public static List<Func<Section>> Of(IReadOnlyList<object> results, RunContext context)
    {
        var arrangement = new Arrangement();
        var readings = new List<Reading>();
        for (int place = 0; place < results.Count; place++)
        {
            if (Alone(results[place], context.Quiet) is { } build)
            {
                arrangement._sections.Add((place, build));
            }
            else if (results[place] is EstimateResult estimate)
            {
                readings.Add(Reading.Of(estimate, place));
            }
        }

        arrangement.AddPoints<BlmlDensityPoint>(results, _ => null, DensityPointsSection.Of);
        arrangement.AddPoints<BlmlJointDensityPoint>(results, point => (point.Group, point.X3 is null), DensityPointsSection.Of);
        foreach (IEnumerable<Reading> family in readings.GroupBy(reading => (reading.Measure, reading.Result.Unit, reading.Search)))
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            arrangement.AddEstimates([.. family]);
        }

        return [.. arrangement._sections.OrderBy(section => section.Place).Select(section => section.Build)];
    }

    private static Func<Section>? Alone(object result, RunContext context) => result switch
    {
        DkwLowerBoundResult bound => () => DkwSection.Of(bound),
        BlmlDensityResult density => () => DensitySection.Of(density, context),
        BlmlCutoffResult cutoff => () => CutoffSection.Of(cutoff),
        BlmlIntensityResult intensity => () => IntensitySection.Of(intensity, context),
        _ => null,
    };

    /// <summary>Takes out the runs of readings that differ only in <paramref name="varied"/>. A value that comes again starts another run.</summary>
    private static List<Reading[]> TakeSweeps(List<Reading> readings, Func<Reading, int> varied, Func<Reading, int> held)
    {
        List<Reading[]> sweeps = [.. readings
            .GroupBy(reading => (reading.Subject, held(reading)))
            .SelectMany(alike => alike.GroupBy(varied)
                .SelectMany(repeats => repeats.Select((reading, turn) => (Reading: reading, Turn: turn)))
                .GroupBy(entry => entry.Turn, entry => entry.Reading))
            .Select(sweep => sweep.OrderBy(varied).ToArray())
            .Where(sweep => sweep.Length > 1)];
        HashSet<int> taken = [.. sweeps.SelectMany(sweep => sweep.Select(reading => reading.Place))];
        readings.RemoveAll(reading => taken.Contains(reading.Place));
        return sweeps;
    }

    private void AddEstimates(List<Reading> readings)
    {
        // The k that was chosen may differ from lag to lag.
        List<Reading[]> curves = TakeSweeps(readings, reading => reading.Lag, reading => reading.Result is OptimalKResult ? 0 : reading.Result.K);
        if (curves.Count > 0)
        {
            Add(curves.SelectMany(curve => curve), () => LagSection.Of(curves));
        }

        foreach (Reading choice in readings.Where(reading => reading.Result is OptimalKResult && reading.Result.Group is null))
        {
            Add([choice], () => SubsampleSection.Of([choice]));
        }

        readings.RemoveAll(reading => reading.Result is OptimalKResult && reading.Result.Group is null);
        foreach (Reading[] sweep in TakeSweeps(readings, reading => reading.Result.K, reading => reading.Lag))
        {
            Add(sweep, () => SubsampleSection.Of(sweep));
        }

        if (readings.Count > 0)
        {
            Add(readings, () => readings is [{ Search: null }] ? SubsampleSection.Of(readings) : PairsSection.Suits(readings) ? PairsSection.Of(readings) : RankingSection.Of(readings));
        }
    }

    private void AddPoints<T>(IReadOnlyList<object> results, Func<T, object?> plot, Func<IReadOnlyList<T>, Section> build)
    {
        foreach (IEnumerable<int> places in Enumerable.Range(0, results.Count).Where(place => results[place] is T).GroupBy(place => plot((T)results[place])))
        {
            _sections.Add((places.First(), () => build([.. places.Select(place => (T)results[place])])));
        }
    }

    private void Add(IEnumerable<Reading> readings, Func<Section> build) => _sections.Add((readings.Min(reading => reading.Place), build));
}
