using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads a row for each item. Further headers, titles and a column of years divide the rows into blocks.</summary>
/// <remarks>In doubt a row is an item: one that is none then gets no policy or a notice, whereas an item passed over is lost.</remarks>
internal sealed class GridRecords(GridLayout layout) : TableRecords(layout)
{
    // The most rows without figures that may yet turn out to be a title and a header.
    private const int MostWaiting = GridLayout.MostHeaderRows + 2;

    private readonly List<Row> waiting = [];
    private readonly Dictionary<PeriodLabel, GridBlock> years = [];
    private readonly List<GridBlock> blocks = [];
    private readonly List<(long, string)> totals = [];
    private readonly List<(long, string)> notes = [];
    private PeriodColumns columns = layout.Columns;
    private GridBlock block = new(layout.Columns.Periods, TitleOf(layout.Title, layout.Header));
    private double?[] figures = [];
    private long lastItem = layout.Header.Number;

    protected override void ReadRows()
    {
        CheckSize();
        foreach (Row row in Rows)
        {
            bool hasFigures = HasFigures(row);
            if (hasFigures)
                TakeWaiting();
            else if (waiting.Count == MostWaiting)
                TakeRow(Dequeue(), hasFigures: false);

            if (hasFigures)
                TakeRow(row, hasFigures: true);
            else
                waiting.Add(row);
        }

        TakeWaiting();
        GridBlock.Date(blocks, layout.Source);
        layout.Report([.. blocks.Select(each => each.Title)]);
        Log.TellOfRows(NoticeCode.TotalRow, layout.Source, totals);
        Log.TellOfRows(NoticeCode.NoteRow, layout.Source, notes);
        VariantColumns = Array.FindAll(Others, column =>
            layout.Id >= 0 && !layout.Sample.HasNumbers(column) && layout.Sample.ShareWithSeveral(layout.Id, column) > 0
        );
    }

    protected override void LeaveOutRows()
    {
        // "Units" and "Revenue" may each head a block with the same items and periods.
        var best = blocks.FindAll(each => each.Measure == blocks.Min(other => other.Measure));
        foreach (GridBlock other in blocks.Except(best).Where(other => !Log.IsForReturns && best.Exists(other.Overlaps)))
        {
            bool areReturns = other.Measure == Measure.Returns;
            other.Runs.ForEach(run => run.Kind = areReturns ? run.Kind.Returns : new([]) { Treatment = Treatment.LeftOut });
            Log.Tell(areReturns ? NoticeCode.LinesReturned : NoticeCode.LinesLeftOut, $"the title {Text.Quote(other.Title)}");
        }

        static TotalRows.SumCandidate CandidateOf(RecordRun run) => new(run.Label ?? run.Item, run.Row, run.Label is null, run.Net);
        foreach (GridBlock each in blocks)
        {
            each.Runs.RemoveAll(run => run.Kind.Treatment == Treatment.LeftOut);
            foreach (var alike in each.Runs.GroupBy(run => run.Kind.Treatment == Treatment.Returned))
                Runs.AddRange(TotalRows.LeaveOut([.. alike], CandidateOf, layout));
            Periods.AddRange(each.Runs.Count > 0 ? [each.Periods] : []);
        }
    }

    protected override IEnumerable<RecordRun> RunsRead => blocks.SelectMany(each => each.Runs);

    private static string TitleOf(Row? above, Row header) =>
        string.Join(' ', (above?.Entered.Count() <= 2 ? above.Entered : []).Append(header[0]).Select(cell => cell.Text)).Trim();

    // Two million items would fill the memory before they were counted.
    private void CheckSize()
    {
        bool hasOneRowAnItem = layout.Year < 0 && Kinds.Columns is [];
        if (!hasOneRowAnItem || layout.Source.Table.Bytes < (long)HistoryLimits.MostItems * columns.Columns.Length)
            return;

        long rows = 0;
        foreach (Row row in Rows.Where(row => rows < HistoryLimits.MostItems || !TotalWords.AreIn(row[Math.Max(0, layout.Id)].Text)))
            HistoryLimits.Check(rows += Log.Options is { Only: null, Except: null } ? 1 : 0, columns.Columns.Length);
    }

    private Row Dequeue()
    {
        Row first = waiting[0];
        waiting.RemoveAt(0);
        return first;
    }

    private bool HasFigures(Row row)
    {
        if (!Array.Exists(columns.Columns, column => HistoryCells.IsNumber(row[column])))
            return false;

        // A header of numbers has the first one's corner, or an empty one above years or periods.
        Cell id = row[Math.Max(0, layout.Id)];
        bool hasCorner = id.IsEntered
            ? id.Text.TrimStart('\uFEFF').Trim() == layout.Header[Math.Max(0, layout.Id)].Text.Trim()
            : row[0].IsEmpty;
        if (!hasCorner)
            return true;

        var header = new HeaderRow(row);
        return id.IsEntered
            ? header.HasFigures
            : !BodyRows.Repeats(row, layout.Header) && !(header.HoldsYears && layout.Columns.Rows.Length > 1);
    }

