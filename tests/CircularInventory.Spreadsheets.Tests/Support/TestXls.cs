using System.Text;
using OpenMcdf;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Makes an Excel 97 workbook of one sheet, record by record.</summary>
internal static class TestXls
{
    /// <summary>#DIV/0!, as a formula's stored result.</summary>
    public static readonly object DivisionByZero = new();

    /// <param name="path">The file to write.</param>
    /// <param name="rows">Cells that are text, a double, a double with a built-in format's number, null or a formula.</param>
    /// <param name="countsFrom1904">Whether dates count from 1904.</param>
    /// <param name="merged">The first and last row, and the first and last column, of a merged range, from 0.</param>
    /// <param name="hasChart">Whether the sheet holds a chart that remembers #N/A for the second point of its first series.</param>
    public static string Save(string path, object?[][] rows, bool countsFrom1904 = false, int[]? merged = null, bool hasChart = false)
    {
        // Style n has the built-in format n.
        byte[] start =
        [
            .. Begin(0x05),
            .. Record(0x22, Words(countsFrom1904 ? 1 : 0)),
            .. Enumerable.Range(0, 60).SelectMany(format => Record(0xE0, [.. Words(0, format), .. new byte[16]])),
        ];
        byte[] end = Record(0x0A, []);
        byte[] book =
        [
            .. start,
            .. SheetEntry(start.Length + SheetEntry(0).Length + end.Length),
            .. end,
            .. Begin(0x10),

            // A size that is far too large must cost nothing.
            .. Record(0x200, [.. Words(0, 0), .. BitConverter.GetBytes(int.MaxValue), .. Words(0, 256, 0)]),
            .. rows.SelectMany((cells, row) => cells.SelectMany((cell, column) => CellRecord(row, column, cell))),
            .. hasChart ? [.. Begin(0x20), .. Record(0x205, [.. Words(1, 0, 0), 0x2A, 1]), .. end] : Array.Empty<byte>(),
            .. merged is null ? [] : Record(0xE5, Words([1, .. merged])),
            .. end,
        ];
        using var storage = RootStorage.Create(path);
        using Stream stream = storage.CreateStream("Workbook");
        stream.Write(book);
        return path;
    }

    private static byte[] CellRecord(int row, int column, object? cell) =>
        cell switch
        {
            null => [],
            string text => Record(0x204, [.. Words(row, column, 0, text.Length), 1, .. Encoding.Unicode.GetBytes(text)]),
            double number => CellRecord(row, column, (number, 0)),
            (double number, int format) => Record(0x203, [.. Words(row, column, format), .. BitConverter.GetBytes(number)]),
            ArrayFormula formula =>
            [
                .. Record(0x06, [.. Words(row, column, 0), 0, 0, 0, 0, 0, 0, 0xFF, 0xFF, .. new byte[8]]),
                .. Record(0x221, [.. Words(row, row), (byte)column, (byte)column, .. new byte[8]]),
                .. Record(0x207, [.. Words(formula.Result.Length), 1, .. Encoding.Unicode.GetBytes(formula.Result)]),
            ],
            _ => Record(0x06, [.. Words(row, column, 0), 2, 0, 7, 0, 0, 0, 0xFF, 0xFF, .. new byte[8]]),
        };

    private static byte[] Begin(int kind) => Record(0x809, [.. Words(0x600, kind), .. new byte[12]]);

    private static byte[] SheetEntry(int position) => Record(0x85, [.. BitConverter.GetBytes(position), 0, 0, 1, 0, (byte)'S']);

    private static byte[] Record(int kind, byte[] body) => [.. Words(kind, body.Length), .. body];

    private static byte[] Words(params int[] words) => [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];

    /// <summary>A formula that was entered with Ctrl+Shift+Enter, and gives text.</summary>
    public sealed record ArrayFormula(string Result);
}
