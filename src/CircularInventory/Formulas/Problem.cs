using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>A model with numbers for its parameters, turned so that more is better.</summary>
internal sealed class Problem
{
    // The step of each stated formula.
    private readonly int[] places;

    private Problem(ModelText text, double[] parameters, double[]? point)
    {
        Stated = text;
        (Tape, places) = text.Lower(parameters, point);
        Goal = places[text.Objective.Formula];
        if (text.Minimizes)
            Goal = Tape.Require(Tape.Add(Operation.Negate, Goal));
        Requirements = [.. text.Requirements.Select(each => each.Moved(places))];
        Limits = CheckedLimits();
    }

    private Problem(Problem other, Tape tape, int goal, int[] places, Requirement[] requirements)
    {
        (Stated, Limits) = (other.Stated, other.Limits);
        (Tape, Goal, this.places, Requirements) = (tape, goal, places, requirements);
    }

    public ModelText Stated { get; }

    public Tape Tape { get; }

    /// <summary>The step to maximise.</summary>
    public int Goal { get; }

    public Requirement[] Requirements { get; }

    /// <summary>The range of each decision. That of a whole decision has whole ends.</summary>
    public Interval[] Limits { get; private init; }

    /// <summary>The decisions that have more than one value, and are not kept to whole numbers.</summary>
    public int[] Continuous => field ??= [.. Enumerable.Range(0, Limits.Length).Where(i => Limits[i].Width > 0 && !IsWhole(i))];

    /// <summary>The steps that jump.</summary>
    public int[] Jumps => field ??= [.. Tape.Where(step => step.IsJump)];

    public bool HasJumps => Jumps.Length > 0;

    /// <summary>The divisors that have both signs within the limits.</summary>
    public int[] CrossedDivisors
    {
        get
        {
            if (field is null && Ranges() is var ranges)
                field = [.. Poles.Divisors(Tape, ranges).Where(step => ranges[step] is { Lower: < 0, Upper: > 0 })];
            return field!;
        }
    }

    /// <exception cref="InvalidModelException">The limits of some decisions are wrong.</exception>
    public static Problem Of(ModelText text, double[] parameters, double[]? point = null) =>
        CancellingTerms.AddTo(new(text, parameters, point), ofJumps: true);

    public bool IsWhole(int decision) => Stated.Decisions[decision].IsWhole;

    public int StepOf(NamedFormula named) => places[named.Formula];

    public Problem With(IEnumerable<Requirement> requirements) => new(this, Tape, Goal, places, [.. requirements]);

    /// <summary>The same problem with its limits widened to hold a point.</summary>
    public Problem Holding(double[] point) =>
        new(this, Tape, Goal, places, Requirements) { Limits = [.. Limits.Zip(point, (limits, x) => limits.Hull(x))] };

    /// <summary>The same problem on another tape, given where each step went.</summary>
    public Problem On(Tape tape, int[] moves) =>
        new(this, tape, moves[Goal], Array.ConvertAll(places, step => moves[step]), [.. Requirements.Select(each => each.Moved(moves))]);

    /// <summary>Works out every step at a point within the limits, and tells whether that point is allowed.</summary>
    public bool Allows(ReadOnlySpan<double> point, Span<double> values)
    {
        if (Tape.Run(point, values) >= 0)
            return false;
        foreach (Requirement requirement in Requirements)
        {
            if (!requirement.IsMet(values))
                return false;
        }

        return true;
    }

    /// <summary>The range of every step over a box, or else over all the limits.</summary>
    public Interval[] Ranges(Interval[]? box = null)
    {
        var ranges = new Interval[Tape.Count];
        Tape.Run(box ?? Limits, ranges);
        return ranges;
    }

    /// <summary>A point for a sentence.</summary>
    public string Describe(double[] point) =>
        point.Length == 0
            ? "these parameters"
            : string.Join(", ", Stated.Decisions.Zip(point, (decision, value) => $"{decision.Name} = {Text.Readable(value)}"));

    private Interval[] CheckedLimits()
    {
        var check = default(InputCheck);
        var limits = new Interval[Stated.Decisions.Length];
        foreach (var (i, decision) in Stated.Decisions.Index())
        {
            double from = Tape.ConstantAt(StepOf(decision.From)) ?? double.NaN;
            double to = Tape.ConstantAt(StepOf(decision.To)) ?? double.NaN;
            limits[i] = decision.IsWhole ? new(0.0 - Decimals.Floor(-from, 0), Decimals.Floor(to, 0)) : new(from, to);

            string runs = $"Line {decision.Line}: {decision.Name} runs from {Text.Exact(from)} to {Text.Exact(to)}";
            if (!(Math.Max(Math.Abs(from), Math.Abs(to)) <= InputCheck.Largest))
                check.Add(decision.Name, $"{runs}, but each limit must be {InputCheck.FiniteRule}.");
            else if (limits[i].IsEmpty && from > to)
                check.Add(decision.Name, $"{runs}, but its lower limit must come first.");
            else if (limits[i].IsEmpty)
                check.Add(decision.Name, $"{runs}, but there must be a whole number between its limits.");
        }

        check.ThrowIfFailed();
        return limits;
    }
}
