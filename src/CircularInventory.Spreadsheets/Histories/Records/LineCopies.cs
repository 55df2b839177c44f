using System.Buffers;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Finds the lines that are exact copies of an earlier one, as where two exports overlap.</summary>
/// <remarks>
/// Two sales may well look alike, and a till prints a line for each scan. So a copy is doubted only if it has a document's number and
/// more than one unit, or if a whole stretch of lines comes again in the same order.
/// </remarks>
internal sealed class LineCopies(Layout layout)
{
    private const int ShortestStretch = 8;

    // Beyond so many lines, one in sixteen stands for the rest. Chosen by its hash, a copy is sampled whenever its original is.
    private const int AllCompared = 20_000;
    private const int OneIn = 16;

    private readonly int document = layout.DocumentColumn;
    private readonly int[] figures = layout.FigureColumns;
    private readonly Dictionary<ulong, int> firstLines = [];
    private readonly ArrayBufferWriter<char> text = new();
    private (int Distance, int Length) stretch;
    private (int Count, long First) doubted;
    private int lines;

    public bool Keeps(Row row)
    {
        ulong hash = HashOf(row);
        bool drops = layout.Log.Options.KeepsCopies == false;
        int weight = ++lines > AllCompared && !drops ? OneIn : 1;
        if (hash % (ulong)weight != 0 || firstLines.TryAdd(hash, lines))
            return true;
        if (drops)
            return false;

        int distance = lines - firstLines[hash];
        stretch = (distance, stretch.Distance == distance ? stretch.Length + 1 : 1);
        bool isNumbered = document >= 0 && HistoryCells.IsStated(row[document]) && row[figures[0]].Text.Trim() != "1";
        int more = isNumbered || stretch.Length > ShortestStretch ? 1 : (stretch.Length == ShortestStretch ? ShortestStretch : 0);
        doubted = (doubted.Count + weight * more, doubted.Count == 0 ? row.Number + 1 - more : doubted.First);
        return true;
    }

    public void Report()
    {
        firstLines.Clear();
        firstLines.TrimExcess();
        var choices = Choice.YesOrNo(nameof(HistoryOptions.KeepsCopies)).Reverse();
        layout.Log.Weigh(doubted.Count, lines, NoticeCode.CopiedLines, choices, doubted.Count, layout.Source.InRow(doubted.First));
    }

    // A number counts whole, however it is shown. Empty cells at the end do not count.
    private ulong HashOf(Row row)
    {
        text.ResetWrittenCount();
        foreach (Cell cell in row.Cells)
        {
            text.Write(new Cell(cell.Value).Text);
            text.Write("\0");
        }

        return XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.WrittenSpan.TrimEnd('\0')));
    }
}
