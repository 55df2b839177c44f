namespace CircularInventory.Spreadsheets.Histories;

/// <summary>What a column says of an item's stock, open orders or outlook. The words for each are in <see cref="StockWords"/>.</summary>
internal enum StockField
{
    None,

    // Figures.
    OnHand,

    /// <summary>On hand without what is blocked, but with what is reserved.</summary>
    Unrestricted,

    /// <summary>On hand without what is blocked or reserved.</summary>
    Available,
    Reserved,

    /// <summary>All that customers have ordered, whether it is reserved or not.</summary>
    Outgoing,
    Blocked,
    OnOrder,
    Backorders,
    UnitCost,

    /// <summary>Units of which the heading says no more, so that the kind of table decides what they are.</summary>
    Quantity,
    Outstanding,
    Received,
    Forecast,

    // Dates.
    Due,
    Expiry,
    AsOf,
    OtherDate,

    // Words.
    Promotion,
    Discontinued,
    Active,
    Replaces,
    Status,
    Condition,
    Location,
    Lot,
    Order,
    Supplier,
}

/// <summary>What a cell of a column of statuses says.</summary>
internal enum StockState
{
    Unknown,
    Blocked,
    Reserved,
    Discontinued,

    /// <summary>An order of which nothing more will come.</summary>
    Closed,
    OnOrder,
    Free,
}
