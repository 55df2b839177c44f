using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>The best allowed point so far, and how near a bound must come to prove it.</summary>
internal sealed class Incumbent(Problem problem)
{
    // A value with a greater relative rounding error than this counts only for what it surely reaches.
    private const double Trusted = 1e-6;

    // An objective this large is about to overflow.
    private const double Endless = 1e300;

    // The share of the objective's terms that the rounding of a bound can come to.
    private const double RoundingOfTerms = 2e-13;

    // Next to a pole the terms grow without bound, and must not excuse a gap. They count up to this multiple of the first point's.
    private const double MostGrowth = 100;

    private readonly double[] values = new double[problem.Tape.Count];
    private readonly double[] sizes = new double[problem.Tape.Count];
    private readonly Interval[] ranges = new Interval[problem.Tape.Count];
    private double firstScale;

    public double[] Point { get; } = new double[problem.Limits.Length];

    public bool Exists { get; private set; }

    /// <summary>The objective at the point.</summary>
    public double Value { get; private set; } = double.NegativeInfinity;

    /// <summary>The value to beat.</summary>
    public double Reached { get; private set; } = double.NegativeInfinity;

    /// <summary>A bound this far above the value proves it best.</summary>
    public double Gap { get; private set; }

    /// <summary>Takes a point if it is allowed and better, or worse by less than a loss. Returns whether it is allowed.</summary>
    /// <exception cref="NoSolutionException">The objective overflows there.</exception>
    public bool Offer(ReadOnlySpan<double> point, double loss = 0)
    {
        if (!problem.Allows(point, values))
            return false;

        double value = values[problem.Goal];
        if (value <= Reached - loss)
            return true;

        // Next to a pole a formula can cancel to noise, which must not win.
        Interval sure = Enclose(point);
        if (sure.Lower >= Endless)
            throw Poles.Unbounded(problem, point.ToArray());
        double reached = value - sure.Lower <= Trusted * Math.Abs(value) ? value : sure.Lower;
        if (!double.IsFinite(value) || (Exists && reached <= Reached - loss))
            return true;

        point.CopyTo(Point);
        (Exists, Value, Reached) = (true, value, reached);
        Gap = Math.Max(Tolerances.Proof * Math.Abs(value), Math.Max(Noise(), InputCheck.Smallest));
        return true;
    }

    /// <summary>The objective at a point, with its rounding error.</summary>
    public Interval Enclose(ReadOnlySpan<double> point)
    {
        Box box = Box.Around(point);
        problem.Tape.Run(box, ranges);
        return ranges[problem.Goal];
    }

    private double Noise()
    {
        double scale = RoundingScale();
        if (firstScale == 0)
            firstScale = scale;
        double share = RoundingOfTerms + (problem.Requirements.Length > 0 ? 4 * Problem.Tolerance : 0);
        return share * Math.Min(scale, MostGrowth * firstScale);
    }

    // The size of the terms that the objective is the difference of. An objective of 0 has no other size to be relative to.
    private double RoundingScale()
    {
        ReadOnlySpan<Step> steps = problem.Tape.Steps;
        for (int i = 0; i <= problem.Goal; i++)
        {
            var (operation, a, b, _) = steps[i];
            sizes[i] = operation switch
            {
                Operation.Add or Operation.Subtract => sizes[a] + sizes[b],
                Operation.Multiply or Operation.Square => Math.Max(sizes[a] * Math.Abs(values[b]), sizes[b] * Math.Abs(values[a])),
                Operation.Divide => sizes[a] / Math.Abs(values[b]),
                Operation.Negate or Operation.Abs => sizes[a],
                Operation.Min or Operation.Max => values[i] == values[a] ? sizes[a] : sizes[b],
                Operation.Ln => 1 + Math.Abs(values[i]),
                _ => Math.Abs(values[i]),
            };
        }

        return double.IsFinite(sizes[problem.Goal]) ? sizes[problem.Goal] : 0;
    }
}
