namespace CircularInventory.Results;

/// <summary>The warnings that more than one model gives.</summary>
internal static class CommonWarnings
{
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
        "Next to no stock builds up, so the best lot is so large that production in effect never stops. Set "
            + "Lots.Maximum for a practical one."
    );

    private static readonly ModelWarning HugeCycle = new(
        WarningCode.InfiniteLot,
        "Next to no stock builds up, so the best cycle is so long that production in effect never stops. Set "
            + "MaxCycleTime for a practical one."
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

    public static ValueList<ModelWarning> ForLot(double lot, bool isHuge = false) =>
        None.AndIf(double.IsInfinity(lot), InfiniteLot).AndIf(isHuge, HugeLot).AndIf(lot == 0, ZeroLot);

    public static ValueList<ModelWarning> ForCycle(double cycle, bool isHuge) =>
        None.AndIf(double.IsInfinity(cycle), InfiniteCycle).AndIf(isHuge, HugeCycle).AndIf(cycle == 0, ZeroCycle);

    public static ValueList<ModelWarning> AndBroken(this ValueList<ModelWarning> warnings, Limits broken) =>
        broken == Limits.None
            ? warnings
            : warnings.And(new(WarningCode.OutsideLimits, $"This policy breaks the model's limits: {broken}."));
}
