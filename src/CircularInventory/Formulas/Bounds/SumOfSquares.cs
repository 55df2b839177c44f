using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Bounds an objective that subtracts squares, such as a least-squares fit, by their tangents at a box's best point.</summary>
/// <remarks>
/// r² ≥ 2·t·r − t² for any t. The usual t, at the middle of the box, loses as much as the steepest curvature, so boxes multiply along
/// a narrow valley. Here t comes from the Gauss–Newton model of the box. A poor t only weakens the bound.
/// </remarks>
internal sealed class SumOfSquares
{
    // A longer sum is left to the usual bound.
    private const int MostTerms = 200;

    private const int MostRounds = 4;

    // The share of a diagonal that is added to it, so that a flat direction leaves the equations solvable.
    private const double Ridge = 1e-10;

    private readonly (int Step, Interval Weight)[] squares;
    private readonly (int Step, Interval Weight)[] others;
    private readonly int size;

    // The model is slopes·u − u·curvatures·u/2, for u from −1 to 1.
    private readonly PerUnknown[] curvatures;
    private readonly double[][] rows;
    private readonly double[] position;

    private SumOfSquares(List<(int, Interval)> squares, List<(int, Interval)> others, int size)
    {
        (this.squares, this.others, this.size) = ([.. squares], [.. others], size);
        curvatures = new PerUnknown[size];
        rows = [.. Enumerable.Range(0, size).Select(_ => new double[size + 1])];
        position = new double[size];
    }

    /// <summary>The objective as a weighted sum, or null if it subtracts fewer than two squares.</summary>
    public static SumOfSquares? Of(Problem problem)
    {
        Tape tape = problem.Tape;
        List<(int, Interval)> squares = [];
        List<(int, Interval)> others = [];
        var open = new Stack<(int Step, Interval Weight)>([(problem.Goal, 1)]);
        for (int count = 0; open.TryPop(out var term); count++)
        {
            var (operation, left, right, _) = tape.Steps[term.Step];
            Interval weight = term.Weight;
            if (count > MostTerms || !weight.IsFinite)
                return null;

            (int, Interval)[] parts = (operation, tape.ConstantAt(left), tape.ConstantAt(right)) switch
            {
                (Operation.Add, _, _) => [(left, weight), (right, weight)],
                (Operation.Subtract, _, _) => [(left, weight), (right, -weight)],
                (Operation.Negate, _, _) => [(left, -weight)],
                (Operation.Intersect, _, _) => [(left, weight)],
                (Operation.Multiply, { } factor, _) => [(right, weight * factor)],
                (Operation.Multiply, _, { } factor) => [(left, weight * factor)],
                (Operation.Divide, _, { } divisor) => [(left, weight / divisor)],
                _ => [],
            };
            Array.ForEach(parts, open.Push);
            if (operation == Operation.Square && weight.Upper < 0)
                squares.Add((left, -weight));
            else if (parts.Length == 0)
                others.Add(term);
        }

        return squares.Count < 2 ? null : new(squares, others, problem.Limits.Length);
    }

    /// <summary>A form whose top is nowhere below the objective plus some slack, given the forms of all steps over a box.</summary>
    [MethodImpl(Compile.Hot)]
    public Affine Above(Affine[] forms, in Affine slack)
    {
        Affine sum = slack;
        foreach (var (step, weight) in others)
            sum += Times(weight, forms[step]);

        PerUnknown slopes = sum.Slopes;
        Array.Clear(curvatures);
        foreach (var (step, weight) in squares)
        {
            ref readonly Affine root = ref forms[step];
            slopes -= 2 * weight.Lower * root.Centre * root.Slopes;
            for (int i = 0; i < size; i++)
                curvatures[i] += 2 * weight.Lower * root.Slopes[i] * root.Slopes;
        }

        // Each weight is rounded down, which can only raise the top.
        PerUnknown best = Maximize(slopes);
        foreach (var (step, weight) in squares)
        {
            ref readonly Affine root = ref forms[step];
            double touch = root.Centre + (root.Slopes * best).Sum;
            sum += -2 * weight.Lower * touch * (root + -touch / 2);
        }

        return sum;
    }

    private static Affine Times(Interval weight, in Affine form) =>
        weight.Width == 0 ? weight.Lower * form : Affine.Within(weight, default) * form;

    // Each round climbs along every unknown in turn, which finds those on a face, and then takes Newton's step in the others.
    [MethodImpl(Compile.Hot)]
    private PerUnknown Maximize(in PerUnknown slopes)
    {
        PerUnknown point = default;
        for (int round = 0; round < MostRounds; round++)
        {
            for (int i = 0; i < size; i++)
            {
                double rise = slopes[i] - (curvatures[i] * point).Sum;
                position[i] = Math.Clamp(point[i] + rise / (curvatures[i][i] + Interval.Tiny), -1, 1);
                point += PerUnknown.Only(i, position[i] - point[i]);
            }

            if (TakeNewtonStep(slopes, ref point))
                break;
        }

        return point;
    }

    // Goes as far as the box allows, and returns whether that was all the way.
    [MethodImpl(Compile.Hot)]
    private bool TakeNewtonStep(in PerUnknown slopes, ref PerUnknown point)
    {
        for (int i = 0; i < size; i++)
        {
            bool isFree = Math.Abs(position[i]) < 1;
            for (int k = 0; k < size; k++)
                rows[i][k] = isFree && Math.Abs(position[k]) < 1 ? curvatures[i][k] : 0;
            rows[i][i] = isFree ? rows[i][i] * (1 + Ridge) + Interval.Tiny : 1;
            rows[i][size] = isFree ? slopes[i] - (curvatures[i] * point).Sum : 0;
        }

        if (!LinearSystem.TryEliminateInOrder(rows))
            return true;

        double share = 1;
        for (int i = 0; i < size; i++)
        {
            rows[i][size] /= rows[i][i];
            double step = rows[i][size];
            if (step != 0)
                share = Math.Min(share, (Math.CopySign(1, step) - position[i]) / step);
        }

        for (int i = 0; i < size; i++)
        {
            position[i] += share * rows[i][size];
            point += PerUnknown.Only(i, position[i] - point[i]);
        }

        return share == 1;
    }
}
