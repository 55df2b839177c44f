using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Takes the tolerance from requirements where it could lead across a pole or a jump. All others keep theirs.</summary>
internal static class Allowances
{
    /// <summary>The problem with no tolerance in any inequality that keeps a divisor from changing its sign.</summary>
    public static Problem AtGuardedPoles(Problem problem, CancellationToken cancellationToken)
    {
        Predicate<Requirement> isNear = IsNearAPole(problem);
        return Without(problem, each => isNear(each) && Guards(each));

        bool Guards(Requirement each)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return KnownRanges.GuardAPole(problem.With([each with { Tolerance = 0 }]));
        }
    }

    /// <summary>The problem with no tolerance in any inequality that has a continuous decision of such a divisor.</summary>
    public static Problem NearPoles(Problem problem) => Without(problem, IsNearAPole(problem));

    /// <summary>The problem with no tolerance in any inequality.</summary>
    public static Problem Nowhere(Problem problem) => Without(problem, _ => true);

    /// <summary>The problem with next to no tolerance near jumps, and a clearance from them that is far above it at a point.</summary>
    public static Problem ClearOfJumps(Problem problem, double[] point)
    {
        // With x + y ≤ 100, the tolerance of y ≥ 95 moves x too.
        int[] steps = [.. problem.Tape.Where(step => step.IsJump)];
        Predicate<Requirement> isNear = SharingADecision(problem, steps);
        for (int link = 1; link < problem.Limits.Length; link++)
        {
            IEnumerable<int> sides = Array.FindAll(problem.Requirements, isNear).SelectMany(each => (int[])[each.Lesser, each.Greater]);
            isNear = SharingADecision(problem, steps.Concat(sides));
        }

        IEnumerable<Requirement> tight = problem.Requirements.Select(
            each => isNear(each) ? each with { Tolerance = Math.Min(each.Tolerance, Band.Narrowest) } : each
        );
        problem = problem.With(tight);

        // An argument such as Q − 500 is 0 at its jump, so its own size cannot be the only measure.
        var ranges = new Interval[problem.Tape.Count];
        double[] values = new double[problem.Tape.Count];
        problem.Tape.Run(point, values);
        problem.Tape.Run(Neighbourhood.Of(point, Cases.Around(problem, point), Band.Narrowest), ranges, values);
        double[] margins = new double[problem.Tape.Count];
        foreach (int jump in problem.Tape.Where(step => step.IsJump))
        {
            Step step = problem.Tape.Steps[jump];
            double width = ranges[step.Left].Width + ranges[step.Right].Width;
            margins[jump] = double.IsFinite(width) ? width : 0;
        }

        return problem.WithClearance(margins);
    }

    // An equation keeps its tolerance, since no double need meet it exactly.
    private static Problem Without(Problem problem, Predicate<Requirement> test)
    {
        Predicate<Requirement> isInEquation = Equations.Among(problem.Requirements);
        return problem.With(problem.Requirements.Select(each => LosesIt(each) ? each with { Tolerance = 0 } : each));

        bool LosesIt(Requirement each) => each.Tolerance > 0 && !isInEquation(each) && test(each);
    }

    private static Predicate<Requirement> IsNearAPole(Problem problem)
    {
        Interval[] ranges = problem.Ranges();
        return SharingADecision(problem, Poles.Divisors(problem.Tape, ranges).Where(step => ranges[step] is { Lower: < 0, Upper: > 0 }));
    }

    private static Predicate<Requirement> SharingADecision(Problem problem, IEnumerable<int> steps)
    {
        bool[] feeds = problem.Tape.Feeding(steps);
        bool[] shares = new bool[feeds.Length];
        for (int i = 0; i < shares.Length; i++)
        {
            Step step = problem.Tape.Steps[i];
            shares[i] = step.Operation == Operation.Variable
                ? feeds[i] && !problem.IsWhole(step.Left)
                : step.HasOperands && (shares[step.Left] || shares[step.Right]);
        }

        return each => shares[each.Lesser] || shares[each.Greater];
    }
}
