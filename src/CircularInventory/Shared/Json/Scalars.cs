using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory.Json;

/// <summary>Reads the inputs that are a single JSON token.</summary>
internal static class Scalars
{
    public const string DateFormat = "yyyy-MM-dd";

    /// <summary>The value, or null if the type is not a number, a truth value, text, a date or an enum.</summary>
    public static object? Read(ref Utf8JsonReader reader, Type type, string path, JsonNumberHandling handling)
    {
        if (type == typeof(double))
            return Number(ref reader, handling) ?? throw Wrong(ref reader, path, "a number, such as 2.5 or \"Infinity\"");
        if (type == typeof(int))
            return WholeNumber(ref reader, handling) ?? throw Wrong(ref reader, path, "a whole number of 32 bits");
        if (type == typeof(bool))
            return Truth(reader.TokenType) ?? throw Wrong(ref reader, path, "true or false");
        if (type == typeof(string))
            return reader.TokenType == JsonTokenType.String ? reader.GetString() : throw Wrong(ref reader, path, "text");
        if (type == typeof(DateOnly))
            return Date(ref reader) ?? throw Wrong(ref reader, path, "a date, such as \"2026-01-31\"");
        if (type.IsEnum)
            return Member(ref reader, type) ?? throw Wrong(ref reader, path, string.Join(" or ", Enum.GetNames(type)));
        return null;
    }

    public static JsonException Wrong(ref Utf8JsonReader reader, string path, string allowed)
    {
        string found = reader.TokenType switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            JsonTokenType.String => $"the text {Text.Quote(reader.GetString()!)}",
            _ => Text.Quote(JsonElement.ParseValue(ref reader).GetRawText()),
        };
        return new($"{path} is {found}, but must be {allowed}.");
    }

    private static double? Number(ref Utf8JsonReader reader, JsonNumberHandling handling)
    {
        // A number such as 1e999 overflows, and must not pass for an infinite rate.
        if (reader.TokenType == JsonTokenType.Number)
            return reader.TryGetDouble(out double number) && double.IsFinite(number) ? number : null;
        if (reader.TokenType != JsonTokenType.String)
            return null;

        return reader.GetString() switch
        {
            "Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            "NaN" when handling.HasFlag(JsonNumberHandling.AllowNamedFloatingPointLiterals) => double.NaN,
            var text when handling.HasFlag(JsonNumberHandling.AllowReadingFromString) => Finite(text),
            _ => null,
        };
    }

    private static double? Finite(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : null;

    private static int? WholeNumber(ref Utf8JsonReader reader, JsonNumberHandling handling) =>
        Number(ref reader, handling) is { } number && number == (int)number ? (int)number : null;

    private static bool? Truth(JsonTokenType token) =>
        token is JsonTokenType.True or JsonTokenType.False ? token == JsonTokenType.True : null;

    private static DateOnly? Date(ref Utf8JsonReader reader)
    {
        string? text = reader.TokenType == JsonTokenType.String ? reader.GetString() : null;
        return DateOnly.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) ? date : null;
    }

    private static object? Member(ref Utf8JsonReader reader, Type type)
    {
        if (reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out int number))
            return Enum.IsDefined(type, number) ? Enum.ToObject(type, number) : null;
        if (reader.TokenType != JsonTokenType.String)
            return null;

        // A naming policy may have written BothMargins as both_margins or both-margins.
        string wanted = new StringBuilder(reader.GetString()).Replace("_", "").Replace("-", "").ToString();
        string? name = Array.Find(Enum.GetNames(type), known => known.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        return name is null ? null : Enum.Parse(type, name);
    }
}
