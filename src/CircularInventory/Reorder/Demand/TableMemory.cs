using System.Buffers;

namespace CircularInventory.Reorder;

/// <summary>Where tables get their memory. One solve borrows the large ones, and gives them back when it is over.</summary>
/// <remarks>A fresh array on the large object heap costs the collector several times as much as it takes to fill.</remarks>
internal sealed class TableMemory : IDisposable
{
    // The large object heap starts at 85,000 bytes.
    private const int LeastBorrowed = 10_000;

    private List<double[]>? borrowed;

    /// <summary>For tables that are kept, and so are never borrowed.</summary>
    public static TableMemory Lasting { get; } = new();

    /// <summary>A table at the start of an array, whose entries are all still to be set.</summary>
    public ArraySegment<double> Take(int count)
    {
        if (count < LeastBorrowed || this == Lasting)
            return GC.AllocateUninitializedArray<double>(count);

        double[] array = ArrayPool<double>.Shared.Rent(count);
        (borrowed ??= []).Add(array);
        return new(array, 0, count);
    }

    public void Dispose()
    {
        borrowed?.ForEach(array => ArrayPool<double>.Shared.Return(array));
        borrowed = null;
    }
}
