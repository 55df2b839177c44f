namespace CircularInventory.Curves;

/// <summary>Says how to mend a curve that leaves its allowed range, as a fitted one often does beyond its observations.</summary>
internal static class CurveAdvice
{
    private const int Cells = 1000;

    // A curve that is in range on less than this share of the indices is more likely in the wrong unit.
    private const double LeastUsefulShare = 0.1;

    /// <summary>
    /// A sentence with the widest circularity limits that keep the curve in range, or null if there are none worth naming.
    /// </summary>
    public static string? Limits(Curve curve, Func<double, bool> isInRange)
    {
        if (!curve.IsCertifiable)
            return null;

        var (from, to) = (0, -1);
        for (int i = 0, start = 0; i <= Cells; i++)
        {
            if (!isInRange(curve.Shape.ValueAt((double)i / Cells)))
                start = i + 1;
            else if (i - start > to - from)
                (from, to) = (start, i);
        }

        CurveRange values = CurveRange.Of(curve.Shape, (double)from / Cells, (double)Math.Max(from, to) / Cells);
        if (to - from < LeastUsefulShare * Cells || !isInRange(values.Least) || !isInRange(values.Most))
            return null;
        return $"It is in range from circularity {Text.Exact((double)from / Cells)} to {Text.Exact((double)to / Cells)}, so set "
            + "MinCircularity and MaxCircularity within that, or to the indices that you have observed.";
    }
}
