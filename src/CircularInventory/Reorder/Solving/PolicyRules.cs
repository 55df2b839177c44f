namespace CircularInventory.Reorder;

/// <summary>The policies that a model allows.</summary>
/// <param name="LeastUnits">The lot minimum, as a whole number from 1 up.</param>
/// <param name="MostUnits">The lot maximum, as a whole number.</param>
/// <param name="Pack">The pack size.</param>
/// <param name="LeastReorderPoint">The least r.</param>
/// <param name="MostUnmet">The greatest share of demand that may go unmet, tolerance included. From 1 on, there is no target.</param>
internal readonly record struct PolicyRules(long LeastUnits, long MostUnits, long Pack, long LeastReorderPoint, double MostUnmet)
{
    /// <summary>Stands for no maximum. Every whole number up to it is exact as a double.</summary>
    public const long Unlimited = 1L << 50;

    /// <summary>A fill rate this far under its target meets it.</summary>
    public const double FillTolerance = 1e-12;

    /// <summary>The greatest r, for a search among several items. The first lot must be able to meet the target at it.</summary>
    public long MostReorderPoint { get; init; } = Unlimited;

    public long FirstLot => Pack == 1 ? LeastUnits : (LeastUnits + Pack - 1) / Pack * Pack;

    public long LastLot => Pack == 1 ? MostUnits : MostUnits / Pack * Pack;

    public static PolicyRules Of(ReorderModel model) =>
        new(
            (long)Math.Max(1, Math.Ceiling(model.Lots.Minimum ?? 1)),
            (long)Math.Min(Unlimited, model.Lots.Maximum ?? Unlimited),
            (long)(model.Lots.Multiple ?? 1),
            (long)Math.Ceiling(model.MinReorderPoint),
            1 - (model.MinFillRate ?? 0) + FillTolerance
        );

    public Limits BrokenBy(long quantity, long reorderPoint, double unmet) =>
        (quantity < LeastUnits ? Limits.LotMinimum : Limits.None)
        | (quantity > MostUnits ? Limits.LotMaximum : Limits.None)
        | (quantity % Pack != 0 ? Limits.LotMultiple : Limits.None)
        | (reorderPoint < LeastReorderPoint ? Limits.MinReorderPoint : Limits.None)
        | (unmet > MostUnmet ? Limits.MinFillRate : Limits.None);
}
