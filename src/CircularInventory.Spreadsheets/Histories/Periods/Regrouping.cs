using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Moves figures from one row of periods to another: sorted, cut short or summed into longer ones.</summary>
internal static class Regrouping
{
    /// <summary>The sums by place. A period is unknown if nothing goes to it, or something unknown does.</summary>
    /// <param name="figures">The figures.</param>
    /// <param name="places">The period to which each goes, or −1.</param>
    /// <param name="count">The number of periods.</param>
    public static double?[] Move(IEnumerable<double?> figures, int[] places, int count)
    {
        var sums = new double?[count];
        bool[] isReached = new bool[count];
        foreach (var (i, figure) in figures.Index())
        {
            if (places[i] is >= 0 and int place)
                (sums[place], isReached[place]) = (isReached[place] ? sums[place] + figure : figure, true);
        }

        return sums;
    }

    public static ItemHistory Move(ItemHistory item, Timeline to) =>
        item with
        {
            Sales = Move(item.Sales, to.Places, to.Names.Length),
            Returns = item.Returns.Count == 0 ? null : Move(item.Returns, to.Places, to.Names.Length),
        };

    /// <summary>The periods from one up to another, which is not among them.</summary>
    public static Timeline Cut(Timeline all, int start, int end) =>
        new(
            [.. Enumerable.Range(0, all.Names.Length).Select(period => period >= start && period < end ? period - start : -1)],
            all.Names[start..end],
            all.Dates.Length == 0 ? [] : all.Dates[start..end],
            all.Span
        );

    /// <summary>The steps that give the dates and the length of period that the user asks for.</summary>
    /// <exception cref="SpreadsheetException">The periods cannot be cut or summed so.</exception>
    public static IEnumerable<Timeline> AsAsked(Timeline periods, ReadingLog log)
    {
        HistoryOptions options = log.Options;
        if ((options.FirstDate ?? options.LastDate) is not null)
        {
            int start = periods.Dates.Count(date => date < options.FirstDate);
            int end = periods.Dates.Count(date => !(date > options.LastDate));
            yield return periods = start < end ? Cut(periods, start, end) : throw NothingInRange(options, periods.Dates.Length > 0);
        }

        if (PeriodSpan.Of(options.Period) is not { } asked || periods.Span is not { } span || span.Length == asked.Length)
            yield break;

        bool addsUp =
            periods.Dates.Length > 0 && (span.Length == PeriodLength.Day || (span == PeriodSpan.Month && asked == PeriodSpan.Quarter));
        if (!addsUp)
            throw Uneven(span, asked);

        // One sale in each period gives the same calendar as a list of transactions would have.
        SalesHistory calendar = SalesHistory.FromTransactions(periods.Dates.Select(date => new Sale("", date, 1)), asked.Length!.Value);
        log.Notices.AddRange(calendar.Notices);
        DateOnly[] starts = [.. calendar.Dates];
        yield return new(Array.ConvertAll(periods.Dates, date => PlaceOf(date, starts, asked)), [.. calendar.Periods], starts, asked);
    }

    /// <summary>The period in which a day lies, or −1.</summary>
    public static int PlaceOf(DateOnly day, DateOnly[] starts, PeriodSpan? span)
    {
        int found = Array.BinarySearch(starts, day);
        bool isAfterLast = day > starts[^1] && (span is null || day >= span.After(starts[^1], 1));
        return isAfterLast ? -1 : (found >= 0 ? found : ~found - 1);
    }

    public static SpreadsheetException Uneven(PeriodSpan has, PeriodSpan asked) =>
        new($"The file has a figure for each {has.Name}, which cannot be made into {asked.Name}s.", nameof(HistoryOptions.Period));

    public static SpreadsheetException NothingInRange(HistoryOptions options, bool isDated) =>
        new(
            isDated ? "No period lies between the first and the last date that are set." : "The periods have no dates to choose by.",
            options.FirstDate is null ? nameof(options.LastDate) : nameof(options.FirstDate)
        );
}
