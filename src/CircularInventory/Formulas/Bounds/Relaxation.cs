using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Bounds the objective over the allowed points of a box, by replacing every formula with its straight-line form.</summary>
/// <remarks>
/// The objective plus any multiples of the slacks is at least the objective wherever the requirements hold. A small linear programme
/// picks the multiples, so that the bound closes as fast along a binding requirement as at a free peak. This is the affine
/// relaxation of Ninin, Messine and Hansen (2015), with the safe dual bound of Neumaier and Shcherbina (2004).
/// </remarks>
internal sealed class Relaxation
{
    // A divisor whose ends differ by less than this factor has a good straight-line form.
    private const double WideDivisor = 2;

    // A suggested value within this share of its side from 0 is meant to be 0.
    private const double AllButZero = 1e-12;

    // A box tells whether there is room only if each row changes over it by this many allowances.
    private const double LeastReach = 1000;

    private readonly Problem problem;
    private readonly BoxEnclosure enclosure;
    private readonly DualSimplex simplex;
    private readonly bool isContradictory;
    private readonly (int Sign, int Numerator, int Denominator)? quotient;
    private readonly SumOfSquares? squares;
    private readonly RangePropagation propagation;
    private readonly Affine[] rows;

    // What to add to a row so that it rules out no allowed point, and what so that it lets in no other.
    private readonly double[] outwards;
    private readonly double[] inwards;

    // How far each row may be missed, with room for its rounding, and whether it is an open side.
    private readonly (double Allowance, bool IsOpen)[] kinds;
    private int count;

    // The objective plus the weighted slacks, those slacks alone, and a second form above the first.
    private Affine lagrangian;
    private Affine slacks;
    private Affine? alongValley;

    public Relaxation(Problem problem)
    {
        int most = problem.Requirements.Length + SideConditions.Most;
        (this.problem, enclosure, simplex) = (problem, new(problem, KnownRanges.Of(problem)), new(most));
        (rows, outwards, inwards) = (new Affine[most], new double[most], new double[most]);
        kinds = new (double, bool)[most];
        isContradictory = KnownRanges.Contradict(problem.Requirements);
        quotient = AsQuotient(problem.Tape, problem.Goal);
        propagation = new(problem);
        squares = SumOfSquares.Of(problem);
    }

    /// <summary>Whether the objective has a straight-line form over the last box, as it has not around a pole.</summary>
    public bool IsFinite => lagrangian.IsFinite;

    /// <summary>How much each side of the last box adds to the slack in its bound.</summary>
    public PerUnknown Scores => enclosure.Conditions.Nonlinearity(lagrangian);

    /// <summary>The range of a live step over the last box.</summary>
    public Interval RangeOf(int step) => enclosure.Ranges[step];

    /// <summary>No allowed point of the box does better than this. It is −∞ if there are none.</summary>
    /// <param name="box">The box.</param>
    /// <param name="enough">A bound that would settle the box, or −∞.</param>
    [MethodImpl(Compile.Hot)]
    public double Bound(in Box box, double enough = double.NegativeInfinity)
    {
        if (isContradictory || !enclosure.Run(box) || !GatherRows())
            return double.NegativeInfinity;

        lagrangian = enclosure.Forms[problem.Goal];
        alongValley = null;
        double bound = Math.Min(lagrangian.Range.Upper, enclosure.Ranges[problem.Goal].Upper);
        if (bound <= enough)
            return bound;
        if (!AddSlacks(ref lagrangian))
            return double.NegativeInfinity;

        bound = Math.Min(bound, lagrangian.Range.Upper);
        if (bound > enough && squares is not null && lagrangian.IsFinite)
        {
            alongValley = squares.Above(enclosure.Forms, slacks);
            bound = Math.Min(bound, alongValley.Value.Range.Upper);
        }

        return bound > enough && IsQuotientAtMost(enough) ? enough : bound;
    }

