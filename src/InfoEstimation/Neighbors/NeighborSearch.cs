namespace InfoEstimation.Neighbors;

/// <summary>
/// Finds the k nearest neighbours of one vector of queries at a time, one query in each lane. The walk starts at the
/// queries' own leaf and climbs, entering a node only if it can hold a neighbour of some lane.
/// </summary>
internal unsafe struct NeighborSearch<TLanes, TVector>
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    // Up to this k a min/max network keeps the nearest; its cost per candidate grows with k, and that of bisection does not.
    private const int NetworkLimit = 24;
    private const int LeafSize = KdTree.LeafSize;
    private const int WidestVector = 8;

    private Candidates<TLanes, TVector> _candidates;
    private double* _coordinates;
    private double* _boxes;
    private double* _times;
    private double* _places;
    private double* _nearest;
    private double* _overflow;
    private double* _bound;
    private double* _query;
    private double _window;
    private int _position;
    private int _dimensions;
    private int _firstLeafNode;
    private int _largestK;

    private static TLanes V => default;

    private readonly bool UsesNetwork => _largestK <= NetworkLimit;

    [MethodImpl(Hot.Loop)]
    public static void Run(KdTree tree, NeighborQuery query, NeighborBatch batch, CancellationToken cancellation)
    {
        batch.Reserve(query);
        double* scratch = stackalloc double[((NetworkLimit + LeafSize + 1) * WidestVector) + LeafSize];
        var search = default(NeighborSearch<TLanes, TVector>);
        foreach (int k in query.K)
        {
            search._largestK = Math.Max(search._largestK, k);
        }

        search._nearest = (double*)(((long)scratch + 63) & -64);
        search._overflow = search._nearest + (NetworkLimit * WidestVector);
        search._places = search._overflow + (LeafSize * WidestVector);
        search._bound = search._nearest + (search.UsesNetwork ? (search._largestK - 1) * V.Width : 0);
        search._dimensions = tree.Dimensions;
        search._firstLeafNode = tree.FirstLeafNode;
        search._window = query.Window;
        for (int place = 0; place < LeafSize; place++)
        {
            search._places[place] = place;
        }

        fixed (double* coordinates = tree.Coordinates, boxes = tree.Boxes, times = query.Times)
        {
            search._coordinates = coordinates;
            search._boxes = boxes;
            search._times = times;
            try
            {
                for (int offset = 0; offset < batch.Length; offset += V.Width)
                {
                    cancellation.ThrowIfCancellationRequested();
                    search.Gather(batch.Start + offset, batch.Length - offset);
                    search.Answer(query, batch, offset);
                }
            }
            finally
            {
                search._candidates.Dispose();
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    private void Gather(int position, int remaining)
    {
        _position = position;
        _query = _coordinates + KdTree.Offset(position, _dimensions);
        _candidates.Count = 0;

        // A lane past the last row gets a negative bound, which nothing is within.
        TVector horizon = V.IfAtMost(V.Load(_places), V.Fill(remaining - 1), V.Fill(Axis.Horizon), V.Fill(-1));
        for (int rank = 0; rank < (UsesNetwork ? (_largestK + 3) & ~3 : 1); rank++)
        {
            V.Store(_nearest + (rank * V.Width), horizon);
        }

        int ownLeaf = position / LeafSize, tightenAt = _largestK + 1;
        Scan(ownLeaf, isOwn: true);
        for (int ancestor = _firstLeafNode + ownLeaf; ancestor > 1; ancestor /= 2)
        {
            // Take first the children on the side that faces the queries.
            int top = ancestor ^ 1, firstChild = ancestor & 1;
            for (int node = top; ;)
            {
                if (CanHoldNeighbor(node))
                {
                    if (node < _firstLeafNode)
                    {
                        node = (2 * node) + firstChild;
                        continue;
                    }

                    Scan(node - _firstLeafNode, isOwn: false);
                    if (!UsesNetwork && _candidates.Count >= tightenAt + (_largestK / 2))
                    {
                        _candidates.Tighten(_largestK, _bound);
                        _candidates.KeepWithin(V.Load(_bound));
                        tightenAt = _candidates.Count + (_candidates.Count / 2);
                    }
                }

                while (node != top && (node & 1) != firstChild)
                {
                    node >>= 1;
                }

                if (node == top)
                {
                    break;
                }

                node ^= 1;
            }
        }
    }

    // Rounding is monotonic, so the computed gap to a box never exceeds the computed distance to a row in it.
    [MethodImpl(Hot.Inline)]
    private readonly bool CanHoldNeighbor(int node)
    {
        double* box = _boxes + (2 * (nint)node * _dimensions);
        double* query = _query;
        TVector gap = V.Fill(0);
        for (double* end = box + (2 * _dimensions); box < end; box += 2, query += LeafSize)
        {
            TVector coordinate = V.Load(query);
            gap = V.Max(gap, V.Max(V.Subtract(V.Fill(box[0]), coordinate), V.Subtract(coordinate, V.Fill(box[1]))));
        }

        return V.AnyAtMost(gap, V.Load(_bound));
    }

    [MethodImpl(Hot.Loop)]
    private void Scan(int leaf, bool isOwn)
    {
        _candidates.MakeRoom(LeafSize);
        double* distances = _candidates.Distances;
        int* offsets = _candidates.Offsets;
        nint before = _candidates.Count, count = before;
        for (int half = 0; half < LeafSize; half += 8)
        {
            var eight = new EightDistances<TLanes, TVector>();
            if (isOwn || _times != null)
            {
                // Without a time window, a row's place in its leaf serves as its time, which excludes just the row itself.
                double* times = (_times != null ? _times + (leaf * LeafSize) : _places) + half;
                eight.Exclude(V.Load(_times != null ? _times + _position : _places + (_position % LeafSize)), times, V.Fill(_window));
            }

            int offset = (leaf * LeafSize * _dimensions) + half;
            eight.Measure(_query, _coordinates + offset, _dimensions);
            TVector bound = V.Load(_bound);
            if (_dimensions > 3 && !V.AnyAtMost(eight.Smallest(), bound))
            {
                continue;
            }

            count = Offer(distances, offsets, count, eight.D0, offset, bound);
            count = Offer(distances, offsets, count, eight.D1, offset + 1, bound);
            count = Offer(distances, offsets, count, eight.D2, offset + 2, bound);
            count = Offer(distances, offsets, count, eight.D3, offset + 3, bound);
            count = Offer(distances, offsets, count, eight.D4, offset + 4, bound);
            count = Offer(distances, offsets, count, eight.D5, offset + 5, bound);
            count = Offer(distances, offsets, count, eight.D6, offset + 6, bound);
            count = Offer(distances, offsets, count, eight.D7, offset + 7, bound);
        }

        _candidates.Count = (int)count;
        if (UsesNetwork)
        {
            double* entering = distances + (before * V.Width);
            for (int rank = 0; rank < _largestK; rank += Candidates<TLanes, TVector>.NetworkSize, entering = _overflow)
            {
                Candidates<TLanes, TVector>.Merge(_nearest + (rank * V.Width), entering, (int)(count - before), _overflow);
            }
        }
    }

    // Always writes, and keeps the entry only if it is within some lane's bound: a branch would be mispredicted.
    [MethodImpl(Hot.Inline)]
    private static nint Offer(double* distances, int* offsets, nint count, TVector distance, int offset, TVector bound)
    {
        V.Store(distances + (count * V.Width), distance);
        offsets[count] = offset;
        return count + (V.AnyAtMost(distance, bound) ? 1 : 0);
    }

    [MethodImpl(Hot.Loop)]
    private void Answer(NeighborQuery query, NeighborBatch batch, int offset)
    {
        if (query.ExtentSpaces.Length > 0 || !UsesNetwork)
        {
            _candidates.KeepWithin(V.Load(_bound));
        }

        for (int kIndex = 0; kIndex < query.K.Length; kIndex++)
        {
            int k = query.K[kIndex];
            fixed (double* radii = &batch.Radii(kIndex)[offset])
            fixed (int* found = &batch.Found(kIndex)[offset])
            {
                if (UsesNetwork && !V.AnyAtMost(V.Fill(Axis.Horizon), V.Load(_nearest + ((k - 1) * V.Width))))
                {
                    V.Store(radii, V.Load(_nearest + ((k - 1) * V.Width)));
                    for (int lane = 0; lane < V.Width; lane++)
                    {
                        found[lane] = k;
                    }
                }
                else
                {
                    _candidates.Select(k, _bound, radii, found);
                }

                for (int space = 0; space < query.ExtentSpaces.Length; space++)
                {
                    fixed (double* extents = &batch.Extents(kIndex, space)[offset])
                    {
                        V.Store(extents, Extent(query.ExtentSpaces[space], V.Load(radii)));
                    }
                }
            }
        }
    }

    [MethodImpl(Hot.Inline)]
    private readonly TVector Extent(int[] axes, TVector radius)
    {
        TVector extent = V.Fill(0);
        foreach (int axis in axes)
        {
            TVector coordinate = V.Load(_query + (axis * LeafSize));
            double* others = _coordinates + (axis * LeafSize), distance = _candidates.Distances;
            for (int* next = _candidates.Offsets, end = next + _candidates.Count; next < end; next++, distance += V.Width)
            {
                extent = V.Widen(extent, V.IfAtMost(V.Load(distance), radius, V.Subtract(coordinate, V.Fill(others[*next])), V.Fill(0)));
            }
        }

        return extent;
    }
}
