using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Works out a problem at one defined point, with the rounding error of every step.</summary>
internal sealed class PointEnclosure(Problem problem)
{
    /// <summary>A value with a greater relative rounding error than this is blurred.</summary>
    public const double Trusted = 1e-9;

    // A product of terms that each cancel to 0 keeps this share of their sizes, so that (x − 1)² has a scale at x = 1.
    private const double ShareOfProduct = 1e-5;

    private readonly double[] values = new double[problem.Tape.Count];
    private readonly Interval[] ranges = new Interval[problem.Tape.Count];
    private readonly double[] sizes = new double[problem.Tape.Count];
    private readonly int[] jumps = problem.Jumps;

    public double Objective => ValueOf(problem.Goal);

    /// <summary>Whether only rounding lets the point meet some requirement.</summary>
    public bool BreaksARequirement =>
        Array.Exists(problem.Requirements, each => !each.IsJump && (each with { Tolerance = Trusted }).FailsOn(ranges));

    /// <summary>Whether the argument of some jump has lost far more than its last digits.</summary>
    public bool HasNoisyJump => Array.Exists(jumps, IsNoisy);

    /// <summary>Whether such noise decides on which side of a jump the point lies.</summary>
    public bool IsSideNoise => Array.Exists(jumps, jump => IsNoisy(jump) && Sides(problem.Tape.Steps[jump]).Width > 0);

    /// <summary>Returns the range of the objective.</summary>
    public Interval MoveTo(ReadOnlySpan<double> point)
    {
        Box box = Box.Around(point);
        problem.Tape.Run(point, values);
        problem.Tape.Run(box, ranges, values);
        return ranges[problem.Goal];
    }

    /// <summary>The least objective if the continuous decisions of the last point may be off by some share.</summary>
    public double LeastWithin(double[] point, double share)
    {
        var around = new Interval[ranges.Length];
        problem.Tape.Run([.. point.Select((x, i) => problem.IsWhole(i) ? x : Interval.Around(x, share))], around, values);
        return around[problem.Goal].Lower;
    }

    public bool IsBlurred(int step) => !(ranges[step].Width <= Trusted * Math.Abs(values[step]));

    /// <summary>A step's value as typed, unless a second form of it shows that to be wrong.</summary>
    public double ValueOf(int step)
    {
        Interval range = ranges[step];
        bool isWrong = range.IsFinite && Math.Abs(values[step] - range.Middle) > range.Width / 2 + Trusted * range.Size;
        return isWrong ? range.Middle : values[step];
    }

    /// <summary>The size of the terms that the objective is the difference of. An objective of 0 has no other to be relative to.</summary>
    public double RoundingScale()
    {
        ReadOnlySpan<Step> steps = problem.Tape.Steps;
        for (int i = 0; i <= problem.Goal; i++)
        {
            var (operation, a, b, _) = steps[i];
            sizes[i] = operation switch
            {
                Operation.Add or Operation.Subtract => sizes[a] + sizes[b],
                Operation.Multiply or Operation.Square => Math.Max(sizes[a] * Blurred(b), sizes[b] * Blurred(a)),
                Operation.Divide => sizes[a] / Math.Abs(values[b]),
                Operation.Power when values[b] > 1 => Math.Pow(Blurred(a), values[b]),
                Operation.Negate or Operation.Abs => sizes[a],
                Operation.Min or Operation.Max or Operation.If => values[i] == values[a] ? sizes[a] : sizes[b],
                Operation.Intersect => double.MinNumber(sizes[a], sizes[b]),
                Operation.Ln => 1 + Math.Abs(values[i]),
                _ => Math.Abs(values[i]),
            };
        }

        return double.IsFinite(sizes[problem.Goal]) ? sizes[problem.Goal] : 0;

        double Blurred(int step) => Math.Max(Math.Abs(values[step]), ShareOfProduct * sizes[step]);
    }

    /// <summary>The line of the sum that loses the objective most digits, or null if it has no sum.</summary>
    public int? LineThatCancels()
    {
        RoundingScale();
        bool[] feeds = problem.Tape.Feeding([problem.Goal]);
        if (problem.Tape.Where(step => step.IsBlurred).ToArray() is [int first, ..] blurred && Array.Exists(blurred, step => feeds[step]))
            return problem.Tape.LineOf(first);

        int[] sums = [.. problem.Tape.Where(step => step.Operation is Operation.Add or Operation.Subtract).Where(step => feeds[step])];
        if (sums.Length == 0)
            return null;

        // Later sums inherit the loss.
        double most = sums.Max(Loss);
        return problem.Tape.LineOf(sums.FirstOrDefault(step => Loss(step) >= most / 2, sums[0]));

        // Terms that cancel exactly, as Q − B does where both are on a limit, lose nothing.
        double Loss(int step) => ranges[step].Width == 0 ? 0 : sizes[step] / ranges[step].Size;
    }

    private Interval Sides(Step jump) => jump.Apply(ranges[jump.Left], ranges[jump.Right]);

    private bool IsNoisy(int jump)
    {
        var (_, left, right, _) = problem.Tape.Steps[jump];
        double size = Math.Max(1, Math.Max(Math.Abs(values[left]), Math.Abs(values[right])));
        return ranges[left].Width + ranges[right].Width > Incumbent.WidestGap * size;
    }
}
