namespace CircularInventory.Spreadsheets;

/// <summary>Groups lines by their type and status, so that cancelled lines, credit notes and purchases need not count as sales.</summary>
internal sealed class LineKinds
{
    private readonly List<KindColumn> columns = [];
    private readonly Dictionary<string, (LineGroup Group, Row First)> groups = [];

    // For each column that may yet be the product's type, what it says of each item.
    private readonly Dictionary<int, Dictionary<string, string>> itemTypes = [];
    private readonly Layout layout;

    public LineKinds(Layout layout, Sample sample, int[] taken)
    {
        this.layout = layout;

        // With one row for each item, a type or status describes the item.
        if (layout is GridLayout && (layout.Id < 0 || !(sample.Repeats(layout.Id) || sample.Rows.Any(row => row[layout.Id].IsEmpty))))
            return;

        foreach (int column in Enumerable.Range(0, layout.Headings.Length).Except(taken))
        {
            if (KindColumn.Of(column, layout, sample) is not { } kinds)
                continue;

            // The lines that the user asks for by this column count, whatever it says of them.
            bool isWanted = layout.Log.Options.Only?.Any(filter => Heading.Find(layout.Headings, filter.Column) == column) == true;
            LineKind AsWanted(string text) => kinds.KindOf(text) == LineKind.Return ? LineKind.Return : LineKind.Sale;
            columns.Add(isWanted ? kinds with { KindOf = AsWanted } : kinds);
            if (kinds.MayDescribeItems && !isWanted)
                itemTypes[column] = [];
        }

        // Of two columns that say as little, the one that tells lines apart names their group.
        columns = [.. columns.OrderBy(kinds => !sample.Rows.Select(kinds.TextOf).Distinct().Skip(1).Any())];
    }

    public IEnumerable<int> Columns => columns.Select(each => each.Column);

    public IReadOnlyCollection<LineGroup> Groups => [.. groups.Values.Select(each => each.Group)];

    public LineGroup Take(Row row)
    {
        string key = columns.Count == 0 ? "" : string.Join('\n', columns.Select(each => each.TextOf(row)));
        if (!groups.TryGetValue(key, out var entry))
            groups[key] = entry = (new(), row);
        entry.Group.Lines++;
        foreach (var (column, types) in itemTypes)
        {
            var (id, type) = (row[layout.Id].Text, row[column].Text.Trim());
            if (id.Length > 0 && type.Length > 0 && !types.TryAdd(id, type) && types[id] != type)
                itemTypes.Remove(column);
        }

        return entry.Group;
    }

    /// <summary>Gives each group its kind, once all lines are read: an export that is sorted by status shows only one at its top.</summary>
    public void Settle()
    {
        // A type that no item ever changes, and that never speaks of a sale, is the product's.
        bool DescribesItems(KindColumn kinds) =>
            itemTypes.ContainsKey(kinds.Column)
            && !groups.Values.Any(each => kinds.KindOf(kinds.TextOf(each.First)) is LineKind.Sale or LineKind.Doubtful);
        KindColumn[] settled = [.. columns.Select(kinds => DescribesItems(kinds) ? kinds.ForCancelling() : kinds)];
        foreach (var (group, row) in groups.Values)
        {
            LineKind KindIn(KindColumn kinds) => kinds.KindOf(kinds.TextOf(row));
            if (settled.MaxBy(KindIn) is { } strongest)
                (group.Kind, group.Name) = (KindIn(strongest), NameOf(strongest, row));
            group.Labels = [.. settled.Where(each => KindIn(each) != LineKind.Unstated).Select(each => (each.Column, NameOf(each, row)))];
        }
    }

    private string NameOf(KindColumn kinds, Row row)
    {
        string text = kinds.TextOf(row);
        string shown = row[kinds.Column].Text.Contains(text, StringComparison.Ordinal) ? Text.Quote(text) : text;
        return $"{shown} in {layout.NameOf(kinds.Column)}";
    }
}
