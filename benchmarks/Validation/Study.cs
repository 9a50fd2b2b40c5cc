using System.Text;

namespace InfoEstimation.Validation;

/// <summary>A seeded study that yields one Markdown table. The program finds every subclass.</summary>
internal abstract class Study
{
    private readonly StringBuilder _markdown = new();

    /// <summary>The class name without "Study": the name on the command line and in the document's marker.</summary>
    public string Name => GetType().Name[..^nameof(Study).Length];

    public string Markdown => _markdown.ToString();

    public List<string> Misses { get; } = [];

    public abstract void Run();

    /// <summary>Repeats an experiment on all cores. Each run has its own random stream and a one-thread context.</summary>
    protected static T[] Repeat<T>(int runs, int seed, Func<SeededRandom, RunContext, T> experiment)
    {
        var results = new T[runs];
        var context = new RunContext();
        context.For(runs, run => results[run] = experiment(new SeededRandom(seed, run), context.Serial));
        return results;
    }

    protected void Header(params string[] titles)
    {
        Row(titles);
        Row([.. titles.Select(_ => "---")]);
    }

    protected void Row(params string[] cells)
    {
        string line = $"| {string.Join(" | ", cells)} |";
        Console.WriteLine(line);
        _markdown.Append(line).Append('\n');
    }

    /// <summary>Records a target. A miss fails the task after all tables are written.</summary>
    protected void Require(bool holds, string target)
    {
        if (!holds)
        {
            Misses.Add(target);
        }
    }
}
