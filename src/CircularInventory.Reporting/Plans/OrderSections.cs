using System.Text.RegularExpressions;
using CircularInventory.Planning;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Ranges;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Plans;

/// <summary>The top of a plan's page: what today's order is worth, what will run out, and the order's lines.</summary>
internal sealed partial class OrderSections
{
    // An order is sent whole, so its table may be far longer than the others.
    private const int MostLines = 500;
    private const string NoSupplier = "No supplier";

    private readonly StockPlan plan;
    private readonly Page page;
    private readonly OrderLine[] due;
    private readonly OrderLine[] runningOut;
    private readonly IGrouping<string, OrderLine>[] suppliers;

    public OrderSections(StockPlan plan, Page page)
    {
        (this.plan, this.page) = (plan, page);
        IEnumerable<ItemDetail> details = plan.History.Items.SelectMany(item => item.Details);
        string[] names = [.. details.Select(detail => detail?.Name).OfType<string>().Distinct()];
        string? supplier = names.Where(name => Supplier().IsMatch(name)).MinBy(name => Description().IsMatch(name) ? 0 : 1);
        string? description = Array.Find(names, name => Description().IsMatch(name) && !Supplier().IsMatch(name));
        OrderLine[] lines =
        [
            .. plan.Items
                .Zip(plan.History.Items)
                .Where(pair => pair.First.OrderNow > 0 || pair.First.RunsOutBeforeDelivery)
                .Select(pair => new OrderLine(pair.First, TextOf(pair.Second, description), TextOf(pair.Second, supplier) ?? NoSupplier)),
        ];
        due = [.. lines.Where(line => line.Item.OrderNow > 0).OrderByDescending(line => (line.Item.OrderValue, line.Item.OrderNow))];
        runningOut = [.. lines.Where(line => line.Item.RunsOutBeforeDelivery).OrderBy(line => line.Item.PeriodsOfCover)];
        suppliers = [.. due.GroupBy(line => line.Supplier).OrderByDescending(group => group.Sum(line => line.Item.OrderValue))];
    }

    /// <summary>The items whose note stands on their line of the order.</summary>
    public IEnumerable<ItemPlan> Listed => due.Take(MostLines).Select(line => line.Item);

    private bool HasValues => Array.Exists(due, line => line.Item.OrderValue is not null);

    private bool HasSuppliers => Array.Exists(due, line => line.Supplier != NoSupplier);

    private string Currency => page.Say.Units.Money == new UnitNames().Money ? "" : page.Say.Units.Money;

    private string[] ValueHead => HasValues ? [Currency.Length > 0 ? $"Value, {Currency}" : "Value"] : [];

    // Stock and orders are exact, so they keep every digit.
    public static string Exact(double? units) => units is { } known ? Numbers.Significant(known) : "none";

    public void Write()
    {
        page.Headline(Headline());
        WriteGaps();
        if (HasSuppliers)
        {
            page.Table(
                suppliers.Length > 1 ? TableStyle.SumsWithTotal : TableStyle.Sums,
                ["Supplier", "Items", "Units", .. ValueHead],
                [.. suppliers.Select(group => Sums(group.Key, [.. group])), .. suppliers.Length > 1 ? [Sums("Total", due)] : (string[][])[]]
            );
        }

        page.Section("What will run out");
        WriteRunningOut();
        page.Section("Order today");
        WriteLines();

        string[] Sums(string name, OrderLine[] lines) =>
            [name, Exact(lines.Length), Exact(lines.Sum(line => line.Item.OrderNow)), .. ValueOf(lines)];
    }

    private static string? TextOf(ItemHistory item, string? name) =>
        item.Details.FirstOrDefault(detail => detail.Name == name && detail.Text.Length > 0)?.Text;

    private static string Money(double? value) => value is { } known ? Numbers.Format(known, "#,0.00") : "unknown";

