using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The columns of sales under a header of one row or several, such as years over months over "Qty" and "Value".</summary>
internal sealed class PeriodColumns
{
    private const string DatedForm = "date";
    private const string NumberForm = "#";
    private const int LongestCountingLabel = 40;

    private readonly PeriodColumn[] alike;
    private readonly PeriodColumn[] sales;
    private readonly PeriodColumn[] odd;
    private readonly string[] rivals = [];

    private PeriodColumns(HeaderRow[] rows, PeriodColumn[] alike, ReadingLog log)
    {
        (Rows, this.alike) = (rows, alike);
        PeriodColumn[] chosen = OfBestMeasure(alike, log);
        var byWords = chosen.GroupBy(column => column.Words.Text.ToUpperInvariant()).OrderByDescending(group => group.Count()).ToList();
        bool repeats = chosen.DistinctBy(column => column.Period).Count() <= chosen.Length / 2;
        if (repeats && byWords.Count > 1 && byWords[1].Count() > 1)
            rivals = [.. byWords.Select(group => group.First().Words.Text)];

        // Among plain months, "Last order 30 Jun 2024" is no month.
        var usual = byWords.Find(group => group.Key.Length == 0 && group.Count() > 1) ?? byWords[0];
        sales = rivals.Length > 0 || usual.Key.Length == 0 || 2 * usual.Count() > chosen.Length ? [.. usual] : chosen;
        if (2 * sales.Count(column => column.Period.Label is { IsComplete: true, MayLackYear: false }) > sales.Length)
            sales = Array.FindAll(sales, column => column.Period.Label is { IsComplete: true });
        odd = rivals.Length > 0 ? [] : [.. chosen.Except(sales)];
        Columns = Array.ConvertAll(sales, column => column.Index);
        Periods = Array.ConvertAll(sales, column => column.Period);

        var returns = alike.Except(chosen).Where(column => column.Words.Measure == Measure.Returns).ToLookup(column => column.Period.Label);
        ReturnColumns =
            returns.Count == 0 ? [] : Array.ConvertAll(sales, column => returns[column.Period.Label].FirstOrDefault()?.Index ?? -1);
    }

    public HeaderRow[] Rows { get; }

    /// <summary>The columns of sales, from left to right.</summary>
    public int[] Columns { get; }

    public PeriodHeading[] Periods { get; }

    /// <summary>The column of returns beside each, or −1. Empty if there are none.</summary>
    public int[] ReturnColumns { get; }

    /// <summary>Every column that belongs to a period, whether it is read or not.</summary>
    public IEnumerable<int> All => alike.Select(column => column.Index);

    /// <summary>Whether the headings name times, and do not merely count, as "Store 1" and "Store 2" do too.</summary>
    public bool AreDated =>
        sales[0].Period.Label is { Unit: not PeriodUnit.Year } label && (label.IsComplete || !sales[0].Period.Name!.All(char.IsAsciiDigit));

    public Measure Measure => sales[0].Words.Measure;

    public bool AreYears => sales[0].Period.Label is { Unit: PeriodUnit.Year };

    /// <summary>The better header tells more periods apart, gives them their year, or tells sales from other figures.</summary>
    public (int Periods, bool HasYears, bool HasMeasures) Merit =>
        (
            CountOf(alike),
            AreDated && Array.TrueForAll(Periods, period => period.Label is { IsComplete: true }),
            sales.Length < alike.Length || sales[0].Words.Measure > Measure.Unstated
        );

