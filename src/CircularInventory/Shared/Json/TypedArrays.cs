namespace CircularInventory.Json;

/// <summary>Makes the array for a list of inputs. A Native AOT app has only the array types that its code names.</summary>
internal static class TypedArrays
{
    private static readonly Dictionary<Type, Func<int, Array>> OfScalars = new()
    {
        [typeof(double)] = length => new double[length],
        [typeof(double?)] = length => new double?[length],
        [typeof(int)] = length => new int[length],
        [typeof(string)] = length => new string[length],
        [typeof(DateOnly)] = length => new DateOnly[length],
    };

    public static Array Create(Type itemType, int length)
    {
        Func<int, Array> create =
            OfScalars.GetValueOrDefault(itemType)
            ?? InputRecord.Of(itemType)?.CreateArray
            ?? throw new NotSupportedException($"A list of {itemType.Name} cannot be read from JSON.");
        return create(length);
    }
}
