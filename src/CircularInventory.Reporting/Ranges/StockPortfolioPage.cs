using CircularInventory.Portfolios;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Ranges;

/// <summary>The page of a stock portfolio: what service costs, what sharing the target gains, and who gives way.</summary>
internal static class StockPortfolioPage
{
    public static string Write(StockPortfolio portfolio, Page page)
    {
        StockPortfolioResult best = portfolio.Solve(cancellationToken: page.CancellationToken);
        bool isStock = portfolio.Items.All(ReorderView.CountsStockOnly);
        Phrases say = page.Say;
        string cost = isStock ? "" : $", at a cost of {say.PerTime(best.Cost)}";
        page.Headline($"Meet {Numbers.Percent(best.FillRate)} of all demand from a mean stock of {say.Count(best.MeanStock)}{cost}.");
        page.Paragraph(Remarks(best, isStock, say));
        page.Section("Warnings");
        page.Warnings(Vocabulary.General.Plain(best.Warnings.Concat(best.Items.SelectMany(item => item.Warnings))));
        page.Section("Charts");
        page.Charts(() =>
            ServiceCharts.CostByFillRate(
                [.. portfolio.FillRateFrontier(cancellationToken: page.CancellationToken).Select(at => (at.FillRate, at.Cost, at))],
                (best.FillRate, best.Cost),
                best.MinFillRate,
                isStock
            )
        );
        page.Section("Who gives way");
        page.Paragraph(
            "The items with the lowest fill rate come first. The last column compares with giving every item the same target.",
            PolicyColumns.Key(best.Items)
        );
        var changes = new AmountFormat(best.Shares.Select(share => share.CostChange));
        string change = isStock ? $"stock, {changes.Unit(say.Units.Quantity)}" : $"cost, {changes.Unit(say.Units.Money)}";
        LongTable.Write(
            page,
            TableStyle.Sums,
            ["Item", "Reorder at", "Lot", "Fill rate", $"Change in {change}"],
            [.. best.Shares.Zip(best.Items).OrderBy(pair => pair.Second.FillRate)],
            pair =>
                [
                    pair.First.Id,
                    Numbers.Significant(pair.Second.ReorderPoint),
                    Numbers.Significant(pair.Second.OrderQuantity),
                    Numbers.Percent(pair.Second.FillRate),
                    changes.Signed(pair.First.CostChange),
                ]
        );
        return page.ToHtml();
    }

    private static IEnumerable<string> Remarks(StockPortfolioResult best, bool isStock, Phrases say)
    {
        string extra = isStock ? $"take {say.Count(best.GainOverSameTarget)}" : $"cost {say.PerTime(best.GainOverSameTarget)}";
        yield return $"Giving every item a target of {Numbers.Percent(best.MinFillRate)} would {extra} more.";
        if (best.StockoutShadowPrice == 0)
            yield return "The items reach the target without being asked to.";
        else if (!isStock)
            yield return $"Meeting one more unit from stock would cost about {say.Price(best.StockoutShadowPrice)}.";
        if (best.IsCertified)
            yield return Phrases.SharingIsProven;
    }
}
