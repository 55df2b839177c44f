using CircularInventory.Portfolios;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Ranges;

/// <summary>The page of an emission portfolio: what the cap costs, what sharing it gains, and who gives way.</summary>
internal static class EmissionPortfolioPage
{
    public static string Write(EmissionPortfolio portfolio, Page page)
    {
        EmissionPortfolioResult best = portfolio.Solve(cancellationToken: page.CancellationToken);
        Phrases say = page.Say;
        string emitted = say.Emitted(best.Emissions);
        page.Headline(
            $"Together the products emit {emitted} against a cap of {Numbers.Short(best.EmissionCap)}, {say.Earning(best.Profit)}."
        );
        page.Paragraph(Remarks(portfolio, best, say));
        page.Section("Warnings");
        page.Warnings(Vocabulary.General.Plain(best.Warnings.Concat(best.Products.SelectMany(product => product.Warnings))));
        page.Section("Charts");
        page.Charts(() => ProfitByCap(portfolio, best, page.CancellationToken));
        Moves(best, page);
        page.Section("Who gives way");
        page.Paragraph(
            "Circularity is an index of how far a product is reused, repaired or recycled. The last two columns "
                + "compare with having no shared cap."
        );
        var money = new AmountFormat(best.Shares.Select(share => share.ProfitLoss));
        var cuts = new AmountFormat(best.Shares.Select(share => share.EmissionCut));
        LongTable.Write(
            page,
            TableStyle.Sums,
            ["Product", "Circularity", "Lot", $"Cut, {cuts.Unit(say.Units.Emission)}", $"Loss, {money.Unit(say.Units.Money)}"],
            [.. best.Shares.Zip(best.Products).OrderByDescending(pair => pair.First.EmissionCut)],
            pair =>
                [
                    pair.First.Id,
                    Index(pair.Second.Circularity),
                    Numbers.Count(pair.Second.OrderQuantity),
                    cuts.Of(pair.First.EmissionCut),
                    money.Of(pair.First.ProfitLoss),
                ]
        );
        return page.ToHtml();
    }

    private static void Moves(EmissionPortfolioResult best, Page page)
    {
        if (best.Shares.All(share => share.Move is null))
            return;

        var movers = best.Shares.Zip(best.Products).Where(pair => pair.First.Move is CircularityMove.Up or CircularityMove.Down);
        page.Section("Who should move from today");
        page.Paragraph(
            $"Circularity should go up for {Count(CircularityMove.Up)} of the products and down for {Count(CircularityMove.Down)}.",
            "The largest moves come first."
        );
        LongTable.Write(
            page,
            TableStyle.Figures,
            ["Product", "Move", "Today", "Best"],
            [.. movers.OrderByDescending(pair => Math.Abs(pair.First.CircularityChange!.Value))],
            pair =>
                [
                    pair.First.Id,
                    $"{pair.First.Move}",
                    Index(pair.Second.Circularity - pair.First.CircularityChange!.Value),
                    Index(pair.Second.Circularity),
                ]
        );

        string Count(CircularityMove move) => Numbers.Count(best.Shares.Count(share => share.Move == move));
    }

    private static string Index(double circularity) => Numbers.Percent(Math.Round(circularity, 3));

    private static IEnumerable<string> Remarks(EmissionPortfolio portfolio, EmissionPortfolioResult best, Phrases say)
    {
        if (portfolio.AllowancePrice is not null)
        {
            string traded = $"emissions of {say.Emitted(Math.Abs(best.EmissionCap - best.Emissions))}";
            string money = say.PerTime(Math.Abs(best.AllowanceIncome));
            yield return best.Emissions <= best.EmissionCap
                ? $"Sell allowances for {traded}. The profit includes {money} from selling spare allowances."
                : $"Buy allowances for {traded}. The profit is after paying {money} for more allowances.";
        }
        else if (best.EmissionShadowPrice == 0)
        {
            yield return "The cap holds no product back.";
        }
        else
        {
            yield return $"The cap costs {say.PerTime(best.UncappedProfit - best.Profit)}.";
            yield return $"A higher cap would be worth about {say.Price(best.EmissionShadowPrice)} for each further unit of emission.";
        }

        if (best.GainOverEqualCut is null)
            yield return "Cutting every product by the same percentage is not possible: some cannot cut so much.";
        else if (best.UncappedEmissions > best.EmissionCap)
            yield return $"Cutting every product by the same percentage would earn {say.PerTime(best.GainOverEqualCut.Value)} less.";
        if (best.IsCertified)
            yield return Phrases.SharingIsProven;
    }

    // Allowances are left out of the curve, so the mark leaves them out too.
    private static Chart ProfitByCap(EmissionPortfolio portfolio, EmissionPortfolioResult best, CancellationToken cancellationToken)
    {
        IReadOnlyList<EmissionPortfolioResult> frontier = portfolio.EmissionFrontier(cancellationToken: cancellationToken);
        (double Emissions, double Profit) chosen = (best.Emissions, best.Profit - best.AllowanceIncome);
        (double Emissions, double Profit)[] points =
        [
            .. frontier.Select(point => (point.Emissions, point.Profit)).Append(chosen).Order(),
        ];

        // The cleanest policies can lose so much that they would flatten the rest.
        double lowest = chosen.Profit - 4 * Math.Max(points[^1].Profit - chosen.Profit, 0.05 * Math.Abs(chosen.Profit));
        points = [.. points.Where(point => point.Profit >= lowest)];
        var allowed = points.Select(point =>
            point.Emissions <= chosen.Emissions || portfolio.AllowancePrice is not null ? point : (point.Emissions, double.NaN)
        );
        var canvas = new Canvas("What the cap costs") { IsFlat = Numbers.AreAlike(points.Select(point => point.Profit)) };
        canvas.X("Emissions", "emission/time", Extent.Around(points.Select(point => point.Emissions), margin: 0.02));
        canvas.Y("Profit", "money/time", Extent.Around(points.Select(point => point.Profit)));
        canvas.Note = portfolio.AllowancePrice is null ? null : "Profit is shown before allowances are bought or sold.";
        if (portfolio.AllowancePrice is null && points[^1].Emissions > best.EmissionCap)
        {
            canvas.Shaded(
                "Over the cap",
                [new(best.EmissionCap, points[^1].Emissions)],
                Extent.Around(points.Select(point => point.Profit))
            );
            canvas.Faint(points.Where(point => point.Emissions >= chosen.Emissions));
        }

        canvas.Line("Most profit", allowed);
        var drawn = frontier.Where(point => point.Profit >= lowest);
        canvas.MarkUnproven(drawn.Select(point => (point.Emissions, point.Profit, (IResult?)point)));
        canvas.Mark("Recommended", chosen.Emissions, chosen.Profit);
        return canvas.Finish();
    }
}
