using static System.Buffers.Binary.BinaryPrimitives;

namespace CircularInventory.Spreadsheets;

/// <summary>What ExcelDataReader does not tell of an xls workbook. Above all, it gives a cell with an error as an empty one.</summary>
internal sealed class XlsRecords
{
    private readonly Dictionary<long, int> sheetsByStart = [];
    private readonly Dictionary<int, (int Rows, int Columns)> sizes = [];
    private readonly Dictionary<(int Sheet, int Row, int Column), string> errors = [];
    private readonly HashSet<int> definedFormats = [];

    public XlsRecords(Stream book, CancellationToken cancellationToken)
    {
        byte[] head = new byte[4];
        byte[] body = new byte[ushort.MaxValue];
        int sheet = -1;
        long start = 0;
        while (book.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == head.Length)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Span<byte> record = body.AsSpan(0, ReadUInt16LittleEndian(head.AsSpan(2)));
            if (book.ReadAtLeast(record, record.Length, throwOnEndOfStream: false) < record.Length)
                break;

            sheet = sheetsByStart.GetValueOrDefault(start, sheet);
            start += head.Length + record.Length;
            Note((Kind)ReadUInt16LittleEndian(head), record, sheet);
        }
    }

    // The record types of the published format, [MS-XLS].
    private enum Kind
    {
        Formula = 0x06,
        Date1904 = 0x22,
        FilePass = 0x2F,
        BoundSheet = 0x85,
        MulRk = 0xBD,
        RString = 0xD6,
        LabelSst = 0xFD,
        Number = 0x203,
        Label = 0x204,
        BoolErr = 0x205,
        Rk = 0x27E,
        Format = 0x41E,
    }

    public bool CountsFrom1904 { get; private set; }

    public int SheetCount { get; private set; }

    public static SpreadsheetException HasPassword() => new("The workbook has a password. Save it as xlsx without one, or as CSV.");

    /// <summary>How far a sheet's values reach.</summary>
    public (int Rows, int Columns) SizeOf(int sheet) => sizes.GetValueOrDefault(sheet);

    public string? ErrorAt(int sheet, int row, int column) => errors.GetValueOrDefault((sheet, row, column));

    /// <summary>Whether the workbook gives a code for the number format with this number.</summary>
    public bool Defines(int format) => definedFormats.Contains(format);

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

    private void Note(Kind kind, ReadOnlySpan<byte> record, int sheet)
    {
        switch (kind)
        {
            case Kind.FilePass:
                throw HasPassword();
            case Kind.Date1904:
                CountsFrom1904 = record[0] == 1;
                break;
            case Kind.Format:
                definedFormats.Add(ReadUInt16LittleEndian(record));
                break;

            // The reader numbers only the sheets of cells, which are of type 0. The cells of a chart's sheet belong to none.
            case Kind.BoundSheet:
                sheetsByStart[ReadUInt32LittleEndian(record)] = record[5] == 0 ? SheetCount++ : -1;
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
        ReadOnlySpan<byte> value = record[6..];
        if (kind == Kind.BoolErr && value is [var code, 1, ..])
            errors[(sheet, row, column)] = ErrorName(code);
        if (kind == Kind.Formula && value is [2, _, var result, _, _, _, 0xFF, 0xFF, ..])
            errors[(sheet, row, column)] = ErrorName(result);
    }

    private void Reach(int sheet, int row, int column)
    {
        var (rows, columns) = SizeOf(sheet);
        sizes[sheet] = (Math.Max(rows, row + 1), Math.Max(columns, column + 1));
    }
}
