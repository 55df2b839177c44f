using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>A model with numbers for its parameters, turned so that more is better.</summary>
internal sealed class Problem
{
    // The step of each stated formula.
    private readonly int[] places;
    private bool[]? varies;

    /// <exception cref="InvalidModelException">The limits of some decisions are wrong.</exception>
    public Problem(ModelText text, double[] parameters, double[]? point = null)
    {
        Stated = text;
        (Tape, places) = text.Lower(parameters, point);
        Goal = places[text.Objective.Formula];
        if (text.Minimizes)
            Goal = Tape.Require(Tape.Add(Operation.Negate, Goal));
        Requirement[] stated = [.. text.Requirements.Select(each => Moved(each, places))];
        Requirement[] balanced = Equations.Balance(stated, Tape, VariesContinuously());
        Requirements = Array.ConvertAll(balanced, each => HasSideOfZero(each) ? each with { Tolerance = 0 } : each);
        Limits = CheckedLimits();
    }

    private Problem(Problem other, Tape tape, int goal, int[] places, Requirement[] requirements)
    {
        (Stated, Limits, Margins) = (other.Stated, other.Limits, other.Margins);
        (Tape, Goal, this.places, Requirements) = (tape, goal, places, requirements);
    }

    public ModelText Stated { get; }

    public Tape Tape { get; }

    /// <summary>The step to maximise.</summary>
    public int Goal { get; }

    public Requirement[] Requirements { get; }

    /// <summary>The range of each decision. That of a whole decision has whole ends.</summary>
    public Interval[] Limits { get; private init; }

    /// <summary>For each step that jumps, how far its argument must stay from it on the open side. It is most often null.</summary>
    public double[]? Margins { get; private init; }

    /// <summary>The share of its size by which that argument must stay clear as well.</summary>
    public double Clearance => Margins is null ? 0 : Cases.Clearance;

    /// <summary>The decisions that have more than one value, and are not kept to whole numbers.</summary>
    public int[] Continuous => [.. Enumerable.Range(0, Limits.Length).Where(i => Limits[i].Width > 0 && !IsWhole(i))];

    public bool HasJumps => Tape.Where(step => step.IsJump).Any();

    public bool IsWhole(int decision) => Stated.Decisions[decision].IsWhole;

    public int StepOf(NamedFormula named) => places[named.Formula];

    public Problem With(IEnumerable<Requirement> requirements) => new(this, Tape, Goal, places, [.. requirements]);

    public Problem WithGoal(int goal) => new(this, Tape, goal, places, Requirements);

    public Problem WithClearance(double[] margins) => new(this, Tape, Goal, places, Requirements) { Margins = margins };

    /// <summary>The same problem with its limits widened to hold a point.</summary>
    public Problem Holding(double[] point) =>
        new(this, Tape, Goal, places, Requirements) { Limits = [.. Limits.Zip(point, (limits, x) => limits.Hull(x))] };

    /// <summary>The same problem on another tape, given where each step went.</summary>
    public Problem On(Tape tape, int[] moves)
    {
        double[]? margins = Margins is null ? null : new double[tape.Count];
        foreach (int jump in Margins is null ? [] : Tape.Where(step => step.IsJump))
            margins![moves[jump]] = Math.Max(margins[moves[jump]], Margins![jump]);

        Requirement[] requirements = [.. Requirements.Select(each => Moved(each, moves))];
        return new(this, tape, moves[Goal], Array.ConvertAll(places, step => moves[step]), requirements) { Margins = margins };
    }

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

        return Margins is null || Cases.IsClear(this, values);
    }

    /// <summary>For each step, whether it takes more values than jumps and whole decisions give it.</summary>
    public bool[] VariesContinuously()
    {
        if (varies?.Length == Tape.Count)
            return varies;

        varies = new bool[Tape.Count];
        for (int i = 0; i < varies.Length; i++)
        {
            Step step = Tape.Steps[i];
            varies[i] = step.Operation == Operation.Variable
                ? !IsWhole(step.Left)
                : step.HasOperands && !step.IsJump && (varies[step.Left] || varies[step.Right]);
        }

        return varies;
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

    private static Requirement Moved(Requirement each, int[] moves) =>
        each with { Lesser = moves[each.Lesser], Greater = moves[each.Greater] };

    // A limit such as 0.3/0.1 is whole on paper.
    private static double Unrounded(double limit) =>
        Math.Abs(limit - Math.Round(limit)) <= Band.Narrowest * Math.Abs(limit) ? Math.Round(limit) : limit;

    // Such a requirement can only be missed by the whole of its larger side, so no tolerance ever helps it.
    private bool HasSideOfZero(Requirement each) => Tape.ConstantAt(each.Lesser) == 0 || Tape.ConstantAt(each.Greater) == 0;

    private Interval[] CheckedLimits()
    {
        var check = default(InputCheck);
        var limits = new Interval[Stated.Decisions.Length];
        foreach (var (i, decision) in Stated.Decisions.Index())
        {
            double from = Tape.ConstantAt(StepOf(decision.From)) ?? double.NaN;
            double to = Tape.ConstantAt(StepOf(decision.To)) ?? double.NaN;
            limits[i] = decision.IsWhole ? new(Math.Ceiling(Unrounded(from)) + 0.0, Math.Floor(Unrounded(to))) : new(from, to);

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
