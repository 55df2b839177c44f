using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory.Formulas;

/// <summary>Writes and reads the result of a formula model. It is public only because generated JSON code must name it.</summary>
/// <remarks>The model's own names keep their letter case under any naming policy. An infinite number is written as text.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FormulaResultJsonConverter : JsonConverter<FormulaResult>
{
    /// <inheritdoc/>
    public override FormulaResult Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        JsonElement json = JsonElement.ParseValue(ref reader);
        try
        {
            return new(
                Number(Get(json, nameof(FormulaResult.Objective))),
                Number(Get(json, nameof(FormulaResult.Bound))),
                Get(json, nameof(FormulaResult.IsCertified)).GetBoolean(),
                [.. Get(json, nameof(FormulaResult.Values)).EnumerateObject().Select(Named)],
                [.. Get(json, nameof(FormulaResult.BindingLimits)).EnumerateArray().Select(Words)],
                new([.. Get(json, nameof(FormulaResult.Warnings)).EnumerateArray().Select(Warning)])
            );
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or ArgumentException or OverflowException)
        {
            throw new JsonException($"This is not a FormulaResult. {error.Message}", error);
        }

        JsonElement Get(JsonElement owner, string property)
        {
            string name = Name(property, options);
            var comparison = options.PropertyNameCaseInsensitive ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            foreach (JsonProperty found in owner.EnumerateObject().Where(each => each.Name.Equals(name, comparison)))
                return found.Value;
            throw new JsonException($"A FormulaResult needs the property {name}.");
        }

        ModelWarning Warning(JsonElement warning) =>
            new(
                Enum.Parse<WarningCode>(Get(warning, nameof(ModelWarning.Code)).ToString()),
                Words(Get(warning, nameof(ModelWarning.Message)))
            );
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, FormulaResult value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(options);
        writer.WriteStartObject();
        WriteNumber(writer, Name(nameof(value.Objective), options), value.Objective);
        WriteNumber(writer, Name(nameof(value.Bound), options), value.Bound);
        writer.WriteBoolean(Name(nameof(value.IsCertified), options), value.IsCertified);

        writer.WriteStartObject(Name(nameof(value.Values), options));
        foreach (var (name, number) in value.Values)
            WriteNumber(writer, name, number);
        writer.WriteEndObject();

        writer.WriteStartArray(Name(nameof(value.BindingLimits), options));
        foreach (string limit in value.BindingLimits)
            writer.WriteStringValue(limit);
        writer.WriteEndArray();

        writer.WriteStartArray(Name(nameof(value.Warnings), options));
        foreach (ModelWarning warning in value.Warnings)
        {
            writer.WriteStartObject();
            writer.WriteString(Name(nameof(warning.Code), options), warning.Code.ToString());
            writer.WriteString(Name(nameof(warning.Message), options), warning.Message);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static string Name(string property, JsonSerializerOptions options) =>
        options.PropertyNamingPolicy?.ConvertName(property) ?? property;

    private static KeyValuePair<string, double> Named(JsonProperty value) => new(value.Name, Number(value.Value));

    private static string Words(JsonElement text) => text.GetString() ?? throw new JsonException("A FormulaResult holds no null.");

    private static double Number(JsonElement number) =>
        (number.ValueKind == JsonValueKind.String ? number.GetString() : null) switch
        {
            "Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            _ => number.GetDouble(),
        };

    private static void WriteNumber(Utf8JsonWriter writer, string name, double number)
    {
        if (double.IsFinite(number))
            writer.WriteNumber(name, number);
        else
            writer.WriteString(name, Text.Exact(number));
    }
}
