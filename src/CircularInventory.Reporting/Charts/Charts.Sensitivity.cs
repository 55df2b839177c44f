using CircularInventory.Analysis;
using CircularInventory.Reporting.Drawing;
using OxyPlot.Series;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>A spider plot: the change in a figure against the change in each of the six parameters that move it most.</summary>
    /// <param name="table">What <c>SensitivityTable</c> returns. Its warnings are shown under the title.</param>
    /// <param name="figure">The name of one of the table's figures, such as <c>Profit</c>.</param>
    /// <exception cref="ArgumentException">The table is no sensitivity table of that figure.</exception>
    public static Chart Sensitivity(ResultTable table, string figure)
    {
        ArgumentNullException.ThrowIfNull(table);
        const int MostLines = 6;
        List<string> columns = [.. table.Columns];
        var (parameter, change, effect) = (columns.IndexOf("Parameter"), columns.IndexOf("Change %"), columns.IndexOf($"{figure} %"));
        if (parameter < 0 || change < 0 || effect < 0)
            throw new ArgumentException($"The table is no sensitivity table with the figure {figure}.", nameof(table));

        List<(string Name, IReadOnlyList<(double X, double Y)> Points)> lines =
        [
            .. from row in table.Rows
            where row[change] is double
            group (X: (double)row[change]!, Y: row[effect] as double? ?? double.NaN) by $"{row[parameter]}" into line
            orderby line.Max(point => Math.Abs(point.Y)) descending
            select (line.Key, (IReadOnlyList<(double, double)>)[.. line.Append((0, 0)).Order()]),
        ];
        Canvas canvas = SimpleCharts.Lines(
            $"What moves {figure} most",
            ("Change in the parameter", "%"),
            ($"Change in {figure}", "%"),
            lines.Take(MostLines).ToList()
        );
        foreach (LineSeries line in canvas.Plot.Series.OfType<LineSeries>())
            Canvas.Dot(line);
        canvas.Note = Sentences(
            lines.Count > MostLines ? $"These are {MostLines} of {lines.Count} parameters." : null,
            lines.Exists(line => line.Points.Any(point => !double.IsFinite(point.Y))) ? "Changes without an answer are not drawn." : null
        );

        // Each of the table's warnings starts with its rows, which a chart does not have.
        canvas.Warnings = table.Warnings.Select(warning => $"For some changes: {warning.Message.Split(": ", 2)[^1]}");
        return canvas.Finish(420);
    }
}
