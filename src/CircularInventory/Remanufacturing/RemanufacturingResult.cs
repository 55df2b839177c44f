using System.Text.Json.Serialization;
using CircularInventory.Circularity;

namespace CircularInventory.Remanufacturing;

/// <summary>A policy of a <see cref="RemanufacturingModel"/> and what it earns. Incomes and costs are per unit time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record RemanufacturingResult : CircularityResult
{
    internal RemanufacturingResult(Optimum? optimum, Limits cycleLimits)
        : base(optimum, cycleLimits) { }

    /// <summary>T: the length of a cycle. +∞ when production never stops.</summary>
    public double CycleTime { get; internal init; }

    /// <summary>D(ω): demand at this circularity, in units per time.</summary>
    public double DemandRate { get; internal init; }

    /// <summary>Q_r: the units remanufactured in a cycle.</summary>
    public double RemanufacturingLot { get; internal init; }

    /// <summary>Q_p: the new units made in a cycle.</summary>
    public double ManufacturingLot { get; internal init; }

    /// <summary>T₁: when the remanufacturing run, which starts the cycle, ends.</summary>
    public double RemanufacturingEnd { get; internal init; }

    /// <summary>T₂: when remanufactured stock runs out and the manufacturing run starts.</summary>
    public double ManufacturingStart { get; internal init; }

    /// <summary>T₃: when the manufacturing run ends.</summary>
    public double ManufacturingEnd { get; internal init; }

    /// <summary>p·U: gross profit on remanufactured units.</summary>
    public double RemanufacturingGrossProfit { get; internal init; }

    /// <summary>q·(D − U): gross profit on new units.</summary>
    public double ManufacturingGrossProfit { get; internal init; }

    /// <summary>K/T: the cost of setups.</summary>
    public double TotalSetupCost { get; internal init; }

    /// <summary>The cost of holding finished items.</summary>
    public double TotalFinishedHoldingCost { get; internal init; }

    /// <summary>The cost of holding used items.</summary>
    public double TotalUsedHoldingCost { get; internal init; }

    /// <summary>The carbon cost of storing both.</summary>
    public double TotalStorageCarbonCost { get; internal init; }

    /// <summary>The figures and warnings as a table, the same in every locale.</summary>
    public override string ToString() => Summary.Of(RemanufacturingModel.Schema.Title, this, RemanufacturingModel.Schema.Figures, Warnings);
}
