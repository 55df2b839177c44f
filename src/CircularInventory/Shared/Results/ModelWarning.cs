using System.Text.Json.Serialization;

namespace CircularInventory;

/// <summary>Something to know before acting on a result.</summary>
/// <param name="Code">The kind of warning, for programs.</param>
/// <param name="Message">A sentence, for people. Its wording may change between versions.</param>
public sealed record ModelWarning(WarningCode Code, string Message)
{
    /// <summary>The code and the sentence.</summary>
    public override string ToString() => $"{Code}: {Message}";
}

/// <summary>The kinds of <see cref="ModelWarning"/>. Later versions may add more.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<WarningCode>))]
public enum WarningCode
{
    /// <summary>The best policy found is not proven to be the best there is.</summary>
    NotCertified,

    /// <summary>A production or repair rate, not profit, decides the circularity.</summary>
    CapacityBinds,

    /// <summary>The lot or cycle is infinite, or finite in name only: production never stops.</summary>
    InfiniteLot,

    /// <summary>The lot or cycle is 0 since setups are free, or next to 0 under a cap: a continuous flow.</summary>
    ZeroLot,

    /// <summary>The policy given to <c>Evaluate</c> breaks a limit of the model.</summary>
    OutsideLimits,

    /// <summary>An input has no effect on this model.</summary>
    IgnoredInput,

    /// <summary>Product-as-a-Service: recycling a product earns more than the product costs, against the paper's Lemma 1.</summary>
    RecycledPriceTooHigh,

    /// <summary>Product-as-a-Service: a product loses money over its life, against the paper's Theorem 1.</summary>
    NegativeUnitMargin,

    /// <summary>Product-as-a-Service: new products arrive faster than a later stage can pass them on.</summary>
    StageOverloaded,

    /// <summary>Dual market: demand exceeds a repair rate, so a stock in the formulas is negative.</summary>
    RepairRateExceeded,

    /// <summary>Dual market: the result counts two margins on each procured unit.</summary>
    ProcuredUnitsEarnBothMargins,

    /// <summary>Recycling: several orders are outstanding at once, which the approximate formula does not allow for.</summary>
    SeveralOrdersOutstanding,

    /// <summary>Recycling: the normal distribution often gives a negative lead-time demand.</summary>
    DemandOftenNegative,

    /// <summary>Recycling: the reorder point is below the mean lead-time demand, so shortages are planned.</summary>
    NegativeSafetyStock,

    /// <summary>Recycling: holding no stock and paying for every shortage would cost less than this policy.</summary>
    NoStockIsCheaper,

    /// <summary>Product-as-a-Service: recycled material sells for less than recycling costs, against the paper's Lemma 1.</summary>
    RecyclingLosesMoney,

    /// <summary>Product-as-a-Service: the paper's two criteria for renting against selling disagree at this sales period.</summary>
    SalesPeriodDecides,

    /// <summary>Dual market: each cycle pays for setting up repair, though nothing is repaired.</summary>
    NothingRepaired,

    /// <summary>Recycling: so much is recovered in-house that a stated formula or distribution does not hold.</summary>
    ReturnsPileUp,

    /// <summary>Curve fitting: another family follows the observations much more closely than the one that ranks first.</summary>
    CloserFitExists = 20,

    /// <summary>Curve fitting: a coefficient ran to the end of the range that is searched, so the data do not settle it.</summary>
    FitOnSearchBound,

    /// <summary>Formulas: some formula may be undefined at some points within the limits, and those points are not allowed.</summary>
    UndefinedPoints,

    /// <summary>Whole units and pools: demand varies less than Poisson demand, which is used instead and is cautious.</summary>
    SteadierThanPoisson,

    /// <summary>Whole units and pools: no shortage cost or target asks for service, so as little stock is held as may be.</summary>
    NoServiceAsked,

    /// <summary>Histories: replayed on the past, this way of planning delivered well under the fill rate that it promised.</summary>
    BacktestFallsShort,

    /// <summary>Recycling: demand comes in such steps that a stated formula or distribution, which takes a flow, does not hold.</summary>
    DemandComesInSteps,

    /// <summary>Formulas: the best value is only approached, on the open side of a jump. The nearest allowed point is given.</summary>
    BestOnlyApproached,

    /// <summary>Analyses: some draws or products have no answer, and the statistics or totals are those of the rest.</summary>
    AnswersLeftOut,

    /// <summary>Curve fitting: the best circularity is the least or greatest that was observed, and one beyond it may be better.</summary>
    EdgeOfObservations,

    /// <summary>Profit is the same at every allowed circularity, so the one that is reported is no advice.</summary>
    CircularityHasNoEffect,

    /// <summary>Pools: the fees do not cover the costs, even at the best size.</summary>
    PoolLosesMoney,

    /// <summary>Logs of trips: the pool itself seems to have limited the trips, so the log understates demand.</summary>
    PoolWasTheLimit,
}
