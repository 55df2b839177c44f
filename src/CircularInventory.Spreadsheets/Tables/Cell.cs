using System.Globalization;

namespace CircularInventory.Spreadsheets.Tables;

/// <summary>What a cell of any kind of file holds, and how it was shown.</summary>
/// <param name="Value">
/// Text or null or, from a workbook, a double, a truth value or an <see cref="UncalculatedFormula"/>. A date is a double that counts days
/// in the 1900 system, whichever system its workbook used.
/// </param>
/// <param name="Format">How a double was shown, or null for plainly.</param>
internal readonly record struct Cell(object? Value, CellFormat? Format = null)
{
    private const int DaysFrom1900To1904 = 1462;

    /// <summary>Whether the cell only repeats the first cell of a merged range.</summary>
    public Merge Merge { get; init; }

    public bool IsEmpty => Value is null || (Value is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>Whether something was entered in this very cell.</summary>
    public bool IsEntered => Merge == Merge.None && !IsEmpty;

    /// <summary>A workbook cell's number, unless it was shown as a date or a time. Text is for <see cref="NumberReader"/>.</summary>
    public double? Number => Value is double number && Format is not { IsDateOrTime: true } ? number : null;

    /// <summary>The date in a workbook's cell that was shown as one.</summary>
    public DateTime? Date => Value is double days && Format is { Kind: FormatKind.Date } ? DayCounts.ToDate(days) : null;

    public bool IsPercentage => Value is string text ? text.AsSpan().TrimEnd().EndsWith('%') : Format is { Kind: FormatKind.Percentage };

    /// <summary>The cell as it was shown, with a decimal dot.</summary>
    public string Text => Shown('.');

    /// <summary>A workbook's number. A time or a duration has no first day, so only a date depends on the date system.</summary>
    public static Cell Stored(double number, CellFormat? format, bool countsFrom1904)
    {
        format = format?.For(number);
        return new(countsFrom1904 && format is { Kind: FormatKind.Date } ? number + DaysFrom1900To1904 : number, format);
    }

    public string Shown(char decimalSeparator) =>
        Value switch
        {
            string text => text,
            double number => Format?.Show(number, decimalSeparator) ?? number.ToString(NumberReader.Format(decimalSeparator)),
            bool truth => truth ? "TRUE" : "FALSE",
            _ => Convert.ToString(Value, CultureInfo.InvariantCulture) ?? "",
        };
}

/// <summary>Where the value of a cell in a merged range was entered.</summary>
internal enum Merge
{
    None,
    FromAbove,
    FromLeft,
}

/// <summary>A formula whose workbook was saved without its value.</summary>
internal sealed record UncalculatedFormula(string Formula)
{
    /// <summary>The end of a sentence about its cell.</summary>
    public const string Fault = "is a formula that was never calculated. Open the workbook in a spreadsheet program, and save it again";

    public override string ToString() => $"={Formula}";
}
