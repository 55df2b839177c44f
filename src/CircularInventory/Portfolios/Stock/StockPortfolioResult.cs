using System.Text.Json.Serialization;
using CircularInventory.Reorder;

namespace CircularInventory.Portfolios;

/// <summary>How one item fares under a shared target, against having that same target by itself.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record StockShare
{
    internal StockShare(string id, double fillRateChange, double costChange) =>
        (Id, FillRateChange, CostChange) = (id, fillRateChange, costChange);

    /// <summary>The item's name, or its place counted from 1.</summary>
    public string Id { get; }

    /// <summary>How much higher its fill rate is. It is negative for an item that gives way.</summary>
    public double FillRateChange { get; }

    /// <summary>How much higher its cost is, per unit time.</summary>
    public double CostChange { get; }
}

/// <summary>The policies of a <see cref="StockPortfolio"/> and what they cost together, per unit time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record StockPortfolioResult : IResult
{
    internal StockPortfolioResult(ReorderResult[] items, StockShare[] shares, IReadOnlyList<ModelWarning> warnings) =>
        (Items, Shares, Warnings) = (new ValueList<ReorderResult>(items), new ValueList<StockShare>(shares), warnings);

    /// <summary>The items' costs.</summary>
    public double Cost { get; internal init; }

    /// <summary>The share of all the units demanded that is met from stock.</summary>
    public double FillRate { get; internal init; }

    /// <summary>The target that this result is for.</summary>
    public double MinFillRate { get; internal init; }

    /// <summary>The mean units on hand, over all items.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>No way of meeting the target costs less than this.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>Whether <see cref="LowerBound"/> is within 1e-6 of <see cref="Cost"/>, relatively.</summary>
    public bool IsCertified => OptimalityGap.IsCertified(Cost, LowerBound);

    /// <summary>
    /// The common price on a unit that is not met from stock which gives the greatest bound: about what it costs to meet one more, in money
    /// per unit. It is the stockout cost that the target implies.
    /// </summary>
    public double StockoutShadowPrice { get; internal init; }

    /// <summary>How much less this costs than giving every item the same target.</summary>
    public double GainOverSameTarget { get; internal init; }

    /// <summary>Each item's policy and figures, as its <c>Evaluate</c> gives them, in the portfolio's order.</summary>
    public IReadOnlyList<ReorderResult> Items { get; }

    /// <summary>How each item fares against having the same target by itself, in the same order.</summary>
    public IReadOnlyList<StockShare> Shares { get; }

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>The totals and warnings as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            $"{Text.Count(Items.Count, "item")} with one fill rate",
            [
                [nameof(Cost), Summary.Cell(Cost), Units.MoneyPerTime],
                [nameof(FillRate), Summary.Cell(FillRate), Units.Share],
                [nameof(MeanStock), Summary.Cell(MeanStock), Units.Quantity],
                [nameof(StockoutShadowPrice), Summary.Cell(StockoutShadowPrice), Units.MoneyPerUnit],
                [nameof(GainOverSameTarget), Summary.Cell(GainOverSameTarget), Units.MoneyPerTime],
                [nameof(LowerBound), Summary.Cell(LowerBound), Units.MoneyPerTime],
                [nameof(IsCertified), Summary.Cell(IsCertified), ""],
            ],
            Warnings
        );
}
