using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>The best policy over some stretches, with its proof.</summary>
/// <param name="Best">The winning policy.</param>
/// <param name="IndexLimits">The limits that keep its index from moving.</param>
/// <param name="Bound">No policy on those stretches earns more. It comes from the enclosures alone, never from the profit.</param>
/// <param name="Candidates">All candidates, in rising order of circularity.</param>
internal sealed record Optimum(Policy Best, Limits IndexLimits, UpperBound Bound, CandidateList Candidates)
{
    public const Limits Capacities =
        Limits.ProductionRate
        | Limits.ManufacturingRate
        | Limits.RemanufacturingRate
        | Limits.HighQualityRepairRate
        | Limits.ModerateQualityRepairRate;

    private const string Unproven = "This is the best policy found, but it is not proven best: ";

    private static readonly ModelWarning GapLeft = new(
        WarningCode.NotCertified,
        Unproven + "the search could not close the gap. UpperBound says how much better a policy could be."
    );

    private static readonly ModelWarning NoBound = new(
        WarningCode.NotCertified,
        Unproven + "the search found no bound. A custom curve never has one, so give it as a formula or as points for a proof."
    );

    /// <summary>The bound to report. One below a profit that was reached is a broken proof, and then nothing is known.</summary>
    public double ProvenBound => Bound.Value >= Best.Profit ? Bound.Value + 0.0 : double.PositiveInfinity;

    public bool IsCertified
    {
        get
        {
            double rounding = double.MaxNumber(Tolerances.Accumulated * Best.Turnover, Bound.Noise);
            return ProvenBound - Best.Profit <= Math.Max(Tolerances.Proof * Math.Abs(Best.Profit), rounding);
        }
    }

    public static ValueList<ModelWarning> AddWarnings(Optimum? optimum, ValueList<ModelWarning> warnings)
    {
        if (optimum is null)
            return warnings;
        Limits capacity = optimum.IndexLimits & Capacities;
        if (capacity != Limits.None)
        {
            warnings = warnings.And(
                new(WarningCode.CapacityBinds, $"Demand has reached {capacity}, which stops circularity from moving further.")
            );
        }

        return warnings.AndIf(!optimum.IsCertified, double.IsFinite(optimum.ProvenBound) ? GapLeft : NoBound);
    }
}
