using System.Text.Json;
using System.Text.Json.Serialization;
using InfoEstimation.Tables;
using InfoEstimation.Tests.Ksg;

namespace InfoEstimation.Tests.Tables;

internal static class SampleTable
{
    private static readonly JsonSerializerOptions WithNaN = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    /// <summary>Related columns with all that complicates a pair: ties, a twin, labels, and shared and lone patterns of gaps.</summary>
    public static Column[] Awkward(int rows, ulong seed)
    {
        var random = new SeededRandom(seed);
        double[] cause = Draw.Values(rows, random.NextGaussian);
        double[] Effect(Func<int, bool> isMissing = null) => [.. cause.Select((value, row) => isMissing?.Invoke(row) == true ? double.NaN : value + random.NextGaussian())];
        double[] tied = [.. Effect().Select(value => Math.Round(value))];
        return
        [
            new("plain", Effect()),
            new("tied", tied),
            new("gap", Effect(row => row == 0)),
            new("twin", [.. tied.Select(value => 3 * value)]),
            Column.FromLabels("label", Effect().Select(value => value > 0 ? "up" : "down")),
            new("same gap", Effect(row => row == 0)),
            new("own gaps", Effect(row => row % 7 == 3)),
        ];
    }

    public static Column[] Independent(int columns, int rows, ulong seed)
    {
        var random = new SeededRandom(seed);
        return [.. Enumerable.Range(0, columns).Select(index => new Column($"c{index}", Draw.Values(rows, random.NextGaussian)))];
    }

    /// <summary>Every public property, with all digits.</summary>
    public static string Digits(object value) => JsonSerializer.Serialize(value, WithNaN);

    public static string[] Names(DependencyRanking ranking) => [.. ranking.Dependencies.Select(found => found.X).Order(StringComparer.Ordinal)];
}
