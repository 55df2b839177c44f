namespace CircularInventory.Spreadsheets;

/// <summary>Chooses a list's columns of units sold and returned. They must hold numbers, and those must not be money.</summary>
internal static class QuantityColumns
{
    /// <summary>The column of units sold, or of units returned in a table of returns, or −1.</summary>
    public static int Sold(Heading[] headings, Sample sample, ReadingLog log)
    {
        if (log.IsForReturns && Returned(headings, sample, log) is >= 0 and int returned)
            return returned;
        if (log.Options.QuantityColumn is { } stated)
            return Heading.Find(headings, stated);

        int[] ranked = Heading.Ranked(headings, Role.Quantity, Role.Amount);
        int[] counting = Array.FindAll(ranked, column => sample.HasNumbers(column) && !IsMoney(column, headings, sample));
        if (counting is not [var chosen, ..])
        {
            return ranked.FirstOrDefault(
                column => headings[column] is { IsExact: true, Role: not Role.Amount } && !sample.HasNumbers(column),
                -1
            );
        }

        // "Sales" beside a quantity is money, unless the quantity's heading is only a guess.
        bool IsRival(int column) =>
            (
                headings[column].Role == Role.Quantity
                || (!headings[chosen].IsExact && headings[column] is { Role: Role.Sales, IsExact: true })
            )
            && !HasCents(column, sample)
            && sample.Rows.Any(row => row[column].Text != row[chosen].Text);
        bool hasPrices = Array.Exists(headings, heading => heading.Role == Role.Money);
        const string Setting = nameof(HistoryOptions.QuantityColumn);
        if (counting.Skip(1).FirstOrDefault(IsRival, -1) is >= 0 and int rival)
            log.Doubt($"The units are taken from {headings[chosen]}, and not from {headings[rival]}, which differs.", Setting);
        else if (headings[chosen].Role == Role.Amount || (headings[chosen].Role == Role.Sales && (HasCents(chosen, sample) || hasPrices)))
            log.Doubt($"{headings[chosen]} is taken for units, but may be money.", Setting);
        return chosen;
    }

    /// <summary>The column of units returned, or −1. One that says yes or no, or gives a reason, is none.</summary>
    public static int Returned(Heading[] headings, Sample sample, ReadingLog log)
    {
        if (log.Options.ReturnsColumn is { } stated)
            return Heading.Find(headings, stated);

        return Heading
            .Ranked(headings, Role.Returns, Role.Returns)
            .FirstOrDefault(
                column =>
                    (headings[column].IsExact || headings[column].Has(Role.Quantity))
                    && (sample.HasNumbers(column) || !sample.Stated(column).Any())
                    && !sample.HasMoney(column),
                -1
            );
    }

    /// <summary>The end of a sentence that starts "There is no column".</summary>
    public static string Wanted(Heading[] headings, Sample sample)
    {
        int money = Enumerable
            .Range(0, headings.Length)
            .OrderByDescending(column => headings[column].Has(Role.Sales))
            .FirstOrDefault(column => headings[column].Measure == Measure.Money || sample.HasMoney(column), -1);
        return "of units sold, such as 'Quantity'" + (money < 0 ? "" : $": {headings[money]} is money");
    }

    private static bool IsMoney(int column, Heading[] headings, Sample sample) =>
        sample.HasMoney(column) || (headings[column].Role == Role.Amount && (!headings[column].IsExact || HasCents(column, sample)));

    public static bool HasCents(int column, Sample sample) =>
        sample.Mostly(column, cell =>
            cell.Number is { } number ? !double.IsInteger(number) : cell.Text.Trim() is [.., '.' or ',', _, _] or [.., '.' or ',', not '0']
        );
}
