using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class PeriodPartTests : HistoryFileTest
{
    [Theory]
    [InlineData("Year,Month,Item,Qty|2022,1,a,3|2021,11,a,1|2021,12,a,2", "2021-11-01")]
    [InlineData("Jahr,Monat,Artikel,Menge|2021,November,a,1|,Dez,a,2|2022,Januar,a,3", "2021-11-01")]
    [InlineData("Year,Week,Item,Qty|2021,1,a,3|2020,52,a,1|2020,53,a,2", "2020-12-21")]
    [InlineData("Year,Quarter,Item,Qty|2021,Q3,a,1|2021,Q4,a,2|2022,Q1,a,3", "2021-07-01")]
    [InlineData("Year,Month,Day,Item,Qty|2021,12,20,a,1|2021,12,27,a,2|2022,1,3,a,3", "2021-12-20")]
    [InlineData("Week ending,Item,Qty|2021-12-26,a,1|2022-01-02,a,2|2022-01-09,a,3", "2021-12-20")]
    [InlineData("Week,Item,Qty|202201,a,1|202202,a,2|202203,a,3", "2022-01-03")]
    [InlineData("Period,Item,Qty|51.2021,a,1|52.2021,a,2|01.2022,a,3", "2021-12-20")]
    [InlineData("Week,Item,Qty|2151,a,1|2152,a,2|2201,a,3", "2021-12-20")]
    [InlineData("Vuosi,Month,Item,Qty|2021,11-Nov,a,1|2021,12-Dec,a,2|2022,01-Jan,a,3", "2021-11-01")]
    [InlineData("Month,Item,Qty|11/21,a,1|12/21,a,2|01/22,a,3", "2021-11-01")]
    [InlineData("Item,2021-51,2021-52,2022-01|a,1,2,3", "2021-12-20")]
    [InlineData("Item,11/21,12/21,01/22|a,1,2,3", "2021-11-01")]
    [InlineData(",2022,2021,|Item,Jan,Nov,Dec|a,3,1,2", "2021-11-01")]
    [InlineData("Item,Nov,Dec,Jan|,2021,,2022|a,1,2,3", "2021-11-01")]
    [InlineData("year,2021,2021,2022|month,11,12,1|sku,,,|a,1,2,3", "2021-11-01")]
    [InlineData(",2021,,,2022|,Qtr4,,Qtr4 Total,Qtr1|Row Labels,Nov,Dec,,Jan|a,1,2,3,3", "2021-11-01")]
    [InlineData("Item,Q1 22,3Q21,21 Q4|a,3,1,2", "2021-07-01")]
    [InlineData("Month,a|2021-11,1|2021-12,2|2022-01,3", "2021-11-01")]
    [InlineData("Report||Year,Month,a,Total|2021,Nov,1,1|,Dec,2,2|2022,Jan,3,3|Total,,6,6", "2021-11-01")]
    public void APeriodInParts_IsPutTogether_AndDated(string lines, string first)
    {
        SalesHistory history = History(lines);
        Figures(history).Should().Be("a 1 2 3");
        $"{history.Dates[0]:O}".Should().Be(first);
    }

    [Theory]
    [InlineData("Item,2021-12,2021-13,2022-01|a,1,2,3", 13)]
    [InlineData("Item,FY21 P11,FY21 P12,FY22 P01|a,1,2,3", 12)]
    [InlineData("Fiscal year,Period,Item,Qty|2022,1,a,3|2021,12,a,1|2021,13,a,2", 13)]
    [InlineData("FY,Month,Item,Qty|2022,Nov,a,1|2022,Dec,a,2|2022,Jan,a,3", 12)]
    [InlineData("Period,Item,Qty|001.2022,a,1|002.2022,a,2|003.2022,a,3", 12)]
    [InlineData("Year,Week,Item,Qty|2021,52,a,1|2021,53,a,2|2022,1,a,3", 52)]
    [InlineData("Week,Item,Qty|1,a,3|51,a,1|52,a,2", 52)]
    [InlineData(",2022,,|Item,Nov,Dec,Jan|a,1,2,3", 12)]
    public void FiscalYears_AreCountedThrough_WithoutDates(string lines, int perYear)
    {
        SalesHistory history = History(lines);
        (Figures(history), history.Dates.Count, history.PeriodsPerYear).Should().Be(("a 1 2 3", 0, perYear));
    }

    [Theory]
    [InlineData("Item,Year,Q1,Q2,Q3,Q4|a,2022,5,6,7,8|b,2021,2,0,1,0|a,2021,1,2,3,4")]
    [InlineData("Item,Year,Q1,Q2,Q3,Q4|a,2021,1,2,3,4|,2022,5,6,7,8|a Total,,6,8,10,12|b,2021,2,0,1,0")]
    [InlineData("Sales 2022|Item,Q1,Q2,Q3,Q4|a,5,6,7,8||Sales 2021|Item,Q1,Q2,Q3,Q4|a,1,2,3,4|b,2,0,1,0")]
    [InlineData("2021,Q1,Q2,Q3,Q4|a,1,2,3,4|b,2,0,1,0|2022,Q1,Q2,Q3,Q4|a,5,6,7,8")]
    [InlineData("Item,Q1,Q2,Q3,Q4|2021|a,1,2,3,4|b,2,0,1,0|2022|a,5,6,7,8")]
    public void ARowOrBlockForEachYear_MakesOneItem(string lines) =>
        Figures(History(lines)).Should().Be("a 1 2 3 4 5 6 7 8|b 2 0 1 0 ? ? ? ?");

    [Fact]
    public void AYearThatEachItemHasOnce_DatesNothing() =>
        Figures(History("Item,Year,Jan,Feb,Mar|a,2015,1,2,3|b,2019,4,5,6")).Should().Be("a 1 2 3|b 4 5 6");

    [Theory]
    [InlineData("Item,2021-11,2021-12,2021-13|a,1,2,3", NoticeCode.NumberedPeriods)]
    [InlineData("Month,Item,Qty|Jan,a,1|Feb,a,2|Jan,a,3", NoticeCode.UndatedPeriods)]
    public void PeriodsThatMayMeanSomethingElse_AreNoticed(string lines, NoticeCode code) =>
        Codes(History(lines)).Should().Contain(code);

    [Fact]
    public void ItemsAcross_MayHaveCodesOrMeasures_AndAnErrorNamesTheRealCell()
    {
        Figures(History("Week,1001,1002,1003|1,5,0,2|2,6,1,2|3,9,0,7")).Should().Be("1001 5 6 9|1002 0 1 0|1003 2 2 7");
        Figures(History("Month,P1,P2,P3|2021-01,5,0,2|2021-02,6,1,2")).Should().Be("P1 5 6|P2 0 1|P3 2 2");
        Figures(History(",a,,b,|Month,Value,Qty,Value,Qty|2021-01,50,5,10,1|2021-02,60,6,20,2")).Should().Be("a 5 6|b 1 2");
        History("Date,a,b|2021-01-01,1,2|2021-02-01,3,x|2021-03-01,4,5").Items[1].Error.Should().StartWith("Row 3, column 'b': 'x'");
    }

    [Fact]
    public void ShorterPeriods_AreSummedIntoWholeLongerOnes_ButNeverSplit()
    {
        var quarterly = new HistoryOptions { Period = PeriodLength.Quarter };
        Figures(History("Item,2021-03,2021-04,2021-05,2021-06,2021-07,2021-08|a,9,1,2,3,9,9", quarterly)).Should().Be("a 6");
        var weekly = new HistoryOptions { Period = PeriodLength.Week };
        Refused("Month,Item,Qty|2021-01,a,1|2021-02,a,2", weekly).Problem.Should().Contain("each month");
        Codes(History("Date,Item,Qty|2021-01-01,a,1|2021-02-01,a,2|2021-03-01,a,2", weekly)).Should().Contain(NoticeCode.UnevenPeriods);
    }
}
