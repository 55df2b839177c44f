using CircularInventory.Recycling;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>Stock over time, a line for each path.</summary>
    /// <param name="paths">What a model's <c>StockOverTime</c> returns.</param>
    public static Chart StockOverTime(IReadOnlyList<StockPath> paths) => DrawStock(paths, "Stock over time");

    /// <summary>Net stock and inventory position at the start of a simulated run, with the reorder point.</summary>
    /// <param name="simulation">What <see cref="RecyclingModel.Simulate"/> returns.</param>
    public static Chart SimulatedStock(SimulationResult simulation)
    {
        ArgumentNullException.ThrowIfNull(simulation);
        return DrawTrace(simulation.Trace, simulation.ReorderPoint);
    }

    internal static Chart DrawTrace(IReadOnlyList<TracePoint> trace, double reorderPoint)
    {
        Extent width = Extent.Around(trace.Select(point => point.Time), margin: 0);
        IEnumerable<double> levels = trace.SelectMany(point => new[] { point.NetStock, point.Position });
        var canvas = new Canvas("Simulated stock") { Note = trace.Count == 0 ? "The run kept no trace." : null, IsFlat = trace.Count < 2 };
        canvas.X("Time", "time", width);
        canvas.Y("Stock", "units", Extent.Around([.. levels, 0, reorderPoint]));
        canvas.Line("Net stock", Steps(point => point.NetStock));
        canvas.Line("With orders on the way", Steps(point => point.Position)).StrokeThickness = 1.2;
        canvas.Line("Reorder point", [(width.Min, reorderPoint), (width.Max, reorderPoint)]).StrokeThickness = 1.2;
        return canvas.Finish();

        // Stock keeps its level until the next event.
        IEnumerable<(double, double)> Steps(Func<TracePoint, double> level) =>
            trace.SelectMany((point, i) => new[] { (point.Time, level(trace[Math.Max(0, i - 1)])), (point.Time, level(point)) });
    }

    internal static Chart DrawStock(IReadOnlyList<StockPath> paths, string title)
    {
        ArgumentNullException.ThrowIfNull(paths);
        const int MostNamed = 8;
        StockPoint[] all = [.. paths.SelectMany(path => path.Points)];
        var canvas = new Canvas(title) { IsFlat = Array.TrueForAll(all, point => point.Stock == 0) };
        if (canvas.IsFlat)
            canvas.Note = "No stock builds up.";
        else if (paths.Count > MostNamed)
            canvas.Note = $"The first {MostNamed} of {Numbers.Count(paths.Count)} stocks are named.";
        canvas.X("Time", "time", Extent.Around(all.Select(point => point.Time), margin: 0.01));
        canvas.Y("Stock", "units", canvas.IsFlat ? new(-0.05, 1) : Extent.Around(all.Select(point => point.Stock)));
        foreach (var (i, path) in paths.Index())
            canvas.Line(path.Name, path.Points.Select(point => (point.Time, point.Stock))).RenderInLegend = i < MostNamed;
        return canvas.Finish(paths.Count > 4 ? 420 : 380);
    }
}
