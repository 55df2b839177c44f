using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads dated lines. A line that cannot be read is its item's error, since that item's sums would be wrong.</summary>
internal sealed class ListRecords : TableRecords
{
    private readonly ListLayout layout;
    private readonly Dictionary<(string Item, LineGroup Kind, string Variant, string Unit), RecordRun> runs = [];
    private readonly Dictionary<PeriodLabel, WrittenPeriod> byLabel = [];
    private readonly List<WrittenPeriod> periods = [];
    private readonly List<(long, string)> remarks = [];
    private readonly int[] receipts;
    private readonly int[] units;
    private readonly bool keepsEveryDate;
    private long blankQuantities;

    public ListRecords(ListLayout layout)
        : base(layout)
    {
        this.layout = layout;
        keepsEveryDate = Log.Options is { Period: null or PeriodLength.Day, FirstDate: null, LastDate: null };
        receipts = Heading.Ranked(layout.Headings, Role.Receipts, Role.Receipts);
        int[] Saying(Detail detail) => [.. Others.Where(column => Details.Of(layout.Headings[column]) == detail)];
        VariantColumns = Array.FindAll(Saying(Detail.Variant), column => layout.Headings[column].Role == Role.None);

        // "Quantity (Base)" is in one unit, whichever the line was sold in.
        bool isInBaseUnits = layout.FigureColumns.Any(column => Details.Of(layout.Headings[column]) == Detail.BaseUnit);
        var unheaded = Others
            .Except(VariantColumns)
            .Where(column => !layout.Headings[column].NamesItem && Details.AreUnits([.. layout.Sample.Texts(column).Distinct()]));
        units = [.. Saying(Detail.Unit).Concat(unheaded).Where(column => !isInBaseUnits && !layout.Sample.HasNumbers(column)).Take(1)];
    }

    protected override void ReadRows()
    {
        foreach (Row row in Rows.Where(row => !BodyRows.Repeats(row, layout.Header)))
            Take(Dittos.Fill(row));

        Periods.Add([.. periods]);
        if (Runs.Count == 0 && remarks.Count > 0 && layout.Id >= 0 && periods.Count == 0)
        {
            string problem = $"The column {layout.NameOf(layout.Id)} names no item on any line with a date.";
            throw new SpreadsheetException(problem, nameof(HistoryOptions.IdColumn));
        }

        if (blankQuantities > 0)
            Log.Lines.Add($"The quantity is empty on {Text.Count(blankQuantities, "line")}, which makes that item's period unknown.");
        Log.TellOfRows(NoticeCode.LinesWithoutItem, layout.Source, remarks);
    }

    private void Take(Row row)
    {
        string? id = layout.Id < 0 ? null : ItemNames.In(row[layout.Id]);
        PeriodLabel? label = layout.Dates.Of(row);
        if (id is "" || (label is null ? IsRemark(row) : Sites.Columns.Length > 0 && TotalWords.Is(Sites.Of(row))))
        {
            if (!Dittos.FillsItems || id is "" || TotalWords.AreIn(id!) || IsSubtotal(row))
                remarks.Add((row.Number, ""));
            return;
        }

        if (!Keeps(row))
            return;

        LineGroup kind = Kinds.Take(row);
        WrittenPeriod period = PeriodOf(row, label);
        if (layout.Figures is [])
            RunOf(row, id ?? layout.Source.SingleItem, kind, period).Add(period, 1);
        foreach (FigureColumn figure in layout.Figures)
        {
            // An order leaves empty what it does not have.
            if (row[figure.Column].IsEmpty && (figure.IsReturn || (figure.Item is not null && !layout.RowsArePeriods)))
                continue;

            RecordRun run = RunOf(row, id ?? figure.Item ?? layout.Source.SingleItem, figure.IsReturn ? kind.Returns : kind, period);
            run.Add(period, Quantity(row, figure.Column, ref run.Error) ?? (figure.Item is null ? BlankIn(row, figure) : null));
        }
    }

    private bool IsRemark(Row row) =>
        row.Entered.Count() == 1
        || row.Cells.Any(cell => cell.Value is string text && (TotalWords.AreIn(text) || TotalWords.IsAverage(text)))
        || ((Dittos.FillsItems || layout.RowsArePeriods) && layout.TimeColumns.All(column => row[column].IsEmpty));

    // A line for a return or a receipt alone leaves its sales empty.
    private double? BlankIn(Row row, FigureColumn figure)
    {
        bool IsSet(int column) => column != figure.Column && HistoryCells.AnyNumberIn(row[column]) is not (null or 0);
        if (layout.FigureColumns.Concat(receipts).Any(IsSet))
            return 0;

        blankQuantities += row[figure.Column].IsEmpty ? 1 : 0;
        return null;
    }

    private WrittenPeriod PeriodOf(Row row, PeriodLabel? label)
    {
        // Where each row is a period, one without a year may come round again.
        bool isNew = layout.RowsArePeriods && label is { IsComplete: false };
        if (isNew || label is null || !byLabel.TryGetValue(label.Value, out WrittenPeriod? period))
        {
            string text = row.TextOf(layout.TimeColumns);
            period = new(new(layout.RowsArePeriods ? text : null, label)) { Cell = (layout, row.Number, text) };
            if (label is { } known)
                periods.Add(byLabel[known] = period);
            if (keepsEveryDate)
                HistoryLimits.Check(0, periods.Count - FarDates.Most);
        }

        period.Lines++;
        return period;
    }

    private RecordRun RunOf(Row row, string id, LineGroup kind, WrittenPeriod period)
    {
        var key = (Item: Sites.NameOf(id, row), kind, Variant: row.TextOf(VariantColumns), Unit: row.TextOf(units));
        if (!runs.TryGetValue(key, out RecordRun? run))
        {
            HistoryLimits.Check((Runs.Count + 1) / Kinds.GroupCount, 1);
            run = new(this, key.Item, kind, row.Number) { Site = Sites.Of(row), Variant = key.Variant, Unit = key.Unit };
            Runs.Add(runs[key] = run);
        }

        Sites.NoteSum(run.Site, Sites.Of(row));
        run.Error ??= Cells.Overhang(row, layout.Headings.Length) ?? Terms.Read(row, Cells, ref run.Terms);
        Stock.Read(row, Cells, run, Sites, period);
        return run;
    }
}
