using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Mono.Cecil;

namespace CircularInventory.Tests;

/// <summary>Holds the direction of the core's layers: the compiled code of a folder uses only that folder and those below it.</summary>
public partial class LayerTests
{
    // The kernel is to be read in one sitting.
    private const int MostKernelLines = 2100;

    // From the bottom up. Folders in one row do not use each other.
    private static readonly string[][] Layers =
    [
        ["Numerics"],
        ["Shared/Text"],
        ["Shared/Checks"],
        ["Shared/Results", "Shared/Threads", "Expressions"],
        ["Shared/Lots", "Shared/Curves", "Shared/Simulation"],
        ["Shared/Schema"],
        ["Circularity", "Shared/Json"],
        ["ProductAsService", "Remanufacturing", "DualMarket", "Recycling", "Weee", "Reorder", "Pools", "Formulas"],
        ["Portfolios"],
        ["Planning"],
        ["Analysis"],
    ];

    private static readonly Dictionary<string, string> Homes = FindHomes();

    [Fact]
    public void EveryTypeOfTheCore_HasAHomeInALayer() => Homes.Values.Distinct().Should().BeSubsetOf(Layers.SelectMany(row => row));

    [Fact]
    public void NoFolder_UsesOneAboveOrBesideIt()
    {
        List<(string User, string Used)> uses = Uses();
        uses.Should().Contain(use => use.User.EndsWith(".WeeeSolver") && use.Used.EndsWith(".PackSearch"));
        uses.Where(use => Homes[use.User] != Homes[use.Used] && Level(use.Used) >= Level(use.User)).Should().BeEmpty();
    }

    [Fact]
    public void Analysis_NamesNoModel() =>
        Uses()
            .Where(use => Homes[use.User] == "Analysis" && Homes[use.Used] is not ("Analysis" or "Numerics"))
            .Should()
            .OnlyContain(use => Homes[use.Used].StartsWith("Shared/"));

    [Fact]
    public void NoTwoTypes_OfAnyPackage_ShareAName() =>
        Sources()
            .SelectMany(file => AnyType().Matches(File.ReadAllText(file)))
            .Select(type => (Name: type.Groups[1].Value, Part: type.Value.Contains(" partial ") ? null : type))
            .Distinct()
            .Should().HaveCountGreaterThan(500).And.OnlyHaveUniqueItems(type => type.Name);

    [Fact]
    public void AnInternalTypeInAFolder_HasTheNamespaceOfItsJob()
    {
        var places =
            from file in Sources()
            let source = File.ReadAllText(file)
            let path = Path.GetRelativePath(Path.GetDirectoryName(Root())!, file).Split(Path.DirectorySeparatorChar)
            where path.Length > 2
            where TopLevelType().Matches(source).Any(type => type.Value.StartsWith("internal", StringComparison.Ordinal))
            select (File: path[^1], Package: path[0], Namespace: Namespace().Match(source).Groups[1].Value);
        places.Should().NotBeEmpty().And.OnlyContain(place => place.Namespace.StartsWith($"{place.Package}."));
    }

    [Fact]
    public void Numerics_StaysSmall() =>
        Directory.EnumerateFiles(Path.Combine(Root(), "Numerics"), "*.cs", SearchOption.AllDirectories)
            .Sum(file => File.ReadLines(file).Count())
            .Should().BeInRange(1000, MostKernelLines);

    [Fact]
    public void EveryTypeOfNumerics_ServesTwoModelsOrMore()
    {
        ILookup<string, string> usedBy = Uses().ToLookup(use => use.User, use => use.Used);
        string[] models = Layers.Single(row => row.Contains("Weee"));
        List<HashSet<string>> reaches = [.. models.Select(model => Reach(usedBy, Homes.Keys.Where(type => Homes[type] == model)))];

        // Constants are compiled into their users, and so leave no trace of their type.
        Homes.Keys.Where(type => Homes[type] == "Numerics" && reaches.Count(reach => reach.Contains(type)) < 2)
            .Should().BeEquivalentTo("CircularInventory.Numerics.Compile", "CircularInventory.Numerics.Tolerances");
    }

    /// <summary>The types that some others use, directly or through further ones.</summary>
    private static HashSet<string> Reach(ILookup<string, string> usedBy, IEnumerable<string> users)
    {
        HashSet<string> reach = [];
        var open = new Stack<string>(users);
        while (open.TryPop(out string? user))
        {
            foreach (string used in usedBy[user].Where(reach.Add))
                open.Push(used);
        }

        return reach;
    }

    private static string Root([CallerFilePath] string here = "") =>
        Path.GetFullPath("../../src/CircularInventory", Path.GetDirectoryName(here)!);

    private static IEnumerable<string> Sources() =>
        Directory.EnumerateFiles(Path.GetDirectoryName(Root())!, "*.cs", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Root(), file).Split(Path.DirectorySeparatorChar).Contains("obj"));

    private static int Level(string type) => Array.FindIndex(Layers, row => row.Contains(Homes[type]));

    private static Dictionary<string, string> FindHomes()
    {
        string root = Root();
        Dictionary<string, string> homes = [];
        foreach (string file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string[] folders = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[..^1];
            string source = File.ReadAllText(file);
            foreach (Match type in folders is ["obj" or "bin", ..] ? [] : TopLevelType().Matches(source).ToArray())
            {
                homes[$"{Namespace().Match(source).Groups[1]}.{type.Groups[1]}"] = string.Join(
                    '/',
                    folders.Take(folders is ["Shared", ..] ? 2 : 1)
                );
            }
        }

        return homes;
    }

    private static List<(string User, string Used)> Uses()
    {
        using var module = ModuleDefinition.ReadModule(typeof(Curve).Assembly.Location);
        return
        [
            .. module
                .GetTypes()
                .SelectMany(type => Mentioned(type).SelectMany(Parts).Select(used => (User: NameOf(type), Used: NameOf(used))))
                .Where(use => Homes.ContainsKey(use.User) && Homes.ContainsKey(use.Used))
                .Distinct(),
        ];
    }

    private static IEnumerable<object?> Mentioned(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(each => each.InterfaceType),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Methods,
            .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions).Select(step => step.Operand),
        ];

    private static IEnumerable<TypeReference> Parts(object? mention) =>
        mention switch
        {
            GenericParameter => [],
            GenericInstanceType generic => generic.GenericArguments.SelectMany(Parts).Append(generic.ElementType),
            TypeSpecification wrapper => Parts(wrapper.ElementType),
            TypeReference type => [type],
            GenericInstanceMethod generic => generic.GenericArguments.SelectMany(Parts).Concat(Parts(generic.ElementMethod)),
            MethodReference method => method
                .Parameters.Select(each => each.ParameterType)
                .Append(method.ReturnType)
                .Append(method.DeclaringType)
                .SelectMany(Parts),
            FieldReference field => Parts(field.DeclaringType),
            _ => [],
        };

    private static string NameOf(TypeReference type) =>
        type.DeclaringType is { } owner ? NameOf(owner) : $"{type.Namespace}.{type.Name.Split('`')[0]}";

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(
        @"^(?:public|internal) (?:(?:static|sealed|abstract|readonly|ref|partial|record|class|struct|enum|interface) )+(\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex TopLevelType();

    [GeneratedRegex(@"^ *(?:[a-z]+ )+(?:record|class|struct|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex AnyType();
}
