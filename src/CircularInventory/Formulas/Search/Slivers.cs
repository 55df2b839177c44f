using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Finds the points and boxes that are on the open side of a jump or a pole only by an allowance, or by rounding.</summary>
/// <remarks>
/// Q ≤ 500 may be missed by 1e-12, which opens a sliver in which Q &gt; 500. One rule shuts all such slivers: an open side counts only
/// if the points around can get further into it than the allowances could have carried them. The multipliers of a linear programme
/// say how far that is, through any chain of requirements and jumps.
/// </remarks>
internal sealed class Slivers(Problem problem)
{
    // Distances are a share of a decision's size, plus a least one for a decision near 0. Further from every open side needs no test.
    private static readonly (double Share, double Least) Beside = (1e-3, 1e-3);

    // How far around to look. A short way keeps straight lines true, and a long one shows a requirement that is flat, as x² ≤ 0 is.
    private static readonly (double Share, double Least)[] Reaches =
        [(1e-7, 1e-12), (1e-7, 1e-7), (1e-6, 1e-6), (1e-5, 1e-5), (1e-4, 1e-4), (1e-3, 1e-3), (1e-2, 1e-2)];

    private readonly int[] jumps = problem.Jumps;
    private readonly Interval[] ranges = new Interval[problem.Tape.Count];

    // Without any of these, no point is held on a pole, and those beside one are truly there.
    private int[] Divisors =>
        field ??= jumps.Length + problem.Requirements.Length > 0 || problem.Continuous.Length < problem.Limits.Length
            ? [.. DivisorsOverLimits(withBranches: true)]
            : [];

    private Relaxation Strict => field ??= new(problem.With(problem.Requirements.Select(WithoutAllowance)));

    /// <summary>Whether a defined point, given with the values of its steps, lies in a sliver.</summary>
    public bool Contain(double[] point, double[] values)
    {
        if (jumps.Length + Divisors.Length == 0)
            return false;

        Box box = Box.Around(point);
        RangesAround(box, Beside);
        if (!Array.Exists(jumps, IsBesideOpenSide) && !Array.Exists(Divisors, step => ranges[step].Contains(0)))
            return false;

        Problem smooth = Cases.Around(problem, point);
        double[] signs = new double[smooth.Tape.Count];
        smooth.Tape.Run(point, signs);
        return Cover(smooth, step => signs[step], box);

        bool IsBesideOpenSide(int jump) =>
            problem.Tape.Steps[jump].Operation == Operation.Floor ? ranges[jump].Upper > values[jump] : ranges[jump].Lower < values[jump];
    }

    /// <summary>Whether a box has only such points, by every jump and divisor that keeps to one side on it.</summary>
    /// <param name="box">The box.</param>
    /// <param name="rangeOf">The range of each jump over it.</param>
    public bool Cover(Box box, Func<int, Interval> rangeOf)
    {
        IEnumerable<int> settled = jumps.Where(problem.Tape.IsRequired).Where(i => rangeOf(i) is { Width: 0, Size: < Cases.LargestWhole });
        Problem part = Cases.Assuming(problem, settled.ToDictionary(jump => jump, jump => rangeOf(jump).Lower));
        Interval[] signs = part.Ranges(box[..problem.Limits.Length].ToArray());
        return Cover(part, step => signs[step], box);
    }

    /// <summary>The same by the open sides that the problem already requires, which is much quicker.</summary>
    public bool CoverAsRequired(in Box box) =>
        Array.Exists(problem.Requirements, each => each.IsOpen)
        && !Strict.HasRoom(Around(box, Reaches[0], problem.Limits), isWidest: false);

    private static Requirement WithoutAllowance(Requirement each) =>
        each with { Tolerance = each.IsOpen ? -Requirement.Apart : Math.Min(each.Tolerance, Decimals.Tolerance) };

    private static bool Cover(Problem part, Func<int, Interval> rangeOf, Box box)
    {
        IEnumerable<(int, bool)> signs =
            from divisor in new Slivers(part).DivisorsOverLimits(withBranches: false)
            where rangeOf(divisor) is not { Lower: < 0, Upper: > 0 }
            select (divisor, rangeOf(divisor).Upper > 0);
        var slivers = new Slivers(Cases.WithSigns(part, signs));
        return Array.Exists(Reaches, reach => !slivers.Strict.HasRoom(slivers.Around(box, reach, part.Limits), reach == Reaches[^1]));
    }

    private IEnumerable<int> DivisorsOverLimits(bool withBranches) =>
        Poles.Divisors(problem.Tape, RangesAround(Box.Of(problem.Limits), (Decimals.Tolerance, 0)), withBranches);

    private Interval[] RangesAround(in Box box, (double, double) reach)
    {
        Box around = Around(box, reach, null);
        problem.Tape.Run(around, ranges);
        return ranges;
    }

    // A whole decision cannot move, but for the rounding of what it is multiplied by.
    private Box Around(Box box, (double Share, double Least) reach, Interval[]? limits)
    {
        for (int i = 0; i < problem.Limits.Length; i++)
        {
            var (share, least) = problem.IsWhole(i) ? (Decimals.Tolerance, 0) : reach;
            least *= Math.Min(1, problem.Limits[i].Width);
            var (lower, upper) = box[i];
            box[i] = new(lower - share * Math.Abs(lower) - least, upper + share * Math.Abs(upper) + least);
            if (limits is not null)
                box[i] = box[i].Clamp(limits[i]);
        }

        return box;
    }
}
