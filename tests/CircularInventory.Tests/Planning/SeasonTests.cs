using CircularInventory.Planning;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

public class SeasonTests
{
    private readonly Random random = new(11);

    [Theory]
    [InlineData(46, 200 + 440)]
    [InlineData(47, 440 + 200)]
    [InlineData(48, 200 + 200)]
    public void ALevel_RisesBeforeAPeak_AndFallsAfterIt(int months, double expected)
    {
        ItemPlan item = Of(Item("a", random.Draw(months, December))).Monthly().First();
        item.ExpectedSales!.Value.ShouldBeNear(expected, 0.07);
        item.Level.Should().BeInRange(0.95 * expected, 1.2 * expected);
        item.Note.Should().BeNull();
    }

    [Fact]
    public void TheForecast_HasThePeakInItsMonth()
    {
        StockPlan plan = Of(Item("a", random.Draw(50, December))).Monthly().Plan(Usual);
        plan.ComingPeriods.Should().HaveCount(12).And.StartWith("2024-03").And.EndWith("2025-02");
        foreach (var (ahead, sales) in plan.Items[0].SalesForecast.Index())
            sales.ShouldBeNear(December(50 + ahead), 0.12);
    }

    [Fact]
    public void SeasonLength_GivesNumberedPeriodsASeason_OrTurnsItOff()
    {
        SalesHistory numbered = Of(Item("a", random.Draw(46, December)));
        numbered.First().ExpectedSales.Should().BeLessThan(480);
        numbered.First(Usual with { SeasonLength = 12 }).ExpectedSales.Should().BeGreaterThan(590);
        (numbered with { PeriodsPerYear = 12 }).First().ExpectedSales.Should().BeGreaterThan(590);
        numbered.Monthly().First(Usual with { SeasonLength = 0 }).ExpectedSales.Should().BeLessThan(480);
        numbered.Plan(Usual with { SeasonLength = 52 }).Notices.Single().Should().Contain("cannot repeat");
    }

    [Fact]
    public void ACopyThatIsCutButKeepsItsDates_KeepsItsSeason()
    {
        SalesHistory whole = Of(Item("a", random.Draw(60, December)));
        DateOnly[] dates = [.. Enumerable.Range(0, 60).Select(new DateOnly(2020, 1, 1).AddMonths)];
        SalesHistory cut = whole.Before(46) with { Dates = dates };
        cut.First().ExpectedSales!.Value.ShouldBeNear(200 + 440, 0.07);
        cut.Monthly().Plan(Usual).ComingPeriods[0].Should().Be("2023-11");
    }

    [Fact]
    public void Quarters_HaveASeasonOfFour()
    {
        SalesHistory history = Of(Item("a", random.Draw(19, quarter => quarter % 4 == 3 ? 900 : 300)));
        StockPlan plan = (history with { Periods = [.. Enumerable.Range(0, 19).Select(i => $"{2020 + i / 4}-Q{i % 4 + 1}")] }).Plan(Usual);
        plan.Items[0].ExpectedSales!.Value.ShouldBeNear(900 + 300, 0.1);
        (plan.PeriodName, plan.ComingPeriods[0], plan.ComingPeriods[1]).Should().Be(("quarter", "2024-Q4", "2025-Q1"));
    }

    [Fact]
    public void ANewItem_TakesTheSeasonOfItsRange()
    {
        ItemHistory newcomer = Item("new", [.. Repeat(null, 38), .. Repeat(200, 8)]);
        SalesHistory history = Of([newcomer, .. Enumerable.Range(0, 20).Select(i => Item($"{i}", random.Draw(46, December)))]);
        history.Monthly().First().ExpectedSales!.Value.ShouldBeNear(200 + 440, 0.08);
    }

    [Fact]
    public void AnItem_KeepsItsOwnSeason_InARangeWithoutOne()
    {
        StockPlan plan = Among(100, Item("a", random.Draw(46, December))).Monthly().Plan(Usual);
        plan.Items[0].ExpectedSales!.Value.ShouldBeNear(200 + 440, 0.1);
        plan.Items.Skip(1).Average(item => Math.Abs(item.ExpectedSales!.Value - 40)).Should().BeLessThan(2.5);
    }

