using InfoEstimation.Dkw;

namespace InfoEstimation.PowerShell.Results;

/// <summary>A floor on how much a measurement says about a class.</summary>
public sealed class DkwLowerBoundResult : Result
{
    private readonly DkwEstimate _estimate;

    internal DkwLowerBoundResult(string x, string y, DkwEstimate estimate, DkwOptions options)
    {
        (X, Y, _estimate) = (x, y, estimate);
        (Confidence, Unit, Method) = (options.Confidence, options.Unit, options.Method);
        Classes = new DetailList<DkwClass>(estimate.Classes);
        Splits = new DetailList<DkwSplit>(estimate.Splits);
        WorstCase = new DetailList<DkwPoint>(estimate.WorstCase, Text.Of($"{estimate.WorstCase.Count} points"));
    }

    /// <summary>The column of classes.</summary>
    public string X { get; }

    /// <summary>The measurement's columns.</summary>
    public string Y { get; }

    /// <summary>The mutual information is at least this.</summary>
    public double LowerBound => _estimate.LowerBound;

    /// <summary>The least probability that the bound holds.</summary>
    public double Confidence { get; }

    /// <summary>All there is to know about the class: the information in a measurement that always reveals it.</summary>
    public double ClassEntropy => _estimate.ClassEntropy;

    /// <summary>The bound that this many rows would give if the classes did not overlap at all.</summary>
    public double MaximumBound => _estimate.MaximumBound;

    /// <summary>Whether the classes have so few rows that no measurement could give a bound above 0.</summary>
    public bool IsSampleTooSmall => _estimate.IsSampleTooSmall;

    /// <summary>How alike neighbouring rows of a class are. Near 0 for the independent rows that the guarantee needs.</summary>
    public double Autocorrelation => _estimate.Autocorrelation;

    /// <summary>Bits or Nats.</summary>
    public InformationUnit Unit { get; }

    /// <summary>Dkw or Fano.</summary>
    public DkwMethod Method { get; }

    /// <summary>Whether the measurement was projected to one score. The values in WorstCase are then scores.</summary>
    public bool IsProjected => _estimate.IsProjected;

    /// <summary>The rows that the bound rests on.</summary>
    public int SampleCount => _estimate.SampleCount;

    /// <summary>The rows that fitted a projection or a threshold, and were then left out.</summary>
    public int HoldoutCount => _estimate.HoldoutCount;

    /// <summary>The rows with a missing cell.</summary>
    public int DroppedCount => _estimate.DroppedCount;

    /// <summary>Each class's Name, Count, Prior and Epsilon.</summary>
    public IReadOnlyList<DkwClass> Classes { get; }

    /// <summary>The terms of the bound, each with the classes on its sides A and B. Two classes have one, and m have m - 1.</summary>
    public IReadOnlyList<DkwSplit> Splits { get; }

    /// <summary>The least informative CDFs that fit the data, with their tubes, at every pin and at up to 200 quantiles of each split.</summary>
    public IReadOnlyList<DkwPoint> WorstCase { get; }
}
