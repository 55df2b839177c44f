using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory;

/// <summary>Writes a curve as it prints, and reads that or a number. It is public only because generated JSON code must name it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CurveJsonConverter : JsonConverter<Curve>
{
    /// <inheritdoc/>
    public override Curve Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return reader.TokenType switch
            {
                JsonTokenType.Number => Curve.Constant(reader.GetDouble()),
                JsonTokenType.String => Curve.Parse(reader.GetString()!),
                _ => throw new JsonException("A curve is a number, or text such as \"Linear(1, 0.5)\"."),
            };
        }
        catch (Exception error) when (error is FormatException or InvalidModelException)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Curve value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        if (!value.IsCertifiable)
            throw new NotSupportedException("A Curve.Custom is code, so it cannot be written as JSON. Use Curve.Through or a family.");

        writer.WriteStringValue(value.ToString());
    }
}
