using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Chooses the column that names the item, by its heading and by how its cells go with those of its rivals.</summary>
internal static class ItemColumns
{
    // A few items change their description or their barcode over the years.
    private const double FewChanges = 1 / 3.0;

    // The lines of a document are numbered 1, 2, 3 or in steps of 10 or 10,000.
    private const int MostLineNumbers = 999;

    private const int PeriodsThatMustRepeat = 3;
    private const int LinesThatMustRepeat = 12;

    /// <summary>The likeliest column by its heading alone, or −1.</summary>
    public static int ByHeading(string[] headings) =>
        Heading.Ranked(Array.ConvertAll(headings, Heading.Of), Role.Item, Role.OtherItemCode).FirstOrDefault(-1);

    /// <summary>The column in a list of transactions, or −1.</summary>
    public static int InList(Heading[] headings, RowSample sample, int[] dateColumns, ReadingLog log)
    {
        if (log.Options.IdColumn is { } stated)
            return Heading.Find(headings, stated);

        int[] ranked = Heading.Ranked(headings, Role.Item, Role.Description);
        int[] filled = Array.FindAll(ranked, column => sample.Stated(column).Any());
        bool hasOwnHeading = filled is [var best, ..] && headings[best].Role is Role.Item or Role.ItemName or Role.OtherItemCode;
        if (!hasOwnHeading && HeadsGroups(headings, sample, dateColumns) is >= 0 and int outline)
            return outline;
        if (filled is not [var first, ..])
            return ranked.FirstOrDefault(-1);

        // Within one period, an item may well have a single line.
        int periods = sample.Rows.DistinctBy(row => string.Join('|', dateColumns.Select(column => row[column].Text))).Count();
        bool NeverRepeats(int column) => periods > 1 && !sample.Repeats(column);
        bool Loses(int column, int rival) => Beats(rival, column, headings, sample, NeverRepeats(column));
        int chosen = filled.FirstOrDefault(column => !filled.Any(rival => Loses(column, rival)), first);
        bool isVague = headings[chosen].Role is Role.Identifier or Role.Name or Role.Reference;
        int[] unknown =
        [
            .. Enumerable
                .Range(0, headings.Length)
                .Except(dateColumns)
                .Where(column => headings[column].Role == Role.None && !sample.HasNumbers(column) && sample.Repeats(column)),
        ];
        if (isVague && periods >= (unknown.Length > 0 ? PeriodsThatMustRepeat : LinesThatMustRepeat) && NeverRepeats(chosen))
            return -1;

        // A plain name may be the customer's.
        int other = chosen != first ? first : unknown.FirstOrDefault(i => isVague && sample.ShareWithSeveral(chosen, i) > FewChanges, -1);
        if (other >= 0 && chosen == first && headings[chosen].Role == Role.Name)
        {
            var choices = Choice.Among(nameof(HistoryOptions.IdColumn), unknown.Prepend(chosen).Select(column => headings[column].Text));
            log.Doubt(NoticeCode.RivalItems, choices, headings[chosen], headings[other]);
        }
        else if (other >= 0)
        {
            log.Tell(NoticeCode.RivalItems, headings[chosen], headings[other]);
        }

        return chosen;
    }

