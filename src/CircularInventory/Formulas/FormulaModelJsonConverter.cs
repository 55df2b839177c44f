using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory.Formulas;

/// <summary>Writes a formula model as its text, and reads that. It is public only because generated JSON code must name it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FormulaModelJsonConverter : JsonConverter<FormulaModel>, ITextJsonConverter
{
    /// <inheritdoc/>
    public override FormulaModel Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.String)
            throw new JsonException("A formula model is its text, as one string.");
        try
        {
            return FormulaModel.Parse(reader.GetString()!);
        }
        catch (FormatException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, FormulaModel value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        writer.WriteStringValue(value.ToString());
    }
}
