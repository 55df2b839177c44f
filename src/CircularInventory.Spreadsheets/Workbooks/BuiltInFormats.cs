using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>The number formats that a workbook names by their number alone.</summary>
internal static class BuiltInFormats
{
    // Each region shows these in its own order, so as text they get the one order that all can read.
    private static readonly CellFormat Date = new("yyyy-mm-dd", 14);
    private static readonly CellFormat DateAndTime = new("yyyy-mm-dd hh:mm", 22);

    private static readonly CellFormat Minutes = new("h:mm", 20);
    private static readonly CellFormat Seconds = new("h:mm:ss", 21);
    private static readonly CellFormat DateOrTime = new(Date.Code, Date.BuiltInId) { WithinOneDay = Seconds };

    /// <summary>The format with this number, or null for a general or unknown one.</summary>
    /// <remarks>Numbers 27 to 36 and 50 to 58 are East Asian, and 59 to 81 Thai. A workbook does not say which region it means.</remarks>
    public static CellFormat? Find(int id) =>
        id switch
        {
            34 or 35 or 52 or 53 or 55 or 56 => DateOrTime,
            14 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58) or (>= 71 and <= 74) or 81 => Date,
            22 or 77 => DateAndTime,
            20 or 32 or 75 => Minutes,
            21 or 33 or 76 => Seconds,
            >= 59 and <= 62 => Find(id - 58),
            67 or 68 => Find(id - 58),
            69 or 70 => Find(id - 57),
            >= 78 and <= 80 => Find(id - 33),
            _ => CodeOf(id) is { } code ? new(code, id) : null,
        };

    /// <summary>The format that a workbook defines, or null for a general one or one that is too long to be valid.</summary>
    public static CellFormat? Custom(string? code) =>
        code is null or "" or "@" or { Length: > CellFormat.LongestCode } || code.Equals("General", StringComparison.OrdinalIgnoreCase)
            ? null
            : new(code);

    private static string? CodeOf(int id) =>
        id switch
        {
            1 => "0",
            2 => "0.00",
            3 => "#,##0",
            4 => "#,##0.00",
            5 or 6 or 37 or 38 => "#,##0_);(#,##0)",
            7 or 8 or 39 or 40 => "#,##0.00_);(#,##0.00)",
            9 => "0%",
            10 => "0.00%",
            11 => "0.00E+00",
            12 => "# ?/?",
            13 => "# ??/??",
            15 => "d-mmm-yy",
            16 => "d-mmm",
            17 => "mmm-yy",
            18 => "h:mm AM/PM",
            19 => "h:mm:ss AM/PM",
            41 or 42 => """_(* #,##0_);_(* \(#,##0\);_(* "-"_);_(@_)""",
            43 or 44 => """_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)""",
            45 => "mm:ss",
            46 => "[h]:mm:ss",
            47 => "mm:ss.0",
            48 => "##0.0E+0",
            _ => null,
        };
}
