using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>The best policy over some stretches, with its proof.</summary>
/// <param name="Best">The winning candidate.</param>
/// <param name="Lot">Its lot or cycle.</param>
/// <param name="Turnover">The size of the terms that its profit is the difference of, which sets the rounding error.</param>
/// <param name="UpperBound">No policy on those stretches earns more.</param>
/// <param name="Candidates">All candidates, in rising order of circularity.</param>
internal sealed record Optimum(KktCandidate Best, double Lot, double Turnover, double UpperBound, CandidateList Candidates)
{
    private const Limits Capacities =
        Limits.ProductionRate
        | Limits.ManufacturingRate
        | Limits.RemanufacturingRate
        | Limits.HighQualityRepairRate
        | Limits.ModerateQualityRepairRate;

    private static readonly ModelWarning NotCertified = new(
        WarningCode.NotCertified,
        "This is the best policy found, but it is not proven best: a Custom curve can only be sampled, or the search ran out of budget. "
            + "UpperBound says how much better a policy could be. Curve.Through can trace a custom curve and be certified."
    );

    /// <summary>The limits on the index, and on the lot once <see cref="And"/> has added them.</summary>
    public Limits Binding { get; private set; } = Best.BindingLimits;

    public bool IsCertified => UpperBound - Best.Profit <= Math.Max(1e-8 * Math.Abs(Best.Profit), 1e-12 * Turnover);

    /// <summary>Whether one policy is better than another. Among equal profits the higher index wins.</summary>
    public static bool Beats(double x, double profit, in KktCandidate other) =>
        Math.Abs(profit - other.Profit) <= Tolerances.Tie * Math.Abs(profit) ? x > other.Circularity : profit > other.Profit;

    public Optimum And(Limits lotLimits)
    {
        Binding |= lotLimits;
        return this;
    }

    public static ValueList<ModelWarning> AddWarnings(Optimum? optimum, ValueList<ModelWarning> warnings)
    {
        if (optimum is null)
            return warnings;
        Limits capacity = optimum.Binding & Capacities;
        if (capacity != Limits.None)
        {
            warnings = warnings.And(
                new(WarningCode.CapacityBinds, $"Demand has reached {capacity}, which stops circularity from moving further.")
            );
        }

        return warnings.AndIf(!optimum.IsCertified, NotCertified);
    }
}
