namespace CircularInventory.Spreadsheets.Headings;

/// <summary>What a heading says that its column holds. The words for each are in <see cref="HeadingWords"/>.</summary>
internal enum Role
{
    None,

    // What may name the item, the likeliest first.
    Item,
    Identifier,
    ItemName,
    Name,
    OtherItemCode,
    Reference,
    Description,

    // What may date a line, the likeliest first.
    Date,
    Day,
    Week,
    Month,
    Period,
    Quarter,
    OtherDate,
    Year,
    FiscalYear,

    // What may be the units sold, the likeliest first. Sales and an amount may be money too.
    Quantity,
    Sales,
    Amount,

    Returns,
    Money,
    NotSales,
    Receipts,
    Summary,
    Site,
    Group,
    Kind,
    Cancelled,

    // An item's own terms.
    LeadTime,
    LeadTimeDeviation,
    ReviewPeriod,
    OrderCost,
    HoldingCost,
    StockoutCost,
    BackorderCost,
    MinFillRate,
    Pack,
    MinimumOrder,
    MaximumOrder,
    OnHand,
    OnOrder,
    Backorders,
    ReturnShare,
    ReturnDelay,
    RecoverableShare,
}

/// <summary>What the figures of a column, a row or a sheet count, the likeliest to be units sold first.</summary>
internal enum Measure
{
    Units,
    Sales,
    Unstated,
    Returns,
    Money,
    Other,
}

/// <summary>What a line's type or status says of it, the strongest last.</summary>
internal enum LineKind
{
    Unstated,
    Sale,

    // The documents of a sale. A list that has two of them may have each sale twice.
    Invoice,
    Delivery,
    Order,
    Unknown,

    /// <summary>A credit note beside invoices, and otherwise perhaps a way to pay.</summary>
    Credit,

    /// <summary>Goods that come in. Without lines that are sales, it may be a customer's purchase or a till receipt.</summary>
    Receipt,
    Return,
    NoSale,
    Cancelled,
}
