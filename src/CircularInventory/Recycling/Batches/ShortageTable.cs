namespace CircularInventory.Recycling;

/// <summary>The loss functions of an amount X whose law is given on an even grid. They are exact for that law, at any level.</summary>
internal sealed class ShortageTable
{
    private readonly double least;
    private readonly double step;

    // At each point y of the grid: P(X ≥ y), E[(X − y)⁺] and E[((X − y)⁺)²]/2.
    private readonly (double Chance, double First, double Second)[] tails;

    /// <param name="chances">The chance of each point, from the greatest down.</param>
    /// <param name="most">The greatest point.</param>
    /// <param name="step">The distance between points.</param>
    public ShortageTable(ReadOnlySpan<double> chances, double most, double step)
    {
        (least, Most, this.step) = (most - (chances.Length - 1) * step, most, step);
        tails = new (double, double, double)[chances.Length];
        var (chance, first, second) = (0.0, 0.0, 0.0);
        for (int i = 0; i < tails.Length; i++)
        {
            (first, second) = (first + step * chance, second + step * (first + step * chance / 2));
            chance += chances[i];
            tails[i] = (chance, first, second);
        }
    }

    public double Least => least;

    public double Most { get; }

    public double Mean => least + tails[^1].First;

    /// <summary>E[(X − y)⁺] and E[((X − y)⁺)²]/2.</summary>
    public (double First, double Second) At(double y)
    {
        if (!(y < Most))
            return (0, 0);

        int above = (int)Math.Min((Most - y) / step, tails.Length - 1);
        var (chance, first, second) = tails[above];
        double gap = Most - y - above * step;
        return (first + gap * chance, second + gap * (first + gap * chance / 2));
    }

    /// <summary>E[(X + U − y)⁺], with U uniform from 0 to a width.</summary>
    public double ShortageWithUniform(double y, double width) =>
        y <= least || width < 1e-3 * step ? At(y - width / 2).First : (At(y - width).Second - At(y).Second) / width;

    /// <summary>P(X + U > y), with U uniform from 0 to a width, which counts as no less than a step of the grid.</summary>
    public double ChanceWithUniform(double y, double width)
    {
        double reach = Math.Max(width, step);
        return Math.Clamp((At(y - (width + reach) / 2).First - At(y - (width - reach) / 2).First) / reach, 0, 1);
    }
}
