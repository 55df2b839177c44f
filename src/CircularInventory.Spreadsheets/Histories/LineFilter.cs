namespace CircularInventory.Spreadsheets;

/// <summary>Picks the lines of a sales history that have a certain text in one column. Letter case does not matter.</summary>
/// <param name="Column">The column's heading, such as <c>Status</c>.</param>
/// <param name="Value">The whole text of the cell, such as <c>Shipped</c>. An empty text picks the empty cells.</param>
public sealed record LineFilter(string Column, string Value);
