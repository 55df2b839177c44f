namespace CircularInventory;

/// <summary>The warnings that more than one model gives.</summary>
internal static class CommonWarnings
{
    // With less of a lot in stock than this, the best lot is over 10,000 times the ordinary one.
    private const double NextToNoStock = 1e-8;

    private static readonly ModelWarning InfiniteLot = new(
        WarningCode.InfiniteLot,
        "Production never stops: demand equals capacity or stock costs nothing, so the best lot is infinite. "
            + "Set Lots.Maximum for a finite one."
    );

    private static readonly ModelWarning InfiniteCycle = new(
        WarningCode.InfiniteLot,
        "Production never stops: demand equals capacity or stock costs nothing, so the best cycle is infinite. "
            + "Set MaxCycleTime for a finite one."
    );

    private static readonly ModelWarning HugeLot = new(
        WarningCode.InfiniteLot,
        "Next to no stock builds up, so the best lot is so large that production in effect never stops. Set Lots.Maximum for a practical one."
    );

    private static readonly ModelWarning HugeCycle = new(
        WarningCode.InfiniteLot,
        "Next to no stock builds up, so the best cycle is so long that production in effect never stops. Set MaxCycleTime for a practical one."
    );

    private static readonly ModelWarning ZeroLot = new(
        WarningCode.ZeroLot,
        "Orders cost nothing to set up, so the best lot is 0, a continuous flow. Set Lots.Minimum for a practical one."
    );

    private static readonly ModelWarning ZeroCycle = new(
        WarningCode.ZeroLot,
        "Setups cost nothing, so the best cycle is 0, a continuous flow. Set MinCycleTime for a practical one."
    );

    public static ValueList<ModelWarning> None => ValueList<ModelWarning>.Empty;

    /// <param name="lot">The lot.</param>
    /// <param name="free">The best lot without limits.</param>
    /// <param name="heldShare">The holding cost, as a share of what holding every lot for a whole cycle would cost.</param>
    public static ValueList<ModelWarning> ForLot(double lot, double free = 0, double heldShare = 1) =>
        None.AndIf(double.IsInfinity(lot), InfiniteLot).AndIf(IsAllButInfinite(lot, free, heldShare), HugeLot).AndIf(lot == 0, ZeroLot);

    /// <inheritdoc cref="ForLot"/>
    public static ValueList<ModelWarning> ForCycle(double lot, double free, double heldShare) =>
        None.AndIf(double.IsInfinity(lot), InfiniteCycle).AndIf(IsAllButInfinite(lot, free, heldShare), HugeCycle).AndIf(lot == 0, ZeroCycle);

    public static ValueList<ModelWarning> AndBroken(this ValueList<ModelWarning> warnings, Limits broken) =>
        broken == Limits.None
            ? warnings
            : warnings.And(new(WarningCode.OutsideLimits, $"This policy breaks the model's limits: {broken}."));

    private static bool IsAllButInfinite(double lot, double free, double heldShare) =>
        lot == free && lot is > 0 and < double.PositiveInfinity && heldShare < NextToNoStock;
}
