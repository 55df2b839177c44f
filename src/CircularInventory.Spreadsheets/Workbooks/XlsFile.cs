using System.Text;
using ExcelDataReader;
using OpenMcdf;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads the sheets of an xls workbook, the format of Excel 95 to 2003.</summary>
internal sealed class XlsFile(Stream file, XlsRecords records, CancellationToken cancellationToken)
{
    private const long MostBytes = 256L << 20;

    private static readonly Damage Damage = new(
        "The file is not an xls workbook that can be read. It may be damaged; save it again as xlsx or CSV."
    );

    private readonly Dictionary<int, CellFormat?> formats = [];

    public static List<Table> Open(Stream file, CancellationToken cancellationToken)
    {
        if (file.Length > MostBytes)
            throw new SpreadsheetException("The workbook is too large. An xls file may take 256 MiB. Save the sheet as CSV instead.");

        // ExcelDataReader asks for the workbook's code page by its number, and can be given it in no other way.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return Damage.Guard(() => new XlsFile(file, ReadRecords(file, cancellationToken), cancellationToken).Sheets());
    }

    private static XlsRecords ReadRecords(Stream file, CancellationToken cancellationToken)
    {
        using var storage = RootStorage.Open(file, StorageModeFlags.LeaveOpen);
        if (storage.ContainsEntry("EncryptedPackage"))
            throw XlsRecords.HasPassword();

        using Stream book = storage.OpenStream(storage.ContainsEntry("Workbook") ? "Workbook" : "Book");
        return new(new BufferedStream(book), cancellationToken);
    }

    private IExcelDataReader OpenReader()
    {
        file.Position = 0;
        return ExcelReaderFactory.CreateBinaryReader(file, new() { LeaveOpen = true });
    }

    private List<Table> Sheets()
    {
        using IExcelDataReader reader = OpenReader();
        List<Table> sheets = [];
        do
        {
            sheets.Add(new(Damage.GuardRows(Rows(sheets.Count)), new(), reader.Name, reader.VisibleState != "visible"));
        }
        while (reader.NextResult());
        return sheets;
    }

    private IEnumerable<Row> Rows(int sheet)
    {
        using IExcelDataReader reader = OpenReader();
        for (int i = 0; i < sheet; i++)
            reader.NextResult();

        // The reader's own width counts cells that have only a format.
        int width = records.WidthOf(sheet);
        var merged = (reader.MergeCells ?? []).Select(cells => new MergedRange(cells.FromRow + 1, cells.FromColumn, cells.ToRow + 1, cells.ToColumn));
        foreach (Row row in MergedCells.Fill(StoredRows(reader, sheet, width), merged))
            yield return row;
    }

    private IEnumerable<Row> StoredRows(IExcelDataReader reader, int sheet, int width)
    {
        for (int index = 0; reader.Read(); index++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Row.CheckWidth(index + 1, width);
            var cells = new Cell[width];
            for (int column = 0; column < Math.Min(width, reader.FieldCount); column++)
                cells[column] = records.ErrorAt(sheet, index, column) is { } error ? new(error) : Read(reader, column);
            yield return new(index + 1, cells);
        }
    }

    // The reader has already moved the values that it takes for dates out of the 1904 system.
    private Cell Read(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            double number => Cell.Stored(number, FormatOf(reader, column), records.CountsFrom1904),
            int number => Cell.Stored(number, FormatOf(reader, column), records.CountsFrom1904),
            TimeSpan time => new(time.TotalDays, FormatOf(reader, column)),
            DateTime date => Cell.Stored(AsStored(date), FormatOf(reader, column), records.CountsFrom1904),
            var other => new(other),
        };

    private double AsStored(DateTime date) => records.CountsFrom1904 ? (date - new DateTime(1904, 1, 1)).TotalDays : DayCounts.FromDate(date);

    private CellFormat? FormatOf(IExcelDataReader reader, int column)
    {
        int id = reader.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out CellFormat? format))
            formats[id] = format = records.Defines(id) ? BuiltInFormats.Custom(reader.GetNumberFormatString(column)) : BuiltInFormats.Find(id);
        return format;
    }
}
