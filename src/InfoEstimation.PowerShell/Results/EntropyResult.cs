using InfoEstimation.Ksg;

namespace InfoEstimation.PowerShell.Results;

/// <summary>How unpredictable a variable is.</summary>
public sealed class EntropyResult : EstimateResult
{
    internal EntropyResult(string x, bool isDiscrete, KsgEstimate estimate)
        : base(estimate) => (X, IsDiscrete) = (x, isDiscrete);

    public string X { get; }

    public double Entropy => Estimate.Value;

    /// <summary>Whether this is the Shannon entropy of labels, rather than the differential entropy of numbers, which depends on their unit.</summary>
    public bool IsDiscrete { get; }
}
