namespace CircularInventory.ProductAsService;

/// <summary>Renting a product out against selling it outright. The paper's two criteria can disagree, so both are given.</summary>
public sealed record SellingComparison
{
    internal SellingComparison(PaasResult renting, PlanningHorizon horizon, double sellerOrderQuantity, double sellerProfit) =>
        (Renting, Horizon, SellerOrderQuantity, SellerProfit) = (renting, horizon, sellerOrderQuantity, sellerProfit);

    /// <summary>The best rental policy.</summary>
    public PaasResult Renting { get; }

    /// <summary>That policy's planning horizon.</summary>
    public PlanningHorizon Horizon { get; }

    /// <summary>Q″: the seller's best order quantity.</summary>
    public double SellerOrderQuantity { get; }

    /// <summary>Z″: the seller's profit per unit time.</summary>
    public double SellerProfit { get; }

    /// <summary>P_extra (equation 13): rental profit less the seller's, per unit of the sales period. Positive when renting wins.</summary>
    public double ProfitAdvantage => Renting.Profit - SellerProfit;

    /// <summary>The same with rental profit spread over its longer horizon. Positive when renting wins.</summary>
    public double HorizonAdvantage => Horizon.ProfitPerUnitTime - SellerProfit;

    /// <summary>The comparison as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            "Renting against selling",
            [
                ["", "Renting", "Selling", ""],
                ["OrderQuantity", Text.Readable(Renting.OrderQuantity), Text.Readable(SellerOrderQuantity), Units.Quantity],
                ["Profit", Text.Readable(Renting.Profit), Text.Readable(SellerProfit), Units.MoneyPerTime],
                ["Profit over the horizon", Text.Readable(Horizon.ProfitPerUnitTime), Text.Readable(SellerProfit), Units.MoneyPerTime],
            ],
            Renting.Warnings
        );
}
