using InfoEstimation.Ksg;

namespace InfoEstimation.Uncertainty;

/// <summary>The error and the drift of an estimate, in nats.</summary>
internal sealed record ErrorBar(double Variance, double VarianceError, double DriftScore, List<Cut> Cuts)
{
    public const double DriftThreshold = 2;

    public bool DriftDetected => Math.Abs(DriftScore) > DriftThreshold;

    public static ErrorBar From(Moments whole, int count, List<Cut> cuts, ErrorMethod method)
    {
        // Holmes and Nemenman, Eqs. 9 (without its extra N) and 10.
        double weighted = 0, freedom = 0, partLocalVariance = 0, partMean = 0;
        foreach (Cut cut in cuts)
        {
            weighted += (cut.PartCount - 1.0) / cut.PartCount * cut.Variance;
            partLocalVariance += (cut.PartCount - 1) * cut.LocalVariance;
            freedom += cut.PartCount - 1;
            partMean += cut.Mean / cuts.Count;
        }

        double variance = weighted / freedom;
        if (method == ErrorMethod.Calibrated)
        {
            variance += Math.Max(0, whole.LocalVariance - (partLocalVariance / freedom)) / count;
        }

        return new ErrorBar(variance, variance * Math.Sqrt(2 / freedom), variance > 0 ? (whole.Mean - partMean) / Math.Sqrt(variance) : 0, cuts);
    }
}
