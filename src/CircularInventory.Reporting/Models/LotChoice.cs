using CircularInventory.Reporting.Drawing;

namespace CircularInventory.Reporting.Models;

/// <summary>A solved model's lot decision, an order quantity or a cycle time, with what other values of it would cost.</summary>
/// <param name="Name">The decision in words.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Best">Its best value, which may be 0 or infinite.</param>
/// <param name="PerUnitTime">The value that lasts one unit of time.</param>
/// <param name="Price">
/// The policy with another value, the other decisions staying at their best. It is held to every limit but the pack size, which
/// nearly every point of a line would break.
/// </param>
internal sealed record LotChoice(string Name, string Unit, double Best, double PerUnitTime, Func<double, Policy> Price)
{
    /// <summary>The pack size, if there is one.</summary>
    public double? Pack { get; init; }

    /// <summary>For the models that have an index: the result at an index and a value, held to the same limits as the price.</summary>
    public Func<double, double, CircularityResult>? AtIndex { get; init; }

    /// <summary>A finite, positive value around which to draw.</summary>
    public double Typical => Best is > 0 and < double.PositiveInfinity ? Best : PerUnitTime;

    /// <summary>The values to draw.</summary>
    public Extent Range => new(0.25 * Typical, 3 * Typical);

    public string? Note =>
        Best switch
        {
            0 => "The best is 0: a continuous flow.",
            double.PositiveInfinity => "The best is infinite: production never stops.",
            _ => null,
        };

    public double NearestPack(double lot) => Pack is { } pack ? Math.Max(1, Math.Round(lot / pack)) * pack : lot;

    /// <summary>The whole numbers of packs within the range, evenly thinned where there are too many. Empty without packs.</summary>
    public IEnumerable<double> WholePacks(int most)
    {
        if (Pack is not { } pack)
            return [];
        double step = Math.Ceiling(Range.Length / pack / most) * pack;
        double anchor = Note is null ? Best : NearestPack(Typical);
        return Enumerable.Range(-most, 2 * most + 1).Select(i => anchor + i * step).Where(Range.Contains);
    }
}
