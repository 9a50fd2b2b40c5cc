namespace InfoEstimation.PowerShell.Results;

/// <summary>The density of one column at one point.</summary>
/// <param name="X">The point.</param>
/// <param name="Density">Probability per unit of the column.</param>
/// <param name="Group">The value of the -GroupBy column, or null without one.</param>
public sealed record BlmlDensityPoint(double X, double Density, string? Group);

/// <summary>The density of two or three columns at one point.</summary>
/// <param name="X1">The coordinate on the first column.</param>
/// <param name="X2">The coordinate on the second.</param>
/// <param name="X3">The coordinate on the third, or null.</param>
/// <param name="Density">Probability per unit of every column.</param>
/// <param name="Group">The value of the -GroupBy column, or null without one.</param>
public sealed record BlmlJointDensityPoint(double X1, double X2, double? X3, double Density, string? Group)
{
    /// <summary>The coordinates together, as Evaluate() takes them.</summary>
    public NumberList X => new(X3 is { } third ? [X1, X2, third] : [X1, X2]);
}
