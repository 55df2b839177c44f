using CircularInventory.Planning;

namespace CircularInventory.Reporting;

/// <summary>The page of a plan: what it promises, whether such promises were kept, and which items need a look.</summary>
internal sealed class PlanPage(StockPlan plan, string? title, UnitNames units)
{
    private const double WellAbovePlan = 1.25;

    private readonly Page page = new(title ?? "Stock plan", units);

    public string Write()
    {
        int planned = plan.Items.Count(item => item.Policy is not null);
        page.Headline(
            plan.FillRate is null
                ? "No item can be planned. The reasons are below."
                : $"Hold about {page.Say.Count(plan.MeanStock)} across {Items(planned)}, to meet "
                    + $"{Percent(plan.FillRate)} of their demand from stock."
        );
        if (plan.Settings.SharesFillRate)
            page.Paragraph("The target is for the range as a whole: items that are cheap to serve get more, and others less.");
        page.Section("Warnings");
        page.Warnings(Vocabulary.General.Plain(plan.Warnings));
        page.Section("Would it have worked?");
        WriteBacktest();
        page.Section("Items that need a look");
        WriteAttention();
        page.Section("The items with the most stock");
        ItemPlan[] stocked = [.. plan.Items.Where(item => item.Policy is not null).OrderByDescending(item => item.Policy!.MeanStock)];
        if (stocked.Length > 0)
            page.Paragraph(PolicyColumns.Key(stocked.Select(item => item.Policy!)));
        LongTable.Write(
            page,
            TableStyle.Sums,
            ["Item", "Reorder at", "Lot", $"Sales per {units.Time}", "Mean stock"],
            stocked,
            PolicyCells
        );
        page.Section("How the history was read");
        foreach (string notice in plan.Notices)
            page.Paragraph(notice);
        return page.ToHtml();
    }

    private static string Items(int count) => count == 1 ? "1 item" : $"{Numbers.Count(count)} items";

    private static string Percent(double? share) => share is { } known ? Numbers.Percent(known) : "none";

    private static string[] PolicyCells(ItemPlan item) =>
        [
            item.Id ?? "",
            Numbers.Significant(item.Policy!.ReorderPoint),
            Numbers.Significant(item.Policy.OrderQuantity),
            Numbers.Significant(item.Model!.DemandRate, 3),
            Numbers.Count(item.Policy.MeanStock),
        ];

    private void WriteBacktest()
    {
        if (plan.Backtest is not { } test)
        {
            page.Paragraph("That is not known: the backtest was turned off, or the history is too short for one.");
            return;
        }

        page.Paragraph(
            $"Each of the last {page.Say.Duration(test.Periods)} was planned from the earlier ones alone, and then "
                + "replayed with what really sold.",
            "The textbook rule is mean demand plus a safety stock from the normal distribution."
        );
        page.Table(
            TableStyle.Sums,
            ["", "This plan", "Textbook"],
            [
                Row("Promised", score => Percent(score.PromisedFillRate)),
                Row("Delivered", score => Percent(score.FillRate)),
                Row($"Mean stock, {units.Quantity}", score => Numbers.Count(score.MeanStock)),
                Row("Orders", score => Numbers.Count(score.Orders)),
            ]
        );
        if (test.Score.MeanStock > WellAbovePlan * plan.MeanStock && plan.FillRate is not null)
        {
            page.Paragraph(
                $"The replay held well over the {page.Say.Count(plan.MeanStock)} that the plan expects from now on. Stock that was "
                    + "bought for a higher forecast cannot be sent back, so allow for more than the plan says."
            );
        }

        page.Charts(() => Spread(test));

        string[] Row(string name, Func<BacktestScore, string> get) => [name, get(test.Score), get(test.Textbook)];
    }

    private static Chart Spread(Backtest test)
    {
        (string Name, double Least)[] bands =
        [
            ("All of it", 1),
            ("95 % or more", 0.95),
            ("85 to 95 %", 0.85),
            ("70 to 85 %", 0.7),
            ("Under 70 %", 0),
        ];
        ILookup<string, double> byBand = test
            .Items.Select(item => item.Score.FillRate)
            .OfType<double>()
            .ToLookup(fill => bands.First(band => fill >= band.Least).Name);
        Canvas canvas = SimpleCharts.Bars(
            "Demand met from stock, item by item",
            ("Items", ""),
            bands.Select(band => (band.Name, (double)byBand[band.Name].Count()))
        );
        canvas.Note = "A single item's result swings with a few orders, so judge the promise by the total.";
        return canvas.Finish(SimpleCharts.HeightFor(bands.Length));
    }

    // Wrong data first, and then by the units that customers had to wait for.
    private void WriteAttention()
    {
        ItemPlan[] noted =
        [
            .. plan
                .Items.Select((item, i) => (Item: item, Unmet: item.FellShort ? plan.Backtest!.Items[i].Score.Unmet : 0))
                .Where(each => each.Item.Note is not null)
                .OrderByDescending(each => each.Item.Status == ItemStatus.Invalid)
                .ThenByDescending(each => each.Unmet)
                .Select(each => each.Item),
        ];
        IEnumerable<string> counts = noted.CountBy(Kind).Select(pair => $"{pair.Key}: {Numbers.Count(pair.Value)}.");
        page.Paragraph(noted.Length == 0 ? ["None."] : counts);
        LongTable.Write(page, TableStyle.Text, ["Item", "Why"], noted, item => [item.Id ?? "", Vocabulary.General.Plain(item.Note!)]);

        static string Kind(ItemPlan item) =>
            item.Status switch
            {
                ItemStatus.Regular => item.FellShort ? "Fell short in the backtest" : "Latest figures missing",
                ItemStatus.Invalid => "Wrong figures or terms",
                _ => Labels.Words($"{item.Status}"),
            };
    }
}
