using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Groups lines by their type and status, and works out what each text in those columns means.</summary>
internal sealed class LineKinds
{
    private readonly Dictionary<string, LineGroup> groups = [];
    private readonly Layout layout;

    public LineKinds(Layout layout, RowSample sample, int[] others)
    {
        this.layout = layout;

        // With one row for each item, a type or status describes the item.
        bool describeItems =
            layout is GridLayout && (layout.Id < 0 || !(sample.Repeats(layout.Id) || sample.Rows.Any(row => row[layout.Id].IsEmpty)));
        List<KindColumn> found = describeItems ? [] : [.. others.Select(i => KindColumn.Of(i, layout, sample)).OfType<KindColumn>()];
        foreach (LineFilter filter in layout.Log.Options.Returned ?? [])
        {
            if (Heading.Find(layout.Headings, filter.Column) is not (>= 0 and int column))
                throw new SpreadsheetException($"There is no column {Text.Quote(filter.Column)}.", nameof(HistoryOptions.Returned));
            if (!found.Exists(each => each.Column == column))
                found.Add(new(column, row => row[column].Text.Trim(), _ => LineKind.Unstated));
        }

        Columns = [.. found];
    }

    public KindColumn[] Columns { get; }

    /// <summary>How many runs of records one item may have for its kinds alone.</summary>
    public int GroupCount => groups.Count * (layout is ListLayout list && Array.Exists(list.Figures, figure => figure.IsReturn) ? 2 : 1);

    public LineGroup Take(Row row)
    {
        string key = Columns switch
        {
            [] => "",
            [var only] => only.TextOf(row),
            _ => string.Join('\n', Columns.Select(each => each.TextOf(row))),
        };
        if (!groups.TryGetValue(key, out LineGroup? group))
            groups[key] = group = new([.. Columns.Select(each => each.TextOf(row))]);
        group.Lines++;
        return group;
    }

    /// <summary>Gives each group its kinds, once all lines are read: an export sorted by status shows only one at its top.</summary>
    public void Settle(IEnumerable<RecordRun> runs)
    {
        LineGroup[] all = [.. groups.Values];
        var meanings = Columns.Select((_, place) => MeaningsIn(place, runs)).ToList();
        foreach (LineGroup group in all)
            group.Kinds = [.. meanings.Zip(group.Texts, (kinds, text) => kinds[text])];
        new LineClassifier(layout, Columns, all).Settle();
    }

    private Dictionary<string, LineKind> MeaningsIn(int place, IEnumerable<RecordRun> runs)
    {
        KindColumn column = Columns[place];
        HistoryOptions options = layout.Log.Options;
        var kinds = groups.Values.Select(group => group.Texts[place]).Distinct().ToDictionary(text => text, column.KindOf);
        string[] Stated(IEnumerable<LineFilter>? filters) =>
            [.. from each in filters ?? [] where Heading.Find(layout.Headings, each.Column) == column.Column select each.Value.Trim()];
        var (returned, isChosen, isSifted) = (Stated(options.Returned), Stated(options.Only) is not [], Stated(options.Except) is not []);
        bool hasSales = kinds.Values.Any(kind => kind is >= LineKind.Sale and <= LineKind.Order);
        bool hasOnlyPurchases = !kinds.Values.Any(kind => kind <= LineKind.Credit);

        // A type that no item ever changes, and that never speaks of a sale, is the product's, such as "Transfer paper".
        var types = runs.Where(run => run.Kind.Texts[place].Length > 0).Select(run => (run.Item, run.Kind.Texts[place])).Distinct();
        bool describesItems = column.MayDescribeItems && !hasSales && types.CountBy(type => type.Item).All(count => count.Value == 1);
        LineKind Meaning(string text, LineKind kind) =>
            kind switch
            {
                _ when returned.Contains(text, StringComparer.OrdinalIgnoreCase) => LineKind.Return,
                LineKind.Return when isChosen && hasSales => kind,
                _ when isChosen => LineKind.Sale,
                not LineKind.Cancelled when describesItems => LineKind.Unstated,
                LineKind.Credit when hasSales => LineKind.Return,
                LineKind.Unknown or LineKind.Credit => isSifted ? LineKind.Sale : LineKind.Unknown,
                LineKind.Receipt when hasOnlyPurchases => LineKind.Sale,
                _ => kind,
            };
        return kinds.ToDictionary(pair => pair.Key, pair => Meaning(pair.Key, pair.Value));
    }
}