    /// <summary>The point of the last box that looks best, and is allowed if the forms can tell.</summary>
    public void Suggest(in Box box, Span<double> point)
    {
        ref readonly Affine goal = ref enclosure.Forms[problem.Goal];
        bool isSolved = count > 0 && (Solve(goal, inwards) || Solve(goal, outwards));
        for (int i = 0; i < point.Length; i++)
        {
            // Only 0 itself meets x ≤ M·y where y is 0.
            double position = isSolved ? simplex.Point[i] : Math.Sign(goal.Slopes[i]);
            point[i] = Box.At(box[i], position);
            if (box[i].Contains(0) && Math.Abs(point[i]) <= AllButZero * box[i].Width + Box.Grain(box[i]))
                point[i] = 0;
        }
    }

    /// <summary>The part of the last box that may hold an allowed point above a level, or null. A side may be empty.</summary>
    public Box? Narrow(in Box box, double level)
    {
        Box part = box;
        box.Narrow(ref part, lagrangian, level, problem.Limits.Length);
        if (alongValley is { } second)
            box.Narrow(ref part, second, level, problem.Limits.Length);
        for (int j = 0; j < count; j++)
            box.Narrow(ref part, rows[j], 0, problem.Limits.Length);

        // Over a small box the straight lines say more than ranges can.
        return (box.IsThin(problem.Limits.Length) && count == 0) || propagation.Narrow(ref part, enclosure, level) ? part : null;
    }

    /// <summary>Whether a point of a box may be further inside every open side than the usual allowances could carry it.</summary>
    /// <param name="box">The box.</param>
    /// <param name="isWidest">Whether no wider box will be tried, if this one is itself too narrow to leave such room.</param>
    public bool HasRoom(in Box box, bool isWidest)
    {
        bool isEmpty = double.IsNegativeInfinity(Bound(box));
        for (int j = 0; j < count && !isWidest; j++)
        {
            double reach = problem.Continuous.Sum(i => Math.Abs(rows[j].Slopes[i]));
            if (reach > 0 && reach < LeastReach * kinds[j].Allowance)
                return true;
        }

        if (isEmpty || Narrow(box, double.NegativeInfinity) is null)
            return false;

        for (int open = 0; open < count; open++)
        {
            if (!kinds[open].IsOpen)
                continue;

            // If the rows cannot all be met, the weights are those of a sum that shows it.
            Affine room = Solve(rows[open], outwards) ? rows[open] + WeightedRows() : WeightedRows();
            double carried = Box.Finest;
            for (int j = 0; j < count; j++)
                carried += simplex.Weights[j] * kinds[j].Allowance;
            if (room.Range.Upper <= carried)
                return false;
        }

        return true;
    }

    /// <summary>The sides of the last box to cut in order to learn which of its points are allowed, as shares.</summary>
    public PerUnknown Doubt()
    {
        PerUnknown doubt = enclosure.Conditions.OnDecisions(enclosure.Doubt);
        foreach (var (_, lesser, greater) in problem.Requirements)
        {
            if (MayFail(lesser, greater))
                doubt += (Nonlinearity(lesser) + Nonlinearity(greater)).Shares();
        }

        return doubt.Shares();
    }

    private static (int, int, int)? AsQuotient(Tape tape, int goal)
    {
        int sign = 1;
        for (; tape.Steps[goal] is { Operation: Operation.Negate or Operation.Intersect } outer; goal = outer.Left)
            sign = outer.Operation == Operation.Negate ? -sign : sign;
        return tape.Steps[goal] is { Operation: Operation.Divide } step ? (sign, step.Left, step.Right) : null;
    }

    // For a positive T, N/T ≤ z says the same as N − z·T ≤ 0, which has no pole (Dinkelbach, 1967).
    private bool IsQuotientAtMost(double level)
    {
        if (quotient is not var (sign, numerator, denominator) || !double.IsFinite(level))
            return false;

        Interval divisor = enclosure.Ranges[denominator];
        if (divisor.Lower < 0 || divisor.Upper < WideDivisor * divisor.Lower)
            return false;

        Affine excess = sign * enclosure.Forms[numerator] - level * enclosure.Forms[denominator];
        return excess.IsFinite && (!AddSlacks(ref excess) || excess.Range.Upper <= 0);
    }

