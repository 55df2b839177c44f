namespace CircularInventory.Spreadsheets;

/// <summary>Groups lines by their type and status, so that cancelled lines, credit notes and purchases need not count as sales.</summary>
internal sealed class LineKinds
{
    private readonly List<KindColumn> columns = [];
    private readonly Dictionary<string, LineGroup> groups = [];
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
        }

        // Of two columns that say as little, the one that tells lines apart names their group.
        columns = [.. columns.OrderBy(kinds => !sample.Rows.Select(kinds.TextOf).Distinct().Skip(1).Any())];
    }

    public IEnumerable<int> Columns => columns.Select(each => each.Column);

    public IReadOnlyCollection<LineGroup> Groups => groups.Values;

    public LineGroup Take(Row row)
    {
        string key = columns.Count == 0 ? "" : string.Join('\n', columns.Select(each => each.TextOf(row)));
        if (!groups.TryGetValue(key, out LineGroup? group))
            groups[key] = group = GroupOf(row);
        group.Lines++;
        return group;
    }

    private LineGroup GroupOf(Row row)
    {
        if (columns.MaxBy(each => each.KindOf(each.TextOf(row))) is not { } strongest)
            return new(LineKind.Unstated, "");

        string text = strongest.TextOf(row);
        string shown = row[strongest.Column].Text.Contains(text, StringComparison.Ordinal) ? Text.Quote(text) : text;
        return new(strongest.KindOf(text), $"{shown} in {layout.NameOf(strongest.Column)}");
    }
}
