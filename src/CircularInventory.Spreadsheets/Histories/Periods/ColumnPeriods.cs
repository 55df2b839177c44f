using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Puts headings in order that are each a period of their own: by their dates or, failing those, as they stand.</summary>
internal static class ColumnPeriods
{
    public static PeriodScale ScaleOf(PeriodHeading[] headings, ReadingLog log)
    {
        headings = WithShortMonths(headings);
        if (!headings.All(heading => heading.Label is { IsComplete: true }))
            return InOrder(headings, LabelOrders.Of(headings) ?? LabelOrder.Unclear, log);

        PeriodLabel[] labels = Array.ConvertAll(headings, heading => heading.Label!.Value);
        if (headings.All(heading => heading.Name is null) && RunAcrossNewYear(labels))
            labels = Array.ConvertAll(labels, label => label with { IsFiscal = true });
        DateOrder order = log.Options.DateOrder ?? OrderOf(labels) ?? DateOrders.Settle(labels, log);
        var scale = PeriodScale.Of(labels, order, log);
        return scale.AreDaysWithoutYear(labels) ? InOrder(headings, LabelOrders.OfMonths(labels), log) : scale;
    }

    // 01/24 and 02/24 follow each other as months. As days of those months, they would not.
    private static PeriodHeading[] WithShortMonths(PeriodHeading[] headings)
    {
        PeriodHeading[] months = Array.ConvertAll(headings, heading =>
            heading with
            {
                Label = PeriodLabels.ShortMonth(heading.Name ?? ""),
            }
        );
        int?[] counts = Array.ConvertAll(months, month => 12 * month.Label?.Year + month.Label?.Number);
        return counts.Length > 2 && counts.Zip(counts.Skip(1)).All(pair => pair.Second - pair.First is 1 or -1) ? months : headings;
    }

    // July to June under one year make a fiscal year.
    private static bool RunAcrossNewYear(PeriodLabel[] labels)
    {
        var steps = labels.Zip(labels.Skip(1)).Where(pair => pair.First.Year == pair.Second.Year && pair.First.Date is null).ToList();
        steps.RemoveAll(pair => pair.Second.Number == pair.First.Number + 1);
        return steps.Count > 0 && steps.TrueForAll(pair => pair.Second.Number == 1 && pair.First.Number is 4 or 12 or 13 or 52 or 53);
    }

    // Of two readings, the one that runs one way and has no gaps is meant.
    private static DateOrder? OrderOf(PeriodLabel[] labels)
    {
        WrittenDate[] dates = [.. labels.Select(label => label.Date).OfType<WrittenDate>().Where(date => date.CanExist)];
        var readings = DateOrders
            .Possible(dates)
            .Where(order => dates.All(date => date.Under(order) is not null))
            .Select(order => (Order: (DateOrder?)order, Days: Array.ConvertAll(dates, date => date.Under(order)!.Value)))
            .ToList();
        var oneWay = readings.Where(each =>
            each.Days.SequenceEqual(each.Days.Order()) || each.Days.SequenceEqual(each.Days.OrderDescending())
        );
        return oneWay.OrderBy(each => Spacing.Between(each.Days) is null).FirstOrDefault().Order;
    }

    private static PeriodScale InOrder(PeriodHeading[] headings, LabelOrder order, ReadingLog log)
    {
        string[] names = [.. headings.Select((heading, i) => heading.Name ?? $"period {i + 1}")];
        int?[] places = [.. Enumerable.Range(0, headings.Length)];
        if (order == LabelOrder.NewestFirst)
        {
            Array.Reverse(names);
            Array.Reverse(places);
            log.Tell(NoticeCode.PeriodsTurned, names[0]);
        }
        else if (order == LabelOrder.Unclear)
        {
            log.Doubt(NoticeCode.PeriodsUnsorted, []);
        }

        PeriodUnit unit = headings[0].Label?.Unit ?? PeriodUnit.Unstated;
        bool areAlike = headings.All(heading => heading.Label is { MayLackYear: false } label && label.Unit == unit);
        bool hasLength = areAlike && unit is PeriodUnit.Week or PeriodUnit.Month or PeriodUnit.Quarter;
        int? perYear = hasLength ? PeriodScale.PerYearOf(unit, []) : null;
        return new(places, IsDated: false, Spacing.Of(log.Options.Period) ?? perYear, place => names[place]);
    }
}
