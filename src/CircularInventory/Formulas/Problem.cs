using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>A model with numbers for its parameters, turned so that more is better.</summary>
internal sealed class Problem
{
    /// <summary>A requirement may be missed by this share of its larger side.</summary>
    public const double Tolerance = Band.Widest;

    private readonly int[] places;

    /// <exception cref="InvalidModelException">The limits of some decisions are wrong.</exception>
    public Problem(ModelText text, double[] parameters)
    {
        Stated = text;
        Tape = text.Tape.With(parameters, out places);
        Goal = places[text.Objective.Step];
        if (text.Minimizes)
            Goal = Tape.Add(Operation.Negate, Goal);
        Requirement[] stated = [.. text.Requirements.Select(each => new Requirement(each.Text, places[each.Lesser], places[each.Greater]))];
        Requirements = Array.ConvertAll(Equations.Balance(stated, Tape), each => HasSideOfZero(each) ? each with { Tolerance = 0 } : each);
        Limits = [.. text.Decisions.Select(each => new Interval(ValueOf(each.From), ValueOf(each.To)))];

        var check = default(InputCheck);
        foreach (var (decision, (from, to)) in text.Decisions.Zip(Limits))
        {
            string runs = $"Line {decision.Line}: {decision.Name} runs from {Text.Exact(from)} to {Text.Exact(to)}";
            if (!(Math.Max(Math.Abs(from), Math.Abs(to)) <= InputCheck.Largest))
                check.Add(decision.Name, $"{runs}, but each limit must be {InputCheck.FiniteRule}.");
            else if (from > to)
                check.Add(decision.Name, $"{runs}, but its lower limit must come first.");
        }

        check.ThrowIfFailed();
    }

    private Problem(Problem other, Requirement[] requirements)
    {
        (Stated, Tape, Goal, Limits, places) = (other.Stated, other.Tape, other.Goal, other.Limits, other.places);
        Requirements = requirements;
    }

    public ModelText Stated { get; }

    public Tape Tape { get; }

    /// <summary>The step to maximise.</summary>
    public int Goal { get; }

    public Requirement[] Requirements { get; }

    public Interval[] Limits { get; }

    public static bool Meets(Requirement requirement, ReadOnlySpan<double> values)
    {
        double lesser = values[requirement.Lesser];
        double greater = values[requirement.Greater];
        double tolerance = requirement.Tolerance * Larger(requirement, values);
        return lesser <= greater || (double.IsFinite(lesser - greater) && lesser - greater <= tolerance);
    }

    public static double Larger(Requirement requirement, ReadOnlySpan<double> values) =>
        Math.Max(Math.Abs(values[requirement.Lesser]), Math.Abs(values[requirement.Greater]));

    /// <summary>The same problem without tolerance, except in an equation, which no double need meet exactly.</summary>
    public Problem Strict()
    {
        Predicate<Requirement> isInEquation = Equations.Among(Requirements);
        return new(this, Array.ConvertAll(Requirements, each => isInEquation(each) ? each : each with { Tolerance = 0 }));
    }

    public int StepOf(NamedStep named) => places[named.Step];

    /// <summary>Works out every step at a point within the limits, and tells whether that point is allowed.</summary>
    public bool Allows(ReadOnlySpan<double> point, Span<double> values)
    {
        if (Tape.Run(point, values) >= 0)
            return false;
        foreach (Requirement requirement in Requirements)
        {
            if (!Meets(requirement, values))
                return false;
        }

        return true;
    }

    /// <summary>A point for a sentence.</summary>
    public string Describe(double[] point) =>
        point.Length == 0
            ? "these parameters"
            : string.Join(", ", Stated.Decisions.Zip(point, (decision, value) => $"{decision.Name} = {Text.Readable(value)}"));

    // Such a requirement can only be missed by the whole of its larger side, so no tolerance ever helps it.
    private bool HasSideOfZero(Requirement each) => Tape.ConstantAt(each.Lesser) == 0 || Tape.ConstantAt(each.Greater) == 0;

    private double ValueOf(NamedStep limit) => Tape.ConstantAt(places[limit.Step])!.Value;
}
