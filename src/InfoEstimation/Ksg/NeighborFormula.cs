namespace InfoEstimation.Ksg;

/// <summary>A set of axes in which the rows near each row are counted, and the weight of psi(count) in its local value. No axes count every row.</summary>
internal sealed record CountSpace(int[] Axes, int Weight);

/// <summary>
/// Every estimator here is the mean over rows of psi(k) plus weighted psi(count) terms. With labels on an axis the same
/// formulas give the estimator of Ross (2014), since rows of different classes are never neighbours.
/// </summary>
internal sealed class NeighborFormula : ISampleEstimator
{
    private NeighborFormula(int[] k, CountSpace[] spaces, bool usesExtents, bool isEntropy = false)
    {
        K = k;
        Spaces = spaces;
        UsesExtents = usesExtents;
        IsEntropy = isEntropy;
    }

    public int[] K { get; }

    public CountSpace[] Spaces { get; }

    /// <summary>Algorithm 2: count within or on each space's own extent, rather than strictly inside the joint radius.</summary>
    public bool UsesExtents { get; }

    /// <summary>The local value is -psi(k) + d ln(2 radius) plus the counts' terms.</summary>
    public bool IsEntropy { get; }

    /// <summary>
    /// Kraskov et al., Eqs. 8 and 23 (algorithm 1) or 9 and 30 (algorithm 2). With given axes, which need algorithm 1,
    /// the conditional information of Frenzel and Pompe (2007).
    /// </summary>
    public static NeighborFormula Information(int[][] variables, int[] given, int algorithm, int[] k) =>
        new(k, InformationSpaces(variables, given), usesExtents: algorithm == 2);

    /// <summary>Kozachenko and Leonenko's entropy of all axes of a sample: Kraskov et al., Eq. 20.</summary>
    public static NeighborFormula Entropy(int[] k) => new(k, [new CountSpace([], 1)], usesExtents: false, isEntropy: true);

    /// <summary>Each variable joined with the given axes, then the given axes alone.</summary>
    public static CountSpace[] InformationSpaces(int[][] variables, int[] given)
    {
        var spaces = new CountSpace[variables.Length + 1];
        for (int i = 0; i < variables.Length; i++)
        {
            spaces[i] = new CountSpace([.. variables[i], .. given], -1);
        }

        spaces[variables.Length] = new CountSpace(given, variables.Length - 1);
        return spaces;
    }

    public Moments[] Evaluate(Sample sample, Workspace workspace, RunContext context, double[][]? localValues = null) =>
        new NeighborEvaluation(this, sample, workspace, sample.IsLarge ? context : context.Serial).Run(localValues);
}
