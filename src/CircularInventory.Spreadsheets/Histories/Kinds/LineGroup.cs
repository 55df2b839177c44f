using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>What becomes of a line's quantity.</summary>
internal enum Treatment
{
    /// <summary>A sale, or with the other sign a return.</summary>
    Sold,

    /// <summary>A sale, or with the other sign a receipt, which is left out.</summary>
    SoldOrReceived,
    Returned,
    LeftOut,
}

/// <summary>The lines that have the same type and status. What they mean is settled once all lines are read.</summary>
/// <param name="texts">What they have in each column of kinds.</param>
internal sealed class LineGroup(string[] texts)
{
    private readonly LineGroup? sales;

    private LineGroup(LineGroup sales)
        : this(sales.Texts) => this.sales = sales;

    public string[] Texts => texts;

    /// <summary>What each text says.</summary>
    public LineKind[] Kinds { get; set; } = [];

    public LineKind Kind => Kinds.DefaultIfEmpty().Max();

    public (long Count, double Units) Positive { get; private set; }

    public (long Count, double Units) Negative { get; private set; }

    public long Lines { get; set; }

    /// <summary>The sign of a sale.</summary>
    public int Sign { get; set; } = 1;

    /// <summary>The units that have the sign of a sale.</summary>
    public double Forward => Sign > 0 ? Positive.Units : Negative.Units;

    public Treatment Treatment
    {
        get => sales is null ? field : (sales.Treatment == Treatment.LeftOut ? Treatment.LeftOut : Treatment.Returned);
        set;
    }

    /// <summary>The group for what these lines have in a column of returns.</summary>
    public LineGroup Returns => field ??= new(this);

    public void Count(double? quantity)
    {
        if (quantity > 0)
            Positive = (Positive.Count + 1, Positive.Units + quantity.Value);
        else if (quantity < 0)
            Negative = (Negative.Count + 1, Negative.Units - quantity.Value);
    }

    /// <summary>A quantity as units sold, which are negative for a return, with whichever sign that was written.</summary>
    public double Apply(double quantity) =>
        Treatment switch
        {
            Treatment.Sold => Sign * quantity,
            Treatment.SoldOrReceived => Math.Max(0, Sign * quantity),
            Treatment.Returned => -Math.Abs(quantity),
            _ => 0,
        };
}
