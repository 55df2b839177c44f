using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory;

/// <summary>
/// Writes a model, or another record of inputs, and reads it strictly. It is public only because generated JSON code must name it.
/// </summary>
/// <typeparam name="T">The record, whose inputs are its public <c>init</c> properties.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelJsonConverter<[DynamicallyAccessedMembers(InputRecord.Members)] T> : JsonConverter<T>, IInputRecordSource
    where T : class
{
    // The serializer's own handling will not do: generated code sets an omitted init property to 0, not to its default.
    private readonly InputRecord record = new(typeof(T), length => new T[length]);

    InputRecord IInputRecordSource.Record => record;

    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return (T)new InputReader(options).ReadRecord(ref reader, record, path: "");
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(options);
        new ValueWriter(writer, options).WriteRecord(record, value);
    }
}