    [GeneratedRegex(
        @"^(default|preferred|primary|main|haupt)?[ _]?(supplier|vendor|lieferant(en)?|fournisseur|proveedor)"
            + @"[ _]?(name|no|nr|id|code|number|nummer)?\.?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture,
        ""
    )]
    private static partial Regex Supplier();

    [GeneratedRegex("descr|name|title|bezeichnung|kurztext|d[eé]signation|libell[eé]|nombre", RegexOptions.IgnoreCase, "")]
    private static partial Regex Description();

    private string[] ValueOf(params OrderLine[] lines) =>
        HasValues ? [Money(lines.Any(line => line.Item.OrderValue is not null) ? lines.Sum(line => line.Item.OrderValue) : null)] : [];

    private string Headline()
    {
        string order = $"{Exact(due.Sum(line => line.Item.OrderNow))} {page.Say.Units.Quantity} of {Text.Count(due.Length, "item")}";
        if (HasValues)
            return $"Today's order is worth {$"{Money(plan.OrderValue)} {Currency}".TrimEnd()}: {order}.";
        if (due.Length > 0)
            return $"Today's order is {order}.";
        if (plan.Items.Any(item => item.OrderNow is not null))
            return "Nothing need be ordered today.";

        int planned = plan.Items.Count(item => item.Policy is not null);
        if (planned > 0)
            return $"The plan's file has a level for {Text.Count(planned, "item")}. With today's stock, this page would give the order.";
        return plan.Items.Any(item => item.Status == ItemStatus.MoreReturnsThanSales)
            ? "Order nothing: returns will cover demand."
            : "No item can be planned. The reasons are below.";
    }

    private void WriteGaps()
    {
        int unpriced = due.Count(line => line.Item.OrderValue is null);
        if (HasValues && unpriced > 0)
            page.Warnings([$"The value leaves out {Text.Count(unpriced, "item")} without a unit cost."]);

        int missing = plan.Items.Count(item => item.Status == ItemStatus.Invalid || (item.OrderNow is null && item.Policy is not null));
        if (missing > 0 && plan.Items.Any(item => item.OrderNow is not null))
        {
            string items = Text.Count(missing, "item");
            page.Warnings([$"The order leaves out {items} with unknown stock or wrong figures. See the items that need a look."]);
        }
    }

    private void WriteRunningOut()
    {
        if (runningOut.Length > 0)
            page.Paragraph("These are expected to run out before today's order can come, so ask for an earlier delivery.");
        else if (plan.Items.Any(item => item.OrderNow is not null))
            page.Paragraph("No item is expected to run out before today's order can come.");
        LongTable.Write(page, TableStyle.Sums, ["Item", "Runs out in", "Stock position", "Order"], runningOut, line =>
            [line.Name, line.Item.RunsOut ?? "", Exact(line.Item.StockPosition), Exact(line.Item.OrderNow)]
        );
    }

    private void WriteLines()
    {
        HashSet<OrderLine> shown = new(due.Take(MostLines), ReferenceEqualityComparer.Instance);
        foreach (IGrouping<string, OrderLine> supplier in suppliers)
        {
            OrderLine[] lines = [.. supplier.Where(shown.Contains)];
            page.Table(
                TableStyle.Lines,
                [HasSuppliers ? supplier.Key : "Item", "Order", .. ValueHead, "Stock position"],
                lines.Select(line => (string[])[line.Name, Exact(line.Item.OrderNow), .. ValueOf(line), Exact(line.Item.StockPosition)]),
                row => lines[row].Item.Note is { } note ? Vocabulary.General.Plain(note) : null
            );
        }

        if (due.Length > MostLines)
            page.Note($"These are the largest {MostLines} of {Numbers.Count(due.Length)} lines. The spreadsheet has them all.");
        if (due.Length > 0)
            page.Note("The stock position is the free stock and the open orders that come in time, less what customers wait for.");
    }

    private sealed record OrderLine(ItemPlan Item, string? Description, string Supplier)
    {
        public string Name => Description is null ? Item.Id ?? "" : $"{Item.Id} · {Description}";
    }
}
