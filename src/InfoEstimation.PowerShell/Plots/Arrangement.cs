using InfoEstimation.PowerShell.Results;

namespace InfoEstimation.PowerShell.Plots;

/// <summary>Decides which results share a plot. Sections are built on demand, and stand in the order of their first results.</summary>
internal sealed class Arrangement(IReadOnlyList<object> results)
{
    private readonly List<(int Place, Func<Section> Build)> _sections = [];

    public static List<Func<Section>> Of(IReadOnlyList<object> results, RunContext context)
    {
        var arrangement = new Arrangement(results);
        arrangement.Add<DkwLowerBoundResult>(bound => (bound.X, bound.Unit), bounds => bounds is [var only] ? DkwSection.Of(only) : BoundRankingSection.Of(bounds));
        arrangement.Add<BlmlDensityResult>(
            density => density is { Group: not null, Axes.Count: 1 } ? density.X : density,
            densities => densities.Distinct().Count() == 1 ? DensitySection.Of(densities[0], context) : DensityGroupsSection.Of(densities, context));
        arrangement.Add<BlmlDensityPoint>(_ => null, DensityPointsSection.Of);
        arrangement.Add<BlmlJointDensityPoint>(point => (point.Group, point.X3 is null), DensityPointsSection.Of);
        arrangement.Add<BlmlCutoffResult>(cutoff => cutoff, same => CutoffSection.Of(same[0]));
        arrangement.Add<BlmlIntensityResult>(intensity => intensity, same => IntensitySection.Of(same[0], context));
        arrangement.Add<IndependentComponentResult>(components => components, same => ComponentSection.Of(same[0]));
        arrangement.Add<IndependenceResult>(test => test.Unit, TestSection.Of);

        IEnumerable<Reading> readings = arrangement.PlacesOf<EstimateResult>().Select(place => Reading.Of((EstimateResult)results[place], place));
        foreach (IEnumerable<Reading> family in readings.GroupBy(reading => (reading.Measure, reading.Result.Unit, reading.Search)))
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            if (family.First().Search is null)
            {
                arrangement.AddEstimates([.. family]);
            }
            else
            {
                arrangement.Add(family, () => Search([.. family]));
            }
        }

        return [.. arrangement._sections.OrderBy(section => section.Place).Select(section => section.Build)];
    }

    private static Section Comparison(List<Reading> readings) => PairsSection.Suits(readings) ? PairsSection.Of(readings) : RankingSection.Of(readings);

    /// <summary>A search is one plot. Where -Top or a filter has cut holes in its curves over lags, it is a ranking.</summary>
    private static Section Search(List<Reading> readings)
    {
        List<Reading> rest = [.. readings];
        List<Reading[]> curves = TakeSweeps(rest, reading => reading.Lag, reading => reading.Result.K);
        int lags = readings.Select(reading => reading.Lag).Distinct().Count(lag => lag != 0);
        bool areWhole = rest.Count == 0 && curves.TrueForAll(curve => curve.Count(reading => reading.Lag != 0) == lags);
        return areWhole ? LagSection.Of(curves) : Comparison(readings);
    }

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
            Add(readings, () => readings.Count == 1 ? SubsampleSection.Of(readings) : Comparison(readings));
        }
    }

    private IEnumerable<int> PlacesOf<T>() => Enumerable.Range(0, results.Count).Where(place => results[place] is T);

    /// <summary>One section for each set of results that have the same <paramref name="plot"/>.</summary>
    private void Add<T>(Func<T, object?> plot, Func<IReadOnlyList<T>, Section> build)
    {
        foreach (IEnumerable<int> places in PlacesOf<T>().GroupBy(place => plot((T)results[place])))
        {
            _sections.Add((places.First(), () => build([.. places.Select(place => (T)results[place])])));
        }
    }

    private void Add(IEnumerable<Reading> readings, Func<Section> build) => _sections.Add((readings.Min(reading => reading.Place), build));
}
