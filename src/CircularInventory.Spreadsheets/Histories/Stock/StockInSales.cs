using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;
using static CircularInventory.Spreadsheets.Histories.StockField;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads the stock and the promotions that stand in the table of sales itself.</summary>
/// <remarks>Nobody asked for these columns, so one that is unclear costs an item its order for today, but not its plan.</remarks>
internal sealed class StockInSales
{
    private readonly Layout layout;
    private readonly StockColumns stock;
    private readonly int promotion;
    private readonly int[] read;
    private readonly Dictionary<(RecordRun, string Site), (Row Row, StockLine Line)> latest = [];
    private bool changes;
    private (string? First, int Count) unclear;

    public StockInSales(Layout layout, RowSample sample, int[] others)
    {
        this.layout = layout;
        ILookup<StockField, int> fields = StockColumns.FieldsOf(layout.Headings, sample, others, layout.Log.Options);

        // On a line of sales, these words speak of the sale: its cost, what was ordered, and when its invoice is due.
        bool isList = layout is ListLayout;
        int named = layout.Log.Options.OnHandColumn is { } heading ? Heading.Find(layout.Headings, heading) : -1;
        bool IsStock(int column) => column == named || layout.Headings[column].Role == Role.OnHand;
        bool hasStock = fields[OnHand].Concat(fields[Unrestricted]).Concat(fields[Available]).Any(IsStock);
        IEnumerable<StockState> StatesIn(int column) => sample.Texts(column).Distinct().Select(StockWords.StateOf);
        bool IsRead(StockField field, int column) =>
            field switch
            {
                OnHand => IsStock(column),
                Discontinued or Active or Replaces => true,
                OnOrder => (hasStock && !isList) || layout.Headings[column].Role == Role.OnOrder,
                UnitCost => !isList || ColumnNames.Key(layout.Headings[column].Text) != "COST",
                Unrestricted or Available or Reserved or Outgoing or Blocked or Backorders => hasStock,
                Due => fields[OnOrder].Any(),
                Status when isList && StatesIn(column).Except([StockState.Discontinued, StockState.Free]).Any() => false,
                Status => StatesIn(column).Contains(StockState.Discontinued),
                _ => field == Expiry && !isList && hasStock,
            };
        var chosen = from field in fields from column in field where IsRead(field.Key, column) select (field.Key, column);
        IEnumerable<int> names = fields[None].Where(column => layout.Headings[column].Role is Role.Description or Role.ItemName);
        stock = new(layout, chosen.ToLookup(each => each.Key, each => each.column), [.. names.Take(1).Concat(fields[Supplier]).Order()]);

        promotion = isList ? fields[Promotion].FirstOrDefault(-1) : -1;
        if (promotion >= 0 && sample.Stated(promotion).Where(cell => OutlookTable.PromotionIn(cell) is null).ToArray() is [var odd, ..])
        {
            string cause = $"{Text.Quote(odd.Text)} is not yes, no or a share of a period";
            layout.Log.Tell(NoticeCode.ItemTerm, $"The column {layout.NameOf(promotion)} is not read, since {cause}.");
            promotion = -1;
        }

        read = [.. stock.All];
    }

    public int[] Figures => stock.Figures;

    /// <summary>The columns that say something of the item, and so nothing of a line's kind.</summary>
    public IEnumerable<int> Said => promotion < 0 ? stock.Said : stock.Said.Append(promotion);

    public IEnumerable<int> Columns => stock.All.Union(Said);

