using System.Text;

namespace InfoEstimation.Tables;

/// <summary>Condenses the warnings of many results to one line for each kind, which quotes the strongest result that has it.</summary>
internal static class WarningDigest
{
    private const int LettersOfKind = 12;

    public static List<string> Of(List<Dependency> dependencies, CancellationToken cancellation)
    {
        var kinds = new List<Kind>();
        foreach (Dependency dependency in dependencies)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (string warning in dependency.Estimate.Warnings)
            {
                string opening = OpeningOf(warning, dependency);
                Kind? kind = kinds.Find(known => known.Opening == opening);
                if (kind is null)
                {
                    kinds.Add(kind = new Kind(opening, warning, dependency));
                }

                kind.Count += kind.Last == dependency ? 0 : 1;
                kind.Last = dependency;
            }
        }

        return kinds.ConvertAll(kind => kind.Example + Scope(kind, dependencies.Count));
    }

    private static string Scope(Kind kind, int resultCount)
    {
        string pair = $"'{kind.First.X}' and '{kind.First.Y}'";
        bool namesX = kind.Example.Contains($"'{kind.First.X}'"), namesY = kind.Example.Contains($"'{kind.First.Y}'");
        return kind.Count > 1 ? Text.Of($" ({kind.Count:N0} of {resultCount:N0} results have such a warning{(namesX || namesY ? "" : $", first {pair}")}.)")
            : resultCount > 1 && !(namesX && namesY) ? $" (This concerns {pair}.)"
            : "";
    }

    /// <summary>Warnings of one kind differ only in quoted names and in numbers, so their first other letters tell the kinds apart.</summary>
    private static string OpeningOf(string warning, Dependency dependency)
    {
        var letters = new StringBuilder();
        bool quoted = false;
        foreach (char character in warning.Replace($"'{dependency.X}'", "").Replace($"'{dependency.Y}'", ""))
        {
            quoted ^= character == '\'';
            if (!quoted && char.IsLetter(character) && letters.Append(character).Length == LettersOfKind)
            {
                break;
            }
        }

        return letters.ToString();
    }

    private sealed record Kind(string Opening, string Example, Dependency First)
    {
        public int Count { get; set; }

        public Dependency? Last { get; set; }
    }
}
