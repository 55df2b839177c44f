using System.Text.Json.Serialization;

namespace CircularInventory.ProductAsService;

/// <summary>Renting a product out against selling it outright: a verdict for the long run, and both of the paper's criteria.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record SellingComparison
{
    private readonly double longestTail;

    internal SellingComparison(PaasResult renting, PlanningHorizon horizon, double longestTail) =>
        (Renting, Horizon, this.longestTail) = (renting, horizon, longestTail);

    /// <summary>The best rental policy.</summary>
    public PaasResult Renting { get; }

    /// <summary>That policy's planning horizon.</summary>
    public PlanningHorizon Horizon { get; }

    /// <summary>
    /// T′: the sales period that <see cref="Horizon"/> and <see cref="HorizonAdvantage"/> are for, in the model's time unit.
    /// </summary>
    public double SalesPeriod { get; internal init; }

    /// <summary>Q″: the seller's best order quantity.</summary>
    public double SellerOrderQuantity { get; internal init; }

    /// <summary>Z″: the seller's profit per unit time.</summary>
    public double SellerProfit { get; internal init; }

    /// <summary>
    /// The verdict: whether renting earns more in the long run, at a rate that every stage keeps up with. It depends on neither the
    /// sales period nor the unit of time.
    /// </summary>
    public bool RentingWins => Renting.SustainableProfit > SellerProfit;

    /// <summary>P_extra (equation 13): rental profit less the seller's, per unit of the sales period. Positive when renting wins.</summary>
    public double ProfitAdvantage => Renting.Profit - SellerProfit;

    /// <summary>
    /// The same with rental profit spread over its longer horizon. Positive when renting wins. It depends on <see cref="SalesPeriod"/>.
    /// </summary>
    public double HorizonAdvantage => Horizon.ProfitPerUnitTime - SellerProfit;

    /// <summary>
    /// With any longer sales period than this, <see cref="HorizonAdvantage"/> has the sign of <see cref="ProfitAdvantage"/>. +∞ on a tie.
    /// </summary>
    public double DecisiveSalesPeriod
    {
        get
        {
            if (ProfitAdvantage == 0)
                return double.PositiveInfinity;
            return SellerProfit / ProfitAdvantage > 0 ? longestTail * SellerProfit / ProfitAdvantage : 0;
        }
    }

    /// <summary>The rental policy's warnings, and one more where the sales period turns the answer.</summary>
    public IReadOnlyList<ModelWarning> Warnings =>
        new ValueList<ModelWarning>([.. Renting.Warnings]).AndIf(ProfitAdvantage * HorizonAdvantage < 0 && IsEarned, SalesPeriodDecides);

    // Both of the paper's criteria rest on a profit that an overloaded model will not earn.
    private bool IsEarned => Renting.Warnings.All(warning => warning.Code != WarningCode.StageOverloaded);

    private ModelWarning SalesPeriodDecides =>
        new(
            WarningCode.SalesPeriodDecides,
            $"Profit over the horizon favours {(HorizonAdvantage > 0 ? "renting" : "selling")} only because the sales period is "
                + $"{Text.Rough(SalesPeriod)}, in the model's unit of time. With any longer than {Text.Rough(DecisiveSalesPeriod)} it "
                + $"favours {(HorizonAdvantage > 0 ? "selling" : "renting")}."
        );

    /// <summary>The comparison as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            $"Renting against selling: {(RentingWins ? "renting" : "selling")} wins in the long run",
            [
                ["", "Renting", "Selling", ""],
                ["OrderQuantity", Text.Readable(Renting.OrderQuantity), Text.Readable(SellerOrderQuantity), Units.Quantity],
                ["Profit", Text.Readable(Renting.Profit), Text.Readable(SellerProfit), Units.MoneyPerTime],
                ["Sustainable profit", Text.Readable(Renting.SustainableProfit), Text.Readable(SellerProfit), Units.MoneyPerTime],
                ["Sales period", Text.Readable(SalesPeriod), Text.Readable(SalesPeriod), Units.Time],
                ["Profit over the horizon", Text.Readable(Horizon.ProfitPerUnitTime), Text.Readable(SellerProfit), Units.MoneyPerTime],
            ],
            Warnings
        );
}
