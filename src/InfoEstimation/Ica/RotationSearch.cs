namespace InfoEstimation.Ica;

/// <summary>Turns pair after pair of white signals to the angle of least mutual information, until that gains nothing: Kraskov et al., Eqs. 39 to 41.</summary>
internal sealed class RotationSearch
{
    private const int MaxSweeps = 30;

    private readonly double[][] _signals;
    private readonly double[][] _weights;

    /// <param name="weights">The weights that whiten the columns.</param>
    /// <param name="columns">The standardised columns.</param>
    /// <param name="context">How to run.</param>
    public RotationSearch(double[][] weights, double[][] columns, RunContext context)
    {
        _weights = [.. weights];
        _signals = Signals.Combine(weights, columns, context.Quiet);

        // Chance alone moves the information by about 1/N nats a signal.
        double negligible = 0.25 / columns[0].Length;
        double[] entropies = Entropies(context.Quiet);
        for (int sweep = 0; sweep < MaxSweeps && !HasSettled; sweep++)
        {
            double before = entropies.Sum();
            Sweep(negligible, context.Step(1 - Math.Pow(0.7, sweep), 1 - Math.Pow(0.7, sweep + 1)));
            entropies = Entropies(context.Quiet);
            HasSettled = before - entropies.Sum() < negligible * _signals.Length;
        }

        int[] order = [.. Enumerable.Range(0, entropies.Length).OrderBy(index => entropies[index])];
        Weights = Array.ConvertAll(order, index => _weights[index]);
    }

    /// <summary>For each component, least Gaussian first, the weights of the standardised columns.</summary>
    public double[][] Weights { get; }

    public bool HasSettled { get; }

    public static (int First, int Second)[] Pairs(int count) =>
        [.. Enumerable.Range(0, count).SelectMany(first => Enumerable.Range(first + 1, count - first - 1).Select(second => (first, second)))];

    private double[] Entropies(RunContext context) => Array.ConvertAll(_signals, signal => AngleCurve.Entropy(signal, context));

    private void Sweep(double negligible, RunContext context)
    {
        (int, int)[] pairs = Pairs(_signals.Length);
        for (int index = 0; index < pairs.Length; index++)
        {
            (int i, int j) = pairs[index];
            var curve = new AngleCurve(_signals[i], _signals[j], context.Step((double)index / pairs.Length, (index + 1.0) / pairs.Length));
            double angle = curve.BestAngle();
            if (curve.At(0) - curve.At(angle) > negligible)
            {
                (_signals[i], _signals[j]) = Signals.Rotate(_signals[i], _signals[j], angle);
                (_weights[i], _weights[j]) = Signals.Rotate(_weights[i], _weights[j], angle);
            }
        }
    }
}
