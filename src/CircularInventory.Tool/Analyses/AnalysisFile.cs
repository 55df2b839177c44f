using CircularInventory.Analysis;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Analyses;

/// <summary>The file that an analysis writes: a spreadsheet, a table for a paper or a chart, as its ending says.</summary>
internal sealed class AnalysisFile(Job job, string path, OutputKind kind, SpreadsheetOptions options)
{
    public const string Endings = ".csv, .xlsx, .tex, .md or .svg";

    private const int MostPrintedRows = 40;

    private readonly string ending = Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".CSV" or ".TSV" or ".XLSX" or ".TEX" or ".MD" or ".SVG" => Path.GetExtension(path).ToUpperInvariant(),
        _ => throw new FormatException($"{path} cannot be written. End the name in {Endings}."),
    };

    public bool IsSpreadsheet => ending is ".CSV" or ".TSV" or ".XLSX";

    public bool IsChart => ending is ".SVG";

    /// <summary>Whether several products make one chart, as the totals of a sweep do.</summary>
    public bool CanDrawSeveral => kind == OutputKind.Sweep;

    /// <summary>Prints a table that is short enough to read, and otherwise its size and its warnings.</summary>
    public void Print(ResultTable table)
    {
        IEnumerable<string> warnings = table.Warnings.Select(warning => $"Warning: {warning.Message}");
        string size = $"The table has {Text.Count(table.Rows.Count, "row")}.";
        job.Output.WriteLine(table.Rows.Count <= MostPrintedRows ? table : string.Join('\n', warnings.Prepend(size)));
    }

    /// <summary>Writes the table or the chart, and tells whether every row has an answer.</summary>
    public ExitCode Write(ResultTable table, Func<Chart> chart)
    {
        // The columns are named as 'solve' names them.
        ResultTable sheet = table.WithWarningsInRows(reasonHeading: "Error");

        // The mark tells a later run that it may replace the file.
        string mark = $"CircularInventory {kind}";
        string? text = ending switch
        {
            ".TEX" => $"% {mark}\n{table.ToLatex()}\n",
            ".MD" => $"<!-- {mark} -->\n\n{table.ToMarkdown()}\n",
            ".SVG" => $"<!-- {mark} -->\n{chart().ToSvg()}\n",
            _ => null,
        };
        if (text is null)
            job.Write(path, () => Spreadsheet.WriteTable(sheet, path, options, job.CancellationToken));
        else
            job.Write(path, () => OutputFile.WriteText(path, text, job.CancellationToken, job.Overwrites));

        if (sheet.Rows.Select(row => row[^1]).OfType<string>().ToArray() is not [var first, ..] reasons)
            return ExitCode.Done;
        job.Error.WriteLine($"There is no answer in {Text.Count(reasons.Length, "row")}. The first reason is: {first}");
        return ExitCode.SomeRowsFailed;
    }
}
