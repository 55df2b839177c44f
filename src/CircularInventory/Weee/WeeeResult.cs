using System.Text.Json.Serialization;
using CircularInventory.Circularity;

namespace CircularInventory.Weee;

/// <summary>A policy of a <see cref="WeeeModel"/> and what it earns. Incomes, costs and emissions are per unit time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record WeeeResult : CircularityResult
{
    internal WeeeResult(Optimum? optimum, Limits lotLimits, Limits missed)
        : base(optimum, lotLimits) => BindingLimits &= ~missed;

    /// <summary>Q: the lot, in units. +∞ when production never stops.</summary>
    public double OrderQuantity { get; internal init; }

    /// <summary>Q/d: the time between lots.</summary>
    public double CycleTime { get; internal init; }

    /// <summary>d(θ): demand at this circularity, in units per time.</summary>
    public double DemandRate { get; internal init; }

    /// <summary>The emissions of setups, production and storage.</summary>
    public double Emissions { get; internal init; }

    /// <summary>
    /// The profit gained per unit by which the cap is raised, in money per emission. 0 when no cap binds, and after <c>Evaluate</c>.
    /// </summary>
    public double EmissionShadowPrice { get; internal init; }

    /// <summary>d·P: gross profit on sales.</summary>
    public double GrossProfit { get; internal init; }

    /// <summary>d·K/Q: the cost of setups.</summary>
    public double TotalSetupCost { get; internal init; }

    /// <summary>The cost of holding stock.</summary>
    public double TotalHoldingCost { get; internal init; }

    /// <summary>t times the emissions.</summary>
    public double TotalCarbonTax { get; internal init; }

    /// <summary>w·(1 − d/R)²·Q.</summary>
    public double TotalSurplusPenalty { get; internal init; }

    /// <summary>
    /// Whether profit is strictly concave in (Q, θ) at this policy, as the paper's Theorems A to D ask. False at a zero or infinite
    /// lot.
    /// </summary>
    public bool IsHessianNegativeDefinite { get; internal init; }

    /// <summary>The figures and warnings as a table, the same in every locale.</summary>
    public override string ToString() => Summary.Of(WeeeModel.Schema.Title, this, WeeeModel.Schema.Figures, Warnings);
}
