using System.Runtime.InteropServices;

namespace InfoEstimation.Neighbors;

/// <summary>The rows that may be among the neighbours of one vector of queries, each with its distance to every query.</summary>
internal unsafe struct Candidates<TLanes, TVector> : IDisposable
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    /// <summary>How many of the smallest distances one pass of the min/max network keeps.</summary>
    public const int NetworkSize = 4;

    private const int Alignment = 64;

    private IntPtr _memory;
    private int _capacity;

    public int Count { get; set; }

    /// <summary>One vector for each candidate.</summary>
    public double* Distances { get; private set; }

    /// <summary>Where each candidate's first coordinate stands in the tree.</summary>
    public int* Offsets { get; private set; }

    private static TLanes V => default;

    [MethodImpl(Hot.Inline)]
    public void MakeRoom(int extra)
    {
        if (Count + extra > _capacity)
        {
            Grow();
        }
    }

    public readonly void Dispose() => Marshal.FreeHGlobal(_memory);

    /// <summary>Merges vectors into four that hold each lane's smallest values in order, and writes what falls out to <paramref name="overflow"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public static void Merge(double* smallest, double* source, int count, double* overflow)
    {
        TVector first = V.Load(smallest), second = V.Load(smallest + V.Width);
        TVector third = V.Load(smallest + (2 * V.Width)), fourth = V.Load(smallest + (3 * V.Width));
        for (nint i = 0; i < count * V.Width; i += V.Width)
        {
            TVector entering = V.Load(source + i);
            V.Store(overflow + i, V.Max(fourth, entering));
            fourth = V.Min(fourth, V.Max(third, entering));
            third = V.Min(third, V.Max(second, entering));
            second = V.Min(second, V.Max(first, entering));
            first = V.Min(first, entering);
        }

        V.Store(smallest, first);
        V.Store(smallest + V.Width, second);
        V.Store(smallest + (2 * V.Width), third);
        V.Store(smallest + (3 * V.Width), fourth);
    }

    /// <summary>Forgets the candidates that are beyond the bound in every lane.</summary>
    [MethodImpl(Hot.Inline)]
    public void KeepWithin(TVector bound)
    {
        double* distances = Distances;
        int* offsets = Offsets;
        nint kept = 0;
        for (nint i = 0, count = Count; i < count; i++)
        {
            TVector distance = V.Load(distances + (i * V.Width));
            V.Store(distances + (kept * V.Width), distance);
            offsets[kept] = offsets[i];
            kept += V.AnyAtMost(distance, bound) ? 1 : 0;
        }

        Count = (int)kept;
    }

    /// <summary>Lowers a bound towards the k-th smallest distance by a few bisections, in the lanes that have k within it.</summary>
    [MethodImpl(Hot.Loop)]
    public readonly void Tighten(int k, double* bound)
    {
        TVector wanted = V.Fill(k), low = V.Fill(0);
        TVector count = CountWithin(V.Load(bound), out TVector largest);
        TVector high = V.IfAtMost(wanted, count, largest, V.Load(bound));
        for (int step = 0; step < 3; step++)
        {
            TVector middle = V.Add(low, V.Multiply(V.Subtract(high, low), V.Fill(step == 0 ? 0.7 : 0.6)));
            count = CountWithin(middle, out largest);
            high = V.IfAtMost(wanted, count, largest, high);
            low = V.IfAtMost(wanted, count, low, middle);
        }

        V.Store(bound, high);
    }

    /// <summary>Finds each lane's k-th smallest distance within the bound, or its largest where there are fewer, and how many that is.</summary>
    [MethodImpl(Hot.Loop)]
    public readonly void Select(int k, double* bound, double* radii, int* found)
    {
        TVector wanted = V.Min(V.Fill(k), CountWithin(V.Load(bound), out TVector high));
        TVector low = V.Fill(-1e-300), missing = wanted, zero = V.Fill(0);

        // Bisect until the network can finish the job, or until only ties are left between the ends.
        while (true)
        {
            TVector middle = V.Multiply(V.Add(low, high), V.Fill(0.5));
            TVector open = V.IfAtMost(middle, low, zero, V.IfAtMost(high, middle, zero, missing));
            if (!V.AnyAtMost(V.Fill(NetworkSize + 1), open))
            {
                break;
            }

            TVector count = CountWithin(middle, out TVector largest);
            high = V.IfAtMost(wanted, count, largest, high);
            low = V.IfAtMost(wanted, count, low, middle);
            missing = V.IfAtMost(wanted, count, missing, V.Subtract(wanted, count));
        }

        TVector beyond = V.Fill(double.MaxValue);
        TVector first = beyond, second = beyond, third = beyond, fourth = beyond;
        for (double* next = Distances, end = Distances + ((nint)Count * V.Width); next < end; next += V.Width)
        {
            TVector entering = V.IfAtMost(V.Load(next), low, beyond, V.Load(next));
            fourth = V.Min(fourth, V.Max(third, entering));
            third = V.Min(third, V.Max(second, entering));
            second = V.Min(second, V.Max(first, entering));
            first = V.Min(first, entering);
        }

        V.Store(radii, wanted);
        for (int lane = 0; lane < V.Width; lane++)
        {
            found[lane] = (int)radii[lane];
        }

        TVector radius = V.IfAtMost(missing, V.Fill(2), V.IfAtMost(missing, V.Fill(1), first, second), V.IfAtMost(missing, V.Fill(3), third, fourth));
        V.Store(radii, V.IfAtMost(wanted, zero, zero, radius));
    }

    [MethodImpl(Hot.Inline)]
    private readonly TVector CountWithin(TVector limit, out TVector largest)
    {
        // Two of each accumulator hide the latency of the other.
        TVector one = V.Fill(1), evenCount = V.Fill(0), oddCount = evenCount, evenLargest = evenCount, oddLargest = evenCount;
        double* next = Distances, end = Distances + ((nint)Count * V.Width);
        for (; next + V.Width < end; next += 2 * V.Width)
        {
            TVector even = V.Load(next), odd = V.Load(next + V.Width);
            evenCount = V.IfAtMost(even, limit, V.Add(evenCount, one), evenCount);
            evenLargest = V.IfAtMost(even, limit, V.Max(evenLargest, even), evenLargest);
            oddCount = V.IfAtMost(odd, limit, V.Add(oddCount, one), oddCount);
            oddLargest = V.IfAtMost(odd, limit, V.Max(oddLargest, odd), oddLargest);
        }

        if (next < end)
        {
            TVector last = V.Load(next);
            evenCount = V.IfAtMost(last, limit, V.Add(evenCount, one), evenCount);
            evenLargest = V.IfAtMost(last, limit, V.Max(evenLargest, last), evenLargest);
        }

        largest = V.Max(evenLargest, oddLargest);
        return V.Add(evenCount, oddCount);
    }

    private void Grow()
    {
        // A row so far out that all others round to the same distance has every row for a candidate.
        int capacity = Math.Max(512, checked((_capacity < 1 << 21 ? 8 : 2) * _capacity));
        long vectorBytes = V.Width * sizeof(double), bytes = (capacity * (vectorBytes + sizeof(int))) + Alignment;
        IntPtr memory = Marshal.AllocHGlobal(new IntPtr(bytes));
        Buffers.PreferHugePages((void*)memory, bytes);
        var distances = (double*)(((long)memory + Alignment - 1) & -Alignment);
        var offsets = (int*)(distances + ((long)capacity * V.Width));
        Buffer.MemoryCopy(Distances, distances, capacity * vectorBytes, Count * vectorBytes);
        Buffer.MemoryCopy(Offsets, offsets, (long)capacity * sizeof(int), (long)Count * sizeof(int));
        Dispose();
        _memory = memory;
        _capacity = capacity;
        Distances = distances;
        Offsets = offsets;
    }
}
