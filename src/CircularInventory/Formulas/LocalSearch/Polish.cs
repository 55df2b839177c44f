using System.Globalization;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Places the best point to rounding: on its optimum, exactly on or beside a jump, and at plain numbers where it can be.</summary>
/// <remarks>A proof to 1e-8 places a smooth peak only to about 1e-4. A point is taken only if it is allowed and no worse.</remarks>
internal static class Polish
{
    // The share of the gap that may be given up for a point that is on its requirements, and not in their tolerance.
    private const double LossOfGap = 0.1;

    // Values that are equal within this share of the gap differ by rounding.
    private const double TieOfGap = Tolerances.Tie / Tolerances.Proof;

    private const double WellAway = 1e-3;

    public static void Run(Problem problem, Incumbent best, Budget budget)
    {
        Problem smooth = Cases.Around(problem, best.Point);
        if (new ActiveSetNewton(smooth, best.Point, budget).Solve() is { } optimum)
            best.Offer(optimum, LossOfGap * best.FineTarget);
        if (IsBlurred(smooth, best.Point) && OnSecondForms(smooth, best.Point, budget) is { } sharper)
            best.Offer(sharper, TieOfGap * best.FineTarget);
        if (Jumps.Approached(problem, best) is not null)
        {
            // Where nothing is gained by nearing the jump, a point well away from it is as good.
            if (new ActiveSetNewton(smooth, best.Point, budget) { Clearance = WellAway }.Solve() is { } away)
                best.Offer(away, TieOfGap * best.FineTarget);
            Jumps.MoveOnto(problem, smooth, best, TieOfGap * best.FineTarget);
        }

        best.Offer(Tidy(best.Point, problem), TieOfGap * best.FineTarget);
        foreach (int i in problem.HasJumps ? problem.Continuous : [])
            best.Offer([.. best.Point.Select((x, k) => k == i ? Tidy(x, problem.Limits[i]) : x)], TieOfGap * best.FineTarget);
    }

    private static bool IsBlurred(Problem problem, double[] point)
    {
        var enclosure = new PointEnclosure(problem);
        enclosure.MoveTo(point);
        return enclosure.IsBlurred(problem.Goal);
    }

    private static double[]? OnSecondForms(Problem problem, double[] point, Budget budget) =>
        new ActiveSetNewton(Reformulation.Of(problem, budget.CancellationToken).Problem, point, budget).Solve();

    private static double[] Tidy(double[] point, Problem problem) => [.. point.Zip(problem.Limits, Tidy)];

    /// <summary>The number with twelve significant digits that only rounding keeps a value from, or else the value.</summary>
    public static double Tidy(double x, Interval limits)
    {
        double plain = double.Parse(x.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        if (Math.Abs(x) <= Band.Narrowest * limits.Width)
            plain = 0;
        else if (Math.Abs(plain - x) > 2 * Requirement.Apart * Math.Abs(x))
            plain = x;
        return limits.Contains(plain) ? plain : x;
    }
}
