using System.Collections;

namespace CircularInventory.Planning;

/// <summary>An immutable figure for each period, null where unknown. It stores only the periods that are not 0.</summary>
internal sealed class Series : IReadOnlyList<double?>
{
    public static readonly Series Empty = new(0, 0, [], []);

    /// <summary>Stands for an unknown figure among the stored ones, none of which is 0.</summary>
    public const double Unknown = 0;

    private readonly int firstKnown;
    private readonly int[] periods;
    private readonly double[] values;

    /// <param name="count">The number of periods.</param>
    /// <param name="firstKnown">The periods before this one are unknown.</param>
    /// <param name="periods">The later periods that are not 0, in rising order.</param>
    /// <param name="values">Their figures, or <see cref="Unknown"/>.</param>
    public Series(int count, int firstKnown, int[] periods, double[] values) =>
        (Count, this.firstKnown, this.periods, this.values) = (count, firstKnown, periods, values);

    public int Count { get; }

    public double? this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            int found = Array.BinarySearch(periods, index);
            int cursor = found >= 0 ? found : ~found;
            return Read(index, ref cursor);
        }
    }

    public static Series Of(IReadOnlyList<double?>? figures)
    {
        if (figures is null or Series)
            return figures as Series ?? Empty;

        int firstKnown = figures.TakeWhile(figure => figure is null).Count();
        int[] periods = [.. Enumerable.Range(firstKnown, figures.Count - firstKnown).Where(period => figures[period] != 0)];
        return new(figures.Count, firstKnown, periods, Array.ConvertAll(periods, period => figures[period] ?? Unknown));
    }

    /// <summary>The periods before one, through which no later one can be read.</summary>
    public Series Before(int period) => new(Math.Min(period, Count), firstKnown, periods, values);

    /// <summary>The figure of a period, for a reader that takes each in turn and starts with a cursor of 0.</summary>
    public double? Read(int period, ref int cursor)
    {
        if (cursor == periods.Length || periods[cursor] != period)
            return period < firstKnown ? null : 0;
        double figure = values[cursor++];
        return figure == Unknown ? null : figure;
    }

    /// <summary>The first period whose figure is negative or not a usable number, or −1.</summary>
    public int FirstWrong(double largest)
    {
        int index = Array.FindIndex(values, figure => !(figure >= 0 && figure <= largest));
        return index >= 0 && periods[index] < Count ? periods[index] : -1;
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
