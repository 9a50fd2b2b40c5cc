namespace InfoEstimation.Neighbors;

/// <summary>Counts the rows within a radius of each row. Every test compares a difference with the radius, as the definition does: centre + radius would round differently.</summary>
internal static unsafe class RangeCount<TLanes, TVector>
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    private const int LeafSize = KdTree.LeafSize;

    // How many values around a guess one look takes in.
    private const int Glance = 8;

    private static TLanes V => default;

    [MethodImpl(Hot.Loop)]
    public static void OnLine(KdTree tree, int axis, SortedLine line, NeighborBatch batch)
    {
        int* guesses = stackalloc int[2 * NeighborBatch.Capacity];
        PositionTable positions = line.Positions;
        int length = batch.Length, dimensions = tree.Dimensions, lastGlance = line.Values.Length - Glance;
        fixed (double* coordinates = tree.Coordinates, values = line.Values, radii = batch.CountRadii)
        fixed (int* counts = batch.Counts)
        {
            // Guessing first lets the reads of the line overlap; most of them miss the cache.
            double* centres = coordinates + (batch.Start * dimensions) + (axis * LeafSize);
            for (int i = 0; i < length; i++)
            {
                double centre = centres[KdTree.Offset(i, dimensions)];
                Prefetch(values, guesses[2 * i] = positions.Guess(centre - radii[i]));
                Prefetch(values, guesses[(2 * i) + 1] = positions.Guess(centre + radii[i]));
            }

            for (int i = 0; i < length; i++)
            {
                double centre = centres[KdTree.Offset(i, dimensions)];
                double justOutside = BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(radii[i]) | long.MinValue) + 1);
                counts[i] = CountAtMost(line, values, lastGlance, centre, radii[i], guesses[(2 * i) + 1])
                    - CountAtMost(line, values, lastGlance, centre, justOutside, guesses[2 * i]);
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    public static void InTree(KdTree tree, NeighborBatch batch, CancellationToken cancellation)
    {
        double* totals = stackalloc double[V.Width];
        batch.CountRadii.AsSpan(batch.Length).Fill(-1);
        fixed (double* coordinates = tree.Coordinates, boxes = tree.Boxes, radii = batch.CountRadii)
        {
            for (int offset = 0; offset < batch.Length; offset += V.Width)
            {
                cancellation.ThrowIfCancellationRequested();
                Walk(tree, coordinates, boxes, coordinates + KdTree.Offset(batch.Start + offset, tree.Dimensions), radii + offset, totals);
                for (int lane = 0; lane < V.Width; lane++)
                {
                    batch.Counts[offset + lane] = (int)totals[lane];
                }
            }
        }
    }

    [MethodImpl(Hot.Inline)]
    private static void Prefetch(double* values, int position)
    {
        Buffers.Prefetch(values + position - (Glance / 2));
        Buffers.Prefetch(values + position + (Glance / 2) - 1);
    }

    [MethodImpl(Hot.Inline)]
    private static int CountAtMost(SortedLine line, double* values, int lastGlance, double centre, double limit, int guess)
    {
        int start = guess - (Glance / 2);
        if (start >= 0 && start <= lastGlance)
        {
            int count = 0;
            for (int i = 0; i < Glance; i += V.Width)
            {
                count += V.CountAtMost(V.Subtract(V.Load(values + start + i), V.Fill(centre)), V.Fill(limit));
            }

            if (count is > 0 and < Glance)
            {
                return start + count;
            }
        }

        return SortedLine.CountAtMost(line.Values, centre, limit, guess);
    }

    [MethodImpl(Hot.Loop)]
    private static void Walk(KdTree tree, double* coordinates, double* boxes, double* queries, double* radii, double* totals)
    {
        int dimensions = tree.Dimensions, firstLeafNode = tree.FirstLeafNode, rows = tree.Count;
        TVector radius = V.Load(radii), zero = V.Fill(0), one = V.Fill(1), total = zero;
        double* queriesEnd = queries + (dimensions * LeafSize);
        for (int node = 1, leaves = firstLeafNode; ;)
        {
            TVector nearest = zero, furthest = zero;
            for (double* query = queries, box = boxes + (2 * (nint)node * dimensions); query < queriesEnd; query += LeafSize, box += 2)
            {
                TVector below = V.Subtract(V.Fill(box[0]), V.Load(query)), above = V.Subtract(V.Load(query), V.Fill(box[1]));
                nearest = V.Max(nearest, V.Max(below, above));
                furthest = V.Widen(furthest, V.Min(below, above));
            }

            int start = ((node * leaves) - firstLeafNode) * LeafSize;
            if (!V.AnyAtMost(V.IfAtMost(furthest, radius, V.Fill(KdTree.Padding), nearest), radius))
            {
                // Each lane holds all of the node or none of it.
                total = V.IfAtMost(furthest, radius, V.Add(total, V.Fill(Math.Min(leaves * LeafSize, rows - start))), total);
            }
            else if (leaves > 1)
            {
                node *= 2;
                leaves /= 2;
                continue;
            }
            else
            {
                for (int half = 0; half < LeafSize; half += 8)
                {
                    var distances = new EightDistances<TLanes, TVector>();
                    distances.Measure(queries, coordinates + ((nint)start * dimensions) + half, dimensions);
                    total = V.Add(total, distances.CountWithin(radius, zero, one));
                }
            }

            for (; (node & 1) == 1; node >>= 1)
            {
                leaves *= 2;
            }

            if (node++ == 0)
            {
                V.Store(totals, total);
                return;
            }
        }
    }
}
