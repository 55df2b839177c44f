using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace CircularInventory.Tests.Support;

/// <summary>One case of the JSON files in Data.</summary>
internal sealed class ReferenceCase(JsonElement json)
{
    public static readonly IReadOnlyDictionary<string, ReferenceCase> All = ((string[])["papers", "cases", "edges", "extensions", "pools"])
        .SelectMany(file =>
            JsonDocument
                .Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Data", file + ".json")))
                .RootElement.EnumerateArray()
        )
        .ToDictionary(json => json.GetProperty("name").GetString()!, json => new ReferenceCase(json));

    public static TheoryData<string> Names(string prefix) => [.. All.Keys.Where(name => name.StartsWith(prefix, StringComparison.Ordinal))];

    public static TheoryData<string> PrintedNames(string prefix) =>
        [.. All.Keys.Where(name => name.StartsWith(prefix, StringComparison.Ordinal) && All[name].Section("printed").Count > 0)];

    /// <summary>Each cell that the paper prints must be reproduced, and each that is marked as misprinted must not.</summary>
    public void ShouldMatchThePaper()
    {
        object result = Solve();
        foreach (var (path, printed) in Section("printed"))
        {
            object actual = Get(result, path)!;
            bool matches = actual is double number ? number.PrintsAs(printed.GetString()!) : actual.ToString() == printed.GetString();
            matches.Should().Be(!Misprinted.Contains(path), $"{path} is {actual} and the paper prints {printed}");
        }
    }

    public object Model =>
        Read(json.GetProperty("input"), typeof(Curve).Assembly.GetExportedTypes().Single(type => type.Name == Text("model")))!;

    public IEnumerable<string> Misprinted =>
        json.TryGetProperty("misprinted", out JsonElement list) ? list.EnumerateArray().Select(cell => cell.GetString()!) : [];

    /// <summary>A property by its path, with a whole number as a double.</summary>
    public static object? Get(object result, string path)
    {
        object? value = path.Split('.').Aggregate((object?)result, (owner, name) => owner!.GetType().GetProperty(name)!.GetValue(owner));
        return value is int whole ? (double)whole : value;
    }

    public static double Number(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? double.Parse(value.GetString()!, CultureInfo.InvariantCulture) : value.GetDouble();

    public string? Text(string property) => json.TryGetProperty(property, out JsonElement value) ? value.GetString() : null;

    public Dictionary<string, JsonElement> Section(string name) =>
        json.TryGetProperty(name, out JsonElement section)
            ? section.EnumerateObject().ToDictionary(cell => cell.Name, cell => cell.Value)
            : [];

    public object Solve()
    {
        object model = Model;
        return model.GetType().GetMethod("Solve", [])!.Invoke(model, BindingFlags.DoNotWrapExceptions, null, null, null)!;
    }

    private static object? Read(JsonElement value, Type type)
    {
        if (type == typeof(double) || type == typeof(double?))
            return Number(value);
        if (type == typeof(bool))
            return value.GetBoolean();
        if (type.IsEnum)
            return Enum.Parse(type, value.GetString()!);
        if (value.ValueKind == JsonValueKind.Array)
        {
            var items = Array.CreateInstance(type.GenericTypeArguments[0], value.GetArrayLength());
            foreach (var (index, item) in value.EnumerateArray().Index())
                items.SetValue(Read(item, type.GenericTypeArguments[0]), index);
            return items;
        }

        if (type == typeof(Curve) && value.ValueKind == JsonValueKind.Object && value.TryGetProperty("Through", out JsonElement points))
            return Curve.Through(points.EnumerateArray().Select(point => (Number(point[0]), Number(point[1]))));
        if (type == typeof(Curve))
        {
            return value.ValueKind != JsonValueKind.Object
                ? (Curve)Number(value)
                : value
                    .EnumerateObject()
                    .Select(curve =>
                        type.GetMethod(curve.Name)!
                            .Invoke(
                                null,
                                BindingFlags.DoNotWrapExceptions,
                                null,
                                [.. curve.Value.EnumerateArray().Select(c => (object)Number(c))],
                                null
                            )
                    )
                    .Single();
        }

        object made = Activator.CreateInstance(type)!;

        // A case that states no convention means its paper's.
        if (made is DualMarketModel dualMarket)
            made = dualMarket with { ProcuredUnitsEarn = ProcuredUnitsEarn.BothMargins };
        if (made is RecyclingModel recycling)
            made = recycling with { CostFormula = CostFormula.Approximate, Distribution = DemandDistribution.Normal };
        foreach (JsonProperty input in value.EnumerateObject())
            type.GetProperty(input.Name)!.SetValue(made, Read(input.Value, type.GetProperty(input.Name)!.PropertyType));
        return made;
    }
}
