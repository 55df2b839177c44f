using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads a second table with today's stock, and any other terms, and joins it to the sales by item.</summary>
internal sealed record StockTable(Source Source, Row Header, Heading[] Headings, Sample Sample, int Id, ReadingLog Log)
    : Layout(Source, Header, Headings, Sample, Id, Log)
{
    public static bool IsNamedSo(Table sheet) =>
        Glossary.WordsOf(sheet.Sheet!).Append(sheet.Sheet!).Any(word => Heading.Of(word).Role == Role.OnHand);

    public static PlacedItems Join(PlacedItems sales, IReadOnlyList<Table> tables, ReadingLog log)
    {
        StockTable[] found = [.. tables.Select(table => Find(table, sales.Items, log.Draft())).OfType<StockTable>()];
        StockTable stock = found.OrderBy(each => each.Source.Table.IsCsv || !IsNamedSo(each.Source.Table)).FirstOrDefault()
            ?? throw new SpreadsheetException(
                "It needs a column that names the item, such as 'Item', and one of stock, such as 'On hand'."
            );
        ItemHistory[] items = stock.Apply(sales);
        if (found.Count(each => !each.Source.Table.IsCsv) > 1)
        {
            string advice = (log.Options.File ?? new()).Advice(nameof(HistoryOptions.StockSheet));
            string read = Text.Quote(stock.Source.Table.Sheet!);
            stock.Log.Tell(NoticeCode.Stock, $"Only {read} was read, though other sheets have stock too. {advice}");
        }

        log.Take(stock.Log, "Stock: ");
        return sales with { Items = items };
    }

    private static StockTable? Find(Table table, ItemHistory[] items, ReadingLog log)
    {
        var top = new TableTop(table);
        foreach (Row header in top.Candidates)
        {
            // In a table of stock, a plain quantity is what is on hand.
            Heading[] headings = Heading.In(header);
            var sample = Sample.Below(header, top.Rows);
            int quantity = Heading.Ranked(headings, Role.Quantity, Role.Quantity).FirstOrDefault(sample.HasNumbers, -1);
            if (quantity >= 0 && !Array.Exists(headings, heading => heading.Role == Role.OnHand))
                headings[quantity] = headings[quantity] with { Role = Role.OnHand };

            int[] stock = [.. Heading.Ranked(headings, Role.OnHand, Role.Backorders).Where(sample.HasNumbers)];
            if (stock.Length == 0)
                continue;

            // The table may name items by code and by name, and the sales by either.
            HashSet<string> known = [.. items.Select(item => ItemNames.Outline(item.Id.Split(" @ ")[0]))];
            int Matches(int column) => sample.Stated(column).Count(cell => known.Contains(ItemNames.Outline(ItemNames.In(cell))));
            int[] others =
            [
                .. Enumerable.Range(0, headings.Length).Where(column => headings[column].Role == Role.None && Matches(column) > 0),
            ];
            if (
                Heading.Ranked(headings, Role.Item, Role.Description).Concat(others).OrderByDescending(Matches).FirstOrDefault(-1)
                is >= 0
                    and int id
            )
            {
                return new(new(table, NamesSheet: false), header, headings, sample, id, log);
            }
        }

        return null;
    }

    private ItemHistory[] Apply(PlacedItems sales)
    {
        var body = new BodyRows(this);
        var terms = new TermColumns(body.Headings, body.Sample, [Id], Log);
        var sites = new Sites(Headings, body.Sample, [Id], Log, needsStated: false);
        var cells = HistoryCells.For(Source, Headings, body.All, body.Sample, [.. terms.Columns], Log);
        int[] unread =
        [
            .. Enumerable
                .Range(0, Headings.Length)
                .Except([Id, .. terms.Columns, .. sites.AreApart ? sites.Columns : []])
                .Where(column => Headings[column].Text.Length > 0),
        ];
        var doubts = new StockDoubts(this, unread, terms);
        OrderedDictionary<string, (double?[]? Values, string? Error, int Rows)> rows = [];
        foreach (
            Row row in body.All.Where(row =>
                !BodyRows.Repeats(row, Header) && row.Entered.Count() > 1 && !row[Id].IsEmpty && !TotalWords.Is(sites.Of(row))
            )
        )
        {
            string id = sites.NameOf(ItemNames.In(row[Id]), row);
            var (values, error, count) = rows.GetValueOrDefault(id);
            error ??= cells.Overhang(row, Headings.Length) ?? terms.Read(row, cells, ref values, addsStock: true);
            rows[id] = (values, error, count + 1);
            doubts.Take(row, id);
            HistoryLimits.Check(rows.Count, 1);
        }

        ItemHistory[] items = [.. sales.Items];
        var match = new ItemMatch(sales.Items);
        HashSet<string> ids = [.. rows.Keys];
        HashSet<int> matched = [];
        List<string> unsold = [];
        List<string> unclear = [];
        foreach (var (id, (values, error, _)) in rows)
        {
            int[] found = match.Find(id, ids);
            if (found is [var i] && matched.Add(i))
            {
                items[i] = error is null
                    ? terms.Apply(items[i], values, sales.Calendar)
                    : items[i] with
                    {
                        Error = items[i].Error ?? $"Stock: {error}",
                    };
            }
            else if (!TotalWords.AreIn(id))
            {
                (found.Length == 0 ? unsold : unclear).Add(id);
            }
        }

        Log.Lines.Add(
            $"{Source.Name} has its header in row {Header.Number}. "
                + $"By {Headings[Id]}, {matched.Count} of its {Text.Count(rows.Count, "item")} match."
        );
        terms.Report(sales.Calendar);
        Log.ListUnread(Array.ConvertAll(unread, column => Headings[column]));
        ids.ExceptWith([.. unsold, .. unclear]);
        doubts.Report(ids);
        Tell([.. rows.Where(pair => pair.Value.Rows > 1).Select(pair => pair.Key)], "The rows are added up for");
        Tell(unsold, "The sales have no row for", " Items that are only in the stock table get no order for today.");
        Tell(unclear, "Several rows could be meant, so no stock is taken for");
        ItemHistory[] missing = [.. items.Where((_, i) => !matched.Contains(i))];
        string unless = Array.Exists(missing, item => item.OnHand is not null) ? ", unless the sales give their stock" : "";
        Tell(
            [.. missing.Select(item => item.Id)],
            "The table has no row for",
            $" Items that are not in the stock table get no order for today{unless}."
        );
        return items;
    }

    private void Tell(List<string> ids, string what, string outcome = "")
    {
        if (ids.Count > 0)
            Log.Tell(NoticeCode.Stock, $"{what} {ItemMatch.Listed(ids)}.{outcome}");
    }
}
