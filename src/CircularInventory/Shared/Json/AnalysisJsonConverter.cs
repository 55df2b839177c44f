using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory;

/// <summary>Writes an analysis or its table. It is public only because generated JSON code must name it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AnalysisJsonConverter : JsonConverter<object>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IJsonMembers).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("An analysis can be written as JSON, but not read. Store its model, and run it again.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(options);
        new ValueWriter(writer, options).WriteObject(((IJsonMembers)value).JsonMembers);
    }
}
