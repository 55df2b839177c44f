namespace CircularInventory.Spreadsheets;

/// <summary>Settles which sign a table's sales have, and which groups of its lines are sales, returns or neither.</summary>
internal static class Ledger
{
    private const string SignSetting = nameof(HistoryOptions.SalesAreNegative);
    private const string LinesSetting = nameof(HistoryOptions.Only);
    private const int FewestIssues = 3;

    // Receipts refill nearly all that was issued, whereas returns are a small part of it.
    private const double ShareOfReturns = 1 / 3.0;

    public static void Settle(IReadOnlyCollection<LineGroup> groups, ReadingLog log)
    {
        if (log.IsForReturns)
        {
            foreach (LineGroup group in groups)
                group.Treatment = group.Kind == LineKind.Cancelled ? Treatment.LeftOut : Treatment.Returned;
            Tell(groups.Where(group => group.Treatment == Treatment.LeftOut), "are left out", log);
            return;
        }

        bool hasSales = groups.Any(group => group.Kind == LineKind.Sale);
        bool isTurned = log.Options.SalesAreNegative
            ?? AreNegative([.. groups.Where(group => hasSales ? group.Kind == LineKind.Sale : group.Kind <= LineKind.Doubtful)], log);
        Treatment usual = isTurned ? Treatment.Turned : Treatment.AsItStands;
        foreach (LineGroup group in groups)
        {
            // A cancellation with the opposite sign undoes a line that still stands.
            long forward = isTurned ? group.Negative.Count : group.Positive.Count;
            long backward = isTurned ? group.Positive.Count : group.Negative.Count;
            bool seemsReceipts =
                isTurned && log.Options.SalesAreNegative is null && group.Positive.Units > ShareOfReturns * group.Negative.Units;
            group.Treatment = group.Kind switch
            {
                LineKind.Cancelled => forward == 0 && backward > 0 ? usual : Treatment.LeftOut,
                LineKind.NoSale => Treatment.LeftOut,
                LineKind.Return => forward == 0 ? usual : Treatment.Returned,
                LineKind.Receipt when hasSales || isTurned => Treatment.LeftOut,
                <= LineKind.Unknown when isTurned && forward == 0 && backward > 0 && groups.Count > 1 => Treatment.LeftOut,
                <= LineKind.Unknown when seemsReceipts => Treatment.IssuesOnly,
                _ => usual,
            };
        }

        if (groups.All(group => group.Treatment != usual && group.Treatment != Treatment.IssuesOnly))
        {
            foreach (LineGroup group in groups)
                group.Treatment = usual;
        }

        Tell(groups.Where(group => group.Treatment == Treatment.LeftOut), "are left out, as no sales", log);
        Tell(groups.Where(group => group.Treatment == Treatment.Returned), "are taken for returns", log);
        if (groups.Any(group => group.Treatment == Treatment.IssuesOnly))
            log.Doubt("The positive quantities are taken for receipts, and are left out. They may be returns.", SignSetting);

        // Beside lines that say that they are sales, others may be none. So may any one of several values in a column.
        LineGroup[] counted =
        [
            .. groups
                .Where(group => group.Treatment is Treatment.IssuesOnly || group.Treatment == usual)
                .Where(group => (isTurned ? group.Negative : group.Positive).Count > 0),
        ];
        var labels = counted.SelectMany(group => group.Labels).Distinct().ToLookup(label => label.Column, label => label.Name);
        bool IsDoubted(LineGroup group) =>
            group.Kind >= LineKind.Doubtful
                ? group.Kind != LineKind.Return && groups.Count > 1
                : group.Kind == LineKind.Unknown && hasSales;
        HashSet<string> doubted =
        [
            .. counted.Where(IsDoubted).Select(group => group.Name),
            .. labels.Where(names => names.Count() > 1).SelectMany(names => names),
        ];
        Tell(
            counted.SelectMany(
                group => group.Labels.Where(label => doubted.Contains(label.Name)),
                (group, label) => (label.Name, group.Lines)
            ),
            "count as sales",
            log
        );
    }

    private static bool AreNegative(LineGroup[] groups, ReadingLog log)
    {
        long negative = groups.Sum(group => group.Negative.Count);
        long positive = groups.Sum(group => group.Positive.Count);
        string share = FormattableString.Invariant($"{negative:#,0} of {negative + positive:#,0} quantities are negative");
        if (negative >= FewestIssues && negative >= 2 * positive)
        {
            log.Doubt($"{share}, so these are taken for the sales, as in a stock ledger, and not for returns.", SignSetting);
            return true;
        }

        bool areMany =
            2 * negative >= positive || 2 * groups.Sum(group => group.Negative.Units) >= groups.Sum(group => group.Positive.Units);
        if (negative >= FewestIssues && areMany)
            log.Doubt($"{share}. They are taken for returns, but in a stock ledger they would be the sales.", SignSetting);
        return false;
    }

    private static void Tell(IEnumerable<LineGroup> groups, string verdict, ReadingLog log) =>
        Tell(groups.Select(group => (group.Name, group.Lines)), verdict, log);

    private static void Tell(IEnumerable<(string Name, long Lines)> groups, string verdict, ReadingLog log)
    {
        string[] named =
        [
            .. groups
                .Where(group => group.Name.Length > 0)
                .GroupBy(group => group.Name, group => group.Lines)
                .Select(lines => $"{lines.Key} ({ReadingLog.Count(lines.Sum(), "line")})"),
        ];
        if (named.Length > 0)
            log.Doubt($"Lines with {string.Join(", ", named.Take(10))}{(named.Length > 10 ? " and others" : "")} {verdict}.", LinesSetting);
    }
}
