using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>A problem on one side of some of its jumps and poles, with its relaxation. All boxes on that side share it.</summary>
/// <remarks>Disjunctive branching (Balas, 1979) on jumps leaves smooth problems, on which bounds close fast.</remarks>
internal sealed class Subproblem
{
    // Setting one up costs as much as this many boxes.
    private const int CostInBoxes = 50;

    private readonly bool reformulates;
    private readonly int[] places;
    private readonly int[] jumps;
    private readonly Problem sides;
    private readonly double[] values;
    private readonly Dictionary<(int Jump, double Value), Subproblem> parts = [];
    private readonly Dictionary<int, Subproblem[]> signed = [];

    public Subproblem(Problem problem, bool reformulates, Budget budget)
    {
        (Problem, this.reformulates) = (problem, reformulates);
        (Relaxed, places) = reformulates
            ? Reformulation.Of(problem, budget.CancellationToken)
            : (problem, [.. Enumerable.Range(0, problem.Tape.Count)]);
        sides = problem.With(problem.Requirements.Where(each => each.IsJump || each.IsOpen));
        values = new double[problem.Tape.Count];
        jumps = [.. problem.Jumps.Where(problem.Tape.IsRequired)];
    }

    public Problem Problem { get; }

    /// <summary>The same problem as it is bounded.</summary>
    public Problem Relaxed { get; }

    public Relaxation Relaxation => field ??= new(Relaxed);

    private Slivers Slivers => field ??= new(Problem);

    private JumpCuts Cuts => field ??= new(Problem);

    // Only a requirement can shut one side of a pole.
    private int[] Divisors => Problem.Requirements.Length == 0 ? [] : Problem.CrossedDivisors;

    /// <summary>Whether a point is on this side of the jumps.</summary>
    public bool IsOnItsSide(double[] point) => sides.Requirements.Length == 0 || sides.Allows(point, values);

    /// <summary>Whether a box has no points but those of a sliver.</summary>
    /// <param name="box">A part of the box that was last bounded.</param>
    /// <param name="isLikely">Whether there is reason to think so, which is worth a test that costs as much as a new part.</param>
    /// <param name="budget">Pays for the test.</param>
    public bool IsSliver(in Box box, bool isLikely, Budget budget)
    {
        budget.SpendOnBoxes(Problem, isLikely ? CostInBoxes : Math.Sign(sides.Requirements.Length));
        return Slivers.CoverAsRequired(box) || (isLikely && Slivers.Cover(box, jump => Relaxation.RangeOf(places[jump])));
    }

    /// <summary>A part of the box that was last bounded, cut at a jump that follows one decision, or null.</summary>
    /// <remarks>Beside a pole the last double is no bound on what lies beyond it, so a box without a finite form is not cut so.</remarks>
    public (Box Below, Box Above)? CutAtJump(in Box box, Budget budget) =>
        jumps.Length > 0 && Relaxation.IsFinite ? Cuts.Cut(box, jump => Relaxation.ValuesOf(places[jump]), budget) : null;

    /// <summary>The parts into which a jump, or else a pole, splits the box that was last bounded, or none.</summary>
    public Subproblem[] Split(Budget budget)
    {
        if (jumps.Length > 0 && Split(jump => Relaxation.ValuesOf(places[jump]), budget) is [_, ..] cases)
            return cases;

        foreach (int divisor in Relaxation.IsFinite ? [] : Divisors)
        {
            if (Relaxation.RangeOf(places[divisor]) is not { Lower: < 0, Upper: > 0 })
                continue;
            if (!signed.TryGetValue(divisor, out Subproblem[]? both))
                signed[divisor] = both = [Side(divisor, isPositive: false), Side(divisor, isPositive: true)];
            return both;
        }

        return [];

        Subproblem Side(int divisor, bool isPositive) => Part(Cases.WithSigns(Problem, [(divisor, isPositive)]), budget);
    }

    /// <summary>The parts for a jump, given the range of each over a box. A rounding with many values waits for a smaller box.</summary>
    public Subproblem[] Split(Func<int, Interval> rangeOf, Budget budget)
    {
        foreach (int jump in jumps)
        {
            Interval range = rangeOf(jump);
            if (range.Width == 1 && range.Size < Cases.LargestWhole)
                return [Part(jump, range.Lower, budget), Part(jump, range.Upper, budget)];
            if (Problem.Tape.Steps[jump].Operation == Operation.Less)
                return [Part(jump, range.Lower, budget)];
        }

        return [];
    }

    private Subproblem Part(int jump, double value, Budget budget) =>
        parts.GetValueOrDefault((jump, value)) ?? (parts[(jump, value)] = Part(Cases.Assuming(Problem, new() { [jump] = value }), budget));

    private Subproblem Part(Problem part, Budget budget)
    {
        budget.SpendOnBoxes(Relaxed, CostInBoxes);
        budget.Parts++;
        return new(part, reformulates, budget);
    }
}
