namespace CircularInventory.Spreadsheets;

/// <summary>What becomes of a line's quantity.</summary>
internal enum Treatment
{
    AsItStands,
    Turned,

    /// <summary>Turned if it is negative, and otherwise left out as a receipt.</summary>
    IssuesOnly,
    Returned,
    LeftOut,
}

/// <summary>The lines that have the same type and status.</summary>
internal sealed class LineGroup
{
    /// <summary>What the type and status say of them. Settled once all lines are read.</summary>
    public LineKind Kind { get; set; }

    /// <summary>The text that says so, and its column, for a message.</summary>
    public string Name { get; set; } = "";

    /// <summary>The same for every column that says anything of them.</summary>
    public (int Column, string Name)[] Labels { get; set; } = [];

    public (long Count, double Units) Positive { get; private set; }

    public (long Count, double Units) Negative { get; private set; }

    public long Lines { get; set; }

    /// <summary>Settled once all lines are read.</summary>
    public Treatment Treatment { get; set; }

    public void Count(double? quantity)
    {
        if (quantity > 0)
            Positive = (Positive.Count + 1, Positive.Units + quantity.Value);
        else if (quantity < 0)
            Negative = (Negative.Count + 1, Negative.Units - quantity.Value);
    }

    /// <summary>A quantity as units sold, which are negative for a return.</summary>
    public double Apply(double quantity) =>
        Treatment switch
        {
            Treatment.AsItStands => quantity,
            Treatment.Turned => -quantity,
            Treatment.IssuesOnly => Math.Max(0, -quantity),
            Treatment.Returned => -Math.Abs(quantity),
            _ => 0,
        };
}
