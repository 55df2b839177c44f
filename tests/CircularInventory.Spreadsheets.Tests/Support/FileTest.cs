using System.Text;
using MiniExcelLibs;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Gives each test a folder of its own.</summary>
public abstract class FileTest : IDisposable
{
    protected const string Columns = "Id,Demand,Margin,SetupCost,HoldingCost";
    protected const string PlainCells = "1200,5.5,1500,0.25";

    protected static readonly WeeeModel Plain = new()
    {
        Demand = 1200,
        Margin = 5.5,
        SetupCost = 1500,
        HoldingCost = 0.25,
    };

    protected string Folder { get; } = Directory.CreateTempSubdirectory().FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Save(string text, Encoding? encoding = null) =>
        Save([.. encoding?.GetPreamble() ?? [], .. (encoding ?? Encoding.UTF8).GetBytes(text)]);

    protected string Save(byte[] bytes)
    {
        File.WriteAllBytes(PathOf("in.csv"), bytes);
        return PathOf("in.csv");
    }

    protected List<ModelRow<WeeeModel>> Read(string text, SpreadsheetOptions? options = null, WeeeModel? baseModel = null) =>
        [.. Spreadsheet.Read(WeeeModel.Schema, Save(text), baseModel, options)];

    protected string Save(TestWorkbook book) => book.SaveAs(PathOf("in.xlsx"));

    protected List<ModelRow<WeeeModel>> Read(TestWorkbook book, WeeeModel? baseModel = null) =>
        [.. Spreadsheet.Read(WeeeModel.Schema, Save(book), baseModel)];

    protected SpreadsheetSummary Solve(string input, string output = "out.csv", WeeeModel? baseModel = null) =>
        Spreadsheet.Solve(WeeeModel.Schema, input, PathOf(output), baseModel);

    /// <summary>The rows of an output below its header, as another library reads them.</summary>
    protected List<Dictionary<string, string>> Table(string name)
    {
        if (name.EndsWith("xlsx", StringComparison.Ordinal))
        {
            var cells = MiniExcel.Query(PathOf(name), useHeaderRow: true).Cast<IDictionary<string, object?>>();
            return [.. cells.Select(row => row.ToDictionary(cell => cell.Key, cell => FormattableString.Invariant($"{cell.Value}")))];
        }

        using var csv = Sylvan.Data.Csv.CsvDataReader.Create(PathOf(name));
        List<Dictionary<string, string>> rows = [];
        while (csv.Read())
            rows.Add(Enumerable.Range(0, csv.FieldCount).ToDictionary(csv.GetName, csv.GetString));
        return rows;
    }

    protected string Refusal(string text) => Assert.Throws<SpreadsheetException>(() => Read(text)).Message;
}
