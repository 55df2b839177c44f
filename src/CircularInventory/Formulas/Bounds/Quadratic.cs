using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>A sum of the form constant + slopes·u − u·curvatures·u, for u from −1 to 1, and a straight line above it.</summary>
/// <remarks>
/// Adding multiples of 1 − u² makes it concave (Maranas and Floudas, 1994), with the multiples from the modified Cholesky method of
/// Gill and Murray (1974). It then lies below any tangent, and the tangent at its peak is the lowest. A poor peak only weakens the bound.
/// </remarks>
internal sealed class Quadratic(int size)
{
    private const int MostRounds = 4;

    // No pivot is less than this share of its diagonal, so that a flat direction leaves the equations solvable.
    private const double Ridge = 1e-10;

    private readonly PerUnknown[] curvatures = new PerUnknown[size];
    private readonly double[][] rows = [.. Enumerable.Range(0, size).Select(_ => new double[size + 1])];
    private PerUnknown slopes;
    private PerUnknown scores;
    private double constant;

    // The sizes of the terms of the constant and of the rest, which measure their rounding.
    private double fixedTerms;
    private double movingTerms;

    /// <summary>Where the last line touches.</summary>
    public PerUnknown Peak { get; private set; }

    public void Clear()
    {
        Array.Clear(curvatures);
        (slopes, scores, constant, fixedTerms, movingTerms) = (default, default, 0, 0, 0);
    }

    /// <summary>Adds a multiple of a straight line that has an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLine(double weight, double centre, in PerUnknown line, double error)
    {
        if (weight == 0)
            return;
        constant += weight * centre;
        fixedTerms += Math.Abs(constant) + Math.Abs(weight * centre);
        slopes += weight * line;
        movingTerms += Math.Abs(weight) * line.Abs().Sum;
        AddError(Math.Abs(weight) * error);
    }

    public void AddError(double error) => fixedTerms += error / Tolerances.Rounding;

    /// <summary>Adds to what each unknown costs the bound. No bound uses it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddScores(in PerUnknown looseness) => scores += looseness;

    /// <summary>Adds a multiple of (a·u)(b·u).</summary>
    [MethodImpl(Compile.Hot)]
    public void AddProduct(double weight, in PerUnknown a, in PerUnknown b)
    {
        for (int i = 0; i < size; i++)
            curvatures[i] -= weight / 2 * a[i] * b + weight / 2 * b[i] * a;
        movingTerms += Math.Abs(weight) * a.Abs().Sum * b.Abs().Sum;
    }

    /// <summary>Adds weights·u².</summary>
    [MethodImpl(Compile.Hot)]
    public void AddSquares(in PerUnknown weights)
    {
        for (int i = 0; i < size; i++)
            curvatures[i] -= PerUnknown.Only(i, weights[i]);
        movingTerms += weights.Abs().Sum;
    }

    /// <summary>A form whose top is nowhere below the sum. It leaves the sum concave.</summary>
    [MethodImpl(Compile.Hot)]
    public Affine Above()
    {
        MakeConcave();
        Peak = Maximize();
        PerUnknown pull = default;
        for (int i = 0; i < size; i++)
            pull += Peak[i] * curvatures[i];

        double rounding = Tolerances.Rounding * fixedTerms + Tolerances.Accumulated * (movingTerms + fixedTerms * Tolerances.Rounding);
        return Affine.Line(constant + (pull * Peak).Sum + rounding, slopes - 2 * pull, scores);
    }

    // The diagonal is raised wherever a pivot would be too small. That is exact but for rounding, since no multiplier is large.
    [MethodImpl(Compile.Hot)]
    private void MakeConcave()
    {
        for (int i = 0; i < size; i++)
        {
            for (int k = 0; k < size; k++)
                rows[i][k] = curvatures[i][k];
        }

        PerUnknown raised = default;
        for (int i = 0; i < size; i++)
        {
            double[] row = rows[i];
            double pivot = Math.Max(row[i], Ridge * Math.Abs(curvatures[i][i]) + Interval.Tiny);
            for (int k = i + 1; k < size; k++)
                pivot = Math.Max(pivot, Math.Min(Math.Abs(row[k]), row[k] * row[k] / Math.Max(rows[k][k], Interval.Tiny)));
            raised += PerUnknown.Only(i, pivot - row[i]);
            for (int k = i + 1; k < size; k++)
            {
                for (int j = k; j < size; j++)
                    rows[k][j] -= row[k] / pivot * row[j];
            }
        }

        AddSquares(-1 * raised);
        AddLine(1, raised.Sum, default, 0);
        AddScores(raised);
    }

    // Each round climbs along every unknown in turn, which finds those on a face, and then takes Newton's step in the others.
    [MethodImpl(Compile.Hot)]
    private PerUnknown Maximize()
    {
        PerUnknown point = default;
        for (int round = 0; round < MostRounds; round++)
        {
            for (int i = 0; i < size; i++)
                point += PerUnknown.Only(i, Math.Clamp(point[i] + Rise(i, point) / (curvatures[i][i] + Interval.Tiny), -1, 1) - point[i]);
            if (TakeNewtonStep(ref point))
                break;
        }

        return point;
    }

    private double Rise(int unknown, in PerUnknown point) => slopes[unknown] / 2 - (curvatures[unknown] * point).Sum;

    // Goes as far as the box allows, and returns whether that was the peak.
    [MethodImpl(Compile.Hot)]
    private bool TakeNewtonStep(ref PerUnknown point)
    {
        const double Face = 1 - Ridge;
        for (int i = 0; i < size; i++)
        {
            bool isFree = Math.Abs(point[i]) < Face;
            for (int k = 0; k < size; k++)
                rows[i][k] = isFree && Math.Abs(point[k]) < Face ? curvatures[i][k] : 0;
            rows[i][i] = isFree ? rows[i][i] * (1 + Ridge) + Interval.Tiny : 1;
            rows[i][size] = isFree ? Rise(i, point) : 0;
        }

        if (!LinearSystem.TryEliminateInOrder(rows))
            return true;

        double share = 1;
        for (int i = 0; i < size; i++)
        {
            double step = rows[i][size] /= rows[i][i];
            if (step != 0)
                share = Math.Min(share, (Math.CopySign(1, step) - point[i]) / step);
        }

        for (int i = 0; i < size; i++)
            point += PerUnknown.Only(i, share * rows[i][size]);

        bool isPeak = share == 1;
        for (int i = 0; i < size; i++)
            isPeak &= Math.Abs(point[i]) < Face || Rise(i, point) * point[i] >= 0;
        return isPeak;
    }
}
