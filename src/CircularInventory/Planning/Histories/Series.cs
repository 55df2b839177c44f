using System.Buffers;
using System.Collections;

namespace CircularInventory.Planning;

/// <summary>An immutable figure for each period, null where unknown.</summary>
/// <remarks>It is dense or sparse, whichever is smaller. A sparse one lists the periods that are not 0.</remarks>
internal sealed class Series : IReadOnlyList<double?>
{
    public static readonly Series Empty = Of(0, 0, [], []);

    // What an array costs before its first element.
    private const int ArrayBytes = 24;

    private readonly int firstKnown;
    private readonly int[]? periods;
    private readonly PackedFigures figures;

    /// <param name="count">The number of periods.</param>
    /// <param name="firstKnown">The periods before this one are unknown.</param>
    /// <param name="periods">The periods of the figures, or null if there is one for each period from the first known one on.</param>
    /// <param name="figures">The figures.</param>
    private Series(int count, int firstKnown, int[]? periods, PackedFigures figures) =>
        (Count, this.firstKnown, this.periods, this.figures) = (count, firstKnown, periods, figures);

    public int Count { get; }

    public double? this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            int found = periods is null ? 0 : periods.AsSpan().BinarySearch(index);
            int cursor = found >= 0 ? found : ~found;
            return Read(index, ref cursor);
        }
    }

    public static Series Of(IReadOnlyList<double?>? figures)
    {
        if (figures is null or Series or [])
            return figures as Series ?? Empty;

        int count = figures.Count;
        int[] periods = ArrayPool<int>.Shared.Rent(count);
        double?[] listed = ArrayPool<double?>.Shared.Rent(count);
        int firstKnown = 0;
        int length = 0;
        for (int period = 0; period < count; period++)
        {
            double? figure = figures[period];
            if (figure is null && period == firstKnown)
                firstKnown++;
            else if (figure != 0)
                (periods[length], listed[length++]) = (period, figure);
        }

        Series series = Of(count, firstKnown, periods.AsSpan(0, length), listed.AsSpan(0, length));
        ArrayPool<int>.Shared.Return(periods);
        ArrayPool<double?>.Shared.Return(listed);
        return series;
    }

    /// <param name="count">The number of periods.</param>
    /// <param name="firstKnown">The periods before this one are unknown.</param>
    /// <param name="periods">The later periods that are not 0, in rising order.</param>
    /// <param name="figures">Their figures.</param>
    public static Series Of(int count, int firstKnown, ReadOnlySpan<int> periods, ReadOnlySpan<double?> figures)
    {
        int width = PackedFigures.WidthOf(figures);
        int known = count - firstKnown;
        long sparseBytes = ArrayBytes + (long)periods.Length * (sizeof(int) + width);
        if (periods.IsEmpty || sparseBytes < (long)known * width)
            return new(count, firstKnown, periods.ToArray(), new(figures));

        double?[] all = ArrayPool<double?>.Shared.Rent(known);
        all.AsSpan(0, known).Fill(0);
        for (int i = 0; i < periods.Length; i++)
            all[periods[i] - firstKnown] = figures[i];
        var dense = new Series(count, firstKnown, null, new(all.AsSpan(0, known)));
        ArrayPool<double?>.Shared.Return(all);
        return dense;
    }

    /// <summary>The periods before one, through which no later one can be read.</summary>
    public Series Before(int period) => new(Math.Min(period, Count), firstKnown, periods, figures);

    /// <summary>The figure of a period, for a reader that goes forward and starts with a cursor of 0. An empty series gives 0.</summary>
    public double? Read(int period, ref int cursor)
    {
        if (period < firstKnown)
            return null;
        if (periods is null)
            return figures[period - firstKnown];

        while (cursor < periods.Length && periods[cursor] < period)
            cursor++;
        return cursor < periods.Length && periods[cursor] == period ? figures[cursor] : 0;
    }

    /// <summary>The first period whose figure is negative or not a usable number, or −1.</summary>
    public int FirstWrong(double largest)
    {
        int stored = periods?.Length ?? Count - firstKnown;
        for (int i = 0; i < stored; i++)
        {
            int period = periods?[i] ?? firstKnown + i;
            if (period < Count && figures[i] is { } figure && !(figure >= 0 && figure <= largest))
                return period;
        }

        return -1;
    }

    public IEnumerator<double?> GetEnumerator()
    {
        int cursor = 0;
        for (int period = 0; period < Count; period++)
            yield return Read(period, ref cursor);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is Series other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", this.Select(figure => figure is { } known ? Text.Exact(known) : "null"))}]";
}
