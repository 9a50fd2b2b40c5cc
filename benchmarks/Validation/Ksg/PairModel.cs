using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace InfoEstimation.Validation.Ksg;

/// <summary>A distribution of two numbers whose mutual information, in nats, is known.</summary>
internal sealed record PairModel(string Name, double Truth, Func<SeededRandom, (double X, double Y)> Next)
{
    public static PairModel Gaussian(double rho) => new($"Gaussian, rho {rho}", GaussianInformation(rho), random => Correlated(rho, random));

    /// <summary>Strongly skewed, as in Holmes and Nemenman's Figure 4.</summary>
    public static PairModel LogNormal(double rho) => new($"Log-normal, rho {rho}", GaussianInformation(rho), random =>
    {
        (double x, double y) = Correlated(rho, random);
        return (Math.Exp(3 * x), Math.Exp(5 * y));
    });

    public static PairModel StudentT(double rho, int freedom)
    {
        double half = freedom / 2.0;
        double marginal = ((half + 0.5) * (SpecialFunctions.DiGamma(half + 0.5) - SpecialFunctions.DiGamma(half))) + Math.Log(Math.Sqrt(freedom) * SpecialFunctions.Beta(half, 0.5));
        double truth = (2 * marginal) - Math.Log(2 * Math.PI) - ((freedom + 2.0) / freedom) + GaussianInformation(rho);
        return new($"Student t({freedom}), rho {rho}", truth, random =>
        {
            (double x, double y) = Correlated(rho, random);
            double spread = Math.Sqrt(Enumerable.Range(0, freedom).Average(_ => Math.Pow(random.NextGaussian(), 2)));
            return (x / spread, y / spread);
        });
    }

    public static PairModel Sine(double noise)
    {
        double Density(double y) => Enumerable.Range(0, 400).Average(step => Normal.PDF(Math.Sin(2 * Math.PI * step / 400), noise, y));
        return new($"Sine, noise {noise}", Entropy(Density) - new Normal(0, noise).Entropy, random =>
        {
            double x = 2 * Math.PI * random.NextDouble();
            return (x, Math.Sin(x) + (noise * random.NextGaussian()));
        });
    }

    /// <summary>Two unit Gaussians, centred at (-offset, -offset) and (offset, offset).</summary>
    public static PairModel TwoModes(double offset)
    {
        static double Mixture(double centre) => Entropy(value => (Normal.PDF(-centre, 1, value) + Normal.PDF(centre, 1, value)) / 2);
        return new("Two modes", (2 * Mixture(offset)) - Mixture(offset * Math.Sqrt(2)) - new Normal().Entropy, random =>
        {
            double centre = random.Next(2) == 0 ? -offset : offset;
            return (centre + random.NextGaussian(), centre + random.NextGaussian());
        });
    }

    /// <summary>A Gaussian pair rounded to a step. The truth is that of the rounded values.</summary>
    public static PairModel Rounded(double rho, double step)
    {
        double rest = Math.Sqrt(1 - (rho * rho));
        double Mass(double mean, double spread, int cell) => Normal.CDF(mean, spread, (cell + 0.5) * step) - Normal.CDF(mean, spread, (cell - 0.5) * step);
        int[] cells = [.. Enumerable.Range(-(int)(6 / step), (2 * (int)(6 / step)) + 1)];
        double truth = cells.Sum(i => cells.Sum(j =>
        {
            double joint = Integrate.GaussLegendre(x => Normal.PDF(0, 1, x) * Mass(rho * x, rest, j), (i - 0.5) * step, (i + 0.5) * step, 16);
            return joint > 0 ? joint * Math.Log(joint / (Mass(0, 1, i) * Mass(0, 1, j))) : 0;
        }));
        return new($"Rounded to {step} sd, rho {rho}", truth, random =>
        {
            (double x, double y) = Correlated(rho, random);
            return (Math.Round(x / step), Math.Round(y / step));
        });
    }

    /// <summary>Independent copies of the pair, one for each column of X and Y.</summary>
    public (Column[] X, Column[] Y) Draw(int rows, int width, SeededRandom random)
    {
        (double X, double Y)[][] copies = [.. Enumerable.Range(0, width).Select(_ => Enumerable.Range(0, rows).Select(_ => Next(random)).ToArray())];
        return ([.. copies.Select(pairs => new Column("X", [.. pairs.Select(pair => pair.X)]))], [.. copies.Select(pairs => new Column("Y", [.. pairs.Select(pair => pair.Y)]))]);
    }

    private static double GaussianInformation(double rho) => -0.5 * Math.Log(1 - (rho * rho)) + 0.0;

    private static (double X, double Y) Correlated(double rho, SeededRandom random)
    {
        double x = random.NextGaussian();
        return (x, (rho * x) + (Math.Sqrt(1 - (rho * rho)) * random.NextGaussian()));
    }

    private static double Entropy(Func<double, double> density) =>
        Enumerable.Range(-1200, 2401).Select(step => density(step / 100.0)).Sum(value => value > 0 ? -value * Math.Log(value) / 100 : 0);
}
