namespace CircularInventory.Spreadsheets.Tables;

/// <summary>A cell's number can be read in two ways, and the file does not settle which.</summary>
internal sealed class UnclearNumberException(string text) : FormatException(DecimalEvidence.Ambiguity(text));
