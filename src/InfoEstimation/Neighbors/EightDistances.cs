namespace InfoEstimation.Neighbors;

/// <summary>The distances from a vector of queries to eight rows of a leaf. Everything here is inlined, so that the eight stay in registers.</summary>
internal unsafe struct EightDistances<TLanes, TVector>
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    public TVector D0, D1, D2, D3, D4, D5, D6, D7;

    private static TLanes V => default;

    /// <summary>Puts the rows that are within the window of a query's time out of its reach.</summary>
    [MethodImpl(Hot.Inline)]
    public void Exclude(TVector now, double* times, TVector window)
    {
        D0 = Exclusion(now, times[0], window);
        D1 = Exclusion(now, times[1], window);
        D2 = Exclusion(now, times[2], window);
        D3 = Exclusion(now, times[3], window);
        D4 = Exclusion(now, times[4], window);
        D5 = Exclusion(now, times[5], window);
        D6 = Exclusion(now, times[6], window);
        D7 = Exclusion(now, times[7], window);
    }

    [MethodImpl(Hot.Inline)]
    public void Measure(double* query, double* others, int dimensions)
    {
        for (double* end = query + (dimensions * KdTree.LeafSize); query < end; query += KdTree.LeafSize, others += KdTree.LeafSize)
        {
            TVector coordinate = V.Load(query);
            D0 = V.Widen(D0, V.Subtract(coordinate, V.Fill(others[0])));
            D1 = V.Widen(D1, V.Subtract(coordinate, V.Fill(others[1])));
            D2 = V.Widen(D2, V.Subtract(coordinate, V.Fill(others[2])));
            D3 = V.Widen(D3, V.Subtract(coordinate, V.Fill(others[3])));
            D4 = V.Widen(D4, V.Subtract(coordinate, V.Fill(others[4])));
            D5 = V.Widen(D5, V.Subtract(coordinate, V.Fill(others[5])));
            D6 = V.Widen(D6, V.Subtract(coordinate, V.Fill(others[6])));
            D7 = V.Widen(D7, V.Subtract(coordinate, V.Fill(others[7])));
        }
    }

    [MethodImpl(Hot.Inline)]
    public readonly TVector Smallest() => V.Min(V.Min(V.Min(D0, D1), V.Min(D2, D3)), V.Min(V.Min(D4, D5), V.Min(D6, D7)));

    [MethodImpl(Hot.Inline)]
    public readonly TVector CountWithin(TVector radius, TVector zero, TVector one)
    {
        TVector even = V.IfAtMost(D0, radius, one, zero), odd = V.IfAtMost(D1, radius, one, zero);
        even = V.IfAtMost(D2, radius, V.Add(even, one), even);
        odd = V.IfAtMost(D3, radius, V.Add(odd, one), odd);
        even = V.IfAtMost(D4, radius, V.Add(even, one), even);
        odd = V.IfAtMost(D5, radius, V.Add(odd, one), odd);
        even = V.IfAtMost(D6, radius, V.Add(even, one), even);
        odd = V.IfAtMost(D7, radius, V.Add(odd, one), odd);
        return V.Add(even, odd);
    }

    [MethodImpl(Hot.Inline)]
    private static TVector Exclusion(TVector now, double time, TVector window) =>
        V.IfAtMost(V.Widen(V.Fill(0), V.Subtract(now, V.Fill(time))), window, V.Fill(KdTree.Padding), V.Fill(0));
}
