namespace CircularInventory.Spreadsheets;

/// <summary>Groups lines by their type and status, so that cancelled lines, credit notes and purchases need not count as sales.</summary>
internal sealed class LineKinds
{
    // A column without a known heading holds types if so many of its cells are known ones.
    private const double ShareOfKnown = 0.8;
    private const int MostKinds = 40;

    // A date by which to cancel stands on most lines, and a date on which one was cancelled on few.
    private const double MostFlagged = 0.6;

    private static readonly string[] No = Glossary.List(HeadingWords.ForNo);

    private readonly List<(int Column, Heading Heading, Func<string, LineKind> KindOf)> columns = [];
    private readonly Dictionary<string, LineGroup> groups = [];

    public LineKinds(Layout layout, Sample sample, int[] taken, bool isList)
    {
        // With one row for each item, a type or status describes the item.
        if (!isList && (layout.Id < 0 || !(sample.Repeats(layout.Id) || sample.Rows.Any(row => row[layout.Id].IsEmpty))))
            return;

        foreach (int column in Enumerable.Range(0, layout.Headings.Length).Except(taken))
        {
            Heading heading = layout.Headings[column];
            bool isWanted = layout.Log.Options.Only?.Any(filter => Heading.Find(layout.Headings, filter.Column) == column) == true;
            Func<string, LineKind>? kindOf =
                heading.Role == Role.Cancelled ? Flags(heading, column, sample) : Types(heading, column, layout.Id, sample);
            if (kindOf is not null)
            {
                columns.Add(
                    (column, heading, isWanted ? text => kindOf(text) == LineKind.Return ? LineKind.Return : LineKind.Sale : kindOf)
                );
            }
        }
    }

    public IEnumerable<int> Columns => columns.Select(each => each.Column);

    public IReadOnlyCollection<LineGroup> Groups => groups.Values;

    public LineGroup Take(Row row)
    {
        string key = columns.Count == 0 ? "" : string.Join('\n', columns.Select(each => TextOf(row, each.Column, each.Heading)));
        if (!groups.TryGetValue(key, out LineGroup? group))
        {
            var kinds = columns.Select(each =>
                (Kind: each.KindOf(row[each.Column].Text), Name: $"{Text.Quote(row[each.Column].Text)} in {each.Heading}")
            );
            var (kind, name) = kinds.DefaultIfEmpty((Kind: LineKind.Unknown, Name: "")).MaxBy(each => each.Kind);
            groups[key] = group = new(kind, name);
        }

        group.Lines++;
        return group;
    }

    // Each day of cancelling would otherwise make a group.
    private static string TextOf(Row row, int column, Heading heading) =>
        heading.Role == Role.Cancelled ? $"{IsSet(row[column].Text)}" : row[column].Text;

    private static bool IsSet(string text) => HistoryCells.IsStated(new(text)) && !No.Contains(text.Trim().ToUpperInvariant());

    private static Func<string, LineKind>? Flags(Heading heading, int column, Sample sample)
    {
        bool isFlag = !heading.Has(Role.Quantity) && !heading.Has(Role.Money) && !heading.Has(Role.Amount);
        bool isRare = sample.Rows.Count(row => IsSet(row[column].Text)) <= MostFlagged * sample.Rows.Length;
        return isFlag && isRare ? text => IsSet(text) ? LineKind.Cancelled : LineKind.Unknown : null;
    }

    private static Func<string, LineKind>? Types(Heading heading, int column, int id, Sample sample)
    {
        if (heading.Role is not (Role.Kind or Role.None) || sample.Texts(column).Distinct().ToArray() is not { Length: <= MostKinds } texts)
            return null;

        Measure[] measures = [.. texts.Where(text => TypeOf(text) == LineKind.Unknown).Select(text => Heading.Of(text).Measure)];
        Measure best = measures.DefaultIfEmpty(Measure.Unstated).Min();
        LineKind KindOf(string text) => best <= Measure.Sales ? MeasureOf(text, best) : TypeOf(text);
        LineKind[] kinds = Array.ConvertAll(texts, KindOf);
        if (heading.Role == Role.None)
        {
            bool isKnown = !sample.HasNumbers(column) && kinds.Count(kind => kind != LineKind.Unknown) >= ShareOfKnown * kinds.Length;
            return isKnown && kinds.Contains(LineKind.Sale) ? KindOf : null;
        }

        // A type that no item ever changes, such as "Transfer paper", is the product's.
        bool isOfLines = kinds.Contains(LineKind.Sale) || id < 0 || sample.ShareWithSeveral(id, column) > 0;
        return isOfLines ? KindOf : text => KindOf(text) == LineKind.Cancelled ? LineKind.Cancelled : LineKind.Unknown;
    }

    private static LineKind TypeOf(string text)
    {
        string[] words = Glossary.WordsOf(text);
        return Glossary.Lines.Whole(words)?.Meaning ?? Glossary.Lines.Marked(words).FirstOrDefault();
    }

    // Beside a row of units, a row of sales is money.
    private static LineKind MeasureOf(string text, Measure best) =>
        (Heading.Of(text), TypeOf(text)) switch
        {
            ({ Measure: Measure.Returns, IsExact: true }, _) => LineKind.Return,
            (_, not LineKind.Unknown and var kind) => kind,
            ({ Measure: Measure.Unstated }, _) => LineKind.Unknown,
            ({ Measure: Measure.Returns }, _) => LineKind.Return,
            ({ Measure: var measure }, _) => measure == best ? LineKind.Sale : LineKind.NoSale,
        };
}
