using System.Text.Json.Serialization;

namespace CircularInventory.ProductAsService;

/// <summary>An order quantity of a <see cref="PaasModel"/> and what it earns. Revenue and costs are per unit time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record PaasResult : IResult
{
    private readonly Stages stages;

    internal PaasResult(Stages stages, IReadOnlyList<ModelWarning> warnings) => (this.stages, Warnings) = (stages, warnings);

    /// <summary>Q: the new products in an order.</summary>
    public double OrderQuantity { get; internal init; }

    /// <summary>Z: revenue less the five costs.</summary>
    public double Profit { get; internal init; }

    /// <summary>Q/D₁: the time between orders.</summary>
    public double CycleTime { get; internal init; }

    /// <summary>E: what one product earns over its life before ordering and holding, in money per unit.</summary>
    public double UnitMargin { get; internal init; }

    /// <summary>F: the mean stock waiting between rentals, as a multiple of Q.</summary>
    public double ReuseHoldingFactor { get; internal init; }

    /// <summary>G: the mean stock waiting to be recycled, as a multiple of Q.</summary>
    public double EndOfLifeHoldingFactor { get; internal init; }

    /// <summary>
    /// H = h·(1 + 2F + 2G): the holding cost that gives this model's lot in the textbook EOQ, in money per unit per time.
    /// </summary>
    public double EffectiveHoldingCost { get; internal init; }

    /// <summary>α: the revenue of one product over its life, in money per unit.</summary>
    public double RevenuePerUnit { get; internal init; }

    /// <summary>β: all five costs, per product bought, in money per unit.</summary>
    public double CostPerUnit { get; internal init; }

    /// <summary>γ = α − β: the profit on one product, in money per unit.</summary>
    public double ProfitPerUnit { get; internal init; }

    /// <summary>The mean number of products with customers, at all levels together.</summary>
    public double UnitsOnRent { get; internal init; }

    /// <summary>The highest demand at the first level that every later stage keeps up with, in units per time.</summary>
    public double SustainableDemandRate { get; internal init; }

    /// <summary>
    /// What can be earned for good: <see cref="Profit"/> if every stage keeps up, and otherwise the best profit at
    /// <see cref="SustainableDemandRate"/>.
    /// </summary>
    public double SustainableProfit { get; internal init; }

    /// <summary>GR: fees and the sale of recycled material.</summary>
    public double Revenue { get; internal init; }

    /// <summary>TC: the cost of new products.</summary>
    public double TotalPurchaseCost { get; internal init; }

    /// <summary>TA: the cost of placing orders.</summary>
    public double TotalOrderCost { get; internal init; }

    /// <summary>TH: the cost of holding stock at every stage.</summary>
    public double TotalHoldingCost { get; internal init; }

    /// <summary>TS: the cost of screening and repair.</summary>
    public double TotalScreeningCost { get; internal init; }

    /// <summary>TR: the cost of recycling.</summary>
    public double TotalRecyclingCost { get; internal init; }

    /// <summary>The lot rules that hold the order quantity back. None after <c>Evaluate</c>.</summary>
    public Limits BindingLimits { get; internal init; }

    /// <summary>How stock behaves at each level, and last at recycling.</summary>
    public IReadOnlyList<StageCondition> StageConditions => stages.Conditions();

    /// <summary>The paper's x, y and u for each level from the second on.</summary>
    public IReadOnlyList<StageIndicators> StageIndicators => stages.Indicators();

    /// <summary>s: whether the last returns arrive faster than they are recycled.</summary>
    public bool IsRecyclingSlow => stages.IsRecyclingSlow;

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>The figures and warnings as a table, the same in every locale.</summary>
    public override string ToString() => Summary.Of(PaasModel.Schema.Title, this, PaasModel.Schema.Figures, Warnings);
}
