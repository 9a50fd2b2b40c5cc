using InfoEstimation.Dkw;
using MathNet.Numerics.Statistics;

namespace InfoEstimation.Validation.Dkw;

/// <summary>Figures 4 to 6 of VanderKraats and Banerjee.</summary>
internal sealed class DkwFiguresStudy : Study
{
    private const int Runs = 10;
    private const int FigureRows = 200_000;

    private int _seed;

    public override void Run()
    {
        Header("Figure", "Classes", "Rows", "True bits", "DKW bound", "Fano bound");
        foreach (double distance in (double[])[0, 0.5, 1, 2, 3, 4, 5])
        {
            Compare(4, $"Gaussians {distance} apart", ClassModel.Gaussians(0, distance), FigureRows);
        }

        foreach (int shape in (int[])[2, 3, 5, 10])
        {
            Compare(5, $"Erlang, shapes 1 and {shape}", ClassModel.Erlangs(1, shape), FigureRows);
        }

        foreach (double distance in (double[])[2, 5])
        {
            foreach (int rows in (int[])[2000, 10_000, 50_000, 1_200_000])
            {
                Compare(6, $"Gaussians {distance} apart", ClassModel.Gaussians(0, distance), rows);
            }
        }
    }

    private void Compare(int figure, string name, ClassModel model, int rows)
    {
        var classes = new Column("X", [.. Enumerable.Range(0, rows).Select(row => (double)(row % 2))]);
        (double Dkw, double Fano)[] bounds = Repeat(Runs, ++_seed, (random, context) =>
        {
            Column[] response = [model.Responses(classes, random)];
            double Bound(DkwMethod method) => DkwBound.Estimate(classes, response, new DkwOptions { Confidence = 0.9801, EqualPrior = true, Method = method }, context).LowerBound;
            return (Bound(DkwMethod.Dkw), Bound(DkwMethod.Fano));
        });

        double truth = model.Bits([0.5, 0.5]);
        Row($"{figure}", name, $"{rows:N0}", $"{truth:F4}", Summary(bounds.Select(run => run.Dkw)), Summary(bounds.Select(run => run.Fano)));
        (double dkw, double fano) = (bounds.Average(run => run.Dkw), bounds.Average(run => run.Fano));
        Require(truth == 0 ? dkw < 1e-6 : fano < dkw && dkw < truth, $"{name}, {rows:N0} rows: the mean DKW bound lies between Fano's and the truth");

        static string Summary(IEnumerable<double> values) => $"{values.Mean():F4} ± {values.StandardDeviation():F4}";
    }
}
