namespace CircularInventory.Weee;

/// <summary>The curve pairs of Vennila and Karthikeyan's paper, as models. Time is in years.</summary>
/// <remarks>
/// The paper never states R, t, e, F, G or γ for its illustrations, and <see cref="Section61"/> alone gives printed results. The others
/// take t, e, F and G from the ranges of its Table 2, and choose R = 100,000 and γ = 1.
/// </remarks>
public static class WeeeExamples
{
    /// <summary>Linear demand and a linear margin, with the carbon tax.</summary>
    public static WeeeModel BaseCase { get; } =
        new()
        {
            Demand = Curve.Linear(intercept: 60_000, slope: 8500),
            Margin = Curve.Linear(intercept: 2, slope: -0.25),
            SetupCost = 180,
            HoldingCost = 0.2,
            ProductionRate = 100_000,
            CarbonTax = 1.2,
            SetupEmission = 0.1,
            UnitEmission = 0.024,
            StorageEmission = 0.18,
            SurplusPenalty = 1,
        };

    /// <summary>The model that gives section 6.1's θ = 0.74 and profit of 130,841: Rabta's circular EOQ, without tax or capacity.</summary>
    public static WeeeModel Section61 { get; } =
        new()
        {
            Demand = Curve.Linear(intercept: 60_000, slope: 12_000),
            Margin = Curve.Exponential(baseline: 2, scale: -0.25, rate: 5),
            SetupCost = 180,
            HoldingCost = 0.2,
        };

    /// <summary>One of the nine curve pairs, with the other inputs of <see cref="BaseCase"/>.</summary>
    /// <param name="demand">Linear, logarithmic or logistic.</param>
    /// <param name="margin">Linear, exponential or logistic.</param>
    /// <exception cref="InvalidModelException">The paper has no such curve.</exception>
    public static WeeeModel Example(CurveKind demand, CurveKind margin) =>
        BaseCase with
        {
            Demand = demand switch
            {
                CurveKind.Linear => BaseCase.Demand,
                CurveKind.Logarithmic => Curve.Logarithmic(baseline: 60_000, scale: 8500, rate: 1),
                CurveKind.Logistic => Curve.Logistic(baseline: 60_000, scale: 8500, steepness: 10, midpoint: 0.6),
                _ => throw new InvalidModelException(nameof(demand), $"demand is {demand}, but must be Linear, Logarithmic or Logistic."),
            },
            Margin = margin switch
            {
                CurveKind.Linear => BaseCase.Margin,
                CurveKind.Exponential => Curve.Exponential(baseline: 2, scale: -0.25, rate: 5),
                CurveKind.Logistic => Curve.Logistic(baseline: 2, scale: -0.25, steepness: 10, midpoint: 0.6),
                _ => throw new InvalidModelException(nameof(margin), $"margin is {margin}, but must be Linear, Exponential or Logistic."),
            },
        };
}
