using CircularInventory.Planning;
using Day = CircularInventory.Spreadsheets.ListSheet.Day;

namespace CircularInventory.Spreadsheets;

/// <summary>Places the lines of one list or several in time, and sums them by item and period.</summary>
internal sealed class ListSums
{
    private readonly ListSheet[] sheets;
    private readonly ReadingLog log;
    private readonly PeriodScale scale;
    private readonly Dictionary<Day, int> places = [];
    private readonly Dictionary<Day, int> lineCounts = [];
    private readonly HashSet<Day> undated = [];

    private ListSums(ListSheet[] sheets, ReadingLog log)
    {
        (this.sheets, this.log) = (sheets, log);
        foreach (ListSheet.Line line in sheets.SelectMany(sheet => sheet.Lines))
            lineCounts[line.Posting.Day] = lineCounts.GetValueOrDefault(line.Posting.Day) + 1;

        PeriodLabel[] labels = [.. lineCounts.Keys.Select(day => day.Label).Distinct()];
        DateOrder order = log.Options.DateOrder ?? DateOrders.Settle([.. labels.Select(label => label.Date).OfType<WrittenDate>()]);
        scale = PeriodScale.Of(labels, order, log);
        if (labels.Length > 2 && labels.All(label => label.MayLackYear) && Timeline.AreDaysWithoutYear(scale))
            throw new SpreadsheetException($"Dates such as {Text.Quote(lineCounts.Keys.First().Text)} have no year. Add a column Year.");

        var byLabel = labels.Zip(scale.Places).ToDictionary();
        foreach (Day day in lineCounts.Keys)
            _ = byLabel[day.Label] is { } place ? places.TryAdd(day, place) : undated.Add(day);
    }

    public static PlacedItems Of(ListSheet[] sheets, ReadingLog log) => new ListSums(sheets, log).Sum();

    private PlacedItems Sum()
    {
        if (places.Count == 0)
        {
            string? error = sheets.SelectMany(sheet => sheet.Items).Select(item => item.Error).FirstOrDefault()
                ?? undated.FirstOrDefault()?.Error;
            throw new SpreadsheetException(error ?? "The file has headings, but no line under them.");
        }

        KeepRange();
        if (!log.IsForReturns)
            StrayDates.LeaveOut(places, lineCounts, scale, log);

        PeriodSpan? span = scale.IsDated ? SpanOfDates() : scale.Span ?? PeriodSpan.Of(log.Options.Period);
        if (!scale.IsDated && log.Options.Period is { } asked && asked != span!.Length)
            throw Regrouping.Uneven(span, PeriodSpan.Of(asked)!);

        SalesHistory summed = Transactions(scale.IsDated ? span!.Length!.Value : PeriodLength.Day);
        string[] names = scale.IsDated ? [.. summed.Periods] : [.. summed.Dates.Select(date => scale.NameOf(date.DayNumber))];
        var periods = new Timeline([], names, scale.IsDated ? [.. summed.Dates] : [], span);
        log.Notices.AddRange(scale.IsDated ? summed.Notices : []);
        ItemHistory[] items = ItemsOf(summed, span);
        if (log.IsForReturns)
            return new(items, periods);

        DateOnly[] starts = [.. summed.Dates];
        var days = places.Select(pair => (Period: Regrouping.PlaceOf(DayOf(pair.Value), starts, scale.IsDated ? span : null), pair.Key));
        return EmptyPeriods.WithoutLines(new(items, periods), [.. days.Where(day => day.Period >= 0)], log);
    }

    private void KeepRange()
    {
        var (first, last) = (log.Options.FirstDate?.DayNumber, log.Options.LastDate?.DayNumber);
        foreach (var (day, place) in places)
        {
            if (place < first || place > last)
                places.Remove(day);
        }

        if (places.Count == 0 || (!scale.IsDated && (first ?? last) is not null))
            throw Regrouping.NothingInRange(log.Options, scale.IsDated);
    }

