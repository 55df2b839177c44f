namespace CircularInventory.Reporting.Drawing;

/// <summary>A stretch of an axis.</summary>
internal readonly record struct Extent(double Min, double Max)
{
    // Values closer than this share of their size differ by rounding error, which must not be blown up to fill a chart.
    private const double SameValue = 1e-7;

    public double Length => Max - Min;

    /// <summary>A range that holds the finite values with a margin, and has some width even when they are all alike.</summary>
    public static Extent Around(IEnumerable<double> values, double margin = 0.06)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty(0)];
        double min = finite.Min();
        double max = finite.Max();
        double size = Math.Max(Math.Abs(min), Math.Abs(max));
        double pad = size > 0 ? 0.1 * size : 1;
        if (max - min > SameValue * size)
            pad = margin * (max - min);
        return new(min == 0 && max > 0 ? 0 : min - pad, max + pad);
    }

    /// <summary>The stretches of consecutive indices at which something holds.</summary>
    public static IEnumerable<(int First, int Last)> Runs(int count, Func<int, bool> holds)
    {
        for (int i = 0; i < count; i++)
        {
            int first = i;
            while (i < count && holds(i))
                i++;
            if (i > first)
                yield return (first, i - 1);
        }
    }

    public bool Contains(double value) => value >= Min && value <= Max;

    public double Clamp(double value) => Math.Clamp(value, Min, Max);

    public Extent Padded(double share) => new(Min - share * Length, Max + share * Length);

    public Extent Within(Extent outer) => new(outer.Clamp(Min), outer.Clamp(Max));

    /// <summary>Evenly spaced values from end to end.</summary>
    public IReadOnlyList<double> Steps(int count) => Length > 0 ? Analysis.Sweeps.Range(Min, Max, count) : [Min];

    /// <summary>The borders of the cells around sorted values.</summary>
    public double[] Cells(double[] sorted) => [Min, .. sorted.Zip(sorted.Skip(1), (a, b) => a + (b - a) / 2), Max];
}
