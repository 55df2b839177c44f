using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace CircularInventory.Spreadsheets;

/// <summary>What ExcelDataReader does not tell of an xls workbook.</summary>
/// <remarks>It gives an error or an array formula's text as an empty cell, and no merged ranges for a sheet that holds a chart.</remarks>
internal sealed class XlsRecords
{
    private const int NoSheet = -1;
    private const int Excel97 = 0x600;
    private const int ChartPart = 0x20;
    private const int RangeLength = 8;
    private const int FirstCustomFormat = 164;

    private readonly Dictionary<long, int> sheetsByStart = [];
    private readonly Dictionary<int, (int Rows, int Columns)> sizes = [];
    private readonly Dictionary<(int Sheet, int Row, int Column), string> lostTexts = [];
    private readonly Dictionary<int, List<MergedRange>> merged = [];
    private readonly HashSet<int> definedFormats = [];
    private (int Sheet, int Row, int Column) lastCell;
    private Kind previous;
    private int? version;
    private bool isInChart;

    public XlsRecords(Stream book, CancellationToken cancellationToken)
    {
        byte[] head = new byte[4];
        byte[] body = new byte[ushort.MaxValue];
        int sheet = NoSheet;
        long start = 0;
        while (book.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == head.Length)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Span<byte> record = body.AsSpan(0, ReadUInt16LittleEndian(head.AsSpan(2)));
            if (book.ReadAtLeast(record, record.Length, throwOnEndOfStream: false) < record.Length)
                break;

            sheet = sheetsByStart.GetValueOrDefault(start, sheet);
            start += head.Length + record.Length;
            var kind = (Kind)ReadUInt16LittleEndian(head);
            if (kind == Kind.FilePass)
            {
                IsEncrypted = true;
                break;
            }

            // A chart on a sheet keeps copies of its points, in the same records as cells.
            Note(kind, record, isInChart ? NoSheet : sheet);
            previous = kind;
        }
    }

    // The record types of the published format, [MS-XLS].
    private enum Kind
    {
        Formula = 0x06,
        End = 0x0A,
        Date1904 = 0x22,
        FilePass = 0x2F,
        BoundSheet = 0x85,
        MulRk = 0xBD,
        RString = 0xD6,
        MergeCells = 0xE5,
        LabelSst = 0xFD,
        Number = 0x203,
        Label = 0x204,
        BoolErr = 0x205,
        FormulaText = 0x207,
        ArrayFormula = 0x221,
        Rk = 0x27E,
        Format = 0x41E,
        Begin = 0x809,
    }

    /// <summary>Whether the records are encrypted, and so tell nothing. A protected workbook is, even without a password.</summary>
    public bool IsEncrypted { get; }

    public bool CountsFrom1904 { get; private set; }

    public int SheetCount { get; private set; }

    public static SpreadsheetException HasPassword() => new("The workbook has a password. Save it as xlsx without one, or as CSV.");

    /// <summary>How far a sheet's values reach.</summary>
    public (int Rows, int Columns) SizeOf(int sheet) => sizes.GetValueOrDefault(sheet);

    /// <summary>The error or the text of a cell that the reader gives as empty, or null.</summary>
    public string? LostTextAt(int sheet, int row, int column) => lostTexts.GetValueOrDefault((sheet, row, column));

    public IEnumerable<MergedRange> MergedIn(int sheet) => merged.GetValueOrDefault(sheet) ?? [];

    /// <summary>Whether the workbook gives a code for the number format with this number.</summary>
    public bool Defines(int format) => IsEncrypted ? format >= FirstCustomFormat : definedFormats.Contains(format);

    private static string ErrorName(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };

    // A count of letters, a flag for two bytes a letter, and the letters.
    private static string TextOf(ReadOnlySpan<byte> record)
    {
        bool isWide = (record[2] & 1) != 0;
        int length = Math.Min(ReadUInt16LittleEndian(record) * (isWide ? 2 : 1), record.Length - 3);
        return (isWide ? Encoding.Unicode : Encoding.Latin1).GetString(record.Slice(3, length));
    }

    private void Note(Kind kind, ReadOnlySpan<byte> record, int sheet)
    {
        switch (kind)
        {
            case Kind.Begin:
                version ??= ReadUInt16LittleEndian(record);
                isInChart = record is [_, _, ChartPart, 0, ..];
                break;
            case Kind.End:
                isInChart = false;
                break;
            case Kind.MergeCells:
                NoteMerged(record[2..], sheet);
                break;
            case Kind.FormulaText when previous == Kind.ArrayFormula && version == Excel97:
                lostTexts[lastCell] = TextOf(record);
                break;
            case Kind.Date1904:
                CountsFrom1904 = record[0] == 1;
                break;
            case Kind.Format:
                definedFormats.Add(ReadUInt16LittleEndian(record));
                break;

            // The reader numbers only the sheets of cells, which are of type 0. The cells of a chart's sheet belong to none.
            case Kind.BoundSheet:
                sheetsByStart[ReadUInt32LittleEndian(record)] = record[5] == 0 ? SheetCount++ : NoSheet;
                break;
            case Kind.MulRk:
                Reach(sheet, ReadUInt16LittleEndian(record), ReadUInt16LittleEndian(record[^2..]));
                break;
            case Kind.Formula or Kind.RString or Kind.LabelSst or Kind.Number or Kind.Label or Kind.BoolErr or Kind.Rk:
                NoteCell(kind, record, sheet);
                break;
        }
    }

    private void NoteCell(Kind kind, ReadOnlySpan<byte> record, int sheet)
    {
        int row = ReadUInt16LittleEndian(record);
        int column = ReadUInt16LittleEndian(record[2..]);
        Reach(sheet, row, column);
        lastCell = (sheet, row, column);
        ReadOnlySpan<byte> value = record[6..];
        if (kind == Kind.BoolErr && value is [var code, 1, ..])
            lostTexts[lastCell] = ErrorName(code);
        if (kind == Kind.Formula && value is [2, _, var result, _, _, _, 0xFF, 0xFF, ..])
            lostTexts[lastCell] = ErrorName(result);
    }

    private void NoteMerged(ReadOnlySpan<byte> ranges, int sheet)
    {
        merged.TryAdd(sheet, []);
        for (; ranges.Length >= RangeLength; ranges = ranges[RangeLength..])
        {
            int top = ReadUInt16LittleEndian(ranges);
            int bottom = ReadUInt16LittleEndian(ranges[2..]);
            int left = ReadUInt16LittleEndian(ranges[4..]);
            int right = ReadUInt16LittleEndian(ranges[6..]);
            merged[sheet].Add(new(top + 1, left, bottom + 1, right));
        }
    }

    private void Reach(int sheet, int row, int column)
    {
        var (rows, columns) = SizeOf(sheet);
        sizes[sheet] = (Math.Max(rows, row + 1), Math.Max(columns, column + 1));
    }
}