    private PeriodSpan SpanOfDates()
    {
        DateOnly[] dates = [.. places.Values.Distinct().Order().Select(DateOnly.FromDayNumber)];
        PeriodSpan? between = PeriodSpan.Between(dates) is { } found && found != PeriodSpan.Year ? found : null;

        // A few dates can share a weekday or a day of the month by chance, so they must also follow each other closely.
        bool areClose = dates[^1].DayNumber - dates[0].DayNumber < 2 * between?.Days * (dates.Length - 1);
        PeriodSpan? evident = areClose && (scale.Span is null || dates.Length > 2) ? between : scale.Span;
        if (log.IsForReturns)
            return scale.Span ?? PeriodSpan.Day;
        if (PeriodSpan.Of(log.Options.Period) is not { } asked)
        {
            return evident
                ?? throw new SpreadsheetException(
                    "The file lists transactions, so it needs a period to sum them by: a day, a week, a month or a quarter.",
                    nameof(HistoryOptions.Period)
                );
        }

        if (scale.Span?.Days > asked.Days)
            throw Regrouping.Uneven(scale.Span, asked);
        if (evident?.Days > asked.Days && dates.Length > 2)
        {
            log.Doubt(
                $"The dates are all a {evident.Name} apart, so most {asked.Name}s have no line and the others too much.",
                nameof(HistoryOptions.Period)
            );
        }
        else if (scale.Span == PeriodSpan.Week && asked.Months > 0)
        {
            log.Doubt(
                $"Each week counts in the {asked.Name} in which it starts, so some have more weeks than others.",
                nameof(HistoryOptions.Period)
            );
        }

        return asked;
    }

    // Weeks are counted back from the last date, so a numbered week is dated by its Sunday.
    private DateOnly DayOf(int place) =>
        DateOnly.FromDayNumber(
            scale is { IsDated: true, Span.Length: PeriodLength.Week } && !(log.Options.Period > PeriodLength.Week) ? place + 6 : place
        );

    private SalesHistory Transactions(PeriodLength length)
    {
        IEnumerable<Sale> sales =
            from sheet in sheets
            from line in sheet.Lines
            where places.ContainsKey(line.Posting.Day)
            select new Sale(line.Item.Key, DayOf(places[line.Posting.Day]), line.Units);
        try
        {
            return SalesHistory.FromTransactions(sales, length);
        }
        catch (InvalidModelException tooLarge)
        {
            throw new SpreadsheetException(tooLarge.Message, tooLarge);
        }
    }

    private ItemHistory[] ItemsOf(SalesHistory summed, PeriodSpan? span)
    {
        Dictionary<string, ItemHistory> byKey = summed.Items.ToDictionary(item => item.Id);
        Dictionary<ListSheet.Item, string> badDates = [];
        foreach (
            ListSheet.Line line in undated.Count == 0
                ? []
                : sheets.SelectMany(sheet => sheet.Lines).Where(line => undated.Contains(line.Posting.Day))
        )
        {
            badDates.TryAdd(line.Item, line.Posting.Day.Error);
        }

        var unknown = new ItemHistory { Id = "", Sales = new double?[summed.Periods.Count] };
        OrderedDictionary<string, (ItemHistory Item, long Row, Source Source)> items = [];
        foreach (ListSheet sheet in sheets)
        {
            foreach (ListSheet.Item read in sheet.Items)
            {
                string? error = read.Error ?? badDates.GetValueOrDefault(read);
                if (!items.TryGetValue(read.Key, out var entry) && (error is not null || byKey.ContainsKey(read.Key)))
                    entry = (byKey.GetValueOrDefault(read.Key, unknown), read.FirstRow, sheet.Layout.Source);
                if (entry.Item is not { } item)
                    continue;

                item = error is null && item.Id == read.Id ? item : item with { Id = read.Id, Error = item.Error ?? error };
                items[read.Key] = entry with { Item = sheet.Terms.Apply(item, read.Terms, span) };
            }

            sheet.Terms.Report(span);
        }

        return
        [
            .. TotalRows
                .LeaveOut([.. items.Values], each => new(each.Item, each.Row, null), sheets[0].Layout.Source, log)
                .Select(each => each.Item),
        ];
    }
}
