using System.Globalization;
using System.Text;
using CircularInventory.Spreadsheets.Tables;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>Reads the sheets of an xls workbook, the format of Excel 95 to 2003.</summary>
internal sealed class XlsFile(IExcelDataReader reader, XlsRecords records, CancellationToken cancellationToken)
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
        XlsRecords records = Damage.Guard(() => new XlsRecords(file, cancellationToken));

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

    private static string NameOf(CellError error) =>
        error switch
        {
            CellError.DIV0 => "#DIV/0!",
            CellError.NAME => "#NAME?",
            CellError.NA => "#N/A",
            _ => $"#{error}!",
        };

    private List<Table> Sheets()
    {
        List<Table> sheets = [];
        do sheets.Add(new(Damage.GuardRows(Rows(sheets.Count)), new(), reader.Name, reader.VisibleState != "visible"));
        while (reader.NextResult());
        return sheets;
    }

    private IEnumerable<Row> Rows(int sheet)
    {
        reader.Reset();
        for (int passed = 0; passed < sheet; passed++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            reader.NextResult();
        }

        var ranges = reader.MergeCells?.Select(each => new MergedRange(each.FromRow + 1, each.FromColumn, each.ToRow + 1, each.ToColumn));
        foreach (Row row in MergedCells.Fill(StoredRows(sheet), records.IsEncrypted ? ranges ?? [] : records.MergedIn(sheet)))
            yield return row;
    }

    private IEnumerable<Row> StoredRows(int sheet)
    {
        for (int index = 0; index < records.HeightOf(sheet) && reader.Read(); index++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Row.CheckWidth(index + 1, reader.FieldCount, Row.MostColumns);
            var cells = new Cell[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
                cells[column] = records.ArrayTextAt(sheet, index, column) is { } text ? new(text) : Read(column);
            yield return new(index + 1, cells) { IsHidden = reader.RowHeight == 0 };
        }
    }

    private Cell Read(int column) =>
        reader.GetValue(column) switch
        {
            null when reader.GetCellError(column) is { } error => new(NameOf(error)),
            double number => Stored(number, column),
            int number => Stored(number, column),
            TimeSpan time => Stored(time.TotalDays, column),
            DateTime date => Stored(DayCounts.FromDate(date), column),
            var other => new(other),
        };

    private Cell Stored(double number, int column)
    {
        int id = reader.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out CellFormat? format))
        {
            format = BuiltInFormats.Find(id) ?? BuiltInFormats.Custom(reader.GetNumberFormatString(column, CultureInfo.InvariantCulture));
            formats[id] = format;
        }

        return Cell.Stored(number, format, countsFrom1904: false);
    }
}
