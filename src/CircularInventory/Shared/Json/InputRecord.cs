using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace CircularInventory.Json;

/// <summary>A converter that knows a record's inputs.</summary>
internal interface IInputRecordSource
{
    InputRecord Record { get; }
}

/// <summary>One input of a record.</summary>
/// <param name="Property">The property that holds it.</param>
/// <param name="IsRequired">Whether it must be stated.</param>
/// <param name="AllowsNull">Whether it is a nullable value, or the property takes null to mean its default.</param>
/// <param name="IsNullUnlessStated">Whether leaving it out means the same as null.</param>
internal sealed record InputProperty(PropertyInfo Property, bool IsRequired, bool AllowsNull, bool IsNullUnlessStated);

/// <summary>The inputs of a model, or of a record within one, as JSON nests them.</summary>
internal sealed class InputRecord
{
    public const DynamicallyAccessedMemberTypes Members =
        DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.PublicParameterlessConstructor;

    private static readonly ConcurrentDictionary<Type, InputRecord?> Known = [];

    [DynamicallyAccessedMembers(Members)]
    private readonly Type type;

    public InputRecord([DynamicallyAccessedMembers(Members)] Type type, Func<int, Array> createArray)
    {
        this.type = type;
        CreateArray = createArray;
        PropertyInfo[] properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance);
        Inputs = [.. properties.Where(property => property.SetMethod is { IsPublic: true }).Select(Describe)];
    }

    public string Name => type.Name;

    public InputProperty[] Inputs { get; }

    /// <summary>Makes an array of such records, given its length.</summary>
    public Func<int, Array> CreateArray { get; }

    /// <summary>The inputs of a type that has a <see cref="ModelJsonConverter{T}"/>, or null for any other type.</summary>
    public static InputRecord? Of(Type type) => Known.GetOrAdd(type, Find);

    /// <summary>What a list of inputs holds, or null for any other type.</summary>
    public static Type? ItemTypeOf(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>) ? type.GenericTypeArguments[0] : null;

    /// <summary>A record whose optional inputs have their defaults.</summary>
    public object Create() => Activator.CreateInstance(type)!;

    // Going through the converter, whose type argument is annotated, is what keeps a nested record's properties in a trimmed app.
    private static InputRecord? Find(Type type)
    {
        Type? converter = type.GetCustomAttribute<JsonConverterAttribute>()?.ConverterType;
        return converter is null ? null : (Activator.CreateInstance(converter) as IInputRecordSource)?.Record;
    }

    private InputProperty Describe(PropertyInfo property)
    {
        bool isRequired = property.IsDefined(typeof(RequiredMemberAttribute));
        bool allowsNull = property.PropertyType.IsValueType
            ? Nullable.GetUnderlyingType(property.PropertyType) is not null
            : !isRequired && TakesNullAsDefault(property);
        return new(property, isRequired, allowsNull, allowsNull && !isRequired && property.GetValue(Create()) is null);
    }

    // Asked of the property itself, since trimming may remove the annotations that tell.
    private bool TakesNullAsDefault(PropertyInfo property)
    {
        object probe = Create();
        object? byDefault = property.GetValue(probe);
        property.SetValue(probe, null);
        return Equals(property.GetValue(probe), byDefault);
    }
}
