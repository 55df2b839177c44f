using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace CircularInventory.Json;

/// <summary>What the library's JSON has in common, and what it takes from the caller's options.</summary>
internal static class JsonRules
{
    /// <summary>For every result. The attribute replaces the caller's setting, so it must allow all that the caller may read.</summary>
    public const JsonNumberHandling Numbers =
        JsonNumberHandling.AllowNamedFloatingPointLiterals | JsonNumberHandling.AllowReadingFromString;

    public static readonly CurveJsonConverter Curves = new();

    public static string NameOf(this JsonSerializerOptions options, string property) =>
        options.PropertyNamingPolicy?.ConvertName(property) ?? property;

    /// <summary>The contract of a type for which the caller has added a converter, or null if the library's own form applies.</summary>
    public static JsonTypeInfo? CallersContract(this JsonSerializerOptions options, Type type)
    {
        bool isClaimed = options.Converters.Count > 0 && options.Converters.Any(converter => converter.CanConvert(type));
        if (isClaimed && options.TryGetTypeInfo(type, out JsonTypeInfo? contract))
            return contract;
        return Nullable.GetUnderlyingType(type) is { } underlying ? options.CallersContract(underlying) : null;
    }
}
