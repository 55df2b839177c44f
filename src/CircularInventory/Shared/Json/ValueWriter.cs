using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory.Json;

/// <summary>Writes inputs and tables. It needs no contracts for their parts, which a caller's generated context would lack.</summary>
internal readonly struct ValueWriter(Utf8JsonWriter writer, JsonSerializerOptions options)
{
    // Zeros stay under WhenWritingDefault, since an omitted MaxCircularity would come back as 1.
    private bool OmitsNulls =>
        options.DefaultIgnoreCondition is JsonIgnoreCondition.WhenWritingNull or JsonIgnoreCondition.WhenWritingDefault;

    public void WriteRecord(InputRecord record, object value)
    {
        writer.WriteStartObject();
        foreach (var (property, _, _, isNullUnlessStated) in record.Inputs)
            WriteMember(property.Name, property.GetValue(value), property.PropertyType, mayOmitNull: isNullUnlessStated);
        writer.WriteEndObject();
    }

    public void WriteObject(IEnumerable<(string Name, object? Value)> members)
    {
        writer.WriteStartObject();
        foreach (var (name, value) in members)
            WriteMember(name, value, declared: null, mayOmitNull: true);
        writer.WriteEndObject();
    }

    private void WriteMember(string name, object? value, Type? declared, bool mayOmitNull)
    {
        if (value is null && mayOmitNull && OmitsNulls)
            return;

        writer.WritePropertyName(options.NameOf(name));
        Write(value, declared);
    }

    private void Write(object? value, Type? declared = null)
    {
        if (value is null)
            writer.WriteNullValue();
        else if (options.CallersContract(declared ?? value.GetType()) is { } contract)
            JsonSerializer.Serialize(writer, value, contract);
        else if (value is double or int)
            WriteNumber(value is int count ? count : (double)value);
        else if (value is bool truth)
            writer.WriteBooleanValue(truth);
        else if (value is string or Enum)
            writer.WriteStringValue(value.ToString());
        else if (value is DateOnly date)
            writer.WriteStringValue(date.ToString(Scalars.DateFormat, CultureInfo.InvariantCulture));
        else if (value is Curve curve)
            JsonRules.Curves.Write(writer, curve, options);
        else if (value is ModelWarning warning)
            WriteObject([(nameof(warning.Code), warning.Code), (nameof(warning.Message), warning.Message)]);
        else if (value is IEnumerable<(string, object?)> members)
            WriteObject(members);
        else if (InputRecord.Of(value.GetType()) is { } record)
            WriteRecord(record, value);
        else if (value is IEnumerable items)
            WriteList(items);
        else
            JsonSerializer.Serialize(writer, value, options.GetTypeInfo(value.GetType()));
    }

    private void WriteNumber(double number)
    {
        if (double.IsFinite(number) && !options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString))
            writer.WriteNumberValue(number);
        else
            writer.WriteStringValue(Text.Exact(number));
    }

    private void WriteList(IEnumerable items)
    {
        writer.WriteStartArray();
        foreach (object? item in items)
            Write(item);
        writer.WriteEndArray();
    }
}
