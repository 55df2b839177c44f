using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Finds the few lines whose dates lie far from all the others. They would add periods of zeros to every item.</summary>
internal static class FarDates
{
    /// <summary>The most stray dates at both ends together.</summary>
    public const int Most = 2 * MostStrayDates;

    // The gap to a stray date is this many times the widest among the others.
    private const int WiderGap = 4;
    private const int ShortestGapInDays = 45;
    private const int FewestOtherDates = 5;
    private const int MostStrayDates = 5;
    private const int FewLines = 3;
    private const double MostShareOfLines = 0.02;

    /// <summary>Removes the stray periods, with a notice.</summary>
    public static void LeaveOut(List<WrittenPeriod> periods, PeriodScale scale, ReadingLog log)
    {
        (int Place, long Lines)[] dates =
        [
            .. periods.GroupBy(period => period.Step!.Value, period => period.Lines).Select(same => (same.Key, same.Sum())).Order(),
        ];
        double shortestGap = scale.IsDated ? ShortestGapInDays : 0;

        // A date that the user has set is meant.
        var (early, late) = Ends(dates, shortestGap, log.Options.FirstDate is null, log.Options.LastDate is null);
        var (first, last) = (dates[early].Place, dates[^(late + 1)].Place);
        bool IsStray(WrittenPeriod period) => period.Step < first || period.Step > last;
        if (periods.FindAll(IsStray) is not [_, ..] strays)
            return;

        var cells = strays.Take(MostStrayDates).Select(period => period.Cell!.Value);
        string named = string.Join(", ", cells.Select(cell => $"{Text.Quote(cell.Text)} in {cell.Layout.Source.InRow(cell.Row)}"));
        log.Tell(NoticeCode.StrayDates, scale.NameOf(first), scale.NameOf(last), named, strays.Sum(period => period.Lines));
        periods.RemoveAll(IsStray);
    }

    /// <summary>The most dates at the start and at the end that are few, and far from the rest.</summary>
    private static (int Early, int Late) Ends((int Place, long Lines)[] dates, double shortestGap, bool mayBeEarly, bool mayBeLate)
    {
        int[] gaps = [.. dates.Skip(1).Zip(dates, (later, earlier) => later.Place - earlier.Place)];
        double mostLines = Math.Max(FewLines, MostShareOfLines * dates.Sum(date => date.Lines));
        bool AreStray(int early, int late)
        {
            if (dates.Length - early - late < FewestOtherDates)
                return false;

            double far = Math.Max(shortestGap, WiderGap * gaps[early..^late].Max());
            return (early == 0 || (gaps[early - 1] > far && dates[..early].Sum(date => date.Lines) <= mostLines))
                && (late == 0 || (gaps[^late] > far && dates[^late..].Sum(date => date.Lines) <= mostLines));
        }

        var choices =
            from early in Enumerable.Range(0, mayBeEarly ? MostStrayDates + 1 : 1)
            from late in Enumerable.Range(0, mayBeLate ? MostStrayDates + 1 : 1)
            where AreStray(early, late)
            orderby early + late descending
            select (early, late);
        return choices.FirstOrDefault();
    }
}
