using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>The best allowed point so far, and how near a bound must come to prove it.</summary>
internal sealed class Incumbent(Problem problem, double gap = Tolerances.Proof)
{
    /// <summary>Whatever the rounding, no gap above this share of the objective is a proof. For an objective of 0 it is absolute.</summary>
    public const double WidestGap = 1e-6;

    // An objective this large is about to overflow.
    private const double Endless = 1e300;

    // The share of the objective's terms that the rounding of a bound can come to.
    private const double RoundingOfTerms = 2e-13;

    // On the cusp of a root, as in sqrt(abs(y − 0.1*x)), a rounding of 1e-16 counts for 1e-8. A value of 0 may have this much blur there.
    private const double RootOfRounding = 1e-5;

    private readonly double[] values = new double[problem.Tape.Count];
    private readonly double[] rounded = new double[problem.Limits.Length];
    private readonly Slivers slivers = new(problem);
    private readonly Requirement[] inequalities = Array.FindAll(problem.Requirements, each => !each.HasOppositeIn(problem.Requirements));
    private PointEnclosure enclosure = new(problem);
    private bool mayBeNoisy;

    public double[] Point { get; } = new double[problem.Limits.Length];

    public bool Exists { get; private set; }

    /// <summary>The objective at the point.</summary>
    public double Value { get; private set; } = double.NegativeInfinity;

    /// <summary>The value to beat. Where rounding blurs the objective, it is what the point surely reaches.</summary>
    public double Reached { get; private set; } = double.NegativeInfinity;

    /// <summary>The gap that rounding, and the tolerance of requirements, can explain.</summary>
    public double Rounding { get; private set; }

    /// <summary>How many points were refused for lying in a sliver.</summary>
    public int PointsInSlivers { get; private set; }

    /// <summary>The gap that a search aims for.</summary>
    public double Target => IsZero ? ZeroGap : gap * Size;

    /// <summary>The same, but no wider than usual. A point is placed as finely under a wide gap.</summary>
    public double FineTarget => IsZero ? ZeroGap : Math.Min(gap, Tolerances.Proof) * Size;

    /// <summary>The widest gap that is a proof.</summary>
    public double Gap => Math.Max(Target, Math.Min(Rounding, WidestGap * Size));

    private double Size => Exists ? Math.Abs(Value) : 0;

    private double ZeroGap => Math.Clamp(Rounding, InputCheck.Smallest, WidestGap);

    private bool IsZero => Size <= ZeroGap;

    /// <summary>From now on, judges points by a reformulation of the problem too, which loses fewer digits.</summary>
    public void Refine(Problem reformulated)
    {
        enclosure = new(reformulated);
        mayBeNoisy = reformulated.Tape.Where(step => step.Operation == Operation.ExpRemainder).Any();
        if (!Exists)
            return;

        (Exists, Value, Reached) = (false, double.NegativeInfinity, double.NegativeInfinity);
        Offer(Point);
    }

    /// <summary>
    /// Rounds a point's whole decisions, and takes it if it is allowed and better, or worse by less than a loss. Returns whether it
    /// is allowed.
    /// </summary>
    /// <exception cref="NoSolutionException">The objective overflows there.</exception>
    public bool Offer(ReadOnlySpan<double> point, double loss = 0)
    {
        for (int i = 0; i < point.Length; i++)
            rounded[i] = problem.IsWhole(i) ? Math.Round(point[i]) : point[i];
        if (!problem.Allows(rounded, values))
            return false;
        if (values[problem.Goal] <= Reached - loss && !mayBeNoisy)
            return true;

        // Next to a pole a formula can cancel to noise, which must not win.
        Interval sure = Enclose(rounded);
        if (enclosure.IsSideNoise || (mayBeNoisy && enclosure.BreaksARequirement))
            return false;
        if (sure.Upper > Reached - loss && OwesToAnAllowance(sure.Lower))
            return false;
        if (sure.Lower >= Endless)
            throw Poles.Unbounded(problem, rounded);

        double value = enclosure.Objective;
        double trusted = value == 0 && sure.Upper == 0 ? RootOfRounding : PointEnclosure.Trusted * Math.Abs(value);
        double reached = value - sure.Lower <= trusted ? value : sure.Lower;
        if (!double.IsFinite(value) || (Exists && reached <= Reached - loss))
            return true;

        rounded.CopyTo(Point, 0);
        (Exists, Value, Reached) = (true, value, reached);
        Rounding = (RoundingOfTerms + (problem.Requirements.Length > 0 ? 4 * Requirement.UsualTolerance : 0)) * enclosure.RoundingScale();
        return true;
    }

    /// <summary>The objective at a defined point, with its rounding error.</summary>
    public Interval Enclose(ReadOnlySpan<double> point) => enclosure.MoveTo(point);

    // A missed requirement buys as much as a jump does where the objective is steep enough, as a demand of −1e-12 times exp(1000) is.
    private bool OwesToAnAllowance(double value)
    {
        if (slivers.Contain(rounded, values))
        {
            PointsInSlivers++;
            return true;
        }

        double missed = 0;
        foreach (Requirement each in inequalities)
            missed = double.MaxNumber(missed, (values[each.Lesser] - values[each.Greater]) / each.Size(values));
        return missed > 0 && !(value - enclosure.LeastWithin(rounded, 4 * missed) <= WidestGap * Math.Max(1, Math.Abs(value)));
    }
}
