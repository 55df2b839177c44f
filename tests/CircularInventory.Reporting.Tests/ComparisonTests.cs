namespace CircularInventory.Reporting.Tests;

/// <summary>What a page says is gained, against the textbook EOQ: a lot Q costs 120,000/Q + 3·Q, so 200 is best, at 1,200.</summary>
public class ComparisonTests
{
    private static readonly WeeeModel Eoq = Businesses.Eoq;

    [Fact]
    public void Today_GivesTheGainAndItsParts() =>
        Against(Eoq, Eoq.Evaluate(1, 400))
            .Should()
            .ContainAll(
                "Order 200 units at a time, about 6 times per period, for a profit of 4,800 per period.",
                "Against today's policy, profit rises by 300 per period (6.7 %).",
                "Order quantity | 400 units | 200 units",
                "Setup cost | −300 | −600 | −300",
                "Holding cost | −1,200 | −600 | +600",
                "Profit | 4,500 | 4,800 | +300"
            );

    [Fact]
    public void Today_IsPricedUnderTheReportsModel_AndSaysWhatItBreaks()
    {
        Against(Eoq, (Eoq with { Margin = 50 }).Solve()).Should().Contain("profit stays the same");
        Against(Eoq with { Lots = new() { Maximum = 100 } }, Eoq.Solve())
            .Should()
            .Contain("Against today's policy, which breaks the largest order, profit falls by 300 per period");
    }

    [Fact]
    public void Today_ForRecycling_IsOnePolicy()
    {
        // The paper's costs of the two options are 880.23 and 755.35.
        RecyclingModel model = RecyclingExamples.BaseCase;
        Against(model, model.SolveOutsourced())
            .Should()
            .ContainAll("cost falls by 125 per period (14.2 %)", "Recycling | Outsourced | In-house", "Cost | 880.23 | 755.35 | −124.88");
    }

    [Fact]
    public void Selling_IsSetAgainstWhatRentingCanKeepUp()
    {
        // The seller earns 200·(price − 20) − √(2·200·100·10).
        PaasModel model = PaasExamples.BaseCase with { RecyclingRate = 100 };
        double renting = model.Solve().SustainableProfit;
        double selling = 200 * 20 - Math.Sqrt(400_000);
        selling.Should().BeInRange(renting, model.Solve().Profit);
        Report
            .ToHtml(model, new ReportOptions { Selling = model.CompareWithSelling(200, 40) })
            .Words()
            .Should()
            .Contain(FormattableString.Invariant($"Selling earns {selling - renting:N0} per period more than renting."))
            .And.NotContain("favours");
    }

    [Fact]
    public void Selling_IsSaidToWinOverTheHorizon_OnlyBecauseOfTheSalesPeriod() =>
        Report
            .ToHtml(PaasExamples.BaseCase, new ReportOptions { Selling = PaasExamples.BaseCase.CompareWithSelling(200, 45) })
            .Words()
            .Should()
            .Contain("Renting earns")
            .And.Contain("favours selling only because the sales period is 1, in periods");

    [Fact]
    public void WhatBelongsToAnotherModel_IsRefusedByName()
    {
        var selling = new ReportOptions { Selling = PaasExamples.BaseCase.CompareWithSelling(200, 40) };
        Assert.Throws<ArgumentException>(() => Against(Eoq, PaasExamples.BaseCase.Solve())).Message.Should().StartWith("Today");
        Assert.Throws<ArgumentException>(() => Report.ToHtml(Eoq, selling)).Message.Should().StartWith("Selling");
        Assert.Throws<ArgumentException>(() => Report.ToHtml(PaasExamples.Example(2), selling)).Message.Should().StartWith("Selling");
    }

    [Fact]
    public void Limits_ArePriced_AndLeftOutWhenTheyCostNextToNothing()
    {
        Report
            .ToHtml(Eoq with { Lots = new() { Minimum = 400 } })
            .Words()
            .Should()
            .Contain("Without the smallest order, profit would be 300 per period higher.");
        WeeeModel packed = Eoq with { Lots = new() { Multiple = 12 } };
        packed.Solve().BindingLimits.Should().HaveFlag(Limits.LotMultiple);
        Report.ToHtml(packed).Should().NotContain("What the limits cost");
    }

    [Fact]
    public void Limits_ThatBindAtOnePoint_ArePricedTogether()
    {
        Report
            .ToHtml(Eoq with { Lots = new() { Minimum = 400, Multiple = 400 } })
            .Words()
            .Should()
            .Contain("Without the smallest order and the pack size, profit would be 300 per period higher.");
        Report
            .ToHtml(RemanufacturingExamples.BaseCase with { ManufacturingRate = 1500, RemanufacturingRate = 1500, MaxCycleTime = 0.2 })
            .Words()
            .Should()
            .Contain("With a 10 % higher manufacturing rate and remanufacturing rate, profit would be")
            .And.Contain("Demand has reached the manufacturing rate and the remanufacturing rate");
    }

    private static string Against<TModel, TResult>(IModel<TModel, TResult> model, IResult today)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => Report.ToHtml(model, new ReportOptions { Today = today }).Words();
}
