using MathNet.Numerics;

namespace InfoEstimation.Transforms;

/// <summary>InverseNormal((rank - 1/2)/N): Holmes and Nemenman's Eq. 6, with the division by N that it lacks in print.</summary>
internal static class NormalScores
{
    /// <summary>The score of a zero-based, possibly fractional, position among <paramref name="count"/>.</summary>
    public static double At(double position, int count)
    {
        double mirrored = count - 1 - position;
        return position == mirrored ? 0 : Math.Sign(mirrored - position) * -Math.Sqrt(2) * SpecialFunctions.ErfcInv(2 * (Math.Min(position, mirrored) + 0.5) / count);
    }

    /// <summary>All scores, ascending and exactly symmetric.</summary>
    public static double[] Table(int count, RunContext? context = null)
    {
        double[] scores = Buffers.Allocate<double>(count);
        scores[count / 2] = 0;
        (context ?? new RunContext(1)).ForRanges(count / 2, (first, last) => Fill(scores, first, last));
        return scores;
    }

    /// <summary>Fills a range of the lower half, and its mirror image.</summary>
    [MethodImpl(Hot.Loop)]
    private static void Fill(double[] scores, int first, int last)
    {
        int count = scores.Length;

        // Within 0.4% of a known quantile, six Taylor terms are exact to rounding, and many times as fast as the inverse itself.
        for (int start = first, end; start < last; start = end)
        {
            end = Math.Min(last, start + 1 + (start / 128));
            int anchor = (start + end) / 2;
            double w = At(anchor, count), w2 = w * w;
            double step = Math.Sqrt(2 * Math.PI) * Math.Exp(w2 / 2) / count;
            double c2 = w / 2;
            double c3 = (1 + (2 * w2)) / 6;
            double c4 = w * (7 + (6 * w2)) / 24;
            double c5 = (7 + (w2 * (46 + (24 * w2)))) / 120;
            double c6 = w * (127 + (w2 * (326 + (120 * w2)))) / 720;
            for (int position = start; position < end; position++)
            {
                double t = (position - anchor) * step;
                double score = w + (t * (1 + (t * (c2 + (t * (c3 + (t * (c4 + (t * (c5 + (t * c6)))))))))));
                scores[position] = score;
                scores[count - 1 - position] = -score;
            }
        }
    }
}
