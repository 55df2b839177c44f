using System.Text;
using OpenMcdf;
using static System.Buffers.Binary.BinaryPrimitives;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>What ExcelDataReader does not tell of an xls workbook.</summary>
/// <remarks>
/// It gives an array formula's text as an empty cell, and no merged ranges for a sheet that holds a chart. It believes whatever size a
/// sheet declares, and then takes minutes over empty rows.
/// </remarks>
internal sealed class XlsRecords
{
    private const int NoSheet = -1;
    private const int Excel97 = 0x600;
    private const int RangeLength = 8;

    private readonly Dictionary<long, int> sheetsByStart = [];
    private readonly Dictionary<int, int> heights = [];
    private readonly Dictionary<(int Sheet, int Row, int Column), string> arrayTexts = [];
    private readonly List<(int Sheet, MergedRange Range)> merged = [];
    private (int Sheet, int Row, int Column) lastCell;
    private Kind previous;
    private int? version;
    private int sheets;

    public XlsRecords(Stream file, CancellationToken cancellationToken)
    {
        using var storage = RootStorage.Open(file, StorageModeFlags.LeaveOpen);
        if (storage.ContainsEntry("EncryptedPackage"))
            throw HasPassword();

        using var book = new BufferedStream(storage.OpenStream(storage.ContainsEntry("Workbook") ? "Workbook" : "Book"));
        byte[] head = new byte[4];
        byte[] body = new byte[ushort.MaxValue];
        int sheet = NoSheet;
        long start = 0;
        while (!IsEncrypted && book.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == head.Length)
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
        Begin = 0x809,
    }

    /// <summary>Whether the records are encrypted, and so tell nothing. A protected workbook is, even without a password.</summary>
    public bool IsEncrypted => previous == Kind.FilePass;

    public static SpreadsheetException HasPassword() => new("The workbook has a password. Save it as xlsx without one, or as CSV.");

    public int HeightOf(int sheet) => IsEncrypted ? ushort.MaxValue + 1 : heights.GetValueOrDefault(sheet);

    public IEnumerable<MergedRange> MergedIn(int sheet) => merged.Where(each => each.Sheet == sheet).Select(each => each.Range);

    public string? ArrayTextAt(int sheet, int row, int column) => arrayTexts.GetValueOrDefault((sheet, row, column));

    private static int Word(ReadOnlySpan<byte> record, int index) => ReadUInt16LittleEndian(record[(2 * index)..]);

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
                break;
            case Kind.MergeCells:
                for (ReadOnlySpan<byte> range = record[2..]; range.Length >= RangeLength; range = range[RangeLength..])
                    merged.Add((sheet, new(Word(range, 0) + 1, Word(range, 2), Word(range, 1) + 1, Word(range, 3))));
                break;
            case Kind.FormulaText when previous == Kind.ArrayFormula && version == Excel97:
                arrayTexts[lastCell] = TextOf(record);
                break;

            // The reader numbers only the sheets of cells, which are of type 0.
            case Kind.BoundSheet:
                sheetsByStart[ReadUInt32LittleEndian(record)] = record[5] == 0 ? sheets++ : NoSheet;
                break;
            case Kind.Formula or Kind.RString or Kind.LabelSst or Kind.Number or Kind.Label or Kind.BoolErr or Kind.Rk or Kind.MulRk:
                lastCell = (sheet, Word(record, 0), Word(record, 1));
                heights[sheet] = Math.Max(heights.GetValueOrDefault(sheet), lastCell.Row + 1);
                break;
        }

        previous = kind;
    }
}