    /// <summary>Sorts the rows without figures since the last item into titles, a header, notes and items without data.</summary>
    private void TakeWaiting()
    {
        if (waiting.Count == 0)
            return;

        PeriodColumns? header = NextHeader();
        Row? title = waiting.FindLast(row => header is null || row.Number < header.Rows[0].Row.Number);
        bool IsTitle(Row row) =>
            row == title
            && row.Entered.Count() <= 2
            && GridBlock.SaysSomething(TitleOf(row, new(0, [])), header is not null, columns.Periods);
        foreach (Row row in waiting.Where(row => header is null || !header.Rows.Any(each => each.Row == row)))
        {
            if (header is not null && row.Number > header.Rows[0].Row.Number)
                break;
            if (IsTitle(row))
                block = header is null ? new(columns.Periods, TitleOf(row, new(0, []))) : block;
            else
                TakeRow(row, hasFigures: false, isAboveHeader: header is not null && row == title);
        }

        if (header is not null)
        {
            (columns, block) = (
                header,
                new(header.Periods, TitleOf(title is not null && IsTitle(title) ? title : null, header.Rows[^1].Row))
            );
            years.Clear();
            lastItem = header.Rows[^1].Row.Number;
            foreach (Row row in waiting.Where(row => row.Number > header.Rows[^1].Row.Number))
                TakeRow(row, hasFigures: false);
        }

        waiting.Clear();
    }

    private PeriodColumns? NextHeader()
    {
        if (!waiting.Exists(row => columns.Columns.Count(column => row[column].IsEntered) >= Math.Min(2, columns.Columns.Length)))
            return null;

        List<HeaderRow> rows = [.. waiting.Select(row => new HeaderRow(row))];
        return Enumerable
            .Range(1, rows.Count)
            .SelectMany(end => GridLayout.HeadersEndingIn(rows[..end], Log))
            .Where(next =>
                (next.AreDated || !columns.AreDated)
                && 2 * next.Columns.Intersect(columns.All).Count() >= Math.Min(next.Columns.Length, columns.Columns.Length)
            )
            .MaxBy(next => (next.Merit, next.Rows[^1].IsMarkedAsHeader && next.Rows[^1].Row[0].IsEntered));
    }

    private void TakeRow(Row row, bool hasFigures, bool isAboveHeader = false)
    {
        row = Dittos.Fill(row);
        string id = layout.Id >= 0 ? ItemNames.In(row[layout.Id]) : "";
        string label = id.Length > 0 ? id : FirstWords(row);
        bool hasNumbers = hasFigures || Terms.Columns.Concat(Stock.Figures).Any(column => HistoryCells.IsNumber(row[column]));
        bool sumsYears = layout.Year >= 0 && row[layout.Year].IsEmpty && TotalWords.AreIn(label);
        if (IsSubtotal(row) || sumsYears || (!hasFigures && TotalWords.Is(label)))
            totals.Add((row.Number, label));
        else if (!hasNumbers && ((isAboveHeader && row.Entered.Count() == 1) || IsNote(row, id)))
            notes.Add((row.Number, label));
        else if (Keeps(row))
            Add(row, id, label);
    }

    private void Add(Row row, string id, string label)
    {
        lastItem = row.Number;
        string unnamed = layout.Id < 0 && layout.Year >= 0 ? layout.Source.SingleItem : $"Row {row.Number}";
        string? error = Cells.Overhang(row, columns.Rows.Max(each => each.Cells.Length));
        GridBlock own = BlockOf(row, ref error);
        if (own.Runs.Count == 0)
            blocks.Add(own);

        void AddRun(LineGroup kind, int[] places)
        {
            var run = new RecordRun(this, Sites.NameOf(id.Length > 0 ? id : unnamed, row), kind, row.Number)
            {
                Site = Sites.Of(row),
                Label = id.Length > 0 || layout.Id < 0 ? null : label,
                Error = error,
            };
            Array.Resize(ref figures, places.Length);
            for (int i = 0; i < places.Length; i++)
                figures[i] = places[i] < 0 ? null : Quantity(row, places[i], ref run.Error);
            run.Fill(own.Periods, figures);
            run.Error ??= Terms.Read(row, Cells, ref run.Terms);
            Stock.Read(row, Cells, run, Sites, period: null);
            own.Runs.Add(run);
        }

        LineGroup kind = Kinds.Take(row);
        AddRun(kind, columns.Columns);
        if (columns.ReturnColumns.Length > 0)
            AddRun(kind.Returns, columns.ReturnColumns);
        HistoryLimits.Check(own.Runs.Count / (columns.ReturnColumns.Length > 0 ? 2 : 1), figures.Length);
    }

    private GridBlock BlockOf(Row row, ref string? error)
    {
        if (layout.Year < 0)
            return block;
        if (PeriodLabels.Of(row[layout.Year])?.Under(layout.Headings[layout.Year]).AsYear() is not { } year)
        {
            error ??= $"{Cells.Name(row, layout.Year)}: {Text.Quote(row[layout.Year].Text)} is not a year.";
            year = years.Keys.FirstOrDefault(PeriodLabel.OfYear(2000));
        }

        return years.TryGetValue(year, out GridBlock? known) ? known : years[year] = new(columns.Periods, block.Title) { Time = year };
    }

    private static string FirstWords(Row row) =>
        row.Cells.FirstOrDefault(cell => cell.Value is string && HistoryCells.IsStated(cell) && !HistoryCells.IsNumber(cell)).Text;

    // A name without figures is an item that has no data yet, and it may well have three words.
    private bool IsNote(Row row, string id)
    {
        if (layout.Id < 0)
            return layout.Year >= 0;

        bool spansPeriods = Array.Exists(columns.Columns, column => row[column].Merge == Merge.FromLeft) && row.Entered.Count() == 1;
        if (id.Length == 0 || spansPeriods || NoteWords.AreMarked(id) || (layout.Year >= 0 && row[layout.Year].IsEmpty))
            return true;

        bool endsEarly = row.Cells.Length <= columns.Columns[^1];
        bool isSetOff = row.Number > lastItem + 1 && row.Entered.Count() == 1;
        return NoteWords.AreASentence(id) || (NoteWords.AreAPhrase(id) && (endsEarly || isSetOff));
    }
}
