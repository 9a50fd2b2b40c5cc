using InfoEstimation.PowerShell.Results;

namespace InfoEstimation.PowerShell.Plots;

internal enum Measure
{
    MutualInformation,
    TransferEntropy,
    Entropy,
    Redundancy,
}

/// <summary>Any nearest-neighbour estimate, in the terms that the plots share.</summary>
/// <param name="Place">Its position in the pipeline.</param>
internal sealed record Reading(EstimateResult Result, int Place, Measure Measure, string X, string? Y = null, string? Given = null)
{
    public double Value => Result.Estimate.Value;

    public double? Error => Result.StandardError;

    public int Lag { get; init; } = Result.Estimate.Lag;

    public double? PValue { get; init; }

    public double? QValue { get; init; }

    public double? Correlation { get; init; }

    /// <summary>The same object for all results of one search.</summary>
    public object? Search { get; init; }

    public string Unit => Words.Unit(Result.Unit);

    public string MeasureName => Measure switch
    {
        Measure.MutualInformation => "Mutual information",
        Measure.TransferEntropy => "Transfer entropy",
        _ => Measure.ToString(),
    };

    public string AxisCaption => $"{MeasureName} ({Unit})";

    /// <summary>"0.321 ± 0.042".</summary>
    public string Amount => Result.ToString().Replace("+/-", "\u00B1");

    public string Columns => Y is null ? X : Measure == Measure.TransferEntropy ? $"{X} \u2192 {Y}" : $"{X} and {Y}";

    /// <summary>Equal for readings that differ at most in lag and k.</summary>
    public object Subject => (X, Y, Given, Result.Group, Result.Estimate.Algorithm, Result.Estimate.Transform, Result.GetType());

    public static Reading Of(EstimateResult result, int place) => result switch
    {
        MutualInformationResult pair => new(result, place, Measure.MutualInformation, pair.X, pair.Y, pair.Given),
        _ => throw new EstimationException("InvalidPlotInput", $"A {result.GetType().Name} cannot be drawn."),
    };
}