    /// <summary>Notes in its run what a row says of the stock at a site. A line of a list has a period.</summary>
    public void Read(Row row, HistoryCells cells, RecordRun run, Sites sites, WrittenPeriod? period)
    {
        if (promotion >= 0)
            (run.Promotions ??= []).Add((period!, OutlookTable.PromotionIn(row[promotion]) ?? 1));

        // Text that is only carried is taken from an item's first line.
        if (read is [] || (stock.Said is [] && run.Stock is not null) || Array.TrueForAll(read, column => row[column].IsEmpty))
            return;

        // Most lines of a list repeat the one before, and are not read again.
        string site = sites.Of(row);
        bool isKnown = latest.TryGetValue((run, site), out var before);
        bool repeats = isKnown && Array.TrueForAll(stock.Said, column => Equals(row[column].Value, before.Row[column].Value));
        StockLine line = repeats ? before.Line : stock.Read(row, cells);
        changes |= isKnown && HasStock(line) && HasStock(before.Line) && StockOf(line) != StockOf(before.Line);
        (run.Stock ??= []).Add((site, period, line));
        if (period is not null && stock.Said is not [])
            latest[(run, site)] = (row, line);
    }

    /// <summary>An item with the stock and promotions of its runs, of which the latest is last.</summary>
    public ItemHistory Apply(ItemHistory item, RecordRun[] runs, PeriodCalendar calendar)
    {
        var stated = runs
            .SelectMany(run => run.Stock ?? [])
            .Where(each => each.Period is not { Place: null })
            .OrderBy(each => each.Period?.Step)
            .ToArray();
        if (stated is not [.., var (_, _, last)])
            return item;

        var counted = Array.FindAll(stated, each => HasStock(each.Line));
        string? error = stated.Select(each => each.Line.Error).FirstOrDefault(fault => fault is not null);
        List<StockLine> lines = [];

        // In a list, figures that never change are the item's, whichever site sold it. Others are snapshots of each site's.
        bool isSame = layout is ListLayout && !changes && counted.DistinctBy(each => StockOf(each.Line)).Count() == 1;
        foreach (var site in counted.GroupBy(each => isSame ? "" : each.Site))
        {
            var (_, period, line) = site.Last();
            if (period is not null && !isSame && site.Any(each => each.Period!.Step == period.Step && StockOf(each.Line) != StockOf(line)))
                error ??= $"{layout.Source.Row(line.Row)} has other stock than an earlier line of its date.";
            else if (changes && period?.Place < calendar.Count - 1)
                error ??= $"{layout.Source.Row(line.Row)} has its item's latest stock, which is out of date.";
            lines.Add(line with { Ending = null, Details = [] });
        }

        if (error is not null)
            unclear = (unclear.First ?? error, unclear.Count + 1);
        StockLine about = last with { OnHand = null, NotFree = null, OnOrder = null, Backorders = null, Expiry = null };
        return StockLine.Apply(item, [.. error is null ? lines : [], about], calendar);
    }

    /// <summary>The share of each period's days with a line on which an item was on promotion, or null if it never was.</summary>
    public static double?[]? PromotionsOf(RecordRun[] runs, int count)
    {
        if (!Array.Exists(runs, run => run.Promotions?.Exists(line => line.Share > 0) == true))
            return null;

        double?[] shares = [.. Enumerable.Repeat<double?>(0, count)];
        var lines = runs.Where(run => run.Kind.Treatment != Treatment.Returned).SelectMany(run => run.Promotions ?? []);
        foreach (var period in lines.Where(line => line.Period.Place >= 0 && line.Period.Place < count).GroupBy(line => line.Period.Place))
            shares[period.Key!.Value] = period.GroupBy(line => line.Period.Step).Average(day => day.Average(line => line.Share));
        return shares;
    }

    public void Report()
    {
        if (Columns.Any())
            layout.Log.Lines.Add($"The plan also takes {ColumnNames.List([.. Columns.Order().Select(i => layout.Headings[i].Text)])}.");
        if (unclear.First is not null)
            layout.Log.Tell(NoticeCode.StockLeftOut, unclear.First, unclear.Count - 1);
    }

    private static (double?, double?, double?, double?) StockOf(StockLine line) =>
        (line.OnHand, line.NotFree, line.OnOrder, line.Backorders);

    private static bool HasStock(StockLine line) => StockOf(line) != default;
}
