using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Maximises a straight-line function of unknowns between −1 and 1, while other such functions stay at or above 0.</summary>
/// <remarks>
/// The dual simplex method (Lemke, 1954).
/// Its answer is only advice. Any weights that are not negative give a valid bound, which the caller works out with its own rounding.
/// The table holds each row, each unknown's far limit and the objective, as a constant and a slope in each slack that is now 0.
/// </remarks>
internal sealed class DualSimplex(int mostRows)
{
    private const int MostUnknowns = PerUnknown.Count;
    private const int Stride = MostUnknowns + 1;
    private const int MostPivots = 40;

    // Rows are scaled to slopes that sum to 1, so smaller entries are rounding.
    private const double Negligible = 1e-13;

    private readonly double[] table = new double[(mostRows + MostUnknowns + 1) * Stride];
    private readonly double[] scales = new double[mostRows];
    private readonly double[] signs = new double[MostUnknowns];

    // Which slack each line and each column stands for: a row, then the far limits. A near limit is −1.
    private readonly int[] lines = new int[mostRows + MostUnknowns];
    private readonly int[] columns = new int[MostUnknowns];
    private int rows;
    private int unknowns;

    /// <summary>Each row's multiplier. If the rows cannot all be met, the weights of a sum of them that is negative throughout.</summary>
    public double[] Weights { get; } = new double[mostRows];

    /// <summary>The best unknowns.</summary>
    public double[] Point { get; } = new double[MostUnknowns];

    /// <summary>Returns false if the rows seem to rule out every point. Each row is its centre and slopes, plus its offset.</summary>
    public bool Solve(in Affine objective, ReadOnlySpan<Affine> conditions, ReadOnlySpan<double> offsets, int count)
    {
        Start(objective, conditions, offsets, count);
        for (int pivots = 0; pivots < MostPivots && MostBroken() is >= 0 and int line; pivots++)
        {
            int column = Cheapest(line);
            if (column < 0)
            {
                ReadWeights(line);
                if (lines[line] >= 0 && lines[line] < rows)
                    Weights[lines[line]] = scales[lines[line]];
                return false;
            }

            Pivot(line, column);
        }

        ReadWeights(rows + unknowns);
        for (int k = 0; k < unknowns; k++)
        {
            int line = lines.AsSpan(0, rows + unknowns).IndexOf(rows + k);
            Point[k] = signs[k] * ((line < 0 ? 0 : Line(line)[unknowns]) - 1);
        }

        return true;
    }

    private Span<double> Line(int index) => table.AsSpan(index * Stride, unknowns + 1);

    // The search starts at the best corner, where each unknown is sign·(1 − slack).
    private void Start(in Affine objective, ReadOnlySpan<Affine> conditions, ReadOnlySpan<double> offsets, int count)
    {
        (rows, unknowns) = (conditions.Length, count);
        Span<double> goal = Line(rows + unknowns);
        goal[unknowns] = 0;
        for (int k = 0; k < unknowns; k++)
        {
            signs[k] = objective.Slopes[k] > 0 ? 1 : -1;
            goal[k] = -Math.Abs(objective.Slopes[k]);
            Span<double> far = Line(rows + k);
            far.Clear();
            (far[k], far[unknowns], lines[rows + k], columns[k]) = (-1, 2, rows + k, -1);
        }

        for (int j = 0; j < rows; j++)
        {
            Span<double> line = Line(j);
            (scales[j], lines[j]) = (1 / conditions[j].Radius, j);
            line[unknowns] = (conditions[j].Centre + offsets[j]) * scales[j];
            for (int k = 0; k < unknowns; k++)
            {
                line[k] = -signs[k] * conditions[j].Slopes[k] * scales[j];
                line[unknowns] -= line[k];
            }
        }
    }

    private int MostBroken()
    {
        var (worst, least) = (-1, -Tolerances.Rounding);
        for (int i = 0; i < rows + unknowns; i++)
        {
            if (Line(i)[unknowns] < least)
                (worst, least) = (i, Line(i)[unknowns]);
        }

        return worst;
    }

    // The slack that mends a broken line at the least loss.
    private int Cheapest(int broken)
    {
        Span<double> line = Line(broken);
        Span<double> goal = Line(rows + unknowns);
        var (cheapest, least) = (-1, double.PositiveInfinity);
        for (int k = 0; k < unknowns; k++)
        {
            if (line[k] > Negligible && -goal[k] / line[k] < least)
                (cheapest, least) = (k, -goal[k] / line[k]);
        }

        return cheapest;
    }

    private void Pivot(int broken, int column)
    {
        Span<double> pivot = Line(broken);
        double inverse = 1 / pivot[column];
        for (int k = 0; k <= unknowns; k++)
            pivot[k] *= -inverse;
        pivot[column] = inverse;
        for (int i = 0; i <= rows + unknowns; i++)
        {
            Span<double> line = Line(i);
            double factor = line[column];
            if (i == broken || factor == 0)
                continue;

            line[column] = 0;
            for (int k = 0; k <= unknowns; k++)
                line[k] += factor * pivot[k];
        }

        (lines[broken], columns[column]) = (columns[column], lines[broken]);
    }

    private void ReadWeights(int line)
    {
        Weights.AsSpan(0, rows).Clear();
        for (int k = 0; k < unknowns; k++)
        {
            if (columns[k] >= 0 && columns[k] < rows)
                Weights[columns[k]] = double.MaxNumber(0, -Line(line)[k] * scales[columns[k]]);
        }
    }
}
