using System.Globalization;
using CircularInventory.Planning;
using CircularInventory.Pools;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads a log's trips. For a plan, each is a sale on its day out and a return on its day back.</summary>
/// <remarks>A line that cannot be read stops the reading, since a pool's size would be wrong without it.</remarks>
internal sealed class TripRecords(TripLayout layout) : TableRecords(layout)
{
    // With more kinds than this, of which most are never away twice at once, the kinds are single units.
    private const int FewKinds = 20;

    // The first spelling of each kind, whatever its letter case and spaces.
    private readonly Dictionary<string, string> spellings = [];
    private readonly Dictionary<Cell, string> kinds = [];
    private readonly TripTimes times = new();
    private readonly List<WrittenTrip> written = [];
    private readonly List<(long, string)> remarks = [];

    public List<Trip> Trips { get; } = [];

    /// <summary>The name under which a kind is planned.</summary>
    public string ItemOf(Trip trip) => trip.Kind ?? layout.Source.SingleItem;

    protected override void ReadRows()
    {
        foreach (Row row in Rows.Where(row => !BodyRows.Repeats(row, layout.Header)))
            Read(row);
        Log.TellOfRows(NoticeCode.LinesWithoutItem, layout.Source, remarks);
        if (written.Count == 0)
            return;

        IEnumerable<WrittenDate> dates = written.Select(trip => trip.Out.Date).Union(written.Select(trip => (trip.Back ?? trip.Out).Date));
        DateOrder order = Log.Options.DateOrder ?? DateOrders.Settle([.. dates.Select(PeriodLabel.OfDay)], Log);
        if (Log.HasDoubts)
            throw Log.Refusal();

        Trips.AddRange(written.Select(trip => Dated(trip, order)));
        written.Clear();
        written.TrimExcess();
        DoubtSingleUnits();
        AddRecords();
    }

    private void Read(Row row)
    {
        var (gone, back) = (row[layout.Out], row[layout.Back]);
        if (times.In(gone) is not { } left)
        {
            bool isRemark = !HistoryCells.IsStated(gone) || (row.Entered.Count() == 1 && !char.IsAsciiDigit(gone.Text.Trim()[0]));
            if (!isRemark && !TotalWords.AreIn(gone.Text))
                throw NoDate(row, layout.Out);
            remarks.Add((row.Number, ""));
            return;
        }

        if (!Keeps(row) || Array.Exists(Kinds.Columns, column => column.KindOf(column.TextOf(row)) == LineKind.Cancelled))
            return;
        if (Cells.Overhang(row, layout.Headings.Length) is { } slipped)
            throw new SpreadsheetException(slipped);

        TripTime? returned = back.IsEmpty || TripTimes.IsNone(back) ? null : times.In(back) ?? throw NoDate(row, layout.Back);
        string? kind = layout.Id < 0 ? null : KindIn(row);

        // What did not come back with the rest is still away.
        int units = layout.Quantity < 0 ? 1 : Units(row, layout.Quantity, int.MaxValue);
        int home = returned is null || layout.Returned < 0 || row[layout.Returned].IsEmpty ? units : Units(row, layout.Returned, units);
        if (home > 0)
            written.Add(new(row.Number, left, returned, home, kind));
        if (units > home)
            written.Add(new(row.Number, left, null, units - home, kind));
    }

    private string KindIn(Row row)
    {
        if (kinds.TryGetValue(row[layout.Id], out string? known))
            return known;

        string kind = ItemNames.Composed(ItemNames.In(row[layout.Id]));
        if (kind.Length == 0)
            throw new SpreadsheetException($"{Cells.Name(row, layout.Id)}: the trip has no kind.", nameof(HistoryOptions.IdColumn));
        spellings.TryAdd(ItemNames.Outline(kind), kind);
        return kinds[row[layout.Id]] = spellings[ItemNames.Outline(kind)];
    }

