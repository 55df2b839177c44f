using CircularInventory.Planning;

namespace CircularInventory.Reporting;

/// <summary>The page of a plan: what to order today, what is expected, what needs a look, and whether such plans have worked.</summary>
/// <remarks>It shows no money, since most plans have only the placeholder holding cost of 1.</remarks>
internal sealed class PlanPage
{
    private const int MostItemCharts = 6;
    private const int MostNamed = 5;

    private readonly StockPlan plan;
    private readonly Page page;
    private readonly bool hasReturns;

    public PlanPage(StockPlan plan, string? title, UnitNames units, CancellationToken cancellationToken)
    {
        this.plan = plan;
        UnitNames named = units.Time == new UnitNames().Time ? units with { Time = plan.PeriodName } : units;
        page = new("Plan", title ?? "Stock plan", named, cancellationToken);
        hasReturns = plan.Items.Any(item => item.ExpectedReturns > 0);
    }

    public string Write()
    {
        page.Headline(Headline());
        page.Paragraph(new PlanTerms(plan, page.Say).Sentences());
        page.Section("Warnings");
        page.Warnings(Vocabulary.General.Plain(plan.Warnings));
        page.Section("Order today");
        WriteOrders();
        page.Section("Doubts about the data");
        foreach (string notice in plan.Notices)
            page.Paragraph(notice);
        page.Section(hasReturns ? "Sales and returns, with their forecast" : "Sales, with their forecast");
        page.Charts(() => ForecastCharts.Of(plan, "All items", [.. Enumerable.Range(0, plan.Items.Count)]));
        page.Section("Items that need a look");
        WriteAttention();
        page.Section("Stock far above need");
        WriteSurplus();
        page.Section("What moved since the earlier plan");
        WriteChanges();
        page.Section("The highest levels");
        WriteLevels();
        page.Section("Would it have worked?");
        BacktestSection.Write(page, plan);
        page.Section("How the history was read");
        page.Paragraph(plan.History.Reading);
        return page.ToHtml();
    }

    private static string Items(int count) => count == 1 ? "1 item" : $"{Numbers.Count(count)} items";

    // Stock and orders are exact, so they keep every digit.
    private static string Exact(double? units) => units is { } known ? Numbers.Significant(known) : "none";

    private static string About(double? units) => Numbers.Count(Rounded(units, units));

    // Few units have a decimal. The parts of a level are all rounded as its sales are, so that they add up as in its sentence.
    private static double Rounded(double? units, double? size) => Math.Round(units ?? 0, size < 10 ? 1 : 0);

    private static (double Sales, double Returns, double Safety) PartsOf(ItemPlan item)
    {
        var (sales, returns) = (Rounded(item.ExpectedSales, item.ExpectedSales), Rounded(item.ExpectedReturns, item.ExpectedSales));
        return (sales, returns, Rounded(item.Level - sales + returns, item.ExpectedSales));
    }

    private string Headline()
    {
        int due = plan.Items.Count(item => item.OrderNow > 0);
        if (due > 0)
            return $"Order {Exact(plan.Items.Sum(item => item.OrderNow))} {page.Say.Units.Quantity} today, across {Items(due)}.";
        if (plan.Items.Any(item => item.OrderNow is not null))
            return "Nothing need be ordered today.";

        int planned = plan.Items.Count(item => item.Policy is not null);
        if (planned > 0)
            return $"Order {Items(planned)} up to the levels below. With today's stock, this page would give the quantities.";
        return plan.Items.Any(item => item.Status == ItemStatus.MoreReturnsThanSales)
            ? "Order nothing: returns will cover demand."
            : "No item can be planned. The reasons are below.";
    }

    private void WriteOrders()
    {
        ItemPlan[] due = [.. plan.Items.Where(item => item.OrderNow > 0).OrderByDescending(item => item.OrderNow)];
        ItemPlan[] unknown = [.. plan.Items.Where(item => item.OrderNow is null && item.Policy is not null)];
        if (unknown.Length > 0 && plan.Items.Any(item => item.OrderNow is not null))
        {
            IEnumerable<string> largest = unknown.OrderByDescending(item => item.Level).Take(MostNamed).Select(item => item.Id ?? "");
            string names = string.Join(", ", largest) + (unknown.Length > MostNamed ? " and others" : "");
            page.Warnings([$"Today's stock is not known for {Items(unknown.Length)} with a level, so the order leaves out {names}."]);
        }

        if (due.Length == 0)
            return;

        page.Paragraph(
            "The stock position is what is on hand and on order, less what customers wait for. Cover is an estimate.",
            due.Any(item => item.Note is not null) ? "Before you order an item with a *, see why it needs a look." : ""
        );
        LongTable.Write(
            page,
            TableStyle.Sums,
            ["Item", "Order", "Stock position", "Level", $"Cover, {page.Say.TimePlural}"],
            due,
            item => [Marked(item), Exact(item.OrderNow), Exact(item.StockPosition), Exact(item.Level), Cover(item)]
        );

        static string Marked(ItemPlan item) => item.Note is null ? item.Id ?? "" : $"{item.Id} *";
    }

