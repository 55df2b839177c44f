namespace CircularInventory.Spreadsheets;

/// <summary>A line for each sale, with its item, its date and its quantity.</summary>
internal sealed record ListLayout(Source Source, Row Header, Heading[] Headings, Sample Sample, int Id, ReadingLog Log)
    : Layout(Source, Header, Headings, Sample, Id, Log)
{
    public required DateColumns Dates { get; init; }

    public required int Quantity { get; init; }

    public required int Returns { get; init; }

    public override int[] FigureColumns => Returns < 0 ? [Quantity] : [Quantity, Returns];

    public override int[] TimeColumns => Dates.Columns;

    /// <summary>The columns that hold neither the item, nor the date, nor a figure.</summary>
    public IEnumerable<int> OtherColumns => Enumerable.Range(0, Headings.Length).Except([Id, .. FigureColumns, .. TimeColumns]);

    public bool IsComplete => Missing is null;

    /// <summary>How many of item, date and quantity were found, how many the cells bear out, and the known headings.</summary>
    public (int Found, int Confirmed, int Known) Merit { get; private init; }

    /// <summary>The column that is lacking, and the setting that names it, or null.</summary>
    public (string Problem, string Setting)? Missing
    {
        get
        {
            HistoryOptions options = Log.Options;
            if (Id < 0)
                return Lacking("that names the item, such as 'Item' or 'SKU'", options.IdColumn, nameof(options.IdColumn));
            if (!Dates.AreFound)
                return Lacking("of dates, such as 'Date' or 'Month'", options.DateColumn, nameof(options.DateColumn));
            if (Quantity < 0)
                return Lacking(QuantityColumns.Wanted(Headings, Sample), options.QuantityColumn, nameof(options.QuantityColumn));
            return Returns < 0 && options.ReturnsColumn is not null
                ? Lacking("", options.ReturnsColumn, nameof(options.ReturnsColumn))
                : null;
        }
    }

    /// <summary>The layout under a header, even if a column is missing, or null if the row is nothing like a header.</summary>
    public static ListLayout? Try(Source source, Row header, Row[] top, ReadingLog log)
    {
        HistoryOptions options = log.Options;
        Heading[] headings = Heading.In(header);
        bool IsNamed(string? stated, Func<Heading, bool> test) => stated is null ? headings.Any(test) : Heading.Find(headings, stated) >= 0;
        bool[] named =
        [
            IsNamed(options.IdColumn, heading => heading.NamesItem),
            IsNamed(options.DateColumn, heading => heading.NamesTime),
            IsNamed(options.QuantityColumn, heading => heading.Measure is not (Measure.Unstated or Measure.Other)),
        ];
        if (!named.Contains(true) || header.Entered.Count() < 2)
            return null;

        var sample = Sample.Below(header, top);
        var dates = DateColumns.Find(headings, sample, source.Time, log);
        int id = ItemColumns.InList(headings, sample, dates.Columns, log);
        int quantity = QuantityColumns.Sold(headings, sample, log);
        int returns = log.IsForReturns ? -1 : QuantityColumns.Returned(headings, sample, log);
        bool[] found = [id >= 0, dates.AreFound, quantity >= 0];
        bool[] confirmed = [id >= 0 && sample.Stated(id).Any(), dates.AreConfirmed, quantity >= 0 && sample.HasNumbers(quantity)];

        // A row of data may hold one word that is a heading too, such as "Sales" or "Product".
        if (named.Count(each => each) < 2 && confirmed.Count(each => each) < 2)
            return null;

        return new(source, header, headings, sample, id, log)
        {
            Dates = dates,
            Quantity = quantity,
            Returns = returns == quantity ? -1 : returns,
            Merit = (found.Count(each => each), confirmed.Count(each => each), headings.Count(heading => heading.Role != Role.None)),
        };
    }

    /// <summary>The columns of dates, for a message.</summary>
    public string DateNames => Dates.Columns is [] ? "the sheet's name" : string.Join(" with ", Dates.Columns.Select(NameOf));

    /// <summary>Where its header is and which columns are read, in two sentences.</summary>
    public string[] Describe()
    {
        string returns = Returns < 0 ? "" : $", and returns from {NameOf(Returns)}";
        return
        [
            $"{Source.Name} has its header in row {Header.Number}, and a line for each {(Log.IsForReturns ? "return" : "sale")}.",
            $"Items are from {NameOf(Id)}, dates from {DateNames}, units from {NameOf(Quantity)}{returns}.",
        ];
    }

    private static (string, string) Lacking(string kind, string? stated, string setting) =>
        (stated is null ? $"There is no column {kind}." : $"There is no column {Text.Quote(stated)}.", setting);
}
