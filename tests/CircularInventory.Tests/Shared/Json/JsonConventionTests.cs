using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory.Tests.Json;

/// <summary>Finds every public type of the core, so that a new model or result cannot be left without JSON.</summary>
public class JsonConventionTests
{
    // These describe models or how to solve them, and are no part of a model or a result.
    private static readonly Type[] Descriptions =
    [
        typeof(ModelSchema<,>),
        typeof(ModelInput<>),
        typeof(Figure<>),
        typeof(FigureRole),
        typeof(CurveKind),
        typeof(CircularInventory.Planning.PeriodCalendar),
        typeof(CircularInventory.Formulas.SearchOptions),
    ];

    private static readonly Type[] Data =
    [
        .. typeof(Curve).Assembly.GetExportedTypes()
            .Where(type => !type.IsInterface && !type.IsByRefLike && !(type.IsAbstract && type.IsSealed))
            .Where(type => !type.IsAssignableTo(typeof(Exception)) && !type.IsAssignableTo(typeof(JsonConverter)))
            .Except(Descriptions),
    ];

    public static TheoryData<Type> Models => [.. Data.Where(type => type.GetInterface(typeof(IModel<,>).Name) is not null)];

    [Fact]
    public void EveryEnum_IsWrittenByName() =>
        Data.Where(type => type.IsEnum).Should().Contain(typeof(Limits)).And.AllSatisfy(type =>
            ConverterOf(type).Should().Be(typeof(JsonStringEnumConverter<>).MakeGenericType(type), "{0} needs that converter", type));

    [Fact]
    public void EveryRecordOfInputs_HasTheModelConverter() =>
        Data.Where(HoldsInputs).Should().Contain(typeof(QualityLevel)).And.AllSatisfy(type =>
            ConverterOf(type).Should().Be(typeof(ModelJsonConverter<>).MakeGenericType(type), "{0} needs that converter", type));

    [Fact]
    public void EveryListOfInputs_HasAnArrayTypeThatTheCodeNames() =>
        Data.Where(HoldsInputs)
            .SelectMany(type => InputRecord.Of(type)!.Inputs)
            .Select(input => input.Property.PropertyType)
            .Where(type => InputRecord.ItemTypeOf(type) is not null)
            .Should().NotBeEmpty().And.AllSatisfy(list =>
                TypedArrays.Create(list.GenericTypeArguments[0], 1).Should().BeAssignableTo(list));

    [Fact]
    public void EveryRecordWithinAnother_IsKeptForNativeAot() =>
        Data.Where(HoldsInputs)
            .SelectMany(type => InputRecord.Of(type)!.Inputs)
            .Select(input => InputRecord.ItemTypeOf(input.Property.PropertyType) ?? input.Property.PropertyType)
            .Where(type => InputRecord.Of(type) is not null)
            .Should().Contain(typeof(QualityLevel)).And.AllSatisfy(type =>
                (type.GetCustomAttribute<NestedInJsonAttribute>()?.Record).Should().Be(type, "{0} needs [NestedInJson]", type));

    [Fact]
    public void EveryResultWithNumbers_AllowsInfinities() =>
        Data.Where(type => WrittenTypes(type).Contains(typeof(double))).Should().Contain(typeof(WeeeResult)).And.AllSatisfy(type =>
            (type.GetCustomAttribute<JsonNumberHandlingAttribute>(inherit: false)?.Handling)
                .Should().Be(JsonRules.Numbers, "{0} needs [JsonNumberHandling(JsonRules.Numbers)]", type));

    [Fact]
    public void NoResult_HoldsWhatCannotBeWritten() =>
        Data.Should().AllSatisfy(type =>
            WrittenTypes(type).Where(part => !CanBeWritten(part)).Should().BeEmpty("{0} needs [JsonIgnore] or IJsonMembers", type));

    [Fact]
    public void MembersAndTheirConverter_GoTogether() =>
        Data.Where(type => ConverterOf(type) == typeof(AnalysisJsonConverter))
            .Should().Equal(Data.Where(type => type.IsAssignableTo(typeof(IJsonMembers))));

    [Theory]
    [MemberData(nameof(Models))]
    public void EveryModelsExample_ComesBackEqual_AndItsResultIsWritten(Type type)
    {
        object example = ExampleOf(type);
        JsonSerializer.Deserialize(JsonSerializer.Serialize(example), type).Should().Be(example);
        JsonSerializer.Serialize(Solve(example)).Should().Contain("\"Warnings\":[");
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Solving_LoadsNoJsonCode(Type type)
    {
        var context = new WatchedContext();
        object model = ExampleOf(context.LoadFromAssemblyPath(type.Assembly.Location).GetType(type.FullName!)!);
        Solve(model);

        // Settings other than the defaults take other paths, and are checked. The example is this context's own copy.
        foreach (PropertyInfo setting in model.GetType().GetProperties().Where(property => property.PropertyType.IsEnum))
            setting.SetValue(model, Enum.ToObject(setting.PropertyType, 1));
        Solve(model);
        context.Wanted.Should().Contain("System.Runtime").And.NotContain("System.Text.Json");
    }

    private static object ExampleOf(Type model)
    {
        if (model.GetMethod("Parse") is { } parse)
            return parse.Invoke(null, ["K = 2\nchoose Q from 1 to 9\nminimize Cost = K/Q + Q"])!;

        object schema = model.GetProperty("Schema", BindingFlags.Public | BindingFlags.Static)!.GetValue(null)!;
        return schema.GetType().GetProperty("Example")!.GetValue(schema)!;
    }

    private static object Solve(object model) => model.GetType().GetMethod("Solve", [])!.Invoke(model, null)!;

    private static Type? ConverterOf(Type type) => type.GetCustomAttribute<JsonConverterAttribute>()?.ConverterType;

    private static bool HoldsInputs(Type type) =>
        type.GetConstructor([]) is not null && type.GetProperties().Any(property => property.SetMethod is { IsPublic: true });

    /// <summary>The types that the serializer meets in a result's properties, within lists and nullables too.</summary>
    private static IEnumerable<Type> WrittenTypes(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => ConverterOf(type) is null && !property.IsDefined(typeof(JsonIgnoreAttribute)))
            .SelectMany(property => Parts(property.PropertyType));

    private static IEnumerable<Type> Parts(Type type)
    {
        Type shape = type.IsGenericType ? type.GetGenericTypeDefinition() : type;
        bool isWrapper = shape == typeof(Nullable<>) || shape == typeof(IReadOnlyList<>) || shape == typeof(IReadOnlyDictionary<,>);
        return isWrapper ? type.GenericTypeArguments.SelectMany(Parts) : [shape];
    }

    private static bool CanBeWritten(Type type) =>
        type.IsPrimitive || type.IsGenericParameter || Data.Concat([typeof(string), typeof(DateOnly), typeof(DateTime)]).Contains(type);

    /// <summary>Holds a fresh copy of the core, and notes the assemblies that it asks for.</summary>
    private sealed class WatchedContext : AssemblyLoadContext
    {
        public List<string?> Wanted { get; } = [];

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            Wanted.Add(assemblyName.Name);
            return null;
        }
    }
}
