namespace InfoEstimation.Validation.Blml;

/// <summary>A rat that wanders through a round arena of radius 1 m, and a neuron of its that fires on a hexagonal grid of places.</summary>
/// <remarks>After a spike the neuron is silent for a few milliseconds and then tends to burst.</remarks>
internal sealed record GridCell(double[] X, double[] Y, double[] Spikes, double[] TrueChances)
{
    public const double Interval = 0.002;

    private const double MetresPerSecond = 0.3;
    private const double FieldSpacing = 0.8;
    private const double PeakRate = 15;

    public static GridCell Simulate(int steps, SeededRandom random)
    {
        var cell = new GridCell(new double[steps], new double[steps], new double[steps], new double[steps]);
        double x = 0, y = 0, heading = 0, wait = 1;
        for (int step = 0; step < steps; step++)
        {
            heading += 1.5 * Math.Sqrt(Interval) * random.NextGaussian();
            if ((x * x) + (y * y) >= 1)
            {
                heading = Math.Atan2(-y, -x) + Math.Asin((2 * random.NextDouble()) - 1);
            }

            cell.X[step] = x += MetresPerSecond * Interval * Math.Cos(heading);
            cell.Y[step] = y += MetresPerSecond * Interval * Math.Sin(heading);
            wait += Interval;
            double recovery = 1 - Math.Exp(-Math.Pow(wait / 0.006, 2)), burst = 1 + (2 * Math.Exp(-wait / 0.015));
            cell.TrueChances[step] = Rate(x, y) * recovery * burst * Interval;
            if (random.NextDouble() < cell.TrueChances[step])
            {
                (cell.Spikes[step], wait) = (1, 0);
            }
        }

        return cell;
    }

    /// <summary>Three plane waves at 60 degrees to each other peak together on a hexagonal grid.</summary>
    private static double Rate(double x, double y)
    {
        double waves = 0;
        for (int wave = 0; wave < 3; wave++)
        {
            waves += Math.Cos(4 * Math.PI / (Math.Sqrt(3) * FieldSpacing) * ((x * Math.Cos(wave * Math.PI / 3)) + (y * Math.Sin(wave * Math.PI / 3))));
        }

        return 0.2 + (PeakRate * Math.Pow((waves + 1.5) / 4.5, 2));
    }
}
