using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads a line a transaction. A line that cannot be read is its item's error, since that item's sums would be wrong.</summary>
internal sealed class TransactionLines(HistoryLayout layout, HistoryCells cells, TermColumns terms, List<string> notices)
{
    // A date column of whole numbers below this counts periods.
    private const int MostNumbered = 20_000;

    // One list of all lines would leave as much memory behind, in growing, as it holds.
    private const int LinesPerBlock = 2048;

    private readonly Dictionary<string, Item> items = [];
    private readonly Dictionary<WrittenDate, Day> days = [];
    private readonly List<List<Line>> blocks = [];
    private (Cell Cell, Day? Day) lastDate;
    private (long Count, long FirstRow) nameless;

    public (SalesHistory History, PeriodSpan? Length) Read(IEnumerable<Row> rows, HistoryOptions options)
    {
        foreach (Row row in rows)
            Take(row);
        if (nameless.Count > 0)
        {
            notices.Add(
                $"Lines without an item are left out, as totals or notes: {nameless.Count} of them, from row {nameless.FirstRow} on."
            );
        }

        bool isNumbered = days.Count > 0 && days.Keys.All(IsNumber);
        DateOrder order = options.DateOrder ?? DateOrders.Settle(days.Keys);
        foreach (var (written, day) in days)
            day.Date = isNumbered ? DateOnly.FromDayNumber(written.Third) : written.Under(order);
        foreach (var (item, day, _) in blocks.SelectMany(block => block).Where(line => line.Day.Date is null))
            item.Error ??= NotADate(day.FirstRow, day.Text);

        DateOnly[] dates = [.. days.Values.Select(day => day.Date).OfType<DateOnly>().Distinct().Order()];
        if (dates.Length == 0)
            throw new SpreadsheetException(items.Values.FirstOrDefault()?.Error ?? "The file has headings, but no line under them.");

        PeriodLength length = isNumbered ? PeriodLength.Day : options.Period ?? EvidentLength(dates);
        SalesHistory summed = Sum(length);
        PeriodSpan? meant = PeriodSpan.Of(isNumbered ? options.Period : length);
        Dictionary<string, ItemHistory> byId = summed.Items.ToDictionary(item => item.Id);
        var unknown = new ItemHistory { Id = "", Sales = new double?[summed.Periods.Count] };
        return (
            summed with
            {
                Items = [.. items.Values.Select(item => terms.Apply(HistoryOf(item), item.Terms, meant))],
                Periods = isNumbered ? [.. summed.Periods.Select((_, i) => $"period {dates[0].DayNumber + i}")] : summed.Periods,
                Dates = isNumbered ? [] : summed.Dates,
                PeriodsPerYear = isNumbered && meant is not null ? (int)(PeriodSpan.DaysInYear / meant.Days) : null,
            },
            meant
        );

        ItemHistory HistoryOf(Item item)
        {
            ItemHistory history = byId.GetValueOrDefault(item.Id) ?? unknown with { Id = item.Id };
            return item.Error is null ? history : history with { Error = item.Error };
        }
    }

    private static bool IsNumber(WrittenDate date) => date is { First: 0, Second: 0 };

    // A few dates can share a weekday or a day of the month by chance, so they must also follow each other closely.
    private static PeriodLength EvidentLength(DateOnly[] dates) =>
        PeriodHeadings.LengthOf(dates) is { } length
        && dates[^1].DayNumber - dates[0].DayNumber < 2 * PeriodSpan.Of(length)!.Days * (dates.Length - 1)
            ? length
            : throw new SpreadsheetException(
                "The file lists transactions, so it needs a period to sum them by: a day, a week or a month. Set Period in HistoryOptions."
            );

    private SalesHistory Sum(PeriodLength length)
    {
        IEnumerable<Sale> sales =
            from block in blocks
            from line in block
            where line.Day.Date is not null
            select new Sale(line.Item.Id, line.Day.Date!.Value, double.IsNaN(line.Quantity) ? null : line.Quantity);
        try
        {
            return SalesHistory.FromTransactions(sales, length);
        }
        catch (InvalidModelException tooLong)
        {
            throw new SpreadsheetException(tooLong.Message, tooLong);
        }
    }

    private void Take(Row row)
    {
        string id = row[layout.Id].Text.Trim();
        Day? day = DayOf(row);
        bool isRemark = day is null && (HistoryHeadings.IsTotal(id) || row.Entered.Count() == 1);
        if (id.Length == 0 || isRemark)
        {
            nameless = (nameless.Count + 1, nameless.Count == 0 ? row.Number : nameless.FirstRow);
            return;
        }

        string key = ItemNames.Composed(id);
        if (!items.TryGetValue(key, out Item? item))
            items[key] = item = new(id);
        string? error = cells.Overhang(row) ?? terms.Read(row, cells, ref item.Terms);
        double? sold = cells.Read(row, layout.Quantity, ref error);
        double? returned = layout.Returns < 0 ? null : cells.Read(row, layout.Returns, ref error);
        item.Error ??= day is null ? NotADate(row.Number, row[layout.Date].Text) : error;
        if (day is null)
            return;

        // A line for a return alone leaves its sales empty. Some systems write returns with a minus, and others without.
        Add(new(item, day, sold ?? (returned is null or 0 ? double.NaN : 0)));
        if (returned is not (null or 0))
            Add(new(item, day, -Math.Abs(returned.Value)));
    }

    private void Add(Line line)
    {
        if (blocks is not [.., { Count: < LinesPerBlock }])
            blocks.Add(new(LinesPerBlock));
        blocks[^1].Add(line);
    }

    private Day? DayOf(Row row)
    {
        Cell cell = row[layout.Date];
        if (cell == lastDate.Cell)
            return lastDate.Day;

        WrittenDate? written = WrittenDate.Of(cell);
        if (
            written is null
            && int.TryParse(cell.Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number)
            && number is >= 0 and < MostNumbered
        )
        {
            written = new(0, 0, number, DateOrder.DayMonthYear);
        }

        Day? day = null;
        if (written is { } key && !days.TryGetValue(key, out day))
            days[key] = day = new(row.Number, cell.Text);
        lastDate = (cell, day);
        return day;
    }

    private string NotADate(long row, string text) =>
        $"Row {row}, column {Text.Quote(layout.Headings[layout.Date])}: {Text.Quote(text)} is not a date.";

    private readonly record struct Line(Item Item, Day Day, double Quantity);

    private sealed class Item(string id)
    {
        public double?[]? Terms;

        public string Id => id;

        public string? Error { get; set; }
    }

    private sealed class Day(long firstRow, string text)
    {
        public long FirstRow => firstRow;

        public string Text => text;

        public DateOnly? Date { get; set; }
    }
}
