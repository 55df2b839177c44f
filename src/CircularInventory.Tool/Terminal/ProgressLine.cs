using System.Diagnostics;

namespace CircularInventory.Tool.Terminal;

/// <summary>Says what is being done once it has taken a while: in one line that is redrawn, or in a log's line now and then.</summary>
internal sealed class ProgressLine : IProgress<double>, IProgress<long>, IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Redraw = TimeSpan.FromSeconds(0.2);
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(5);

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Lock drawing = new();
    private readonly TextWriter error;
    private readonly string doing;
    private readonly bool isTerminal;
    private readonly Timer timer;
    private double share;
    private long rows;
    private int drawnLength;
    private bool isOver;

    public ProgressLine(TextWriter error, string doing)
    {
        (this.error, this.doing) = (error, doing);
        isTerminal = error == Console.Error && !Console.IsErrorRedirected;
        timer = new(_ => Draw(), null, Delay, isTerminal ? Redraw : LogInterval);
    }

    public void Report(double value) => share = value;

    public void Report(long value) => rows = value;

    public void Dispose()
    {
        timer.Dispose();
        lock (drawing)
        {
            isOver = true;
            if (drawnLength > 0)
                error.Write($"\r{new string(' ', drawnLength)}\r");
        }
    }

    private void Draw()
    {
        FormattableString done = (rows, share) switch
        {
            ( > 0, _) => $"{Text.Count(rows, "row")}",
            (_, > 0) => $"{share:P0}",
            _ => $"{Stopwatch.GetElapsedTime(start).TotalSeconds:F0} s",
        };
        string line = $"{doing}: {FormattableString.Invariant(done)}";
        lock (drawing)
        {
            if (isOver)
                return;
            if (isTerminal)
            {
                drawnLength = Math.Max(drawnLength, line.Length);
                error.Write($"\r{line.PadRight(drawnLength)}");
            }
            else
            {
                error.WriteLine(line);
            }
        }
    }
}