    /// <summary>The largest set of columns that are headed alike as periods, or null if there is none.</summary>
    public static PeriodColumns? Under(HeaderRow[] rows, ReadingLog log)
    {
        PeriodColumn[] all = [.. ColumnsOf(rows)];
        var forms = all.GroupBy(column => column.Form).Select(form => form.ToArray());
        if (forms.MaxBy(form => (CountOf(form), -(int)form.Min(column => column.Words.Measure))) is not { } alike)
            return null;

        if (CountOf(alike) == HistoryLimits.MostPeriods && alike[0].Form == NumberForm)
            HistoryLimits.Check(0, all.Length);

        // The year that heads a total is a number too.
        if (
            alike[0].Form == NumberForm
            && alike.Count(column => column.Period.Label is { IsBareNumber: true, Number: < 1000 }) > alike.Length - 10
        )
        {
            alike = Array.FindAll(alike, column => column.Period.Label is { IsBareNumber: true }) is { Length: > 2 } counts
                ? counts
                : alike;
        }

        // Where some headings of one pattern are periods by chance, as 2024-050 among the days of a year, none is.
        string pattern = LabelOrders.FormOf(alike[0].Text);
        PeriodColumn[] patterned = Array.FindAll(all, column => LabelOrders.FormOf(column.Text) == pattern);
        if (pattern != NumberForm && patterned.Count(column => column.Period.Label is null) > 1)
            alike = Array.ConvertAll(patterned, column => column with { Period = new(column.Text, null) });
        if (rows.Length > 1 && !HeaderRow.GoTogether(rows, alike[0].Index, alike[^1].Index))
            return null;

        // Sales of about 45,000 are counts of days too, but do not run one way.
        double?[] serials =
        [
            .. alike
                .Where(column => column.Period.Label?.Date is not null)
                .Select(column => HistoryCells.AnyNumberIn(rows[0].Row[column.Index])),
        ];
        double?[] steps = [.. serials.Zip(serials.Skip(1), (left, right) => right - left)];
        if (serials is [< 100_000, ..] && !steps.All(step => step is >= 0 and <= 366) && !steps.All(step => step is <= 0 and >= -366))
            return null;

        var found = new PeriodColumns(rows, alike, log);
        return found.AreDated || LabelOrders.Of(found.Periods) is not null ? found : null;
    }

    /// <summary>Each column's heading in one text. One that is no period has the word that says most, and any unit under it.</summary>
    public Heading[] Headings()
    {
        var headings = new Heading[Rows.Max(row => row.Cells.Length)];
        foreach (PeriodColumn column in alike)
            headings[column.Index] = new(column.Text, Role.None);
        for (int column = 0; column < headings.Length; column++)
        {
            string[] texts = [.. Rows.Select(row => row[column].Text).Where(text => text.Length > 0).Distinct()];
            bool endsInUnit = texts is [_, var below] && Unit.Parse(below) is not null && !Heading.Of(below).NamesTime;
            headings[column] ??= endsInUnit
                ? Heading.Of($"{texts[0]} ({texts[1].Trim('(', ')', '[', ']')})")
                : texts
                    .Reverse()
                    .Select(Heading.Of)
                    .OrderBy(heading => heading.Role == Role.None || heading.NamesTime)
                    .FirstOrDefault(Heading.Of(""));
        }

        return headings;
    }

    /// <summary>Says what is in doubt about the choice of columns.</summary>
    public void Report(ReadingLog log)
    {
        const string Setting = nameof(HistoryOptions.QuantityColumn);
        if (rivals.Length > 0)
            log.Doubt(NoticeCode.RivalMeasures, Choice.Among(Setting, rivals), (object)rivals);
        if (log.Options.QuantityColumn is { } stated and not HistoryOptions.All && !sales[0].Has(stated))
            throw new SpreadsheetException($"No period has a column {Text.Quote(stated)}.", Setting);
        if (log.Options.QuantityColumn is null && Measure > (log.IsForReturns ? Measure.Returns : Measure.Unstated))
            log.Doubt(NoticeCode.NoUnitsSold, [new((Setting, HistoryOptions.All))], sales[0].Words);
        if (odd.Length > 0)
            log.Tell(NoticeCode.OddColumns, odd.Select(each => each.Text));
    }

    // Months without a year may come round again, but not from one column to the next.
    private static int CountOf(PeriodColumn[] columns) =>
        columns.All(column => column.Period.Label is { IsComplete: true })
            ? columns.DistinctBy(column => column.Period.Label).Count()
            : columns
                .Where((column, i) => i == 0 || column.Period.Label is null || column.Period.Label != columns[i - 1].Period.Label)
                .Count();

