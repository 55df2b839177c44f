using System.Text.Json;
using CircularInventory.Portfolios;

namespace CircularInventory.Reporting.Tests;

public class CapPageTests
{
    // Each emits 500 whatever it does, and its limits fix its circularity.
    private static readonly WeeeModel Product = new()
    {
        Demand = 1000,
        Margin = 5,
        SetupCost = 10,
        HoldingCost = 1,
        UnitEmission = 0.5,
        MinCircularity = 0.5,
        MaxCircularity = 0.5,
    };

    private static readonly EmissionPortfolio Range = new() { Products = [Product, Product, Product], EmissionCap = 1500 };

    [Fact]
    public void TheCurveOfCaps_MarksItsUnprovenPoints()
    {
        WeeeModel free = Product with { SetupEmission = 40, StorageEmission = 0.01, Margin = 0.2 };
        Page(free).Should().Contain("What the cap costs").And.NotContain("Not proven best");
        Page(free with { Margin = Curve.Custom(_ => 0.2), MinCircularity = 0.4 }).Should().Contain("Not proven best");

        static string Page(WeeeModel product) => Report.ToHtml(new EmissionPortfolio { Products = [product], EmissionCap = 700 }).Words();
    }

    [Theory]
    [InlineData(1200, "Buy allowances for emissions of 300 t per period. The profit is after paying 600 per period")]
    [InlineData(1900, "Sell allowances for emissions of 400 t per period. The profit includes 800 per period")]
    public void WithTrading_ThePageSaysHowManyAllowances(double cap, string advice) =>
        Report.ToHtml(Range with { EmissionCap = cap, AllowancePrice = 2 }, units: new() { Emission = "t" }).Words()
            .Should().Contain(advice).And.NotContain("from today");

    [Fact]
    public void GivenToday_ThePageSaysWhoMoves()
    {
        EmissionPortfolio range = Range with { Ids = ["a", "b", "c"], CircularityToday = [0.4, 0.9, null] };
        Report.ToHtml(range).Words().Should().ContainAll("up for 1 of the products and down for 1", "b | Down | 90 % | 50 % a | Up | 40 %");
        JsonSerializer.Deserialize<EmissionPortfolio>(JsonSerializer.Serialize(range)).Should().Be(range);
        WrongInputs((range with { CircularityToday = [0, 40] }).Solve).Should().Equal("CircularityToday.Count", "CircularityToday[1]");
    }
}
