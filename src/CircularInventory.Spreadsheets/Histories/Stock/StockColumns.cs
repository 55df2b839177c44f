using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;
using static CircularInventory.Spreadsheets.Histories.StockField;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Finds the columns that speak of today's stock, in a table of stock or among the sales, and reads a row of them.</summary>
internal sealed class StockColumns
{
    private readonly Layout layout;
    private readonly int[][] columns;
    private readonly int[] carried;
    private readonly TableDates dates;
    private readonly Dictionary<string, StockState> states = [];

    /// <param name="layout">The table.</param>
    /// <param name="fields">Its columns that may be read, with what they hold, the likeliest for each field first.</param>
    /// <param name="carried">Those whose text goes into the plan.</param>
    public StockColumns(Layout layout, ILookup<StockField, int> fields, int[] carried)
    {
        (this.layout, this.carried) = (layout, carried);

        // Several columns of these kinds add up, or name a place together. Of any other kind, the likeliest is read.
        static bool AreAllRead(StockField field) => field is Reserved or Blocked or Status or Condition or Location or Lot;
        columns = [.. Enum.GetValues<StockField>().Select(field => fields[field].Take(AreAllRead(field) ? int.MaxValue : 1).ToArray())];
        foreach (StockField other in (StockField[])[None, Quantity, Outstanding, Received, Forecast, OtherDate, Promotion, Supplier])
            columns[(int)other] = [];
        if (this[OnOrder] is [] && this[Status] is [])
            columns[(int)Due] = [];
        Figures = [.. columns[..(int)Quantity].SelectMany(each => each)];
        Said = [.. columns.SelectMany(each => each)];
        dates = new(layout, [.. this[Due], .. this[Expiry], .. this[AsOf], .. this[Discontinued].Where(layout.Sample.HasDates)]);
    }

    public int[] Figures { get; }

    /// <summary>The columns that are read, but for those that are only carried.</summary>
    public int[] Said { get; }

    public IEnumerable<int> All => Said.Union(carried);

    public int[] this[StockField field] => columns[(int)field];

    /// <summary>What each of some columns holds. The user's word on a column comes first.</summary>
    public static ILookup<StockField, int> FieldsOf(Heading[] headings, RowSample sample, IEnumerable<int> columns, HistoryOptions options)
    {
        int Stated(string? heading) => heading is null ? -1 : Heading.Find(headings, heading);
        var (onHand, reserved) = (Stated(options.OnHandColumn), Stated(options.ReservedColumn));
        (StockField Field, int Rank) Meaning(int column) =>
            column == onHand ? (OnHand, -1) : (column == reserved ? (Reserved, -1) : StockWords.Of(headings[column], sample, column));
        var meanings = columns.Select(column => (Column: column, Is: Meaning(column)));
        return meanings.OrderBy(each => each.Is.Rank).ToLookup(each => each.Is.Field, each => each.Column);
    }

    /// <summary>Stops the reading if the user has named a column that the table lacks.</summary>
    public static void CheckStated(Layout table, ReadingLog log)
    {
        Check(log.Options.OnHandColumn, nameof(HistoryOptions.OnHandColumn));
        Check(log.Options.ReservedColumn, nameof(HistoryOptions.ReservedColumn));

        void Check(string? heading, string setting)
        {
            if (heading is not null && Heading.Find(table.Headings, heading) < 0)
                log.Doubt(NoticeCode.MissingColumn, table.Choices(setting, table.Sample.HasNumbers), Text.Quote(heading));
        }
    }

