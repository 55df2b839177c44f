using System.Text.Json.Serialization;
using CircularInventory.Weee;

namespace CircularInventory.Portfolios;

/// <summary>Which way a product's circularity should move from today's.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<CircularityMove>))]
public enum CircularityMove
{
    /// <summary>It is within 0.005 of the best.</summary>
    Stay,

    /// <summary>It should rise.</summary>
    Up,

    /// <summary>It should fall.</summary>
    Down,
}

/// <summary>How far one product gives way, against what it would do without the shared cap, and how it moves from today.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record EmissionShare
{
    private const double LeastMove = 0.005;

    internal EmissionShare(string id, double emissionCut, double profitLoss, double? circularityChange) =>
        (Id, EmissionCut, ProfitLoss, CircularityChange) = (id, emissionCut, profitLoss, circularityChange);

    /// <summary>The product's name, or its place counted from 1.</summary>
    public string Id { get; }

    /// <summary>How much less it emits, per unit time.</summary>
    public double EmissionCut { get; }

    /// <summary>How much less it earns, per unit time.</summary>
    public double ProfitLoss { get; }

    /// <summary>Its best circularity less its <see cref="EmissionPortfolio.CircularityToday"/>, or null if that is unknown.</summary>
    public double? CircularityChange { get; }

    /// <summary>The direction of that change, or null if today's circularity is unknown.</summary>
    public CircularityMove? Move =>
        CircularityChange switch
        {
            null => null,
            > LeastMove => CircularityMove.Up,
            < -LeastMove => CircularityMove.Down,
            _ => CircularityMove.Stay,
        };
}

/// <summary>The policies of an <see cref="EmissionPortfolio"/> and what they earn together. All is per unit time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record EmissionPortfolioResult : IResult
{
    internal EmissionPortfolioResult(WeeeResult[] products, EmissionShare[] shares, IReadOnlyList<ModelWarning> warnings) =>
        (Products, Shares, Warnings) = (new ValueList<WeeeResult>(products), new ValueList<EmissionShare>(shares), warnings);

    /// <summary>The products' profits, plus <see cref="AllowanceIncome"/>.</summary>
    public double Profit { get; internal init; }

    /// <summary>The products' emissions.</summary>
    public double Emissions { get; internal init; }

    /// <summary>The cap that this result is for.</summary>
    public double EmissionCap { get; internal init; }

    /// <summary>The allowance price × (cap − emissions): negative when allowances are bought, and 0 without trading.</summary>
    public double AllowanceIncome { get; internal init; }

    /// <summary>No way of sharing the cap earns more than this. It is +∞ if a product has a custom curve.</summary>
    public double UpperBound { get; internal init; }

    /// <summary>Whether <see cref="UpperBound"/> is within 1e-6 of <see cref="Profit"/>, relatively.</summary>
    public bool IsCertified => OptimalityGap.IsCertified(Profit, UpperBound);

    /// <summary>
    /// The common price on emissions that gives the least bound: about what one more unit of cap is worth. It can be above 0 while part of
    /// the cap is unused. With trading, it is the allowance price.
    /// </summary>
    public double EmissionShadowPrice { get; internal init; }

    /// <summary>What the products would earn without the shared cap.</summary>
    public double UncappedProfit { get; internal init; }

    /// <summary>What they would then emit.</summary>
    public double UncappedEmissions { get; internal init; }

    /// <summary>
    /// How much more this earns than cutting every product by the same percentage, or null if some product cannot cut so much.
    /// </summary>
    public double? GainOverEqualCut { get; internal init; }

    /// <summary>Each product's policy and figures, as its <c>Evaluate</c> gives them, in the portfolio's order.</summary>
    public IReadOnlyList<WeeeResult> Products { get; }

    /// <summary>How far each product gives way and at what cost, in the same order.</summary>
    public IReadOnlyList<EmissionShare> Shares { get; }

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>The totals and warnings as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            $"{Text.Count(Products.Count, "product")} under one emission cap",
            [
                [nameof(Profit), Summary.Cell(Profit), Units.MoneyPerTime],
                [nameof(Emissions), Summary.Cell(Emissions), "emission/time"],
                [nameof(AllowanceIncome), Summary.Cell(AllowanceIncome), Units.MoneyPerTime],
                [nameof(EmissionShadowPrice), Summary.Cell(EmissionShadowPrice), "money/emission"],
                [nameof(UncappedProfit), Summary.Cell(UncappedProfit), Units.MoneyPerTime],
                [nameof(GainOverEqualCut), Summary.Cell(GainOverEqualCut), Units.MoneyPerTime],
                [nameof(UpperBound), Summary.Cell(UpperBound), Units.MoneyPerTime],
                [nameof(IsCertified), Summary.Cell(IsCertified), ""],
            ],
            Warnings
        ) + Moves();

    private string Moves()
    {
        if (Shares.All(share => share.Move is null))
            return "";
        return $"\n  From today's circularity: {Count(CircularityMove.Up)} up, {Count(CircularityMove.Down)} down, "
            + $"{Count(CircularityMove.Stay)} unchanged.";

        string Count(CircularityMove move) => Text.Rough(Shares.Count(share => share.Move == move));
    }
}