    /// <summary>The column in a table with a row for each item, or −1.</summary>
    public static int InGrid(Heading[] headings, RowSample sample, int[] others, ReadingLog log)
    {
        if (log.Options.IdColumn is { } stated)
            return Heading.Find(headings, stated);

        int[] filled = [.. others.Where(column => sample.Stated(column).Any())];
        int[] ranked =
        [
            .. Heading.Ranked(headings, Role.Item, Role.Name).OrderBy(column => ColumnNames.Key(headings[column].Text) != "ID"),
        ];
        int Different(int column) => sample.Texts(column).Distinct().Count();
        bool IsCounter(int column) =>
            sample
                .Texts(column)
                .Index()
                .All(each => each.Item == $"{each.Index + (headings[column].Text is "#" or "No" or "No." or "Nr." or "Pos" ? 1 : 0)}");
        bool MayName(int column) =>
            headings[column].NamesItem || (headings[column].Role == Role.None && (column == others[0] || !sample.HasNumbers(column)));

        // Of the columns that tell the most rows apart, the leftmost that does not merely number them.
        int[] candidates = [.. filled.Where(MayName).OrderByDescending(Different).ThenBy(IsCounter)];
        if (ranked.Intersect(filled).FirstOrDefault(-1) is not (>= 0 and int named))
        {
            return candidates
                .Concat(ranked)
                .Concat(others.Where(column => column == 0 && headings[0].Role < Role.LeadTime))
                .FirstOrDefault(-1);
        }

        bool isVague = headings[named].Role is Role.Identifier or Role.Name;
        bool IsFiner(int column) =>
            (headings[column].Role is Role.Item or Role.OtherItemCode || (isVague && headings[column].NamesItem))
            && Different(column) > Different(named);
        if (!sample.Repeats(named) || candidates.FirstOrDefault(IsFiner, -1) is not (>= 0 and int finer))
            return named;

        log.Tell(NoticeCode.RivalItems, headings[finer], headings[named]);
        return finer;
    }

    /// <summary>Whether the cells show that a rival names the items, and that a column with a likelier heading does not.</summary>
    private static bool Beats(int rival, int column, Heading[] headings, RowSample sample, bool neverRepeats)
    {
        var (role, rivalRole) = (headings[column].Role, headings[rival].Role);
        bool rivalRecurs = 3 * sample.Texts(rival).Distinct().Count() <= 2 * sample.Texts(rival).Count();
        if (rival == column || rivalRole is Role.Identifier or Role.Name || !sample.Repeats(rival) || IsLineNumber(rival, sample))
            return false;
        if (sample.Mostly(column, cell => ItemNames.LostDigits(ItemNames.In(cell))))
            return true;
        if (rivalRole == Role.Reference)
            return false;
        if (neverRepeats && rivalRecurs && role is not (Role.ItemName or Role.Description))
            return true;

        // Many systems call a document's line its item.
        bool isLineNumber = IsLineNumber(column, sample);
        if (isLineNumber && rivalRole == Role.Item && ColumnNames.Key(headings[column].Text) is "ITEM" or "ITEMNO" or "ITEMNUMBER")
            return true;
        if (role is Role.Item or Role.OtherItemCode && !isLineNumber)
            return false;

        // A plain name that does not go with the product one to one is the customer's.
        bool spansRivals = sample.ShareWithSeveral(column, rival) > FewChanges;
        bool isSpanned = sample.ShareWithSeveral(rival, column) > FewChanges;
        return role == Role.Name
            ? spansRivals || isSpanned
            : spansRivals && (rivalRole is Role.Item or Role.OtherItemCode || isLineNumber || isSpanned);
    }

    private static bool IsLineNumber(int column, RowSample sample)
    {
        long[] numbers =
        [
            .. sample.Texts(column).Select(text => text.Length < 10 && text.All(char.IsAsciiDigit) ? long.Parse(text, null) : -1),
        ];
        long step = numbers.DefaultIfEmpty().Min();
        return step is 1 or 10 or 100 or 1000 or 10_000
            && (step == 1 || numbers.Contains(2 * step))
            && numbers.All(number => number % step == 0 && number / step <= MostLineNumbers);
    }

    // A report may put each item above its lines, in a column without a heading.
    private static int HeadsGroups(Heading[] headings, RowSample sample, int[] dateColumns)
    {
        bool IsLine(Row row) => dateColumns.Any(column => PeriodLabels.Of(row[column]) is not null);
        bool HeadsLines(int column) =>
            !sample.Rows.Any(row => IsLine(row) && row[column].IsEntered)
            && sample
                .Rows.Zip(sample.Rows.Skip(1))
                .Any(pair => pair.First[column].IsEntered && pair.First.Entered.Count() == 1 && IsLine(pair.Second));
        return Enumerable.Range(0, headings.Length).TakeWhile(column => headings[column].Text.Length == 0).LastOrDefault(HeadsLines, -1);
    }
}