    public StockLine Read(Row row, HistoryCells cells)
    {
        string? error = null;
        StockState status = this[Status].Select(column => StateIn(row, column)).Where(state => state > 0).DefaultIfEmpty().Min();
        StockLine line = FiguresIn(row, cells, ref error);
        if (status == StockState.OnOrder && this[OnOrder] is [])
            line = line with { OnHand = 0, OnOrder = line.OnHand };

        bool isBlocked =
            status is StockState.Blocked or StockState.Reserved
            || this[Condition].Concat(this[Location]).Any(column => StateIn(row, column) == StockState.Blocked)
            || this[Blocked].Any(column => FlagOnlyIn(row[column]) == true);
        Period? Date(StockField field) => dates.Read(row, this[field].FirstOrDefault(-1), cells, ref error);
        ItemDetail DetailIn(int column) => new() { Name = layout.Headings[column].Text, Text = ItemNames.In(row[column]) };
        return line with
        {
            Row = row.Number,
            NotFree = isBlocked ? Larger(line.NotFree, Larger(line.OnHand, 0)) : line.NotFree,
            AsOf = Date(AsOf)?.LastDay,
            Due = line.OnOrder > 0 ? Date(Due)?.FirstDay : null,
            Expiry = Date(Expiry)?.LastDay,
            Ending = EndingIn(row, Ends(status), cells, ref error),
            Holding = (row.TextOf(this[Location]), row.TextOf([.. this[Lot], .. this[Condition]]), KindOf(status)),
            Order = row.TextOf(this[Order]),
            Replaces = this[Replaces] is [var older] && HistoryCells.IsStated(row[older]) ? ItemNames.In(row[older]) : null,
            Details = [.. carried.Where(column => HistoryCells.IsStated(row[column])).Select(DetailIn)],
            Error = error,
        };
    }

    private static double? Larger(double? one, double? other) => one is null || other > one ? other : one;

    private static bool? FlagOnlyIn(Cell cell) => HistoryCells.IsNumber(cell) ? null : StockWords.FlagIn(cell);

    // Whether an item is ending is not a matter of which stock a row holds.
    private static StockState KindOf(StockState state) => state == StockState.Discontinued ? StockState.Free : state;

    private static bool? Ends(StockState state) => state is StockState.Discontinued or StockState.Free ? state != StockState.Free : null;

    private StockLine FiguresIn(Row row, HistoryCells cells, ref string? error)
    {
        double?[] figures = new double?[(int)Quantity];
        for (StockField field = OnHand; field < Quantity; field++)
        {
            foreach (int column in this[field].Where(column => field != Blocked || FlagOnlyIn(row[column]) is null))
            {
                double? figure = cells.Read(row, column, ref error);
                if (figure < 0 && field > Available)
                    error ??= $"{cells.Name(row, column)}: {Text.Quote(row[column].Text)} is negative.";
                figures[(int)field] = figures[(int)field] + figure ?? figures[(int)field] ?? figure;
            }
        }

        // Customers who wait are among what is outgoing, and make what is available negative. They must count only once.
        double? Of(StockField field) => figures[(int)field];
        double? available = Of(Backorders) > 0 && Of(Available) < 0 ? 0 : Of(Available);
        double? claimed = Larger(Of(Reserved), Of(Outgoing) - (Of(Backorders) ?? 0));
        double? unfit = Of(OnHand) is null ? null : Larger(Of(Blocked), Of(OnHand) - Of(Unrestricted));
        double? onShelf = Of(OnHand) ?? Of(Unrestricted);
        double? notFree = onShelf is null ? null : Larger(claimed + unfit ?? claimed ?? unfit, onShelf - available);
        return new()
        {
            OnHand = onShelf ?? available,
            NotFree = notFree < 0 ? 0 : notFree,
            OnOrder = Of(OnOrder),
            Backorders = Of(Backorders),
            UnitCost = Of(UnitCost),
        };
    }

    private DateOnly? EndingIn(Row row, bool? ends, HistoryCells cells, ref string? error)
    {
        foreach (int column in this[Discontinued].Concat(this[Active]).Where(column => HistoryCells.IsStated(row[column])))
        {
            bool? says = (StockWords.FlagIn(row[column]) ^ this[Active].Contains(column)) ?? Ends(StateIn(row, column));
            if (says is null && dates.Read(row, column) is { } from)
                return from.FirstDay;
            if (says is null)
                error ??= $"{cells.Name(row, column)}: {Text.Quote(row[column].Text)} is neither yes nor no.";
            ends = ends == true || says == true;
        }

        return ends is null ? null : (ends.Value ? DateOnly.MinValue : DateOnly.MaxValue);
    }

    private StockState StateIn(Row row, int column)
    {
        string text = row[column].Text;
        return states.TryGetValue(text, out StockState state) ? state : states[text] = StockWords.StateOf(text);
    }
}
