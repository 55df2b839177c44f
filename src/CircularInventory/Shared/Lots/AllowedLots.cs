using CircularInventory.Numerics;

namespace CircularInventory.Lots;

/// <summary>The lots or cycles that a model's limits allow: a range and, where there are packs, whole packs within it.</summary>
internal readonly struct AllowedLots
{
    // With less of a lot in stock than this, the best lot is over 10,000 times the ordinary one.
    private const double NextToNoStock = 1e-8;

    private readonly TradeOff stated;
    private readonly Limits minName;
    private readonly Limits maxName;

    public AllowedLots(LotRules rules)
        : this(rules.Minimum, rules.Maximum, Limits.LotMinimum, Limits.LotMaximum)
    {
        if (rules.Multiple is not { } pack)
            return;

        Pack = pack;
        double first = Math.Max(1, Ceiling(stated.Min / pack));
        double last = Floor(stated.Max / pack);
        IsEmpty = first > last;
        Range = new(Packs(first), Packs(last));
    }

    private AllowedLots(double? min, double? max, Limits minName, Limits maxName)
    {
        Range = stated = new(min ?? 0, max ?? double.PositiveInfinity);
        (this.minName, this.maxName) = (minName, maxName);
    }

    /// <summary>From the least allowed value to the greatest.</summary>
    public TradeOff Range { get; }

    /// <summary>The pack size, or 0 for none.</summary>
    public double Pack { get; }

    public bool IsEmpty { get; }

    public static AllowedLots ForCycle(double? min, double? max) => new(min, max, Limits.MinCycleTime, Limits.MaxCycleTime);

    /// <summary>The nearest allowed values on either side, which are equal when the value is allowed or beyond the range.</summary>
    public (double Below, double Above) Around(double lot)
    {
        lot = Math.Clamp(lot, Range.Min, Range.Max);
        return Pack == 0 ? (lot, lot) : (Packs(Floor(lot / Pack)), Packs(Ceiling(lot / Pack)));
    }

    public double Best(double k, double h)
    {
        var (below, above) = Around(TradeOff.FreeBest(k, h));
        return TradeOff.Cost(k, h, above) < TradeOff.Cost(k, h, below) ? above : below;
    }

    /// <summary>The limits that keep the chosen value from the one that would be best without them.</summary>
    public Limits Binding(double chosen, double free)
    {
        if (free < stated.Min && chosen == Range.Min)
            return chosen > stated.Min ? minName | Limits.LotMultiple : minName;
        if (free > stated.Max && chosen == Range.Max)
            return chosen < stated.Max ? maxName | Limits.LotMultiple : maxName;
        return Pack > 0 && chosen != free ? Limits.LotMultiple : Limits.None;
    }

    /// <summary>Whether a best lot is finite in name only.</summary>
    /// <param name="chosen">The lot.</param>
    /// <param name="heldShare">Its holding cost, as a share of what holding all of it for a whole cycle would cost.</param>
    public bool IsHuge(double chosen, double heldShare) => chosen > Range.Min && chosen < Range.Max && heldShare < NextToNoStock;

    public Limits BrokenBy(double lot) =>
        (Band.Breaks(stated.Min, lot) ? minName : Limits.None)
        | (Band.Breaks(lot, stated.Max) ? maxName : Limits.None)
        | (Pack > 0 && Floor(lot / Pack) != Ceiling(lot / Pack) ? Limits.LotMultiple : Limits.None);

    private static double Floor(double packs) => IsWhole(packs) ? Math.Round(packs) : Math.Floor(packs);

    private static double Ceiling(double packs) => IsWhole(packs) ? Math.Round(packs) : Math.Ceiling(packs);

    // 0.3/0.1 is 2.9999999999999996 in floating point, and must count as three packs.
    private static bool IsWhole(double packs) => Band.Around(Math.Round(packs)).SideOf(packs) == Side.On;

    private double Packs(double count)
    {
        // 3/10 is the double that is written 0.3, and 3·0.1 is not.
        double perUnit = Math.Round(1 / Pack);
        return Math.Clamp(1 / perUnit == Pack ? count / perUnit : count * Pack, stated.Min, stated.Max);
    }
}