    private static PeriodColumn[] OfBestMeasure(PeriodColumn[] columns, ReadingLog log)
    {
        if (log.Options.QuantityColumn is { } stated && Array.FindAll(columns, column => column.Has(stated)) is [_, ..] named)
            return named;

        var measures = columns
            .GroupBy(column => column.Words.Measure)
            .OrderBy(each => (log.IsForReturns && each.Key != Measure.Returns, each.Key))
            .ToList();
        int most = measures.Where(each => each.Key <= Measure.Unstated).Select(each => each.Count()).DefaultIfEmpty(1).Max();
        return [.. measures.Find(each => 2 * each.Count() >= most && each.Count() > 1) ?? measures.MaxBy(each => each.Count())!];
    }

    private static IEnumerable<PeriodColumn> ColumnsOf(HeaderRow[] rows)
    {
        Dictionary<string, Heading> meanings = [];
        HeaderCell[] parts = [.. rows.Select(row => row[int.MaxValue])];
        int lastHeaded = 0;
        for (int index = 0, width = rows.Max(row => row.Cells.Length); index < width; index++)
        {
            if (rows.All(row => row[index].Text.Length == 0))
                continue;

            // Saved as CSV, a merged heading stands over its first column alone. The corner heads no other column.
            for (int i = 0; i < rows.Length; i++)
            {
                bool spreads = lastHeaded > 0 && (i < rows.Length - 1 || rows[i].HoldsYears);
                parts[i] = rows[i][index].Text.Length == 0 && spreads ? parts[i] : rows[i][index];
            }

            lastHeaded = index;
            if (ColumnOf(index, Array.FindAll(parts, part => part.Text.Length > 0), meanings) is { } column)
                yield return column;
        }
    }

    private static PeriodColumn? ColumnOf(int index, HeaderCell[] parts, Dictionary<string, Heading> meanings)
    {
        HeaderCell[] times = Array.FindAll(parts, part => part.Label is { } label && label.Date is not { CanExist: false });
        PeriodLabel? label =
            times.Length == 0 ? null : times.Select(part => part.Label!.Value).Aggregate((whole, part) => whole.With(part));
        string text = string.Join(' ', parts.Select(part => part.Text));
        string? form = label switch
        {
            null => text.Length < LongestCountingLabel && text.Any(char.IsAsciiDigit) ? LabelOrders.FormOf(text) : null,
            { Unit: PeriodUnit.Day or PeriodUnit.Month } or { Unit: PeriodUnit.Unstated, Year: not null } => DatedForm,
            { IsBareNumber: true } or { Unit: PeriodUnit.Year } => LabelOrders.FormOf(times[^1].Text),
            { Unit: var unit } => unit.ToString(),
        };
        if (form is null)
            return null;

        string words = string.Join(
            ' ',
            parts.Select(part => string.Concat(part.Words.Where(letter => !char.IsAsciiDigit(letter)))).Where(each => each.Length > 0)
        );
        if (!meanings.TryGetValue(words, out Heading? meaning))
            meanings[words] = meaning = Heading.Of(label is null ? words : HeadingWords.AfterAPeriod.GetValueOrDefault(words, words));
        string? name = times.Length > 1 && label is { IsComplete: true } ? null : (times is [.., var last] ? last.Text : text);
        return new(index, text, form, new(name, label), meaning);
    }

    /// <param name="Index">The column.</param>
    /// <param name="Text">All that stands above it.</param>
    /// <param name="Form">The same for columns that are headed alike.</param>
    /// <param name="Period">Its period.</param>
    /// <param name="Words">What its heading says besides.</param>
    private sealed record PeriodColumn(int Index, string Text, string Form, PeriodHeading Period, Heading Words)
    {
        public bool Has(string stated) => ColumnNames.Key(Words.Text) == ColumnNames.Key(stated);
    }
}
