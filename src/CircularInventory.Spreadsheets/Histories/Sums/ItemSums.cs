using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The one place where records are added up, whichever layout they are from.</summary>
/// <param name="calendar">The periods, in which the records have their places.</param>
/// <param name="timeline">Says what a period without a record is.</param>
/// <param name="log">Has the options.</param>
internal sealed class ItemSums(PeriodCalendar calendar, Timeline timeline, ReadingLog log)
{
    // An item's history takes a copy of these, so they serve every item in turn.
    private readonly double?[] sales = new double?[calendar.Count];
    private readonly double?[] returns = new double?[calendar.Count];
    private readonly List<int> unknown = [];

    /// <summary>The item that some runs of records make, or null if it has no line in the periods that are read.</summary>
    public ItemHistory? Of(RecordRun[] runs)
    {
        Array.Clear(sales);
        Array.Fill(returns, 0);
        unknown.Clear();
        string? error = null;
        int first = int.MaxValue;
        foreach (RecordRun run in runs)
        {
            first = Math.Min(first, Add(run, ref error));
            error = run.Error ?? error;
        }

        if (timeline.AreLines && first == int.MaxValue && error is null)
            return null;

        FillGaps(first);
        unknown.ForEach(period => sales[period] = null);
        var item = new ItemHistory
        {
            Id = runs[0].Item,
            Sales = sales,
            Returns = Array.Exists(returns, back => back > 0) ? returns : null,
            Promotions = StockInSales.PromotionsOf(runs, calendar.Count),
            Error = error,
        };
        return WithTerms(item, runs);
    }

    /// <summary>Adds a run's records, and gives its first period.</summary>
    private int Add(RecordRun run, ref string? error)
    {
        int first = int.MaxValue;
        int known = -1;
        bool isSold = run.Kind.Treatment != Treatment.Returned;
        bool mayStartLate = !timeline.AreLines && !timeline.IsRegrouped && log.Options.BlanksAreZero != true;
        foreach (var (period, quantity) in run.Records)
        {
            error ??= period.Error;
            first = Math.Min(first, period.Place ?? first);
            if (period.Place is not (>= 0 and int place) || place >= sales.Length)
                continue;

            // Before a row's first figure and after its last, a store was not open, which leaves the sum of the others known.
            if (quantity is not { } written)
            {
                if (isSold && (known >= 0 || !mayStartLate))
                    unknown.Add(place);
                continue;
            }

            known = unknown.Count;
            double units = run.Kind.Apply(written);
            sales[place] = isSold || log.IsForReturns ? (sales[place] ?? 0) + Math.Max(0, units) : sales[place];
            returns[place] += Math.Max(0, -units);
        }

        if (mayStartLate && known >= 0)
            unknown.RemoveRange(known, unknown.Count - known);
        return first;
    }

    // Before its first line an item may not have existed, and no plan of that time could have known of it.
    private void FillGaps(int first)
    {
        bool? blanksAreZero = log.Options.BlanksAreZero;
        for (int period = 0; period < sales.Length; period++)
        {
            bool isStated = log.IsForReturns || timeline.Lines[period] > 0;
            if (timeline.AreLines && (period < first || (!isStated && blanksAreZero == false)))
                returns[period] = null;
            else if (timeline.AreLines || (isStated && blanksAreZero == true))
                sales[period] ??= 0;
        }
    }

    // The terms and stock of an item's latest year count.
    private ItemHistory WithTerms(ItemHistory item, RecordRun[] runs)
    {
        IEnumerable<RecordRun> telling = runs.Where(run => run.Terms is not null || run.Stock is not null);
        RecordRun[] stating = [.. telling.OrderBy(run => run.Records.Max(record => record.Period.Step))];
        item = stating.Aggregate(item, (to, run) => run.Table.Terms.Apply(to, run.Terms, calendar));
        return stating is [.., var latest] ? latest.Table.Stock.Apply(item, stating, calendar) : item;
    }
}
