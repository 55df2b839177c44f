using System.Text.Json;
using CircularInventory.Portfolios;

namespace CircularInventory.Tests;

public class ReferenceTests
{
    public static TheoryData<string> Cases => ReferenceCase.Names("");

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
}
