using CircularInventory.Planning;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Ranges;
using CircularInventory.Reporting.Wording;
using static CircularInventory.Reporting.Plans.OrderSections;

namespace CircularInventory.Reporting.Plans;

/// <summary>The page of a plan: what to order today, what is expected, what needs a look, and whether such plans have worked.</summary>
/// <remarks>Its only money is the order's value, since most plans have no costs.</remarks>
internal sealed class PlanPage
{
    private const int MostItemCharts = 6;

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
        var order = new OrderSections(plan, page);
        order.Write();
        page.Section("Warnings");
        page.Warnings(Vocabulary.General.Plain(plan.Warnings));
        page.Section("Doubts about the data");
        foreach (string notice in plan.Notices)
            page.Paragraph(notice);
        page.Section("Items that need a look");
        WriteAttention(new(order.Listed, ReferenceEqualityComparer.Instance));
        page.Section("Stock far above need");
        WriteSurplus();
        page.Section("What moved since the earlier plan");
        WriteChanges();
        page.Section(hasReturns ? "Sales and returns, with their forecast" : "Sales, with their forecast");
        page.Charts(() => ForecastCharts.Of(plan, "All items", [.. Enumerable.Range(0, plan.Items.Count)]));
        page.Section("Would it have worked?");
        BacktestSection.Write(page, plan);
        page.Section("What the plan rests on");
        page.Paragraph(new PlanTerms(plan, page.Say).Sentences());
        page.Paragraph(plan.History.Reading);
        return page.ToHtml();
    }

    private static string Cover(ItemPlan item) =>
        item.PeriodsOfCover is { } periods ? Numbers.Count(Math.Round(periods, periods < 10 ? 1 : 0)) : "no end";

    // Wrong data and unknown stock first, then by the units that customers had to wait for, and then by volume.
    private void WriteAttention(HashSet<ItemPlan> ordered)
    {
        int[] noted =
        [
            .. Enumerable
                .Range(0, plan.Items.Count)
                .Where(place => plan.Items[place].Note is not null)
                .OrderByDescending(place => plan.Items[place].Status == ItemStatus.Invalid)
                .ThenByDescending(place => plan.Items[place] is { OrderNow: null, Policy: not null })
                .ThenBy(place => plan.Items[place].Status == ItemStatus.Discontinued)
                .ThenByDescending(place => plan.Items[place].FellShort ? plan.Backtest!.Items[place].Score.Unmet : 0)
                .ThenByDescending(place => plan.Items[place].ExpectedSales + plan.Items[place].ExpectedReturns),
        ];
        ItemPlan[] items = [.. noted.Select(place => plan.Items[place]).Where(item => !ordered.Contains(item))];
        if (items.Length < noted.Length)
            page.Paragraph($"The order above has a note on {Text.Count(noted.Length - items.Length, "item")}.");
        LongTable.Write(page, TableStyle.Text, ["Item", "Why"], items, item => [item.Id ?? "", Vocabulary.General.Plain(item.Note!)]);

        IEnumerable<int> drawn = noted.Where(place =>
            plan.Items[place].Status is not (ItemStatus.Invalid or ItemStatus.NoData or ItemStatus.Discontinued)
        );
        page.Charts(
            drawn.Take(MostItemCharts).Select(place => (Func<Chart>)(() => ForecastCharts.Of(plan, plan.Items[place].Id ?? "", [place])))
        );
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
}
