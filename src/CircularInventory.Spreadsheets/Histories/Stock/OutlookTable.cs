using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Tables;
using static CircularInventory.Spreadsheets.Histories.StockField;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads a table of coming promotions and the user's own forecasts, with a row for each item and period.</summary>
internal sealed class OutlookTable
{
    private const int MostAhead = 1000;

    private readonly ItemTable table;
    private readonly PeriodCalendar calendar;
    private readonly int date;
    private readonly int promotion;
    private readonly int forecast;
    private readonly HistoryCells cells;
    private readonly TableDates dates;
    private readonly Dictionary<string, int> byName = [];
    private string? error;

    private OutlookTable(ItemTable table, PeriodCalendar calendar)
    {
        (this.table, this.calendar) = (table, calendar);
        (date, promotion, forecast) = (table.First(AsOf), table.First(Promotion), table.First(Forecast, Quantity));
        cells = HistoryCells.For(table.Source, table.Headings, table.Rows, table.Sample, forecast < 0 ? [] : [forecast], table.Log);
        dates = new(table, [date]);
        for (int ahead = 0; ahead < MostAhead && !calendar.HasDates; ahead++)
            byName.TryAdd(calendar.NameOf(calendar.Count + ahead), ahead);
    }

    private string Next => calendar.NameOf(calendar.Count);

    public static PlacedItems Join(PlacedItems sales, IReadOnlyList<Table> tables, ReadingLog log)
    {
        static bool Fits(ItemTable table) => table.First(AsOf) >= 0 && table.First(Promotion, Forecast, Quantity) >= 0;
        ItemTable table = ItemTable.Find(tables, sales.Items, log, Fits).MaxBy(each => each.First(Promotion, Forecast) >= 0)
            ?? throw new SpreadsheetException("It needs the columns 'Item' and 'Date', and one of 'Promotion' and 'Forecast'.");
        ItemHistory[] items = new OutlookTable(table, sales.Calendar).AddTo(sales.Items);
        log.Take(table.Log, "Outlook: ");
        return sales with { Items = items };
    }

    /// <summary>The share of a period that a cell says is on promotion, or null if it cannot be one. A campaign's name says yes.</summary>
    public static double? PromotionIn(Cell cell)
    {
        if (!HistoryCells.IsStated(cell) || cell.Text.Trim().Equals("none", StringComparison.OrdinalIgnoreCase))
            return 0;

        double share = HistoryCells.AnyNumberIn(cell) ?? (StockWords.FlagIn(cell) == false ? 0 : 1);
        return share is >= 0 and <= 1 ? share : null;
    }

    private ItemHistory[] AddTo(ItemHistory[] known)
    {
        OrderedDictionary<string, List<(int Ahead, PeriodOutlook Says)>> rows = table.ByItem(table.Rows, Read);
        Dictionary<string, int> places = table.Match(rows.Keys, known, [date, promotion, forecast]);
        List<ItemHistory> items = [.. known];
        List<string> unknown = [];
        bool hasStock = Array.Exists(known, item => item.OnHand is not null);
        foreach (var (id, lines) in rows)
        {
            var outlook = new PeriodOutlook[lines.Max(line => line.Ahead) + 1];
            Array.Fill(outlook, new());

            // Several forecasts for one period, such as those of its weeks or its customers, add up.
            foreach (var (ahead, says) in lines)
            {
                double? units = outlook[ahead].Forecast + says.Forecast ?? outlook[ahead].Forecast ?? says.Forecast;
                outlook[ahead] = new() { Promotion = Math.Max(outlook[ahead].Promotion, says.Promotion), Forecast = units };
            }

            // A name that is known nowhere is a slip, unless there is no stock table to list it in and it is forecast from now on.
            if (places.TryGetValue(id, out int place))
                items[place] = items[place] with { Outlook = outlook };
            else if (!hasStock && outlook[0].Forecast is not null)
                items.Add(new() { Id = id, Sales = new double?[calendar.Count], Outlook = outlook });
            else
                unknown.Add(id);
        }

        if (error is not null)
            table.Refuse(error);
        if (unknown.Count > 0)
        {
            string advice = hasStock ? "Give a new item a row in the stock table." : $"Give a new item a forecast from {Next} on.";
            table.Refuse($"The sales and the stock have no item {Wording.Some(unknown)}. {advice}");
        }

        return [.. items];
    }

    private (int Ahead, PeriodOutlook Says) Read(Row row)
    {
        error ??= cells.Overhang(row, table.Headings.Length);
        double? units = forecast < 0 || !HistoryCells.IsStated(row[forecast]) ? null : cells.Read(row, forecast, ref error);
        double? share = promotion < 0 ? 0 : PromotionIn(row[promotion]);
        if (units < 0)
            Fail(row, forecast, "is negative");
        if (share is null)
            Fail(row, promotion, "is not yes, no or a share from 0 to 1");
        return (PeriodOf(row), new() { Promotion = share ?? 0, Forecast = units });
    }

    private int PeriodOf(Row row)
    {
        if (!calendar.HasDates)
            return byName.TryGetValue(row[date].Text.Trim(), out int named) ? named : Fail(row, date, $"is not {Next} or a later period");
        if (dates.Read(row, date) is not { } days)
            return Fail(row, date, "is not a date");

        // A week of the calendar may straddle two weeks of the history, and then counts with the one that has most of it.
        int length = days.LastDay.DayNumber - days.FirstDay.DayNumber + 1;
        int ahead = calendar.IndexOf(days.FirstDay.AddDays(length / 2)) - calendar.Count;
        if (length > 1.5 * calendar.DaysPerPeriod)
            return Fail(row, date, $"is longer than a period of the sales. Give a row for each {calendar.Noun}");
        if (ahead < 0)
            return Fail(row, date, $"is past. The coming periods start with {Next}");
        return ahead < MostAhead ? ahead : Fail(row, date, "is over 1,000 periods ahead");
    }

    private int Fail(Row row, int column, string fault)
    {
        error ??= $"{cells.Name(row, column)}: {Text.Quote(row[column].Text)} {fault}.";
        return 0;
    }
}
