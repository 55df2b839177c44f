using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>
/// The records that share an item, a site and a kind: a row of a table, or an item's lines in a list. Each record is a period and a
/// quantity. Every layout is read into these, and <see cref="ItemSums"/> adds them up.
/// </summary>
/// <param name="table">The table that they are from.</param>
/// <param name="item">The name under which they are planned.</param>
/// <param name="kind">The lines of their type and status.</param>
/// <param name="row">Their first row.</param>
internal sealed class RecordRun(TableRecords table, string item, LineGroup kind, long row)
{
    /// <summary>The item's own terms, or null.</summary>
    public double?[]? Terms;

    /// <summary>The first fault in a cell, or null.</summary>
    public string? Error;

    private List<(WrittenPeriod, double?)>? lines;
    private (WrittenPeriod[] Periods, IReadOnlyList<double?> Positive, IReadOnlyList<double?> Negative) cells = ([], [], []);

    public TableRecords Table => table;

    public string Item => item;

    public LineGroup Kind { get; set; } = kind;

    public long Row => row;

    /// <summary>What each row says of the item's stock, with its site and the period of a list's line, or null.</summary>
    public List<(string Site, WrittenPeriod? Period, StockLine Line)>? Stock { get; set; }

    /// <summary>The share of each line's period that was on promotion, or null.</summary>
    public List<(WrittenPeriod Period, double Share)>? Promotions { get; set; }

    /// <summary>The store, customer or channel, over which an item is summed, or an empty text.</summary>
    public string Site { get; init; } = "";

    /// <summary>The size, colour or other variant, or an empty text.</summary>
    public string Variant { get; init; } = "";

    /// <summary>The unit of the quantities, or an empty text.</summary>
    public string Unit { get; init; } = "";

    /// <summary>For a row that names no item its first words, which may be none. Otherwise null.</summary>
    public string? Label { get; init; }

    /// <summary>Each period with its quantity as it is written, or null if that is unknown.</summary>
    public IEnumerable<(WrittenPeriod Period, double? Quantity)> Records =>
        lines
        ?? cells.Periods.Zip(cells.Negative is [] ? cells.Positive : cells.Positive.Zip(cells.Negative, (plus, minus) => plus - minus));

    /// <summary>The units sold less those returned, record by record.</summary>
    public IEnumerable<double> Net => Records.Select(record => Kind.Apply(record.Quantity ?? 0));

    public void Add(WrittenPeriod period, double? quantity)
    {
        (lines ??= []).Add((period, quantity));
        Kind.Count(quantity);
    }

    /// <summary>Takes a whole row. An item's history packs figures into a few bytes unless negative, so two lists are kept.</summary>
    public void Fill(WrittenPeriod[] periods, double?[] quantities)
    {
        Array.ForEach(quantities, Kind.Count);
        bool hasNegative = Array.Exists(quantities, quantity => quantity < 0);
        var packed = new ItemHistory
        {
            Id = item,
            Sales = hasNegative ? Array.ConvertAll(quantities, quantity => quantity < 0 ? 0 : quantity) : quantities,
            Returns = hasNegative ? Array.ConvertAll(quantities, quantity => quantity < 0 ? -quantity : 0) : [],
        };
        cells = (periods, packed.Sales, packed.Returns);
    }
}
