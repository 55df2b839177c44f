using Day = CircularInventory.Spreadsheets.ListSheet.Day;

namespace CircularInventory.Spreadsheets;

/// <summary>Finds the few lines whose dates lie far from all the others. They would add periods of zeros to every item.</summary>
internal static class StrayDates
{
    // The gap to a stray date is this many times the widest among the others.
    private const int WiderGap = 4;
    private const int ShortestGapInDays = 45;
    private const int FewestOtherDates = 5;
    private const int MostStrayDates = 5;
    private const int FewLines = 3;
    private const double MostShareOfLines = 0.02;

    /// <summary>Removes the stray days from those that have a place, with a notice.</summary>
    public static void LeaveOut(Dictionary<Day, int> places, Dictionary<Day, int> lineCounts, PeriodScale scale, ReadingLog log)
    {
        (int Place, int Lines)[] dates =
        [
            .. places.GroupBy(pair => pair.Value, pair => lineCounts[pair.Key]).Select(same => (same.Key, same.Sum())).Order(),
        ];
        double shortestGap = scale.IsDated ? ShortestGapInDays : 0;

        // A date that the user has set is meant.
        var (early, late) = Ends(dates, shortestGap, log.Options.FirstDate is null, log.Options.LastDate is null);
        var (first, last) = (dates[early].Place, dates[^(late + 1)].Place);
        Remove(place => place < first, $"before the others, which start with {scale.NameOf(first)}", nameof(HistoryOptions.FirstDate));
        Remove(place => place > last, $"after the others, which end with {scale.NameOf(last)}", nameof(HistoryOptions.LastDate));

        void Remove(Func<int, bool> isStray, string when, string setting)
        {
            Day[] strays = [.. places.Where(pair => isStray(pair.Value)).Select(pair => pair.Key)];
            if (strays.Length == 0)
                return;

            string named = string.Join(", ", strays.Take(MostStrayDates).Select(day => $"{Text.Quote(day.Text)} in {day.Row}"));
            log.Doubt(
                $"Left out, as dated long {when}: {named} ({ReadingLog.Count(strays.Sum(day => lineCounts[day]), "line")}).",
                scale.IsDated ? setting : null
            );
            Array.ForEach(strays, day => places.Remove(day));
        }
    }

    /// <summary>The most dates at the start and at the end that are few, and far from the rest.</summary>
    private static (int Early, int Late) Ends((int Place, int Lines)[] dates, double shortestGap, bool mayBeEarly, bool mayBeLate)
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
