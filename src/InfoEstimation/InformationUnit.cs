namespace InfoEstimation;

/// <summary>The unit in which information is reported.</summary>
public enum InformationUnit
{
    /// <summary>Logarithms to base 2.</summary>
    Bits,

    /// <summary>Natural logarithms.</summary>
    Nats,
}

internal static class InformationUnitExtensions
{
    public static double FromNats(this InformationUnit unit, double nats) => unit == InformationUnit.Bits ? nats / Math.Log(2) : nats;
}
