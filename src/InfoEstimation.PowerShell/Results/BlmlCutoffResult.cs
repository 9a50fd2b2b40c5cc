using InfoEstimation.Blml;

namespace InfoEstimation.PowerShell.Results;

/// <summary>A cutoff that was tried.</summary>
/// <param name="CutoffFrequency">A number for one column, and a list for several.</param>
/// <param name="Score">The mean natural logarithm of the density: of held-out rows, or for the knee of the fitted rows. Higher is better.</param>
/// <param name="IsChosen">Whether this is the result's cutoff.</param>
public sealed record BlmlCutoffCandidate(object CutoffFrequency, double Score, bool IsChosen);

/// <summary>A chosen cutoff frequency.</summary>
public sealed class BlmlCutoffResult : Result
{
    internal BlmlCutoffResult(string names, BlmlCutoff cutoff, bool logScale)
    {
        (X, Model, LogScale) = (names, cutoff, logScale);
        Candidates = new DetailList<BlmlCutoffCandidate>(cutoff.Candidates.Select(candidate =>
            new BlmlCutoffCandidate(NumberList.OneOrMany(candidate.CutoffFrequency), candidate.Score, candidate.CutoffFrequency.SequenceEqual(cutoff.CutoffFrequency))));
    }

    /// <summary>The names of the columns.</summary>
    public string X { get; }

    /// <summary>Cycles per unit: a number for one column, and a list for several.</summary>
    public object CutoffFrequency => NumberList.OneOrMany(Model.CutoffFrequency);

    /// <summary>The method that chose it.</summary>
    public BlmlCutoffMethod Method => Model.Method;

    /// <summary>The chosen candidate's score.</summary>
    public double Score => Candidates.First(candidate => candidate.IsChosen).Score;

    /// <summary>Whether the cutoff is for a fit of the logarithms.</summary>
    public bool LogScale { get; }

    /// <summary>The complete rows.</summary>
    public int SampleCount => Model.SampleCount;

    /// <summary>The rows left out for a missing cell.</summary>
    public int DroppedCount => Model.DroppedCount;

    /// <summary>The cutoffs that were tried, ascending, with their scores.</summary>
    public IReadOnlyList<BlmlCutoffCandidate> Candidates { get; }

    internal BlmlCutoff Model { get; }
}
