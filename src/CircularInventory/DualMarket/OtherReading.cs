using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Tells a user who kept the paper's reading of what a procured unit earns what the other reading would advise.</summary>
internal static class OtherReading
{
    private const string Cause =
        "Each procured unit earns both ModerateQualityMargin and ProcuredMargin here, as the paper has it. ";

    private const string Remedy = "If ProcuredMargin is all that such a unit earns, set ProcuredUnitsEarn to ProcuredMarginOnly";

    // Indices that agree to the tenth of a percent, which the warning prints, are the same advice.
    private const double SameAdvice = 5e-4;

    public static ModelWarning BothMargins { get; } = new(WarningCode.ProcuredUnitsEarnBothMargins, $"{Cause}{Remedy}.");

    /// <summary>The best policy, with the other answer in its warning where the two differ.</summary>
    public static DualMarketResult Compare(DualMarketModel model, DualMarketResult best)
    {
        // With one margin procuring earns no more than with two, unless the margin that it loses is negative.
        bool mayDiffer = best.Regime == Regime.Procuring || (best.BestProcuring is not null && !(model.ModerateQualityMargin.Least >= 0));
        if (model.ProcuredUnitsEarn != ProcuredUnitsEarn.BothMargins || !mayDiffer)
            return best;

        // This takes a second solve, which a sweep or a batch that never reads the warnings should not pay for.
        return best with
        {
            Warnings = ValueList<ModelWarning>.Deferred(() => WithOtherAnswer(model, best)),
        };
    }

    private static ModelWarning[] WithOtherAnswer(DualMarketModel model, DualMarketResult best)
    {
        DualMarketResult other = DualMarketSolver.Solve(model with { ProcuredUnitsEarn = ProcuredUnitsEarn.ProcuredMarginOnly });
        bool isSameIndex = Math.Abs(other.Circularity - best.Circularity) <= SameAdvice;
        if (isSameIndex && Math.Abs(other.Profit - best.Profit) <= Tolerances.Proof * Math.Abs(best.Profit))
            return [.. best.Warnings];

        string index = FormattableString.Invariant($"{Math.Round(other.Circularity, 3)}");
        var warning = BothMargins with
        {
            Message = $"{Cause}{Remedy}: the best circularity is then {index}, for a profit of {Text.Rough(other.Profit)}.",
        };
        return best.Warnings.Contains(BothMargins)
            ? [.. best.Warnings.Select(each => each == BothMargins ? warning : each)]
            : [.. best.Warnings, warning];
    }
}
