using InfoEstimation.Independence;
using InfoEstimation.Ksg;

namespace InfoEstimation.Validation.Independence;

/// <summary>Two variables and what is given.</summary>
internal sealed record Triple(Column[] X, Column[] Y, Column[] Given)
{
    public Triple(Column x, Column y, params Column[] given)
        : this([x], [y], given)
    {
    }

    public Triple Swapped => new(Y, X, Given);

    public KsgEstimate Estimate(KsgOptions? options = null, RunContext? context = null) => KsgMutualInformation.Estimate(X, Y, options, Given, context: context)[0];

    public IndependenceTest Test(KsgOptions options, int permutationCount, RunContext? context = null) =>
        KsgIndependence.Test(X, Y, options with { SkipErrorEstimate = true }, Given, permutationCount: permutationCount, context: context)[0];
}

/// <summary>Simulated data whose information is known. The engine's tests use it too.</summary>
internal static class Models
{
    public static Column Numbers(double[] values, string name = "Numbers") => new(name, values);

    public static Column Rounded(double[] values, double step = 1) => Numbers([.. values.Select(value => Math.Round(value / step))]);

    /// <summary>Classes cut at the thresholds.</summary>
    public static Column Classes(double[] values, params double[] thresholds) =>
        Column.FromLabels("Class", values.Select(value => new string('c', 1 + thresholds.Count(threshold => value > threshold))));

    /// <summary>A stationary AR(1) series of unit variance, in which each row keeps the share phi of the one before.</summary>
    public static double[] Gaussian(this SeededRandom random, int count, double phi = 0)
    {
        var values = new double[count];
        for (int row = 0; row < count; row++)
        {
            values[row] = row == 0 ? random.NextGaussian() : (phi * values[row - 1]) + (Math.Sqrt(1 - (phi * phi)) * random.NextGaussian());
        }

        return values;
    }

    /// <summary>A signal plus Gaussian noise with that standard deviation and autocorrelation.</summary>
    public static double[] Noisy(this SeededRandom random, IEnumerable<double> signal, double deviation, double phi = 0)
    {
        double[] values = [.. signal];
        return [.. values.Zip(random.Gaussian(values.Length, phi), (value, noise) => value + (deviation * noise))];
    }

    /// <summary>X and Y are each Z plus noise, and the noises have correlation rho: given Z, they share <see cref="GaussianBits"/> of that.</summary>
    public static Triple CommonCause(this SeededRandom random, int count, double deviation, double rho = 0, double phi = 0)
    {
        double[] cause = random.Gaussian(count, phi), shared = random.Gaussian(count, phi);
        double[] Effect() => random.Noisy(cause.Zip(shared, (z, common) => z + (deviation * Math.Sqrt(rho) * common)), deviation * Math.Sqrt(1 - rho), phi);
        return new Triple(Numbers(Effect(), "X"), Numbers(Effect(), "Y"), Numbers(cause, "Z"));
    }

    /// <summary>Two equally likely classes, and a unit Gaussian whose mean they move by a distance.</summary>
    public static Triple TwoClasses(this SeededRandom random, int count, double distance)
    {
        double[] side = random.Gaussian(count);
        return new Triple(Classes(side, 0), Numbers(random.Noisy(side.Select(value => value > 0 ? distance : 0), 1)));
    }

    /// <summary>Y(t) = memory Y(t - 1) + coupling X(t - lag) + unit noise, with independent rows of X. The transfer entropy is log(1 + coupling^2) / 2.</summary>
    public static Triple Driven(this SeededRandom random, int count, double coupling, int lag, double memory = 0.6)
    {
        const int warmUp = 100;
        double[] x = random.Gaussian(warmUp + count), y = random.Gaussian(warmUp + count);
        for (int row = lag; row < y.Length; row++)
        {
            y[row] += (memory * y[row - 1]) + (coupling * x[row - lag]);
        }

        return new Triple(Numbers(x[warmUp..], "X"), Numbers(y[warmUp..], "Y"));
    }

    public static double GaussianBits(double rho) => Math.Log2(1 / (1 - (rho * rho))) / 2;

    public static double DrivenBits(double coupling) => Math.Log2(1 + (coupling * coupling)) / 2;

    /// <summary>One bit less the mean surprise of the class, integrated over one class's Gaussian.</summary>
    public static double TwoClassBits(double distance) => 1 - Enumerable.Range(-1000, 2001).Select(step => step / 100.0)
        .Sum(y => Math.Exp(-y * y / 2) / Math.Sqrt(2 * Math.PI) * Math.Log2(1 + Math.Exp((distance * y) - (distance * distance / 2))) / 100);
}
