using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>The best policy over some stretches, with its proof.</summary>
/// <param name="Best">The winning policy.</param>
/// <param name="IndexLimits">The limits that keep its index from moving.</param>
/// <param name="Bound">No policy on those stretches earns more. It comes from the enclosures alone, never from the profit.</param>
/// <param name="Candidates">All candidates, in rising order of circularity.</param>
internal sealed record Optimum(IndexPolicy Best, Limits IndexLimits, UpperBound Bound, CandidateList Candidates)
{
    public const Limits Capacities =
        Limits.ProductionRate
        | Limits.ManufacturingRate
        | Limits.RemanufacturingRate
        | Limits.HighQualityRepairRate
        | Limits.ModerateQualityRepairRate;

    // Rounding excuses no gap above this share of the profit, unless the profit is 0.
    private const double WidestGap = 1e-6;

    // A profit of 0 comes out as the rounding of its sums, and shows no size of its own. So this one is in money.
    private const double NoProfit = 1e-6;

    private const string Unproven = "This is the best policy found, but it is not proven best: ";

    private static readonly ModelWarning GapLeft = new(
        WarningCode.NotCertified,
        Unproven + "the search could not close the gap. UpperBound says how much better a policy could be."
    );

    private static readonly ModelWarning Cancels = new(
        WarningCode.NotCertified,
        Unproven + "incomes and costs cancel so far that rounding hides the profit's sixth digit. UpperBound says how much it may hide."
    );

    private static readonly ModelWarning NoBound = new(
        WarningCode.NotCertified,
        Unproven + "the search found no bound. A custom curve never has one, so give it as a formula or as points for a proof."
    );

    private static readonly ModelWarning NoEffect = new(
        WarningCode.CircularityHasNoEffect,
        "Circularity changes nothing here: the profit is the same at every allowed index, and the highest is reported. For it to matter, "
            + "give a demand or a margin as a curve. To plan lots alone, set MaxCircularity to 0."
    );

    /// <summary>Whether there is a range of indices, and all of them earn the same.</summary>
    public bool IsFlat { get; init; }

    /// <summary>The bound to report. One below a profit that was reached is a broken proof, and then nothing is known.</summary>
    public double ProvenBound => Bound.Value >= Best.Profit ? Bound.Value + 0.0 : double.PositiveInfinity;

    public bool IsCertified
    {
        get
        {
            double size = Math.Abs(Best.Profit);
            if (Gap <= Tolerances.Proof * size)
                return true;
            return double.IsFinite(Gap) && IsGapRounding && (Gap <= WidestGap * size || size <= NoProfit);
        }
    }

    private double Gap => ProvenBound - Best.Profit;

    private bool IsGapRounding => Gap <= double.MaxNumber(Tolerances.Accumulated * Best.RoundingScale, Bound.RoundingAllowance);

    public static ValueList<ModelWarning> AddWarnings(Optimum? optimum, ValueList<ModelWarning> warnings)
    {
        if (optimum is null)
            return warnings;
        warnings = warnings.AndIf(optimum.IsFlat, NoEffect);
        Limits capacity = optimum.IndexLimits & Capacities;
        if (capacity != Limits.None)
        {
            warnings = warnings.And(
                new(WarningCode.CapacityBinds, $"Demand has reached {capacity}, which stops circularity from moving further.")
            );
        }

        return optimum.IsCertified ? warnings : warnings.And(optimum.WhyUnproven());
    }

    private ModelWarning WhyUnproven()
    {
        if (double.IsInfinity(ProvenBound))
            return NoBound;
        return IsGapRounding ? Cancels : GapLeft;
    }
}
