using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Finds the items of which a stock table says, in a column that is not read, that their stock or sale is restricted.</summary>
internal sealed class StockDoubts
{
    private readonly List<(Heading Heading, Detail Says, Func<Row, bool> Holds, HashSet<string> Ids)> checks = [];
    private readonly Dictionary<string, Detail> states = [];
    private readonly StockTable table;
    private readonly int onHand;

    public StockDoubts(StockTable table, IEnumerable<int> unread, TermColumns terms)
    {
        this.table = table;
        onHand = terms.Columns.FirstOrDefault(column => table.Headings[column].Role == Role.OnHand, -1);

        // What is available is already without what is reserved.
        bool isGross = onHand >= 0 && Details.Of(table.Headings[onHand]) != Detail.Available;
        foreach (int column in unread)
        {
            Heading heading = table.Headings[column];
            void Check(Detail says, Func<Row, bool> holds) => checks.Add((heading, says, holds, []));
            if (Details.Of(heading) == Detail.Withheld && isGross)
                Check(Detail.Withheld, row => IsSet(row[column]));
            if (Details.Of(heading) == Detail.Available && isGross)
                Check(Detail.Withheld, row => HistoryCells.AnyNumberIn(row[column]) < HistoryCells.AnyNumberIn(row[onHand]));
            if (Details.Of(heading) == Detail.Discontinued)
                Check(Detail.Discontinued, row => IsSet(row[column]));
            if (Details.Of(heading) == Detail.Active)
                Check(Detail.Discontinued, row => KindColumn.SaysNo(row[column]));
            if (Details.Of(heading) == Detail.Condition || heading.Role is Role.Kind or Role.Site || heading.Has(Role.Kind))
            {
                Check(Detail.Withheld, row => onHand >= 0 && IsSet(row[onHand]) && StateOf(row[column]) == Detail.Withheld);
                Check(Detail.Discontinued, row => StateOf(row[column]) == Detail.Discontinued);
            }
        }
    }

    public void Take(Row row, string id)
    {
        foreach (var (_, _, holds, ids) in checks)
        {
            if (holds(row))
                ids.Add(id);
        }
    }

    /// <summary>Gives the notices, for those of the table's items that are planned.</summary>
    public void Report(IReadOnlySet<string> planned)
    {
        foreach (var same in checks.Where(check => check.Ids.Any(planned.Contains)).GroupBy(check => check.Says))
        {
            string columns = string.Join(", ", same.Select(check => check.Heading));
            string items = ItemMatch.Listed([.. same.SelectMany(check => check.Ids).Distinct().Where(planned.Contains)]);
            table.Log.Tell(
                NoticeCode.Stock,
                same.Key == Detail.Withheld
                    ? $"By {columns}, some stock is reserved, defective or blocked for {items}. All of {table.NameOf(onHand)} counts as "
                        + "free to sell even so. Take out of it what is not."
                    : $"By {columns}, sales are discontinued for {items}. Such items are planned like any other, and may get an order."
            );
        }
    }

    private static bool IsSet(Cell cell) => HistoryCells.IsStated(cell) && !KindColumn.SaysNo(cell) && HistoryCells.AnyNumberIn(cell) != 0;

    private Detail StateOf(Cell cell)
    {
        if (!states.TryGetValue(cell.Text, out Detail state))
        {
            string[] words = Glossary.WordsOf(cell.Text);
            states[cell.Text] = state = words is ["NOT" or "NON" or "NO" or "NICHT", ..] ? Detail.None : Details.Of(words);
        }

        return state;
    }
}
