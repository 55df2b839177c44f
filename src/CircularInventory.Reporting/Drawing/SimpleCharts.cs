using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Drawing;

/// <summary>Line and bar charts of any numbers. Each gives its canvas, for marks and a note before <see cref="Canvas.Finish"/>.</summary>
internal static class SimpleCharts
{
    /// <summary>A line for each series, on axes that fit them. Units are a schema's, such as money/time.</summary>
    public static Canvas Lines(
        string title,
        (string Name, string Unit) across,
        (string Name, string Unit) up,
        params IReadOnlyList<(string Name, IReadOnlyList<(double X, double Y)> Points)> lines
    )
    {
        (double X, double Y)[] all = [.. lines.SelectMany(line => line.Points)];
        var canvas = new Canvas(title) { IsFlat = Numbers.AreAlike(all.Select(point => point.Y)) };
        canvas.X(across.Name, across.Unit, Extent.Around(all.Select(point => point.X), margin: 0.02));
        canvas.Y(up.Name, up.Unit, Extent.Around(all.Select(point => point.Y)));
        foreach (var (name, points) in lines)
            canvas.Line(name, points);
        return canvas;
    }

    /// <summary>A bar from 0 for each finite value, the first at the top.</summary>
    public static Canvas Bars(string title, (string Name, string Unit) across, IEnumerable<(string Name, double Value)> bars)
    {
        const double HalfBar = 0.32;
        (string Name, double Value)[] rows = [.. bars.Where(bar => double.IsFinite(bar.Value)).Reverse()];
        var canvas = new Canvas(title) { IsFlat = Array.TrueForAll(rows, row => row.Value == 0) };
        canvas.X(across.Name, across.Unit, Extent.Around(rows.Select(row => row.Value).Append(0)));
        canvas.Rows([.. rows.Select(row => row.Name)]);
        canvas.Boxes(null, Canvas.Colour(0), rows.Select((row, i) => (0.0, row.Value, i - HalfBar, i + HalfBar)));
        return canvas;
    }

    /// <summary>The height that leaves room for so many named rows.</summary>
    public static double HeightFor(int rows) => Math.Max(200, 130 + 38 * rows);
}
