using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;

namespace CircularInventory;

/// <summary>Describes models to <see cref="JsonSchemaExporter"/>, which by itself gives only <c>true</c> for them.</summary>
public static class ModelJsonSchema
{
    private const string Infinite = "-?Infinity";
    private const string NumberAsText = "[-+]?[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?";

    /// <summary>
    /// A <see cref="JsonSchemaExporterOptions.TransformSchemaNode"/> that gives the schema of a model, a curve or any other record of
    /// inputs, wherever it stands. The schemas of other types pass unchanged.
    /// </summary>
    /// <param name="context">The type that is being exported, and its options.</param>
    /// <param name="schema">What the exporter made of it.</param>
    public static JsonNode Transform(JsonSchemaExporterContext context, JsonNode schema)
    {
        if (context.TypeInfo.Converter is not (IInputRecordSource or CurveJsonConverter or ITextJsonConverter))
            return schema;

        Type type = context.TypeInfo.Converter is ITextJsonConverter ? typeof(string) : context.TypeInfo.Type;
        JsonNode own = Of(type, context.TypeInfo.Options);
        return context.PropertyInfo is { IsGetNullable: true } or { IsSetNullable: true } ? OrNull(own) : own;
    }

    private static JsonNode Of(Type type, JsonSerializerOptions options)
    {
        if (options.CallersContract(type) is not null)
            return true;
        if (Nullable.GetUnderlyingType(type) is { } underlying)
            return OrNull(Of(underlying, options));
        if (type.IsEnum)
            return new JsonObject { ["type"] = "string", ["enum"] = ArrayOf(Enum.GetNames(type)) };
        if (InputRecord.ItemTypeOf(type) is { } item)
            return new JsonObject { ["type"] = "array", ["items"] = Of(item, options) };
        if (InputRecord.Of(type) is { } record)
            return OfRecord(record, options);
        return OfScalar(type, options.NumberHandling);
    }

    private static JsonNode OfScalar(Type type, JsonNumberHandling handling)
    {
        bool takesText = (handling & (JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.WriteAsString)) != 0;
        if (type == typeof(double))
            return NumberOrText("number", takesText ? $"{Infinite}|{NumberAsText}" : Infinite);
        if (type == typeof(int))
            return takesText ? NumberOrText("integer", "-?[0-9]+") : Typed("integer");
        if (type == typeof(bool))
            return Typed("boolean");
        if (type == typeof(string))
            return Typed("string");
        if (type == typeof(DateOnly))
            return new JsonObject { ["type"] = "string", ["format"] = "date" };
        if (type == typeof(Curve))
            return new JsonObject { ["type"] = ArrayOf(["number", "string"]), ["examples"] = ArrayOf(["Linear(200, 50)"]) };
        return true;
    }

    private static JsonObject OfRecord(InputRecord record, JsonSerializerOptions options)
    {
        JsonObject properties = [];
        foreach (InputProperty input in record.Inputs)
        {
            Type type = input.Property.PropertyType;
            JsonNode schema = Of(type, options);
            properties[options.NameOf(input.Property.Name)] = input.AllowsNull && !type.IsValueType ? OrNull(schema) : schema;
        }

        return new()
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["required"] = ArrayOf(record.Inputs.Where(input => input.IsRequired).Select(input => options.NameOf(input.Property.Name))),
            ["patternProperties"] = new JsonObject { ["^\\$(id|schema|comment)$"] = true },
            ["additionalProperties"] = false,
        };
    }

    private static JsonObject NumberOrText(string number, string pattern) =>
        new() { ["type"] = ArrayOf([number, "string"]), ["pattern"] = $"^({pattern})$" };

    private static JsonObject Typed(string type) => new() { ["type"] = type };

    private static JsonNode OrNull(JsonNode schema)
    {
        if (schema is not JsonObject described)
            return schema;
        if (described["type"] is not JsonArray types)
            described["type"] = types = ArrayOf([(string)described["type"]!]);
        types.Add((JsonNode)"null");
        (described["enum"] as JsonArray)?.Add(null);
        return described;
    }

    private static JsonArray ArrayOf(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];
}
