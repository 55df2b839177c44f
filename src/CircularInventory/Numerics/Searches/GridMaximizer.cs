namespace CircularInventory.Numerics;

/// <summary>Searches a function that can only be sampled: a fine grid, then a golden-section search at each local maximum.</summary>
/// <remarks>The golden section is Kiefer's (1953). A peak narrower than a cell can be missed, so this proves no bound.</remarks>
internal static class GridMaximizer
{
    public const int Cells = 4096;

    // Rounding noise on a flat function looks like thousands of peaks; past this many, only a new leader is refined.
    private const int MostRefinements = 64;

    // About the cube root of the rounding error, where a second-order difference is most accurate.
    private const double DifferenceStep = 1e-6;

    public static double Point(double lower, double upper, int index) => index == Cells ? upper : lower + (upper - lower) * index / Cells;

    public static Maximum Maximize<TObjective>(TObjective objective, double lower, double upper, Span<Peak> buffer)
        where TObjective : struct, IObjective
    {
        var peaks = new PeakList(buffer);
        double before = double.NegativeInfinity;
        double here = objective.ValueAt(lower);
        double leader = double.NegativeInfinity;
        for (int i = 0, refinements = 0; i <= Cells && upper > lower; i++)
        {
            double after = i < Cells ? objective.ValueAt(Point(lower, upper, i + 1)) : double.NegativeInfinity;
            if (here >= before && here > after && (refinements++ < MostRefinements || here >= leader))
            {
                double a = Point(lower, upper, Math.Max(i - 1, 0));
                double b = Point(lower, upper, Math.Min(i + 1, Cells));
                Peak peak = Refine(ref objective, a, b);
                Peak sample = new(Point(lower, upper, i), here);
                bool isEnd = i is 0 or Cells;
                if (peak.Value > here + (isEnd ? Tolerances.Tie * Math.Abs(here) : 0))
                    peaks.Add(peak);
                else if (!isEnd)
                    peaks.Add(sample);
                leader = Math.Max(leader, here);
            }

            (before, here) = (here, after);
        }

        double step = (upper - lower) * DifferenceStep;
        return new(AtEnd(ref objective, lower, step), AtEnd(ref objective, upper, -step), peaks.Count, UpperBound.Unknown, 0);
    }

    /// <summary>The highest point of a function with one peak between <paramref name="a"/> and <paramref name="b"/>.</summary>
    private static Peak Refine<TObjective>(ref TObjective objective, double a, double b)
        where TObjective : struct, IObjective
    {
        const double Share = 0.6180339887498949;
        double left = b - Share * (b - a);
        double right = a + Share * (b - a);
        double atLeft = objective.ValueAt(left);
        double atRight = objective.ValueAt(right);
        for (int i = 0; i < 56; i++)
        {
            if (atLeft > atRight)
            {
                (b, right, atRight) = (right, left, atLeft);
                left = b - Share * (b - a);
                atLeft = objective.ValueAt(left);
            }
            else
            {
                (a, left, atLeft) = (left, right, atRight);
                right = a + Share * (b - a);
                atRight = objective.ValueAt(right);
            }
        }

        return atLeft > atRight ? new(left, atLeft) : new(right, atRight);
    }

    // A one-sided difference, because the function may be undefined beyond the end.
    private static Jet AtEnd<TObjective>(ref TObjective objective, double x, double step)
        where TObjective : struct, IObjective
    {
        double value = objective.ValueAt(x);
        double slope = step == 0 ? 0 : (4 * (objective.ValueAt(x + step) - value) - (objective.ValueAt(x + 2 * step) - value)) / (2 * step);
        return new(value, slope, double.NaN);
    }
}
