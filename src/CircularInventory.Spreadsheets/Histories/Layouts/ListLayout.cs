using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>A list's column of units.</summary>
/// <param name="Column">The column.</param>
/// <param name="IsReturn">Whether the units came back.</param>
/// <param name="Item">The item whose column it is, or null.</param>
internal sealed record FigureColumn(int Column, bool IsReturn = false, string? Item = null);

/// <summary>Dated lines. Each names its item, or the list has a single item, or a column for each.</summary>
internal sealed record ListLayout(Source Source, Row Header, Heading[] Headings, RowSample Sample, int Id, ReadingLog Log)
    : Layout(Source, Header, Headings, Sample, Id, Log)
{
    public required DateColumns Dates { get; init; }

    /// <summary>The columns of units, the sales first. None if each line is one unit.</summary>
    public FigureColumn[] Figures { get; init; } = [];

    /// <summary>Whether each row is a period, as a column is in a table with a row for each item, and not a transaction.</summary>
    public bool RowsArePeriods { get; init; }

    public override int[] FigureColumns => Array.ConvertAll(Figures, figure => figure.Column);

    public override int[] TimeColumns => Dates.Columns;

    public bool HasQuantity => Figures is [{ IsReturn: false }, ..] || Log.Options.QuantityColumn == HistoryOptions.None;

    public bool IsComplete => Id >= 0 && Dates.AreFound && HasQuantity && !LacksReturns;

    /// <summary>How many of item, date and quantity were found, how many the cells bear out, the known headings, and all.</summary>
    public (int Found, int Confirmed, int Known, int Width) Merit { get; private init; }

    /// <summary>The columns of dates, for a message.</summary>
    public string DateNames => Dates.Columns is [] ? "the sheet's name" : string.Join(" with ", Dates.Columns.Select(NameOf));

    private bool LacksReturns => Log.Options.ReturnsColumn is { } stated && Heading.Find(Headings, stated) < 0;

    /// <summary>The layout under a header, even if a column is missing, or null if the row is nothing like a header.</summary>
    public static ListLayout? Try(Source source, Row header, Row[] top, ReadingLog log)
    {
        HistoryOptions options = log.Options;
        Heading[] headings = Heading.In(header);
        bool IsNamed(string? stated, Func<Heading, bool> test) => stated is null ? headings.Any(test) : Heading.Find(headings, stated) >= 0;
        int named = ((bool[])[
            IsNamed(options.IdColumn, heading => heading.NamesItem),
            IsNamed(options.DateColumn, heading => heading.NamesTime),
            IsNamed(options.QuantityColumn, heading => heading.Measure is not (Measure.Unstated or Measure.Other)),
        ]).Count(true);
        bool isAllWords = !header.Cells.Any(cell => HistoryCells.IsNumber(cell) || PeriodLabels.Of(cell) is not null);
        bool isDated = header.Cells.Any(cell => !HistoryCells.IsNumber(cell) && PeriodLabels.Of(cell)?.Date is not null);
        if ((named == 0 && !isAllWords) || (named == 1 && isDated) || header.Entered.Count() < 2)
            return null;

        var sample = RowSample.Below(header, top);
        var dates = DateColumns.Find(headings, sample, source.Time, log);
        int id = ItemColumns.InList(headings, sample, dates.Columns, log);
        FigureColumn[] figures = QuantityColumns.Find(headings, sample, id, dates.Columns, log);
        var list = new ListLayout(source, header, headings, sample, id, log) { Dates = dates, Figures = figures };
        bool hasUnits = list.HasQuantity && (figures is [] || sample.HasNumbers(figures[0].Column));
        int found = ((bool[])[id >= 0, dates.AreFound, list.HasQuantity]).Count(true);
        int confirmed = ((bool[])[id >= 0 && sample.Stated(id).Any(), dates.AreConfirmed, hasUnits]).Count(true);

        // A row of data may hold one word that is a heading too, such as "Sales" or "Product".
        if (named < 2 && confirmed < 2 && !(isAllWords && dates.AreConfirmed))
            return null;
        return list with { Merit = (found, confirmed, headings.Count(heading => heading.Role != Role.None), header.Entered.Count()) };
    }

    /// <summary>Names each column that is lacking, with those whose cells would fit.</summary>
    public void DoubtMissingColumns()
    {
        HistoryOptions options = Log.Options;
        void Lacks(string kind, string? stated, string setting, Func<int, bool> fits, params string[] others)
        {
            var choices = Choices(setting, column => column != Id && !TimeColumns.Contains(column) && fits(column));
            string seen = $"Row {Header.Number} has {ColumnNames.List([.. Header.Entered.Select(cell => cell.Text)])}";
            string what = $"{(stated is null ? kind : Text.Quote(stated))}. {seen}";
            Log.Doubt(NoticeCode.MissingColumn, choices.Concat(Choice.Among(setting, others)), what);
        }

        bool MayName(int column) => Sample.Stated(column).Any() && !FigureColumns.Contains(column) && !Sample.HasDates(column);
        bool HasWords(int column) => MayName(column) && !Sample.HasNumbers(column) && Sample.Repeats(column);
        Func<int, bool> names = Enumerable.Range(0, Headings.Length).Any(HasWords) ? HasWords : MayName;
        string units = QuantityColumns.Wanted(Headings, Sample);
        if (Id < 0)
            Lacks("that names the item, such as 'Item' or 'SKU'", options.IdColumn, nameof(options.IdColumn), names, HistoryOptions.None);
        if (!Dates.AreFound)
            Lacks("of dates, such as 'Date' or 'Month'", options.DateColumn, nameof(options.DateColumn), Sample.HasPeriods);
        if (!HasQuantity)
            Lacks(units, options.QuantityColumn, nameof(options.QuantityColumn), Sample.HasNumbers, HistoryOptions.None);
        if (LacksReturns)
            Lacks("", options.ReturnsColumn, nameof(options.ReturnsColumn), Sample.HasNumbers);
    }

    public override string[] Describe()
    {
        string header = $"{Source.Name} has its header in row {Header.Number}";
        if (Figures is [{ Item: not null }, ..])
        {
            string row = RowsArePeriods ? "period" : "order";
            return [$"{header}, a row for each {row} and a column for each item.", $"Dates are from {DateNames}."];
        }

        string items = Id < 0 ? "There is one item, with dates" : $"Items are from {NameOf(Id)}, dates";
        string units = Figures is [{ IsReturn: false } sold, ..] ? $"units from {NameOf(sold.Column)}" : "and each line is one unit";
        string returns = Figures is [.., { IsReturn: true } back] ? $", and returns from {NameOf(back.Column)}" : "";
        return [$"{header}, and a line for each {(Log.IsForReturns ? "return" : "sale")}.", $"{items} from {DateNames}, {units}{returns}."];
    }
}
