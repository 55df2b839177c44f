namespace CircularInventory.Spreadsheets;

/// <summary>Finds the items of a list whose lines are in different units, or for different variants, and are added up even so.</summary>
internal sealed class MixedLines(ListLayout layout)
{
    private readonly (int Column, HashSet<(string Id, LineGroup Group, string Text)> Seen)[] columns =
    [
        .. layout
            .OtherColumns.Where(column => TellsApart(layout, column))
            .Select(column => (column, new HashSet<(string, LineGroup, string)>())),
    ];

    public void Take(Row row, string id, LineGroup group)
    {
        foreach (var (column, seen) in columns)
        {
            if (HistoryCells.IsStated(row[column]))
                seen.Add((id, group, row[column].Text.Trim()));
        }
    }

    public void Report()
    {
        foreach (var (column, seen) in columns)
        {
            // Goods may well be bought by the box and sold by the piece.
            (string Id, string[] Texts)[] mixed =
            [
                .. seen.Where(each => each.Group.Treatment != Treatment.LeftOut)
                    .GroupBy(each => each.Id, each => each.Text)
                    .Select(texts => (Id: texts.Key, Texts: texts.Distinct(StringComparer.OrdinalIgnoreCase).ToArray()))
                    .Where(item => item.Texts.Length > 1),
            ];
            if (mixed.Length == 0)
                continue;

            string where = $"{layout.NameOf(column)}, such as {ReadingLog.Some(mixed[0].Texts)},";
            string items = ItemMatch.Listed([.. mixed.Select(item => item.Id)]);
            if (Details.Of(layout.Headings[column]) == Detail.Unit)
            {
                layout.Log.Doubt(
                    $"Units are mixed: lines that differ in {where} are added as they stand for {items}. "
                        + "The quantities need a column in which they all have one unit.",
                    nameof(HistoryOptions.QuantityColumn)
                );
            }
            else
            {
                layout.Log.Doubt(
                    $"Lines that differ in {where} are summed for {items}. They can be planned apart, by naming that column as the site.",
                    nameof(HistoryOptions.SiteColumn)
                );
            }
        }
    }

    private static bool TellsApart(ListLayout layout, int column)
    {
        // "Quantity (Base)" is in one unit, whichever the line was sold in.
        bool isInBaseUnits = Glossary.WordsOf(layout.Headings[layout.Quantity].Text).Any(word => word is "BASE" or "BASIS" or "BASISMENGE");
        Detail detail = Details.Of(layout.Headings[column]);
        return detail == Detail.Unit
            ? !isInBaseUnits && !layout.Sample.HasNumbers(column)
            : detail == Detail.Variant && layout.Headings[column].Measure == Measure.Unstated;
    }
}
