using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Tests;

public class WordingTests
{
    private static readonly Phrases Say = new(new() { Money = "EUR", Time = "year", Quantity = "pumps" });

    [Theory]
    [InlineData(687.1, "units", "687 pumps")]
    [InlineData(3.4417, "units", "3.4 pumps")]
    [InlineData(37.5, "units", "37.5 pumps")]
    [InlineData(1_234_560, "units", "1,234,560 pumps")]
    [InlineData(404_248_827.6, "units", "404 million pumps")]
    [InlineData(4875.15, "money/time", "4,875 EUR per year")]
    [InlineData(-999_999_999, "money", "−1 billion EUR")]
    [InlineData(0.004204, "money/unit", "0.0042 EUR per unit")]
    [InlineData(0.577350269189626, "", "0.5774")]
    [InlineData(0.99996, "share", "99.996\u00A0%")]
    [InlineData(0.97999999999, "share", "98\u00A0%")]
    [InlineData(double.PositiveInfinity, "units", "unlimited")]
    [InlineData(double.NaN, "", "none")]
    public void Value_HasTheDigitsThatMatter(double value, string unit, string shown) =>
        WithDecimalCommas(() => Say.Value(value, unit)).Should().Be(shown);

    [Theory]
    [InlineData(1 / 8.732, "about 9 times per year")]
    [InlineData(1 / 2.44, "about 2.4 times per year")]
    [InlineData(0.99, "about once per year")]
    [InlineData(10 / 3.0, "about once every 3.3 years")]
    public void Ordering_SaysHowOften(double cycle, string shown) => Say.Ordering(10, cycle).Should().EndWith(shown);

    [Theory]
    [InlineData("SetupCost is below Lots.Maximum.", "The setup cost is below the largest order.")]
    [InlineData("So its ScreeningRate and SomeFutureInput go.", "So its screening rate and the some future input go.")]
    [InlineData("Set EnforceRepairRates to true.", "Set “enforce repair rates” to “yes”.")]
    [InlineData("Demand in 'MyItem' is Poisson, as a Custom curve is.", "Demand in 'MyItem' is Poisson, as a custom curve is.")]
    [InlineData("The circularity is then 0.481, for 20,574,701,353.", "The circularity is then 48.1\u00A0%, for 20.6 billion.")]
    public void Warnings_LoseTheirCodeNames(string message, string shown) =>
        Vocabulary.Of(DualMarketModel.Schema).Plain(message).Should().Be(shown);

    [Fact]
    public void ANegativeReorderPoint_IsWhatCustomersAreOwed()
    {
        RecyclingModel model = RecyclingExamples.BaseCase with { StockoutCost = 0, MinFillRate = 0.8 };
        string owed = FormattableString.Invariant($"customers are owed {-model.Solve().Best.ReorderPoint:N0} more than is on order");
        ModelViews.Of(model).Headline(Say).Should().Contain(owed);
    }

    [Fact]
    public void Warnings_KeepTheUsersOwnNames()
    {
        const string Message = "Where H is 0, TotalCost is undefined.";
        Vocabulary.Of(OwnModel.Example.Schema).Plain(Message).Should().Be(Message);
    }
}
