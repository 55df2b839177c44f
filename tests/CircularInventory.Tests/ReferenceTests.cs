using System.Text.Json;
using CircularInventory.Portfolios;

namespace CircularInventory.Tests;

public class ReferenceTests
{
    public static TheoryData<string> Cases => ReferenceCase.Names("");

    public static TheoryData<string> PrintedCases =>
        [.. ReferenceCase.All.Where(pair => pair.Value.Section("printed").Count > 0).Select(pair => pair.Key)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Solve_MatchesIndependentAnswer(string name)
    {
        ReferenceCase reference = ReferenceCase.All[name];
        if (reference.Text("error") is { } error)
        {
            Exception thrown = Assert.ThrowsAny<Exception>(reference.Solve);
            thrown.GetType().Name.Should().Be(error);
            thrown.Message.Should().Contain(reference.Text("names") is { Length: > 0 } text ? text : " ");
            return;
        }

        object result = reference.Solve();
        reference.Section("expected").Should().NotBeEmpty();
        foreach (var (path, expected) in reference.Section("expected"))
        {
            object? actual = ReferenceCase.Get(result, path);
            if (actual is bool truth)
            {
                truth.Should().Be(expected.GetBoolean(), path);
            }
            else if (expected.ValueKind == JsonValueKind.Null || actual is Enum)
            {
                (actual?.ToString()).Should().Be(expected.GetString());
            }
            else if (path == "Circularity")
            {
                ((double)actual!).ShouldBeNear(ReferenceCase.Number(expected), 0, 1e-6, path);
            }
            else
            {
                ((double)actual!).ShouldBeNear(
                    ReferenceCase.Number(expected),
                    ToleranceOf(result, path),
                    0,
                    path
                );
            }
        }

        if (result is CircularityResult proven)
        {
            double profit = reference.Section("expected")["Profit"].GetDouble();
            proven.IsCertified.Should().BeTrue();

            // A profit of 0 has no size to be relative to.
            proven.UpperBound.Should().BeInRange(profit - 1e-12 * Math.Abs(profit), profit == 0 ? 1e-9 : profit + 1e-8 * Math.Abs(profit));
        }
    }

    private static double ToleranceOf(object result, string path)
    {
        if (result is EmissionPortfolioResult or StockPortfolioResult)
            return 1e-6;
        return path.Split('.')[^1] is "Profit" or "Cost" ? 1e-8 : 1e-5;
    }

    [Theory]
    [MemberData(nameof(PrintedCases))]
    public void Solve_MatchesThePapersTable_ExceptInMisprintedCells(string name)
    {
        ReferenceCase reference = ReferenceCase.All[name];
        object result = reference.Solve();
        foreach (var (path, printed) in reference.Section("printed"))
        {
            object actual = ReferenceCase.Get(result, path)!;
            bool matches = actual is double number ? number.PrintsAs(printed.GetString()!) : actual.ToString() == printed.GetString();
            matches.Should().Be(!reference.Misprinted.Contains(path), $"{path} is {actual} and {name} prints {printed}");
        }
    }
}
