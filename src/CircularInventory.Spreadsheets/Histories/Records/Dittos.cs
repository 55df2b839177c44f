using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Fills in an item, a date or a year that a report writes only on the first of its lines.</summary>
internal sealed class Dittos
{
    private const double ManyLines = 1 / 3.0;

    private readonly Layout layout;
    private readonly int[] figures;
    private readonly List<Rule> rules = [];

    public Dittos(Layout layout, RowSample sample, int[] labelColumns)
    {
        (this.layout, figures) = (layout, layout.FigureColumns);
        Row[] lines = Array.FindAll(sample.Rows, IsLine);
        int id = layout.Id;
        if (lines.Length == 0)
            return;

        int[] Companions(int column, Func<Row, bool> goesOn) =>
            [
                column,
                .. labelColumns.Where(other =>
                    other != column && lines.Where(row => row[column].IsEmpty && goesOn(row)).All(row => row[other].IsEmpty)
                ),
            ];
        void Add(int column, Func<Row, bool> goesOn) => rules.Add(new(Companions(column, goesOn), goesOn));

        if (layout is ListLayout { TimeColumns: [.. var longer, var date] })
        {
            bool HasDate(Row row) => PeriodLabels.Of(row[date]) is not null;
            foreach (int part in longer)
                rules.Add(new([part], HasDate));
            if (id >= 0 && NamesItemsOnce(sample, [.. lines.Where(HasDate)], date))
                Add(id, HasDate);
            if (id >= 0 && DatesOrdersOnce(sample, [.. lines.Where(row => !row[id].IsEmpty)], date))
                Add(date, row => !row[id].IsEmpty);
            AddOrders(lines, labelColumns);
        }
        else if (layout is GridLayout grid && id >= 0)
        {
            int[] details =
            [
                .. grid
                    .TimeColumns.Concat(labelColumns)
                    .Concat(Heading.Ranked(grid.Headings, Role.Group, Role.Group))
                    .Where(column => column > id),
            ];
            if (grid.Year >= 0)
                rules.Add(new([grid.Year], _ => true));
            if (lines.Any(row => row[id].IsEmpty && details.Any(column => row[column].IsEntered)) && !sample.Repeats(id))
                Add(id, row => details.Any(column => row[column].IsEntered));
        }

        // A pivot table that groups by item may group by site too.
        if (rules.Exists(rule => rule.Order < 0))
        {
            rules.AddRange(
                labelColumns.Where(column => layout.Headings[column].Role == Role.Site).Select(site => new Rule([site], _ => true))
            );
        }
    }

    /// <summary>Whether items head their lines.</summary>
    public bool FillsItems => rules.Exists(rule => rule.Columns[0] == layout.Id);

    /// <summary>Takes each row in turn, and gives it back with what it leaves to the rows above.</summary>
    public Row Fill(Row row)
    {
        foreach (Rule rule in rules)
        {
            if (!row[rule.Columns[0]].IsEmpty)
            {
                rule.Last = row;
            }
            else if (rule.Last is { } above && rule.GoesOn(row) && (rule.Order < 0 || row[rule.Order] == above[rule.Order]) && IsLine(row))
            {
                Cell[] cells = [.. row.Cells, .. new Cell[Math.Max(0, rule.Columns.Max() + 1 - row.Cells.Length)]];
                foreach (int column in rule.Columns.Where(column => cells[column].IsEmpty))
                    cells[column] = above[column];
                row = row with { Cells = cells };
                rule.Filled++;
            }
        }

        return row;
    }

    public void Report()
    {
        foreach (Rule rule in rules.Where(rule => rule.Filled > 0))
            layout.Log.Tell(NoticeCode.FilledIn, layout.NameOf(rule.Columns[0]), rule.Filled);
    }

