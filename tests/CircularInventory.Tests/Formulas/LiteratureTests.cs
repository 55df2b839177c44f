using System.Text.Json;
using CircularInventory.Formulas;

namespace CircularInventory.Tests;

/// <summary>Models as researchers type them, and standard test problems, with optima from independent searches.</summary>
public class LiteratureTests
{
    private static readonly Dictionary<string, JsonElement> All = ((string[])["literature", "language", "thresholds", "larger"])
        .Select(file => JsonDocument.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Data", $"{file}.json"))))
        .SelectMany(document => document.RootElement.EnumerateArray())
        .ToDictionary(json => json.GetProperty("name").GetString()!);

    public static TheoryData<string> Cases => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Solve_ProvesTheIndependentAnswer_WithoutAWarning(string name)
    {
        string text = All[name].GetProperty("input").GetString()!;
        double expected = All[name].GetProperty("expected").GetProperty("Objective").GetDouble();
        FormulaResult best = FormulaModel.Parse(text).Solve();

        best.Objective.ShouldBeNear(expected, 1e-8, 1e-14);
        best.IsCertified.Should().BeTrue();
        best.Bound.ShouldBeNear(best.Objective, 1e-8, 1e-12);
        double lead = text.Contains("minimize") ? expected - best.Bound : best.Bound - expected;
        lead.Should().BeGreaterThanOrEqualTo(-1e-11 * Math.Abs(expected));

        // The spring's stress has a pole within the limits, where the wire is as thick as the coil.
        best.Codes().Should().BeSubsetOf(name == "literature/spring" ? [WarningCode.UndefinedPoints] : []);
    }
}
