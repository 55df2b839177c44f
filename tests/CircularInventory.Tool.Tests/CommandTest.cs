using System.Globalization;

namespace CircularInventory.Tool.Tests;

/// <summary>Runs the tool on files in a folder of the test's own.</summary>
public abstract class CommandTest : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory().FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected void Save(string name, string text) => File.WriteAllText(PathOf(name), text);

    protected string Text(string name) => File.ReadAllText(PathOf(name));

    /// <summary>A column of a CSV file that has no commas inside the cells before it.</summary>
    protected string[] Column(string name, string heading)
    {
        string[][] rows = [.. File.ReadLines(PathOf(name)).Select(line => line.Split(','))];
        return [.. rows[1..].Select(row => row[Array.IndexOf(rows[0], heading)])];
    }

    protected double[] Numbers(string name, string heading) =>
        Array.ConvertAll(Column(name, heading), cell => double.Parse(cell, CultureInfo.InvariantCulture));

    /// <summary>Runs a command line, in which <c>~/</c> is the test's folder.</summary>
    protected (int Code, string Output, string Error) Run(string line, bool isCancelled = false)
    {
        using StringWriter output = new(), error = new();
        string[] args = [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Replace("~/", Folder + "/"))];
        int code = App.Run(args, output, error, new(isCancelled));
        return (code, output.ToString(), error.ToString());
    }

    protected string Succeeds(string line)
    {
        var (code, output, error) = Run(line);
        code.Should().Be(0, error);
        return output;
    }

    protected void Fails(string line, int code, string message)
    {
        var run = Run(line);
        run.Error.Should().Match($"*{message}*");
        run.Code.Should().Be(code);
    }
}
