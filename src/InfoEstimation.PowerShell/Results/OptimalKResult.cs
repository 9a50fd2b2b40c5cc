using InfoEstimation.Ksg;

namespace InfoEstimation.PowerShell.Results;

/// <summary>The estimate at the chosen k, with those of all candidates.</summary>
public sealed class OptimalKResult : MutualInformationResult
{
    internal OptimalKResult(string x, string y, string? given, OptimalKEstimate choice, MutualInformationResult[] candidates)
        : base(x, y, given, choice.Best) => (IsReliable, Candidates) = (choice.IsReliable, new DetailList<MutualInformationResult>(candidates, Text.Of($"{candidates.Length} candidates")));

    public bool IsReliable { get; }

    public IReadOnlyList<MutualInformationResult> Candidates { get; }
}
