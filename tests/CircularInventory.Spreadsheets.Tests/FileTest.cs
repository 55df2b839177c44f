using System.Text;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Gives each test a folder of its own.</summary>
public abstract class FileTest : IDisposable
{
    protected const string Columns = "Id,Demand,Margin,SetupCost,HoldingCost";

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

    protected string Refusal(string text) => Assert.Throws<SpreadsheetException>(() => Read(text)).Message;
}