    [Fact]
    public void ChanceIsNotTakenForASeason_NorIsAPeakThatCameOnce()
    {
        SalesHistory history = Generated(12, 100, 48);
        double without = history.Plan(Usual with { SeasonLength = 0 }).Backtest!.SalesError!.Plan;
        history.Monthly().Plan(Usual).Backtest!.SalesError!.Plan.Should().BeLessThan(1.01 * without);

        double?[] once = random.Draw(46, month => month == 11 ? 440 : 200);
        Of(Item("a", once)).Monthly().First().ExpectedSales!.Value.ShouldBeNear(400, 0.07);
    }

    [Theory]
    [InlineData(110, 0, 3)]
    [InlineData(120, 50, 80)]
    [InlineData(125, 78, 102)]
    public void AnItemOutOfSeason_IsNotDead_AndIsStockedAgainInTime(int weeks, double least, double most)
    {
        // It sells 30 a week in weeks 17 to 34 of each year.
        ItemPlan item = Of(Item("a", random.Draw(weeks, week => week % 52 is >= 17 and < 35 ? 30 : 0)))
            .Every(7)
            .First(Usual with { LeadTime = 2 });
        (item.Status, item.Note).Should().Be((ItemStatus.Regular, null));
        item.ExpectedSales.Should().BeInRange(least, most);
        item.Level.Should().BeInRange(least, 1.5 * most + 5);
    }

