using System.Collections;

namespace CircularInventory.Results;

/// <summary>An immutable list that equals any other with the same items, so that records which hold one keep value equality.</summary>
internal sealed class ValueList<T> : IReadOnlyList<T>
{
    public static readonly ValueList<T> Empty = new([]);

    private readonly T[] items;

    /// <param name="items">Owned by the list from here on.</param>
    public ValueList(T[] items) => this.items = items;

    public int Count => items.Length;

    public T this[int index] => items[index];

    public ValueList<T> And(T item) => new([.. items, item]);

    public ValueList<T> AndIf(bool condition, T item) => condition ? And(item) : this;

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is ValueList<T> other && items.SequenceEqual(other.items);

    public override int GetHashCode() => items.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", items)}]";
}
