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

    // A slack is nearly straight if its error is at most this share of its slopes.
    private const double NearlyStraight = 0.1;

    private readonly Problem problem;
    private readonly BoxEnclosure enclosure;
    private readonly SlackRows rows;
    private readonly bool isContradictory;
    private readonly (int Sign, int Numerator, int Denominator)? quotient;
    private readonly RangePropagation propagation;
    private readonly double[] multipliers;

    // The objective plus the weighted slacks, and a second form above that.
    private Affine lagrangian;
    private Affine? curved;

    public Relaxation(Problem problem)
    {
        (this.problem, enclosure) = (problem, new(problem, KnownRanges.Of(problem)));
        rows = new(problem, enclosure);
        multipliers = new double[problem.Requirements.Length];
        isContradictory = KnownRanges.Contradict(problem.Requirements);
        quotient = AsQuotient(problem.Tape, problem.Goal);
        propagation = new(problem);
    }

    /// <summary>Whether the objective has a straight-line form over the last box, as it has not around a pole.</summary>
    public bool IsFinite => lagrangian.IsFinite;

    /// <summary>How much each side of the last box adds to the slack in its bound.</summary>
    public PerUnknown Scores
    {
        get
        {
            // The first form keeps a say, since the quadratic can be blind to a side along which only ranges give a bound.
            PerUnknown first = enclosure.Conditions.Nonlinearity(lagrangian);
            bool isCurved = curved?.Range.Upper < lagrangian.Range.Upper;
            return isCurved ? curved!.Value.Scores + curved.Value.Scores.Sum / 2 * first.Shares() : first;
        }
    }

    private TaylorExpansion Expansion => field ??= new(problem, enclosure);

    private Quadratic Quadratic => field ??= new(problem.Limits.Length);

    /// <summary>The range of a live step over the last box.</summary>
    public Interval RangeOf(int step) => enclosure.Ranges[step];

    /// <summary>The values of a jump to split on. One that a requirement rules out counts, since only a split finds its edge.</summary>
    public Interval ValuesOf(int jump) => enclosure.Unclipped[jump].Width == 1 ? enclosure.Unclipped[jump] : RangeOf(jump);

    /// <summary>No allowed point of the box does better than this. It is −∞ if there are none.</summary>
    /// <param name="box">The box.</param>
    /// <param name="enough">A bound that would settle the box, or −∞.</param>
    [MethodImpl(Compile.Hot)]
    public double Bound(in Box box, double enough = double.NegativeInfinity)
    {
        if (isContradictory || !enclosure.Run(box) || !rows.Gather())
            return double.NegativeInfinity;

        lagrangian = enclosure.Forms[problem.Goal];
        curved = null;
        double bound = Math.Min(lagrangian.Range.Upper, enclosure.Ranges[problem.Goal].Upper);
        if (bound <= enough)
            return bound;
        if (!rows.AddTo(ref lagrangian))
            return double.NegativeInfinity;

        rows.Weights[..rows.Sources.Count].CopyTo(multipliers);
        bound = Math.Min(bound, lagrangian.Range.Upper);
        return bound > enough && IsQuotientAtMost(enough) ? enough : bound;
    }

    /// <summary>A second bound for the last box, by a quadratic. It costs more, and closes much faster around a peak.</summary>
    [MethodImpl(Compile.Hot)]
    public double CurvedBound()
    {
        Expansion.Start();
        Quadratic.Clear();
        Expansion.Add(problem.Goal, 1);
        for (int j = 0; j < rows.Sources.Count; j++)
        {
            if (!(multipliers[j] > 0))
                continue;

            var (requirement, tolerance) = rows.Sources[j];
            Expansion.Add(requirement.Greater, multipliers[j]);
            Expansion.Add(requirement.Lesser, -multipliers[j]);
            Quadratic.AddError(multipliers[j] * Math.Max(0, tolerance));
            Penalize(multipliers[j], rows.Forms[j]);
        }

        Expansion.AddTo(Quadratic);
        curved = Quadratic.Above() is { IsFinite: true } form ? form : null;
        return curved?.Range.Upper ?? double.PositiveInfinity;
    }

    /// <summary>The point of the last box that looks best, and is allowed if the forms can tell.</summary>
    public void Suggest(in Box box, Span<double> point)
    {
        ref readonly Affine goal = ref enclosure.Forms[problem.Goal];
        double[]? best = rows.Best(goal);
        bool hasPeak = curved is not null && rows.Forms.IsEmpty;
        for (int i = 0; i < point.Length; i++)
        {
            // Only 0 itself meets x ≤ M·y where y is 0.
            double position = best?[i] ?? (hasPeak ? Quadratic.Peak[i] : Math.Sign(goal.Slopes[i]));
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
        if (curved is { } second)
            box.Narrow(ref part, second, level, problem.Limits.Length);
        foreach (ref readonly Affine row in rows.Forms)
            box.Narrow(ref part, row, 0, problem.Limits.Length);

        // Over a small box the straight lines say more than ranges can.
        return (box.IsThin(problem.Limits.Length) && rows.Forms.IsEmpty) || propagation.Narrow(ref part, enclosure, level) ? part : null;
    }

    /// <summary>Whether a point of a box may be further inside every open side than the usual allowances could carry it.</summary>
    /// <param name="box">The box.</param>
    /// <param name="isWidest">Whether no wider box will be tried, if this one is itself too narrow to leave such room.</param>
    public bool HasRoom(in Box box, bool isWidest)
    {
        bool isEmpty = double.IsNegativeInfinity(Bound(box));
        if (!isWidest && rows.IsTooNarrow())
            return true;
        return !isEmpty && Narrow(box, double.NegativeInfinity) is not null && rows.LeaveRoom(isWidest);
    }

    /// <summary>The sides of the last box to cut in order to learn which of its points are allowed, as shares.</summary>
    public PerUnknown Doubt()
    {
        PerUnknown doubt = enclosure.Conditions.OnDecisions(enclosure.Doubt);
        foreach (Requirement each in problem.Requirements)
        {
            if (rows.MayFail(each))
                doubt += (Nonlinearity(each.Lesser) + Nonlinearity(each.Greater)).Shares();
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
        return excess.IsFinite && (!rows.AddTo(ref excess) || excess.Range.Upper <= 0);
    }

    // A slack s is from 0 to some S, so λ·s·(1 − s/S) is never negative either. That square holds the peak to the requirement, also
    // where λ is a little off (Hestenes, 1969). If s is within e of a line l, then s² ≥ l²/2 − e².
    private void Penalize(double multiplier, in Affine slack)
    {
        double penalty = multiplier / slack.Range.Upper;
        var (slopes, error) = slack.InFirst(problem.Limits.Length);
        if (!(penalty > 0) || error > NearlyStraight * slopes.Abs().Sum)
            return;

        Quadratic.AddProduct(-penalty / 2, slopes, slopes);
        Quadratic.AddLine(-penalty * slack.Centre, slack.Centre / 2, slopes, 0);
        Quadratic.AddError(penalty * error * error);
    }

    private PerUnknown Nonlinearity(int step) => enclosure.Conditions.Nonlinearity(enclosure.Forms[step]);
}