    private static string Cover(ItemPlan item) => item.PeriodsOfCover is { } periods ? About(periods) : "no end";

    // Wrong data first, then by the units that customers had to wait for, and then by volume.
    private void WriteAttention()
    {
        int[] noted =
        [
            .. Enumerable
                .Range(0, plan.Items.Count)
                .Where(place => plan.Items[place].Note is not null)
                .OrderByDescending(place => plan.Items[place].Status == ItemStatus.Invalid)
                .ThenByDescending(place => plan.Items[place].FellShort ? plan.Backtest!.Items[place].Score.Unmet : 0)
                .ThenByDescending(place => plan.Items[place].ExpectedSales + plan.Items[place].ExpectedReturns),
        ];
        ItemPlan[] items = Array.ConvertAll(noted, place => plan.Items[place]);
        page.Paragraph(items.Length == 0 ? ["None."] : items.CountBy(Kind).Select(pair => $"{pair.Key}: {Numbers.Count(pair.Value)}."));
        LongTable.Write(page, TableStyle.Text, ["Item", "Why"], items, item => [item.Id ?? "", Vocabulary.General.Plain(item.Note!)]);

        IEnumerable<int> drawn = noted.Where(place => plan.Items[place].Status is not (ItemStatus.Invalid or ItemStatus.NoData));
        page.Charts(
            drawn.Take(MostItemCharts).Select(place => (Func<Chart>)(() => ForecastCharts.Of(plan, plan.Items[place].Id ?? "", [place])))
        );

        static string Kind(ItemPlan item) =>
            item.Status switch
            {
                ItemStatus.Regular => item.FellShort ? "Fell short in the backtest" : "Unusual figures",
                ItemStatus.MoreReturnsThanSales => "Returns cover demand",
                ItemStatus.Dead => "No longer selling",
                ItemStatus.Invalid => "Wrong figures or terms",
                _ => Labels.Words($"{item.Status}"),
            };
    }

    private void WriteSurplus() =>
        LongTable.Write(
            page,
            TableStyle.Sums,
            ["Item", "Surplus", "Stock position", "Level", $"Estimated cover, {page.Say.TimePlural}"],
            [.. plan.Items.Where(item => item.Surplus > 0).OrderByDescending(item => item.Surplus)],
            item => [item.Id ?? "", Exact(item.Surplus), Exact(item.StockPosition), Exact(item.Level), Cover(item)]
        );

    private void WriteChanges()
    {
        if (plan.Changes is [])
            page.Paragraph("No level has moved.");
        LongTable.Write(page, TableStyle.Text, ["Item", "Before", "Now", "Why"], plan.Changes ?? [], change =>
            [change.Id, Exact(change.Before), Exact(change.After), change.Reason]
        );
    }

    private void WriteLevels()
    {
        ItemPlan[] stocked = [.. plan.Items.Where(item => item.Policy is not null).OrderByDescending(item => item.Level)];
        if (stocked.Length == 0)
            return;

        bool hasLots = stocked.Any(item => item.Policy!.OrderQuantity > 1);
        page.Paragraph(
            "A level is the stock position to order up to.",
            "Sales and returns are estimates for the lead time and the wait for the next review.",
            $"{stocked[0].Id}, for example: {stocked[0].Explanation}",
            hasLots ? "Where there is a lot, order as many whole lots as fit within the level." : ""
        );
        (string Head, Func<ItemPlan, string> Cell, bool IsShown)[] columns =
        [
            ("Item", item => item.Id ?? "", true),
            ("Level", item => Exact(item.Level), true),
            ("Expected sales", item => Exact(PartsOf(item).Sales), true),
            ("Expected returns", item => Exact(PartsOf(item).Returns), hasReturns),
            ("Safety stock", item => Exact(PartsOf(item).Safety), true),
            ("Lot", item => item.Policy!.OrderQuantity > 1 ? Exact(item.Policy.OrderQuantity) : "", hasLots),
        ];
        columns = Array.FindAll(columns, column => column.IsShown);
        string[] heads = Array.ConvertAll(columns, column => column.Head);
        LongTable.Write(page, TableStyle.Sums, heads, stocked, item => Array.ConvertAll(columns, column => column.Cell(item)));
    }
}
