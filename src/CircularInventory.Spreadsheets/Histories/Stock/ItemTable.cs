using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>A second table whose rows each speak of an item of the sales: its stock, an open order, or a coming period.</summary>
internal sealed record ItemTable(Source Source, Row Header, Heading[] Headings, RowSample Sample, int Id, ReadingLog Log)
    : Layout(Source, Header, Headings, Sample, Id, Log)
{
    /// <summary>The other columns by what they hold, the likeliest first.</summary>
    public ILookup<StockField, int> Fields { get; } =
        StockColumns.FieldsOf(Headings, Sample, Enumerable.Range(0, Headings.Length).Except([Id]), Log.Options);

    /// <summary>The tables that have a column of items and pass a test, each under its first such header.</summary>
    public static ItemTable[] Find(IEnumerable<Table> tables, ItemHistory[] items, ReadingLog log, Func<ItemTable, bool> fits)
    {
        HashSet<string> known = [.. items.Select(item => ItemNames.Outline(item.Id.Split(" @ ")[0]))];
        return [.. tables.Select(In).OfType<ItemTable>()];

        ItemTable? In(Table table)
        {
            var top = new TableTop(table);
            IEnumerable<ItemTable?> readings = top.Candidates.Select(header => Under(table, header, RowSample.Below(header, top.Rows)));
            return readings.OfType<ItemTable>().FirstOrDefault(fits);
        }

        // The table may name items by code and by name, and the sales by either.
        ItemTable? Under(Table table, Row header, RowSample sample)
        {
            Heading[] headings = Heading.In(header);
            int Matches(int column) => sample.Stated(column).Count(cell => known.Contains(ItemNames.Outline(ItemNames.In(cell))));
            bool MayName(int column) =>
                headings[column].Role == Role.None && StockWords.Of(headings[column], sample, column).Field == StockField.None;
            IEnumerable<int> others = Enumerable.Range(0, headings.Length).Where(column => Matches(column) > 0 && MayName(column));
            int id = Heading.Ranked(headings, Role.Item, Role.Description).Concat(others).OrderByDescending(Matches).FirstOrDefault(-1);
            return id < 0 ? null : new(new(table, NamesSheet: false), header, headings, sample, id, log.Draft());
        }
    }

    public int[] All(params StockField[] fields) => [.. fields.SelectMany(field => Fields[field])];

    /// <summary>The likeliest column of the first of some fields that has one, or −1.</summary>
    public int First(params StockField[] fields) => All(fields).FirstOrDefault(-1);

    /// <summary>What each row says, by the name that the row gives its item. Totals and notes are left out.</summary>
    public OrderedDictionary<string, List<T>> ByItem<T>(IEnumerable<Row> rows, Func<Row, T> read)
    {
        var sites = new Sites(Headings, Sample, [Id], Log, needsStated: false);
        int[] parts = All(StockField.Location, StockField.Lot, StockField.Order, StockField.Due);
        OrderedDictionary<string, List<T>> items = [];
        string above = "";
        foreach (Row row in rows.Where(row => !BodyRows.Repeats(row, Header)))
        {
            // An item may be named only above its lots or orders.
            string id = row[Id].IsEmpty ? (row.TextOf(parts).Length > 0 ? above : "") : above = ItemNames.In(row[Id]);
            bool isTotal = TotalWords.Is(id) || Array.Exists(parts, part => TotalWords.Is(row[part].Text));
            if (id.Length == 0 || isTotal || row.Entered.Count() < 2 || !IsAtAKeptSite(row))
                continue;

            id = sites.NameOf(id, row);
            items.TryAdd(id, []);
            items[id].Add(read(row));
            HistoryLimits.Check(items.Count, 1);
        }

        return items;
    }

    /// <summary>The place among some items of each name that means one of them, and says how the table was read.</summary>
    public Dictionary<string, int> Match(ICollection<string> names, ItemHistory[] items, IEnumerable<int> read)
    {
        var match = new ItemMatch(items);
        HashSet<string> all = [.. names];
        HashSet<int> taken = [];
        Dictionary<string, int> places = [];
        foreach (string name in names)
        {
            int[] found = match.Find(name, all);
            if (found is [var place] && taken.Add(place))
                places[name] = place;
            else if (found.Length > 0)
                Refuse($"It is not clear whether {Text.Quote(name)} is {Text.Quote(items[found[0]].Id)}. Spell each item in one way.");
        }

        int[] used = [.. read.Where(column => column >= 0).Distinct().Order()];
        Log.Lines.Add(
            $"{Source.Name} has its header in row {Header.Number}. By {Headings[Id]}, {places.Count} of its "
                + $"{Text.Count(names.Count, "item")} match. It gives {ColumnNames.List([.. used.Select(i => Headings[i].Text)])}."
        );
        Log.ListUnread([.. Headings.Where((heading, column) => heading.Text.Length > 0 && column != Id && !used.Contains(column))]);
        return places;
    }

    /// <summary>Stops the reading for a fault that no option mends.</summary>
    public void Refuse(string fault) => Log.Doubt(NoticeCode.WrongRow, [], fault);

    // Sales that are read for one store must not be set against the stock of all.
    private bool IsAtAKeptSite(Row row)
    {
        int ColumnOf(LineFilter filter) => Heading.Find(Headings, filter.Column);
        bool Holds(LineFilter filter) => row[ColumnOf(filter)].Text.Trim().Equals(filter.Value.Trim(), StringComparison.OrdinalIgnoreCase);
        IEnumerable<LineFilter> OnSites(IEnumerable<LineFilter>? filters) =>
            (filters ?? []).Where(filter => Fields[StockField.Location].Contains(ColumnOf(filter)));
        return OnSites(Log.Options.Only).GroupBy(ColumnOf).All(wanted => wanted.Any(Holds)) && !OnSites(Log.Options.Except).Any(Holds);
    }
}