    // A web shop writes an order's number on all its lines, but its status on the first alone.
    private void AddOrders(Row[] lines, int[] labelColumns)
    {
        int order = Math.Max(0, layout.DocumentColumn);
        var goingOn = lines.Zip(lines.Skip(1)).Where(pair => pair.First[order] == pair.Second[order]).ToList();
        int[] ofOrder = Array.FindAll(labelColumns, column => goingOn.TrueForAll(pair => pair.Second[column].IsEmpty));
        bool numbersOrders = order != layout.Id && !layout.TimeColumns.Contains(order) && lines[0][order].Text.Any(char.IsDigit);
        if (numbersOrders && ofOrder.Any(column => goingOn.Exists(pair => !pair.First[column].IsEmpty)))
            rules.AddRange(ofOrder.Select(column => new Rule([column], _ => true) { Order = order }));
    }

    private bool IsLine(Row row) =>
        Array.Exists(figures, column => HistoryCells.IsNumber(row[column]))
        && !Array.Exists(row.Cells, cell => cell.Value is string text && TotalWords.AreIn(text));

    // Where items are written on every line, a line without one is a charge or a subtotal.
    private bool NamesItemsOnce(RowSample sample, Row[] lines, int date)
    {
        int id = layout.Id;
        Row[] blank = Array.FindAll(lines, row => row[id].IsEmpty);
        string[] named = [.. lines.Select(row => row[id].Text).Where(text => text.Trim().Length > 0)];
        if (blank.Length == 0 || !sample.Rows.Any(row => row.Number < blank[0].Number && !row[id].IsEmpty))
            return false;

        // A line that describes something else than the one above it, such as freight, is not that item's.
        var pairs = lines.Zip(lines.Skip(1)).ToList();
        bool NamesAnother(int column) =>
            layout.Headings[column].Role is Role.Item or Role.ItemName or Role.OtherItemCode or Role.Description
            && pairs.Exists(pair =>
                pair.Second[id].IsEmpty
                && !pair.First[column].IsEmpty
                && pair.Second[column] is { IsEmpty: false } own
                && own != pair.First[column]
            );
        if (named.Length > 0 && Enumerable.Range(0, layout.Headings.Length).Any(NamesAnother))
            return false;

        bool followsItself = named.Zip(named.Skip(1)).Any(pair => pair.First == pair.Second);
        bool closesDates = pairs.Where(pair => pair.Second[id].IsEmpty).All(pair => pair.First[date] == pair.Second[date]);
        return !closesDates && (named.Distinct().Count() == named.Length || (!followsItself && blank.Length >= ManyLines * lines.Length));
    }

    // A date that is simply missing, as that of an order not yet shipped, must not be made up.
    private bool DatesOrdersOnce(RowSample sample, Row[] lines, int date)
    {
        int blanks = lines.Count(row => row[date].IsEmpty);
        if (blanks == 0 || lines[0][date].IsEmpty)
            return blanks > 0 && blanks == lines.Length && sample.HasDates(date);

        string[] dates = [.. lines.Where(row => !row[date].IsEmpty).Select(row => row[date].Text)];
        bool GoesWithDate(int column) => column != date && lines.All(row => row[column].IsEmpty == row[date].IsEmpty);
        bool isOfOrder = date < layout.Id && Enumerable.Range(0, layout.Id).Any(GoesWithDate);
        bool areMany = blanks > 1 && blanks >= (date < layout.Id ? ManyLines : 2 * ManyLines) * lines.Length;
        return isOfOrder || (areMany && !dates.Zip(dates.Skip(1)).Any(pair => pair.First == pair.Second));
    }

    /// <param name="Columns">The column whose empty cell calls for the row above, and those that are filled with it.</param>
    /// <param name="GoesOn">Whether a row goes on from the one above.</param>
    private sealed record Rule(int[] Columns, Func<Row, bool> GoesOn)
    {
        /// <summary>A column in which both rows must be alike, or −1.</summary>
        public int Order { get; init; } = -1;

        public Row? Last { get; set; }

        public long Filled { get; set; }
    }
}