    private int Units(Row row, int column, int most)
    {
        string? error = null;
        double? units = Cells.Read(row, column, ref error);
        string rule = most == int.MaxValue ? "a whole number of units" : $"a whole number of the {Text.Count(most)} that went out";
        return units is >= 0 and double whole && double.IsInteger(whole) && whole <= most
            ? (int)whole
            : throw new SpreadsheetException(error ?? $"{Cells.Name(row, column)}: {Text.Quote(row[column].Text)} is not {rule}.");
    }

    private SpreadsheetException NoDate(Row row, int column) =>
        new(
            $"{Cells.Name(row, column)}: {Text.Quote(row[column].Text)} "
                + (row[column].Value is UncalculatedFormula ? $"{UncalculatedFormula.Fault}." : "is not a date.")
        );

    private Trip Dated(WrittenTrip trip, DateOrder order)
    {
        var (left, back) = (trip.Out.Under(order), trip.Back?.Under(order));
        if (left is null || (back is null && trip.Back is not null))
        {
            string problem = $"{layout.Source.Row(trip.Row)} has a date that does not exist in this order.";
            throw new SpreadsheetException(problem, nameof(HistoryOptions.DateOrder));
        }

        // A day without a time may end after the trip starts.
        if (trip.Back is { Clock: null } && back == left.Value.Date)
            back = left;
        if (back < left)
        {
            throw new SpreadsheetException(
                $"{layout.Source.Row(trip.Row)}: {layout.NameOf(layout.Back)} is {Shown(back.Value)}, which is before "
                    + $"{layout.NameOf(layout.Out)}, {Shown(left.Value)}."
            );
        }

        return new(left.Value, back, trip.Units, trip.Kind);

        static string Shown(DateTime time) =>
            time.ToString(time == time.Date ? "d MMMM yyyy" : "d MMMM yyyy HH:mm:ss", CultureInfo.InvariantCulture);
    }

    private void DoubtSingleUnits()
    {
        static bool IsOneUnit(IEnumerable<Trip> trips) =>
            trips.OrderBy(trip => trip.Out).ToList() is var all
            && all.Zip(all.Skip(1)).All(pair => pair.First.Quantity == 1 && pair.First.Back <= pair.Second.Out);
        if (Log.Options.IdColumn is not null || spellings.Count <= FewKinds)
            return;
        if (Trips.GroupBy(trip => trip.Kind).Count(kind => !IsOneUnit(kind)) < spellings.Count / 2)
        {
            Heading heading = layout.Headings[layout.Id];
            var choices = Choice.Among(nameof(HistoryOptions.IdColumn), [HistoryOptions.None, heading.Text]);
            Log.Doubt(NoticeCode.Other, choices, $"{heading} may name single units, and not kinds: most are never away twice at once.");
        }
    }

    // Returns after the last trip out are left out, or the history would end in periods without sales.
    private void AddRecords()
    {
        Dictionary<DateTime, WrittenPeriod> days = [];
        DateTime last = Trips.Max(trip => trip.Out).Date;
        var sales = new LineGroup([]);
        foreach (IGrouping<string, Trip> item in Trips.GroupBy(ItemOf))
        {
            RecordRun sold = new(this, item.Key, sales, layout.Header.Number);
            RecordRun returned = new(this, item.Key, sales.Returns, layout.Header.Number);
            Runs.AddRange(sold, returned);
            foreach (Trip trip in item)
            {
                WrittenPeriod day = DayOf(trip.Out);
                day.Lines++;
                sold.Add(day, trip.Quantity);
                if (trip.Back is { } back && back.Date <= last)
                    returned.Add(DayOf(back), trip.Quantity);
            }
        }

        Periods.Add([.. days.Values]);

        WrittenPeriod DayOf(DateTime time) =>
            days.TryGetValue(time.Date, out WrittenPeriod? day)
                ? day
                : days[time.Date] = new(new(null, PeriodLabel.OfDay(WrittenDate.Exactly(time))));
    }

    private readonly record struct WrittenTrip(long Row, TripTime Out, TripTime? Back, int Units, string? Kind);
}
