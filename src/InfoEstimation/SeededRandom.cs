namespace InfoEstimation;

/// <summary>SplitMix64 (Steele, Lea and Flood 2014). Unlike <see cref="Random"/>, its stream is the same on every runtime, and can be read at any position.</summary>
internal sealed class SeededRandom(ulong seed)
{
    /// <summary>The seed of every computation that is given none.</summary>
    public const int DefaultSeed = 1;

    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong _position;

    /// <summary>One of many unrelated streams that share a seed.</summary>
    public SeededRandom(long seed, long stream)
        : this(At(Mix((ulong)seed), (ulong)stream))
    {
    }

    /// <summary>The bits at a position of a seed's stream.</summary>
    [MethodImpl(Hot.Inline)]
    public static ulong At(ulong seed, ulong position) => Mix(seed + ((position + 1) * Increment));

    [MethodImpl(Hot.Inline)]
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>Maps random bits to the open interval (0, 1).</summary>
    [MethodImpl(Hot.Inline)]
    public static double ToUnit(ulong bits) => ((long)(bits >> 12) + 0.5) * (1.0 / (1L << 52));

    [MethodImpl(Hot.Inline)]
    public ulong NextBits() => At(seed, _position++);

    /// <summary>Uniform on the open interval (0, 1).</summary>
    [MethodImpl(Hot.Inline)]
    public double NextDouble() => ToUnit(NextBits());

    /// <summary>Uniform on 0 to bound - 1.</summary>
    [MethodImpl(Hot.Inline)]
    public int Next(int bound) => (int)(NextDouble() * bound);

    /// <summary>Standard normal, by Box and Muller's transform.</summary>
    public double NextGaussian() => Math.Sqrt(-2 * Math.Log(NextDouble())) * Math.Cos(2 * Math.PI * NextDouble());

    [MethodImpl(Hot.Loop)]
    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    /// <summary>The numbers 0 to count - 1 in random order.</summary>
    public int[] Permutation(int count)
    {
        int[] items = [.. Enumerable.Range(0, count)];
        Shuffle(items.AsSpan());
        return items;
    }
}