    // Adds the multiples of the rows that lower a form's top most. Returns false if the rows cannot all be met.
    private bool AddSlacks(ref Affine form)
    {
        slacks = default;
        if (count == 0)
            return true;

        bool isMet = Solve(form, outwards);
        slacks = WeightedRows();
        if (isMet && slacks.IsFinite && form.IsFinite)
            form += slacks;
        return !(slacks.Range.Upper < 0);
    }

    private Affine WeightedRows()
    {
        Affine sum = default;
        for (int j = 0; j < count; j++)
        {
            if (simplex.Weights[j] > 0)
                sum += simplex.Weights[j] * rows[j];
        }

        return sum;
    }

    private PerUnknown Nonlinearity(int step) => enclosure.Conditions.Nonlinearity(enclosure.Forms[step]);

    private bool MayFail(int lesser, int greater) =>
        enclosure.Ranges[lesser].Upper >= enclosure.Ranges[greater].Lower || enclosure.IsClipped(lesser) || enclosure.IsClipped(greater);

    private bool Solve(in Affine goal, double[] offsets) =>
        simplex.Solve(goal, rows.AsSpan(0, count), offsets, enclosure.Conditions.Unknowns);

    // Returns false if some requirement fails throughout.
    [MethodImpl(Compile.Hot)]
    private bool GatherRows()
    {
        count = 0;
        foreach (Requirement requirement in problem.Requirements)
        {
            var (_, lesser, greater) = requirement;
            if (requirement.FailsOn(enclosure.Ranges) || requirement.FailsOn(enclosure.Unclipped))
                return false;
            if (!MayFail(lesser, greater) && requirement.Tolerance >= 0)
                continue;

            Interval size = requirement.Size(enclosure.Ranges);
            double tolerance = double.MaxNumber(requirement.Tolerance * size.Lower, requirement.Tolerance * size.Upper);
            Affine slack = enclosure.Forms[greater] - enclosure.Forms[lesser] + tolerance;

            // A slack that is 0 throughout, but for underflow, tells nothing and could only block a suggestion.
            if (slack.IsFinite && slack.Range.Size > Box.Finest)
                Add(slack, Inward(requirement, size, slack) - tolerance, (Allowance(requirement), requirement.IsOpen));
        }

        SideConditions conditions = enclosure.Conditions;
        for (int j = 0; j < conditions.Forms.Length; j++)
        {
            ref readonly Affine condition = ref conditions.Forms[j];
            if (condition.IsFinite)
                Add(condition, conditions.IsOfKink(j) ? condition.Error : -condition.Error);
        }

        return true;
    }

    // Over a wide box the least size counts, so that no room is mistaken for an allowance.
    private double Allowance(Requirement each)
    {
        var (least, most) = each.Size(enclosure.Unclipped);
        return (each.IsJump || each.IsOpen ? 4 * Requirement.Apart : Requirement.UsualTolerance) * Math.Min(Math.Max(least, 1), most);
    }

    // A suggested point uses half of the tolerance, so that two opposite requirements can both be met, unless that may cross a pole.
    private double Inward(Requirement requirement, Interval size, in Affine slack)
    {
        if (requirement.IsOpen)
            return -2 * Requirement.Apart * size.Upper - slack.Error;
        if (!requirement.IsJump && problem.CrossedDivisors.Length > 0 && !requirement.HasOppositeIn(problem.Requirements))
            return -slack.Error;

        // The allowance for rounding in a form's error would use up a tolerance that is itself for rounding.
        bool isNarrow = requirement.Tolerance == Decimals.Tolerance && size.Lower > 0;
        return requirement.Tolerance * size.Lower / 2 - (isNarrow ? slack.Scores.Sum : slack.Error);
    }

    private void Add(in Affine row, double inward, (double, bool) kind = default)
    {
        (rows[count], outwards[count], inwards[count], kinds[count]) = (row, row.Error, inward, kind);
        count++;
    }
}