    [Fact]
    public void TwoSeasons_AreEnough_HoweverTheFirstHappenedToEnd()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            ItemHistory summer = Item("a", new Random(seed).Draw(120, week => week % 52 is >= 17 and < 35 ? 30 : 0));
            Of(summer).Every(7).First(Usual with { LeadTime = 2 }).Level.Should().BeInRange(60, 125, $"the seed is {seed}");
        }
    }

    [Fact]
    public void AShift_IsNotTakenForASeason()
    {
        // Against a mean that spans the shift, the months before it would look like a low season in the year after.
        IEnumerable<ItemPlan> items = Enumerable
            .Range(0, 100)
            .Select(seed => Of(Item("a", new Random(seed).Draw(36, month => month < 28 ? 20 : 100))).Monthly().First());
        items.Count(item => item.SalesForecast.Take(4).Average() < 88).Should().BeLessThan(5);
    }

    [Fact]
    public void ASlowItemOutOfSeason_IsNotDead_ThoughItsSeasonIsLessSure()
    {
        for (int seed = 0; seed < 10; seed++)
        {
            ItemHistory slow = Item("a", new Random(seed).Draw(118, week => week % 52 is >= 17 and < 35 ? 1.5 : 0));
            Among(30, slow).Every(7).First().Status.Should().Be(ItemStatus.Regular, $"the seed is {seed}");
        }
    }

    [Fact]
    public void TheSalesOfASeason_AreRememberedThroughTheSilence()
    {
        ItemHistory[] items =
        [
            .. Enumerable.Range(0, 8).Select(i => Item($"{i}", random.Draw(124, week => week % 52 is >= 20 and < 38 ? 30 : 0))),
        ];

        // Each alone, just before its third season. Smoothing expected some sales in the week before, whose zero costs up to a sixth.
        items.Average(item => Of(item).Every(7).First().SalesForecast.Skip(1).Average()).ShouldBeNear(30, 0.2);
    }

    [Fact]
    public void ASeasonThatHasRepeated_NoLongerCountsAsError()
    {
        ItemPlan item = Of(Item("a", random.Draw(40, month => month % 12 is >= 4 and < 8 ? 100 : 0))).Monthly().First();
        item.ExpectedSales!.Value.ShouldBeNear(200, 0.1);
        item.SafetyStock.Should().BeLessThan(35);
    }

    [Fact]
    public void ErrorsThatGrowWithSales_AreExpectedToBeLargerInThePeak()
    {
        // Sales vary by a fifth, so their dispersion is four times as large where they are. A plan goes part of that way.
        double?[] sales = random.Draw(96, month =>
            (month % 12 >= 8 ? 2000 : 500) * MathNet.Numerics.Distributions.Gamma.Sample(random, 25, 25)
        );
        SalesHistory history = Of(Item("a", sales)).Monthly();
        DispersionOf(history.Before(93)).Should().BeGreaterThan(1.45 * DispersionOf(history.Before(87)));

        static double DispersionOf(SalesHistory past) =>
            Math.Pow(past.First().Model!.DemandDeviation!.Value, 2) / past.First().Model!.DemandRate;
    }

    [Fact]
    public void ASeasonalItem_ThatMissesItsSeason_IsDead() =>
        Of(Item("a", random.Draw(150, week => week < 104 && week % 52 is >= 17 and < 35 ? 30 : 0)))
            .Every(7)
            .First()
            .Status.Should()
            .Be(ItemStatus.Dead);

    [Fact]
    public void TheWeeksOfASlowSeason_AreSmoothedOverTheirNeighbours()
    {
        IEnumerable<double> errors = Enumerable
            .Range(0, 10)
            .Select(_ => Of(Item("a", random.Draw(208, Wave))).Every(7).First(Usual with { ForecastPeriods = 52 }))
            .SelectMany(item => item.SalesForecast.Select((sales, ahead) => Math.Abs(sales - Wave(208 + ahead))));

        // Three or four Poisson counts of mean 6 leave a week's own index off by about 1.1 units.
        errors.Average().Should().BeLessThan(1);

        static double Wave(int week) => 6 + 5 * Math.Sin(2 * Math.PI * week / 52.18);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(5)]
    public void Days_HaveAWeeklyPattern_AlsoWhereAHolidayIsMissing(int openDays)
    {
        DateOnly[] dates =
        [
            .. Enumerable.Range(0, 88).Where(day => day % 7 < openDays && day != 37).Select(day => new DateOnly(2024, 1, 1).AddDays(day)),
        ];
        SalesHistory history = Of(Item("a", random.Draw(dates.Length, i => dates[i].DayOfWeek == DayOfWeek.Friday ? 150 : 50)));
        StockPlan plan = (history with { Dates = dates }).Plan(Usual);
        plan.ComingPeriods.Take(2).Should().Equal("2024-03-29", openDays == 7 ? "2024-03-30" : "2024-04-01");
        plan.Items[0].SalesForecast[0].ShouldBeNear(150, 0.12);
        plan.Items[0].SalesForecast[1].ShouldBeNear(50, 0.15);
    }

    [Fact]
    public void Days_HaveAYearlyPatternToo()
    {
        var start = new DateOnly(2020, 1, 6);
        int days = new DateOnly(2022, 11, 20).DayNumber - start.DayNumber;
        StockPlan plan = Of(Item("a", random.Draw(days, Mean))).Every(1).Plan(Usual with { ForecastPeriods = 63 });
        plan.Items[0].SalesForecast.Skip(19).Take(14).Sum().ShouldBeNear(Enumerable.Range(days + 19, 14).Sum(Mean), 0.15);
        plan.Items[0].SalesForecast.Skip(56).Sum().ShouldBeNear(Enumerable.Range(days + 56, 7).Sum(Mean), 0.15);

        double Mean(int day) => (day % 7 == 5 ? 80 : 40) * (start.AddDays(day).Month == 12 ? 2 : 1);
    }

    [Fact]
    public void PeriodsWithoutDates_AreNumberedOn()
    {
        SalesHistory history = Of(Item("a", 1, 2, 3));
        PlanSettings two = Usual with { ForecastPeriods = 2 };
        history.Plan(two).ComingPeriods.Should().Equal("4", "5");
        (history with { Periods = ["11", "12", "13"] }).Plan(two).ComingPeriods.Should().Equal("14", "15");
        (history with { Periods = ["12", "13", "1"] }).Plan(two).ComingPeriods.Should().Equal("+1", "+2");
        (history with { Periods = ["9999-10", "9999-11", "9999-12"] }).Plan(two).ComingPeriods.Should().HaveCount(2);
    }

    private static double December(int month) => month % 12 == 11 ? 440 : 200;
}
