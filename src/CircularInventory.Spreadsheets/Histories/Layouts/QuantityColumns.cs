using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Chooses a list's columns of units sold and returned. They must hold numbers, and those must not be money.</summary>
internal static class QuantityColumns
{
    private const string Setting = nameof(HistoryOptions.QuantityColumn);

    // Fewer lines than this may agree by chance.
    private const int FewestLines = 4;

    /// <summary>The column of sales, if there is one, and then any of returns. A table of returns has only the first.</summary>
    public static FigureColumn[] Find(Heading[] headings, RowSample sample, int id, int[] dates, ReadingLog log)
    {
        int returned = Returned(headings, sample, log);
        int sold = log.IsForReturns && returned >= 0 ? returned : Sold(headings, sample, id, dates, log);
        FigureColumn[] both = [new(sold), new(log.IsForReturns || returned == sold ? -1 : returned, IsReturn: true)];
        return sold < 0 ? [] : Array.FindAll(both, figure => figure.Column >= 0);
    }

    /// <summary>The end of a sentence that starts "There is no column".</summary>
    public static string Wanted(Heading[] headings, RowSample sample)
    {
        int money = Enumerable
            .Range(0, headings.Length)
            .OrderByDescending(column => headings[column].Has(Role.Sales))
            .FirstOrDefault(column => headings[column].Measure == Measure.Money || sample.HasMoney(column), -1);
        return "of units sold, such as 'Quantity'" + (money < 0 ? "" : $": {headings[money]} is money");
    }

    private static int Sold(Heading[] headings, RowSample sample, int id, int[] dates, ReadingLog log)
    {
        if (log.Options.QuantityColumn is { } stated)
            return Heading.Find(headings, stated);

        int[] ranked = Heading.Ranked(headings, Role.Quantity, Role.Amount);
        int[] counting = Array.FindAll(ranked, column => sample.HasNumbers(column) && !IsMoney(column, headings, sample));
        if (counting is not [var chosen, ..])
            return ranked.FirstOrDefault(i => headings[i] is { IsExact: true, Role: not Role.Amount } && !sample.HasNumbers(i), -1);

        // "Sales" beside a quantity is money, unless the quantity's heading is only a guess.
        double UnitsApart(int column, int other) =>
            sample.Rows.Sum(row => Math.Abs((HistoryCells.AnyNumberIn(row[column]) ?? 0) - (HistoryCells.AnyNumberIn(row[other]) ?? 0)));
        bool IsRival(int column) =>
            (headings[column] is { Role: Role.Quantity } or { Role: Role.Sales, IsExact: true })
            && (headings[column].Role == Role.Quantity || !headings[chosen].IsExact)
            && !sample.HasCents(column)
            && UnitsApart(column, chosen) > 0;
        bool MayCount(int column) =>
            headings[column] is { Role: Role.None, Text.Length: > 0 } heading
            && Details.Of(heading) == Detail.None
            && column != id
            && !dates.Contains(column)
            && sample.HasNumbers(column)
            && !sample.HasMoney(column);
        int[] unread = [.. Enumerable.Range(0, headings.Length).Where(MayCount)];
        bool isPriced = headings[chosen].Role != Role.Quantity && unread.Any(column => IsPriceTimes(chosen, column, id, sample));
        if (counting.FirstOrDefault(IsRival, -1) is >= 0 and int rival)
        {
            // A plain "Quantity" is meant, beside the likes of "Units per case".
            double units = sample.Stated(chosen).Sum(cell => Math.Abs(HistoryCells.AnyNumberIn(cell) ?? 0));
            double total = headings[chosen].IsExact && !headings[rival].IsExact ? double.MaxValue : units;
            var choices = Choice.Among(Setting, counting.Where(IsRival).Prepend(chosen).Select(column => headings[column].Text));
            log.Weigh(UnitsApart(rival, chosen), total, NoticeCode.RivalQuantities, choices, headings[chosen], headings[rival]);
        }
        else if (isPriced || MayBeMoney(chosen, headings, sample))
        {
            var others = headings.Where(
                (heading, i) => sample.HasNumbers(i) && (heading.Has(Role.Quantity) || i == chosen || unread.Contains(i))
            );
            log.Doubt(NoticeCode.MayBeMoney, Choice.Among(Setting, others.Select(heading => heading.Text)), headings[chosen]);
        }

        return chosen;
    }

    /// <summary>The column of units returned, or −1. One that says yes or no, or gives a reason, is none.</summary>
    private static int Returned(Heading[] headings, RowSample sample, ReadingLog log)
    {
        bool Counts(int column) =>
            (headings[column].IsExact || headings[column].Has(Role.Quantity))
            && (sample.HasNumbers(column) || !sample.Stated(column).Any())
            && !sample.HasMoney(column);
        return log.Options.ReturnsColumn is { } stated
            ? Heading.Find(headings, stated)
            : Heading.Ranked(headings, Role.Returns, Role.Returns).FirstOrDefault(Counts, -1);
    }

    private static bool IsMoney(int column, Heading[] headings, RowSample sample) =>
        sample.HasMoney(column) || (headings[column].Role == Role.Amount && (!headings[column].IsExact || sample.HasCents(column)));

    /// <summary>Whether a column looks like a price times the whole numbers of another.</summary>
    private static bool IsPriceTimes(int column, int units, int id, RowSample sample)
    {
        double SizeOf(Cell cell) => Math.Abs(HistoryCells.AnyNumberIn(cell) ?? 0);
        var lines = sample
            .Rows.Select(row => (Item: id < 0 ? "" : row[id].Text, Sum: SizeOf(row[column]), Units: SizeOf(row[units])))
            .Where(line => line is { Sum: > 0, Units: > 0 })
            .ToList();
        if (lines.Count < FewestLines || lines.Count(line => double.IsInteger(line.Units) && line.Sum > line.Units) < 0.8 * lines.Count)
            return false;

        // Prices change and are rounded, so an item's price need only be much steadier than its sums.
        var steps = lines.GroupBy(line => line.Item).SelectMany(item => item.Zip(item.Skip(1))).ToList();
        double sums = steps.Sum(step => Math.Abs(Math.Log(step.Second.Sum / step.First.Sum)));
        double prices = steps.Sum(step => Math.Abs(Math.Log(step.Second.Sum / step.Second.Units * step.First.Units / step.First.Sum)));
        if (steps.Count >= FewestLines)
            return prices < sums / 2;

        // Where items hardly recur, only whole prices can show it.
        var several = lines.FindAll(line => line.Units > 1);
        return several.Count >= FewestLines && several.TrueForAll(line => line.Sum % line.Units == 0);
    }

    // "Value" is also what a database calls any figure, so only other numbers beside it cast doubt on it.
    private static bool MayBeMoney(int column, Heading[] headings, RowSample sample)
    {
        int[] prices = Heading.Ranked(headings, Role.Money, Role.Money);
        bool IsMultiple(Row row, int price) =>
            HistoryCells.AnyNumberIn(row[price]) is > 1 and double each
            && HistoryCells.AnyNumberIn(row[column]) / each is >= 1 and double times
            && Math.Abs(times - Math.Round(times)) < 1e-3;
        return headings[column].Role switch
        {
            Role.Amount when ColumnNames.Key(headings[column].Text) != "VALUE" => true,
            Role.Amount => prices is not [] || headings.Any(each => each.Has(Role.Quantity)),
            Role.Sales when sample.HasCents(column) => true,
            Role.Sales => prices.Any(price => sample.Rows.Count(row => IsMultiple(row, price)) > 0.8 * sample.Rows.Length),
            _ => false,
        };
    }
}
