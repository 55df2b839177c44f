using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using OpenMcdf;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads the sheets of an xls workbook, the format of Excel 95 to 2003.</summary>
internal sealed class XlsFile(IExcelDataReader reader, XlsRecords records, CancellationToken cancellationToken)
{
    private const long MostBytes = 256L << 20;
    private const int MostRows = 65_536;

    private static readonly DateTime StartOf1904 = new(1904, 1, 1);
    private static readonly Damage Damage = new(
        "The file is not an xls workbook that can be read. It may be damaged; save it again as xlsx or CSV."
    );

    private readonly Dictionary<int, CellFormat?> formats = [];
    private int currentSheet;

    public static List<Table> Open(Stream file, List<string> notices, CancellationToken cancellationToken)
    {
        if (file.Length > MostBytes)
            throw new SpreadsheetException("The workbook is too large. An xls file may take 256 MiB. Save the sheet as CSV instead.");

        // ExcelDataReader asks for the workbook's code page by its number, and can be given it in no other way.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        XlsRecords records = Damage.Guard(() => ReadRecords(file, cancellationToken));
        if (records.IsEncrypted)
            notices.Add("The workbook is protected, so a cell that shows an error such as #N/A is read as empty.");

        // The reader holds nothing but the file, which its owner closes.
        file.Position = 0;
        return Damage.Guard(() => new XlsFile(ReaderOf(file), records, cancellationToken).Sheets());
    }

    private static IExcelDataReader ReaderOf(Stream file)
    {
        try
        {
            return ExcelReaderFactory.CreateBinaryReader(file);
        }
        catch (InvalidPasswordException)
        {
            throw XlsRecords.HasPassword();
        }
    }

    private static XlsRecords ReadRecords(Stream file, CancellationToken cancellationToken)
    {
        using var storage = RootStorage.Open(file, StorageModeFlags.LeaveOpen);
        if (storage.ContainsEntry("EncryptedPackage"))
            throw XlsRecords.HasPassword();

        using Stream book = storage.OpenStream(storage.ContainsEntry("Workbook") ? "Workbook" : "Book");
        return new(new BufferedStream(book), cancellationToken);
    }

    private List<Table> Sheets()
    {
        List<Table> sheets = [];
        for (int sheet = 0; sheet < (records.IsEncrypted ? reader.ResultsCount : records.SheetCount); sheet++)
        {
            MoveTo(sheet);
            sheets.Add(new(Damage.GuardRows(Rows(sheet)), new(), reader.Name, reader.VisibleState != "visible"));
        }

        return sheets.Count == reader.ResultsCount ? sheets : throw new InvalidDataException("The list of sheets is unclear.");
    }

    private void MoveTo(int sheet)
    {
        if (sheet <= currentSheet)
        {
            reader.Reset();
            currentSheet = 0;
        }

        for (; currentSheet < sheet; currentSheet++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            reader.NextResult();
        }
    }

    private IEnumerable<Row> Rows(int sheet)
    {
        MoveTo(sheet);
        IEnumerable<MergedRange> merged = records.IsEncrypted
            ? (reader.MergeCells ?? []).Select(range => new MergedRange(
                range.FromRow + 1,
                range.FromColumn,
                range.ToRow + 1,
                range.ToColumn
            ))
            : records.MergedIn(sheet);
        foreach (Row row in MergedCells.Fill(StoredRows(sheet), merged))
            yield return row;
    }

    private IEnumerable<Row> StoredRows(int sheet)
    {
        // The reader's own size counts cells that have only a format, and believes whatever the sheet declares.
        var (height, width) = records.IsEncrypted ? (Math.Min(reader.RowCount, MostRows), reader.FieldCount) : records.SizeOf(sheet);
        for (int index = 0; index < height && reader.Read(); index++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Row.CheckWidth(index + 1, width, Row.MostColumns);
            var cells = new Cell[width];
            for (int column = 0; column < Math.Min(width, reader.FieldCount); column++)
                cells[column] = records.LostTextAt(sheet, index, column) is { } text ? new(text) : Read(column);
            yield return new(index + 1, cells);
        }
    }

    private Cell Read(int column) =>
        reader.GetValue(column) switch
        {
            double number => Stored(number, column),
            int number => Stored(number, column),
            TimeSpan time => Stored(time.TotalDays, column),
            DateTime date => Stored(records.CountsFrom1904 ? (date - StartOf1904).TotalDays : DayCounts.FromDate(date), column),
            var other => new(other),
        };

    private Cell Stored(double number, int column)
    {
        int id = reader.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out CellFormat? format))
        {
            format = records.Defines(id) ? BuiltInFormats.Custom(reader.GetNumberFormatString(column)) : BuiltInFormats.Find(id);
            formats[id] = format;
        }

        return Cell.Stored(number, format, records.CountsFrom1904);
    }
}
