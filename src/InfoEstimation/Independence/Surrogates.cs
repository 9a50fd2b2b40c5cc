using InfoEstimation.Ksg;
using InfoEstimation.Neighbors;

namespace InfoEstimation.Independence;

/// <summary>Copies of a sample in which one variable has been moved to other rows. Each depends only on the seed and its index.</summary>
internal abstract class Surrogates(int count)
{
    // Keeps these streams apart from those that cut the rows into parts.
    private const long FirstStream = 1L << 32;

    public abstract NullScheme Scheme { get; }

    public int Count => count;

    /// <summary>The scheme that keeps everything about the problem's two variables except their dependence.</summary>
    public static Surrogates For(Problem problem, int count, RunContext context)
    {
        LocalModel? model = problem.Given.Length > 0 ? LocalModel.Of(problem, context) : null;
        int[] moved = model?.Moved ?? InCanonicalOrder(problem.Sample, problem.Variables)[0];
        if (!problem.Options.UsesTimeOrder)
        {
            return model is null ? new Shuffles(problem.Sample, moved, count, problem.Options.Seed) : new LocalShuffles(problem, model, count, context);
        }

        var shifts = new CircularShifts(problem.Sample, moved, count, problem.Options.Seed);
        return model is null ? shifts : new LocalShifts(problem, model, shifts, context);
    }

    /// <summary>Orders variables by their content, narrowest first, so that it does not matter which one was called X.</summary>
    public static int[][] InCanonicalOrder(Sample sample, int[][] variables) => [.. variables.OrderBy(axes => axes, Comparer<int[]>.Create((a, b) =>
        a.Length != b.Length ? a.Length - b.Length : a.Zip(b, (i, j) => Compare(sample.Axes[i], sample.Axes[j])).FirstOrDefault(sign => sign != 0)))];

    /// <summary>The sample in which row r has, on the moved axes, what row sourceRows[r] had.</summary>
    public static Sample Move(Sample sample, int[] moved, int[] sourceRows)
    {
        Axis[] axes = [.. sample.Axes];
        foreach (int axis in moved)
        {
            axes[axis] = axes[axis].Permute(sourceRows);
        }

        return sample with { Axes = axes };
    }

    public abstract Sample Draw(int index);

    protected static SeededRandom Stream(int seed, int index) => new(seed, FirstStream + index);

    private static int Compare(Axis a, Axis b) =>
        a.Kind != b.Kind ? a.Kind - b.Kind
        : a.Rank.Span.SequenceCompareTo(b.Rank.Span) is not 0 and int sign ? sign
        : a.Line.Values.AsSpan().SequenceCompareTo(b.Line.Values);
}
