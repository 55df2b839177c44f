using System.Text.Json.Serialization;

namespace CircularInventory.Pools;

/// <summary>A size for a pool, with its service, where its units are, and its money and emissions per time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record PoolResult : IResult
{
    internal PoolResult(IReadOnlyList<ModelWarning> warnings) => Warnings = warnings;

    /// <summary>N: the units owned. It is those on the shelf, in use, in turnaround and on order, less the backorders.</summary>
    public int PoolSize { get; internal init; }

    /// <summary>The revenue less the four costs. Without a fee it is negative, and is the cost of running the pool.</summary>
    public double Profit => Revenue - TotalTripCost - TotalPurchaseCost - TotalHoldingCost - TotalStockoutCost;

    /// <summary>The share of the units asked for that are met from the shelf.</summary>
    public double FillRate { get; internal init; }

    /// <summary>s: the units served per time. If customers wait, that is all of demand.</summary>
    public double TripRate { get; internal init; }

    /// <summary>The mean units on the shelf.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>The mean units with customers.</summary>
    public double UnitsInUse { get; internal init; }

    /// <summary>The mean units on their way back, or being cleaned or repaired.</summary>
    public double UnitsInTurnaround { get; internal init; }

    /// <summary>The mean replacements on order.</summary>
    public double UnitsOnOrder { get; internal init; }

    /// <summary>The mean units for which customers are waiting. 0 if they do not wait.</summary>
    public double MeanBackorders { get; internal init; }

    /// <summary>The replacements bought per time.</summary>
    public double PurchaseRate { get; internal init; }

    /// <summary>The mean trips in a unit's life, 1/ℓ. +∞ without losses.</summary>
    public double TripsPerLife { get; internal init; }

    /// <summary>The emissions of trips and replacements, per time.</summary>
    public double Emissions => TripRate * EmissionsPerTrip;

    /// <summary>The emission of one trip, with its share of making a replacement.</summary>
    public double EmissionsPerTrip { get; internal init; }

    /// <summary>The fees.</summary>
    public double Revenue { get; internal init; }

    /// <summary>The cost of the trips.</summary>
    public double TotalTripCost { get; internal init; }

    /// <summary>The cost of the replacements.</summary>
    public double TotalPurchaseCost { get; internal init; }

    /// <summary>The cost of owning the pool.</summary>
    public double TotalHoldingCost { get; internal init; }

    /// <summary>The cost of the units that are not met from the shelf.</summary>
    public double TotalStockoutCost { get; internal init; }

    /// <summary><see cref="Limits.MinFillRate"/> if a smaller pool would earn more. None after <c>Evaluate</c>.</summary>
    public Limits BindingLimits { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; internal init; }

    /// <summary>The figures and the warnings as a table, the same in every locale.</summary>
    public override string ToString() => Summary.Of(PoolModel.Schema.Title, this, PoolModel.Schema.Figures, Warnings);
}
