using CircularInventory.Numerics;

namespace CircularInventory;

/// <summary>The lots or cycles that a model's limits allow: a range and, where there are packs, whole packs within it.</summary>
internal readonly struct AllowedLots
{
    // 0.3/0.1 is 2.9999999999999996 in floating point, and must count as three packs.
    private const double Rounding = 1e-14;

    private readonly TradeOff stated;
    private readonly Limits minName,
        maxName;

    public AllowedLots(LotRules rules)
        : this(rules.Minimum, rules.Maximum, Limits.LotMinimum, Limits.LotMaximum)
    {
        if (rules.Multiple is not { } pack)
            return;

        Pack = pack;
        double first = Math.Max(1, Ceiling(stated.Min / pack)),
            last = Floor(stated.Max / pack);
        IsEmpty = first > last;
        Range = new(Packs(first), Packs(last));
    }

    private AllowedLots(double? min, double? max, Limits minName, Limits maxName) =>
        (Range, stated, this.minName, this.maxName) = (
            new(min ?? 0, max ?? double.PositiveInfinity),
            new(min ?? 0, max ?? double.PositiveInfinity),
            minName,
            maxName
        );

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
    public Limits Binding(double chosen, double free) =>
        free < stated.Min && chosen == Range.Min ? minName | (chosen > stated.Min ? Limits.LotMultiple : Limits.None)
        : free > stated.Max && chosen == Range.Max ? maxName | (chosen < stated.Max ? Limits.LotMultiple : Limits.None)
        : Pack > 0 && chosen != free ? Limits.LotMultiple
        : Limits.None;

    public Limits BrokenBy(double lot) =>
        (lot < stated.Min * (1 - Tolerances.Limit) ? minName : Limits.None)
        | (lot > stated.Max * (1 + Tolerances.Limit) ? maxName : Limits.None)
        | (Pack > 0 && Floor(lot / Pack) != Ceiling(lot / Pack) ? Limits.LotMultiple : Limits.None);

    private static double Floor(double packs) => IsWhole(packs) ? Math.Round(packs) : Math.Floor(packs);

    private static double Ceiling(double packs) => IsWhole(packs) ? Math.Round(packs) : Math.Ceiling(packs);

    private static bool IsWhole(double packs) => Math.Abs(packs - Math.Round(packs)) <= Rounding * packs;

    private double Packs(double count)
    {
        // 3/10 is the double that is written 0.3, and 3·0.1 is not.
        double perUnit = Math.Round(1 / Pack);
        return Math.Clamp(1 / perUnit == Pack ? count / perUnit : count * Pack, stated.Min, stated.Max);
    }
}
