using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Tells a user who kept the paper's reading of what a procured unit earns what the other reading would advise.</summary>
internal static class ProcuredMarginWarning
{
    private const string Cause =
        "Each procured unit earns both ModerateQualityMargin and ProcuredMargin here, as the paper has it. ";

    private const string Remedy = "If ProcuredMargin is all that such a unit earns, set ProcuredUnitsEarn to ProcuredMarginOnly";

    // Indices that agree to the tenth of a percent, which the warning prints, are the same advice.
    private const double SameAdvice = 5e-4;

    private static readonly ModelWarning BothMargins = new(WarningCode.ProcuredUnitsEarnBothMargins, $"{Cause}{Remedy}.");

    // Most policies that procure have this warning and no other.
    private static readonly ValueList<ModelWarning> Alone = new([BothMargins]);

    public static ValueList<ModelWarning> AndBothMarginsIf(this ValueList<ModelWarning> warnings, bool earnsBoth) =>
        earnsBoth && warnings.Count == 0 ? Alone : warnings.AndIf(earnsBoth, BothMargins);

    /// <summary>The best policy's warnings, with the other answer among them where the two differ.</summary>
    public static ValueList<ModelWarning> AddTo(
        ValueList<ModelWarning> warnings,
        DualMarketModel model,
        in Policy best,
        Regime regime,
        bool canProcure
    )
    {
        // With one margin procuring earns no more than with two, unless the margin that it loses is negative.
        bool mayDiffer = regime == Regime.Procuring || (canProcure && !(model.ModerateQualityMargin.Least >= 0));
        return model.ProcuredUnitsEarn == ProcuredUnitsEarn.BothMargins && mayDiffer ? Deferred(warnings, model, best) : warnings;
    }

    // This takes a second solve, which a sweep or a batch that never reads the warnings should not pay for.
    private static ValueList<ModelWarning> Deferred(ValueList<ModelWarning> warnings, DualMarketModel model, Policy best) =>
        ValueList<ModelWarning>.Deferred(() => WithOtherAnswer(warnings, model, best));

    private static ModelWarning[] WithOtherAnswer(ValueList<ModelWarning> warnings, DualMarketModel model, Policy best)
    {
        DualMarketResult other = DualMarketSolver.Solve(model with { ProcuredUnitsEarn = ProcuredUnitsEarn.ProcuredMarginOnly });
        bool isSameIndex = Math.Abs(other.Circularity - best.Circularity) <= SameAdvice;
        if (isSameIndex && Math.Abs(other.Profit - best.Profit) <= Tolerances.Proof * Math.Abs(best.Profit))
            return [.. warnings];

        string index = FormattableString.Invariant($"{Math.Round(other.Circularity, 3)}");
        var warning = BothMargins with
        {
            Message = $"{Cause}{Remedy}: the best circularity is then {index}, for a profit of {Text.Rough(other.Profit)}.",
        };
        return warnings.Contains(BothMargins)
            ? [.. warnings.Select(each => each == BothMargins ? warning : each)]
            : [.. warnings, warning];
    }
}
