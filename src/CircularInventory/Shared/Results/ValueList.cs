using System.Collections;

namespace CircularInventory;

/// <summary>An immutable list that equals any other with the same items, so that records which hold one keep value equality.</summary>
internal sealed class ValueList<T> : IReadOnlyList<T>
{
    public static readonly ValueList<T> Empty = new([]);

    private readonly Func<T[]>? make;
    private T[]? made;

    /// <param name="items">Owned by the list from here on.</param>
    public ValueList(T[] items) => made = items;

    private ValueList(Func<T[]> make) => this.make = make;

    public int Count => Items.Length;

    // Two threads may both make the items, and then make equal ones.
    private T[] Items => made ??= make!();

    public T this[int index] => Items[index];

    /// <summary>A list whose items are made when it is first read, for items that cost much and are seldom asked for.</summary>
    public static ValueList<T> Deferred(Func<T[]> make) => new(make);

    public ValueList<T> And(T item) => new([.. Items, item]);

    public ValueList<T> AndIf(bool condition, T item) => condition ? And(item) : this;

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is ValueList<T> other && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", Items)}]";
}
