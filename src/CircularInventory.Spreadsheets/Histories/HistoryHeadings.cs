namespace CircularInventory.Spreadsheets;

/// <summary>The words by which the columns of a history are known, the likeliest first.</summary>
internal static class HistoryHeadings
{
    public static readonly string[] Item =
    [
        .. from thing in (string[])["SKU", "ITEM", "STOCK", "PRODUCT", "ARTICLE", "PART", "MATERIAL", "ARTIKEL"]
        from suffix in (string[])["ID", "CODE", "NUMBER", "NO", "NR", "NUMMER"]
        select thing + suffix,
        .. "SKU ITEM PRODUCT ARTICLE PART MATERIAL ARTIKEL ID UNIQUEID CODE ITEMNAME PRODUCTNAME NAME".Split(' '),
    ];

    public static readonly string[] Date =
        "DATE ORDERDATE INVOICEDATE SALESDATE SALEDATE TRANSACTIONDATE POSTINGDATE DATUM DATETIME TIMESTAMP DAY WEEK MONTH PERIOD".Split(
            ' '
        );

    public static readonly string[] Quantity = (
        "QUANTITY QTY QUANTITYSOLD QTYSOLD SOLDQUANTITY SOLDQTY SALESQUANTITY SALESQTY UNITSSOLD SOLD DEMAND UNITS "
        + "ORDERQTY QUANTITYORDERED PIECES MENGE SALES"
    ).Split(' ');

    public static readonly string[] Returns =
        "RETURNED RETURNS RETURN QUANTITYRETURNED QTYRETURNED RETURNEDQUANTITY RETURNEDQTY RETURNQUANTITY RETURNQTY UNITSRETURNED".Split(
            ' '
        );

    private static readonly string[] Totals = "TOTAL TOTALS GRANDTOTAL SUBTOTAL SUM SUMME GESAMT GESAMTERGEBNIS".Split(' ');

    public static bool IsTotal(string name) => name.Length < 20 && Totals.Contains(ColumnNames.Key(name));

    /// <summary>The column that has the stated heading or, if none is stated, the likeliest of some words. −1 if there is none.</summary>
    public static int Find(string[] headings, string? stated, IEnumerable<string> words)
    {
        if (stated is not null)
            return Array.FindIndex(headings, heading => ColumnNames.Key(heading) == ColumnNames.Key(stated));

        string[][] keys = Array.ConvertAll(headings, heading => Readings(heading).Select(reading => reading.Key).ToArray());
        return words.Select(word => Array.FindIndex(keys, key => key.Contains(word))).FirstOrDefault(index => index >= 0, -1);
    }

    /// <summary>Each way to read a heading as a name and a unit, and lastly as a name alone.</summary>
    public static IEnumerable<(string Key, Unit? Unit)> Readings(string heading)
    {
        for (int end = 1; end < heading.Length && heading.Length <= Unit.LongestText && char.IsLetter(heading[0]); end++)
        {
            if (Unit.CanStartAt(heading, end) && Unit.ParseSuffix(heading[end..]) is { } unit)
                yield return (ColumnNames.Key(heading[..end]), unit);
        }

        yield return (ColumnNames.Key(heading), null);
    }
}
