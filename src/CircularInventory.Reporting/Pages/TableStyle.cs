namespace CircularInventory.Reporting.Pages;

/// <summary>How a table is laid out. In each, the first column names the row.</summary>
internal enum TableStyle
{
    /// <summary>Text that is aligned left and wraps.</summary>
    Text,

    /// <summary>Figures with their units, which are aligned right and may wrap.</summary>
    Figures,

    /// <summary>Bare numbers, which are aligned right and never wrap. A table too wide for the screen scrolls.</summary>
    Sums,

    /// <summary>The same, with a total in the last row.</summary>
    SumsWithTotal,

    /// <summary>Bare numbers across the whole page, in columns that line up from one such table to the next.</summary>
    Lines,
}
