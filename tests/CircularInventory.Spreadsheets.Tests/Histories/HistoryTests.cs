using System.Text;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class HistoryTests : FileTest
{
    private static readonly HistoryOptions Daily = new() { Period = PeriodLength.Day };

    [Theory]
    [InlineData("Id,2024-01,2024-02,2024-03")]
    [InlineData("SKU,Nov-23,Dec-23,Jan-24")]
    [InlineData("Item no.,Januar 2024,Februar 2024,März 2024")]
    [InlineData("Part,01/01/2024,02/01/2024,03/01/2024")]
    [InlineData("Teil,1,2,3")]
    [InlineData(",W51,W52,W1")]
    [InlineData("Id,M-3,M-2,M-1")]
    [InlineData("Id,2024-W52,2025-W01,2025-W02")]
    [InlineData("Id,Q3 2024,Q4 2024,Q1 2025")]
    [InlineData("Id,Jan,Feb,Mar")]
    [InlineData("Id,Jan 29,Feb 5,Feb 12")]
    [InlineData("Id,Jan 26,Feb 16,Mar 09")]
    [InlineData("Id,202411,202412,202501")]
    [InlineData("Id,2022,2023,2024")]
    [InlineData("Sales 2024\n\nId,45292,45323,45352")]
    public void ARowAnItem_IsReadUnderAnyUsualHeadings(string header)
    {
        ItemHistory item = History($"{header}\n007,4,,-1", new() { BlanksAreZero = false }).Items.Single();
        item.Id.Should().Be("007");
        item.Sales.Should().Equal(4, null, 0);
        item.Returns.Should().Equal(0, 0, 1);
    }

    [Theory]
    [InlineData("Id,2024-03,2024-02,2024-01\na,3,2,1")]
    [InlineData("Id,Feb 2024,Jan 2024,Mar 2024\na,2,1,3")]
    [InlineData("Id,Q2 2024,Q1 2024,Q3 2024\na,2,1,3")]
    [InlineData("Id,Week 3,Week 2,Week 1\na,3,2,1")]
    [InlineData("Description;Id;1;2;3;Total\nBolt, 8 mm;a;1,0;2;3;6\n;Total;1;2;3;6")]
    public void Periods_ComeOldestFirst_WithoutTotals(string text) => History(text).Items.Single().Sales.Should().Equal(1, 2, 3);

    [Theory]
    [InlineData("Feb,Jan,Dec")]
    [InlineData("Feb 12,Feb 5,Jan 29")]
    [InlineData("W2,W1,W52")]
    [InlineData("H1 2025,H2 2024,H1 2024")]
    [InlineData("25 H1,24 H2,24 H1")]
    public void LabelsThatRunBackwards_AreTurnedRound_AndNoticed(string headings)
    {
        SalesHistory history = History($"Id,{headings}\na,3,2,1");
        history.Items.Single().Sales.Should().Equal(1, 2, 3);
        (history.CodedNotices.Single().Code, history.Periods[0]).Should().Be((NoticeCode.PeriodsTurned, headings.Split(',')[^1]));
    }

    [Theory]
    [InlineData("Nov,Dec,Jan")]
    [InlineData("Jan 29,Feb 5,Feb 12")]
    [InlineData("W51,W52,W1")]
    [InlineData("W51,W52,W2")]
    [InlineData("H2 23,H1 24,H2 24")]
    [InlineData("M-3,M-2,M-1")]
    public void OtherLabels_KeepTheirOrder(string headings)
    {
        SalesHistory history = History($"Id,{headings}\na,1,2,3");
        history.Items.Single().Sales.Should().Equal(1, 2, 3);
        history.Notices.Should().BeEmpty();
    }

    [Theory]
    [InlineData("Apr,Feb,Mar")]
    [InlineData("W1,W10,W2")]
    [InlineData("H2 2024,H1 2024,H1 2025")]
    public void LabelsThatDoNotRunOneWay_AreRefused(string headings) =>
        Assert.Throws<SpreadsheetException>(() => History($"Id,{headings}\na,1,2,3"))
            .Doubts.Should()
            .ContainSingle(doubt => doubt.Code == NoticeCode.PeriodsUnsorted);

    [Theory]
    [InlineData("Id,2024-01,2024-02,2024-04\na,1,2,3", "2024-01-01 2024-02-01 2024-03-01 2024-04-01")]
    [InlineData("Id,2024-Q4,2025-Q1\na,1,2", "2024-10-01 2025-01-01")]
    [InlineData("Item,Period,Qty\na,2024-Q4,1\na,2025-Q1,2", "2024-10-01 2025-01-01")]
    [InlineData("Id,2024-01-05,2024-01-08,2024-01-09\na,1,2,3", "2024-01-05 2024-01-08 2024-01-09")]
    public void Dates_AreTheFirstDaysOfThePeriods(string text, string dates) =>
        string.Join(' ', History(text).Dates.Select(date => $"{date:O}")).Should().Be(dates);

    [Fact]
    public void MonthsWithoutAYear_HaveNoDates_ButTwelveMakeAYear() =>
        History("Id,Nov,Dec,Jan\na,1,2,3").Should().Match<SalesHistory>(read => read.Dates.Count == 0 && read.PeriodsPerYear == 12);

    [Theory]
    [InlineData("weeks", 2)]
    [InlineData("days", 14)]
    [InlineData("working days", 10)]
    public void ALeadTime_IsConvertedToWorkingDays(string unit, int leadTime)
    {
        var days = Enumerable.Range(1, 19).Where(day => day % 7 is not (6 or 0)).Select(day => $"2024-01-{day:00}");
        History($"Id,Lead time ({unit}),{string.Join(',', days)}\na,{leadTime},1").Items[0].LeadTime.Should().BeApproximately(10, 1e-12);
    }

    [Fact]
    public void TodaysStockAndWhatIsKnownOfReturns_AreRead()
    {
        ItemHistory item = History(
            "Id,On hand,On order,Backorders,Return share (%),Return delay (weeks),Recoverable share,2024-01-01,2024-01-08\n"
                + "a,5,6,7,30,8,0.9,1,2"
        ).Items[0];
        (item.OnHand, item.OnOrder, item.Backorders).Should().Be((5, 6, 7));
        (item.ReturnShare, item.ReturnDelay, item.RecoverableShare).Should().Be((0.3, 8, 0.9));
    }

    [Fact]
    public void AMonthWithoutAColumn_IsUnknown_AndNoticed()
    {
        SalesHistory history = History("Id,2024-01,2024-02,2024-04\na,1,-,NA");
        history.Items[0].Sales.Should().Equal(1, 0, null, null);
        history.CodedNotices.Single().Code.Should().Be(NoticeCode.MissingPeriods);
        history.Notices[0].Should().Contain("2024-03");
    }

    [Theory]
    [InlineData("2024-03-13", "2024-03-15")]
    [InlineData("2024-03-13T23:59:00+02:00", "2024/3/15 08:00")]
    [InlineData("13.03.2024", "15.3.24")]
    [InlineData("13/03/2024", "15/03/2024 4:05 PM")]
    [InlineData("3/13/2024", "3/15/2024")]
    [InlineData("13-Mar-24", "\"Friday, March 15th, 2024\"")]
    [InlineData("13 mars 2024", "15. März 2024")]
    [InlineData("20240313", "45366")]
    [InlineData("2024年3月13日", "2024年3月15日")]
    public void Transactions_TakeAnyUsualDate(string first, string second)
    {
        string text = $"Date,Item,Qty\n{second},a,5\n{first},a,2\n{first},a,-1\n{first},a,1";
        SalesHistory history = History(text, first == "13.03.2024" ? Daily with { DateOrder = DateOrder.DayMonthYear } : Daily);
        history.Periods.Should().Equal("2024-03-13", "2024-03-14", "2024-03-15");
        history.Items[0].Sales.Should().Equal(3, 0, 5);
        history.Items[0].Returns.Should().Equal(1, 0, 0);
    }

    [Fact]
    public void ShortYears_AreSettledByTheFileAsAWhole()
    {
        var days = Enumerable
            .Range(0, 60)
            .Select(day => FormattableString.Invariant($"a,{new DateOnly(2024, 3, 1).AddDays(day):dd/MM/yy},1"));
        History("Item,Date,Qty\n" + string.Join('\n', days), Daily).Periods.Should().HaveCount(60).And.StartWith("2024-03-01");
    }

    [Fact]
    public void DayAndMonthThatCannotBeToldApart_AreRefused_UntilTheOrderIsSet()
    {
        const string Text = "Item,Date,Qty\na,03/04/2025,1\na,04/04/2025,2";
        Refused(Text, Daily).Should().Contain("3 April 2025").And.Contain("4 March 2025").And.Contain("DateOrder");
        History(Text, Daily with { DateOrder = DateOrder.DayMonthYear }).Periods.Should().HaveCount(2);
        History(Text, Daily with { DateOrder = DateOrder.MonthDayYear }).Periods.Should().HaveCount(32);
        Refused("Item,Date,Qty\na,13/04/2025,1\na,14/04/2025,1\na,04/15/2025,2", Daily).Should().Contain("04/15/2025");
    }

    [Fact]
    public void Transactions_NeedAPeriod_UnlessTheirDatesShowIt()
    {
        Refused("Item,Date,Qty\na,2024-01-01,1\na,2024-01-03,2").Should().Contain("Period");
        History("Item,Month,Qty\na,2024-01,1\na,2024-02,3\na,2024-04,2").Items[0].Sales.Should().Equal(1, 3, 0, 2);
        History("Item,Period,Demand\na,1,1\na,3,2").Items[0].Sales.Should().Equal(1, 0, 2);
    }

    [Fact]
    public void AReturnsColumn_AndOtherHeadings_AreRead()
    {
        const string Text = "Wann;Was;Stück;Zurück\n2024-01-01;a;1.200,0;2\n2024-01-02;a;;-3\n2024-01-03;a;;\n;;1200;5";
        HistoryOptions named = Daily with { IdColumn = "was", DateColumn = "Wann", QuantityColumn = "Stück", ReturnsColumn = "Zurück" };
        SalesHistory history = Spreadsheet.ReadHistory(Save(Text, Encoding.Unicode), named);
        history.Items.Single().Sales.Should().Equal(1200, 0, null);
        history.Items[0].Returns.Should().Equal(2, 3, 0);
        history.CodedNotices.Single().Code.Should().Be(NoticeCode.LinesWithoutItem);
    }

    [Fact]
    public void OptionalColumns_GiveAnItemItsOwnTerms_InTheHistorysPeriods()
    {
        SalesHistory history = History(
            "Id,Lead time (days),Holding cost (€/year),Pack size,Fill rate (%),Led time dev,2024-01-01,2024-01-08\n"
                + "a,14,36.5,6,98,1,1,2\nb,,,-,,,3,4"
        );
        ItemHistory own = history.Items[0];
        (own.LeadTime, own.Lots!.Multiple, own.MinFillRate).Should().Be((2, 6, 0.98));
        own.HoldingCost.Should().BeApproximately(0.7, 1e-12);
        history.Items[1].Should().Be(new ItemHistory { Id = "b", Sales = [3, 4] });
        history.CodedNotices.Should().Contain(notice => notice.Code == NoticeCode.ItemTerm);
        history.Reading.Should().Contain(line => line.Contains("not read: 'Led time dev'"));
    }

    [Theory]
    [InlineData("Id,1,2\nbad,1,x\ngood,1,2", "Row 2, column '2': 'x'")]
    [InlineData("Id,Pack,1,2\nbad,six,1,2\ngood,6,1,2\nc,6,2,2\nd,4,3,1", "'six' is not a clear number")]
    [InlineData("Id,1,2\nbad,1,1,5\ngood,1,2", "more cells")]
    [InlineData("Item,Date,Qty\nbad,2024-02-30,1\ngood,2024-02-01,1", "'2024-02-30' is not a date")]
    [InlineData("Item,Date,Qty\nbad,0001-01-01,1\ngood,2024-02-01,1", "'0001-01-01' is not a date")]
    [InlineData("Item,Date,Qty\nbad,1/1/0001 12:00:00 AM,1\ngood,2024-02-01,1", "is not a date")]
    [InlineData("Item,Date,Qty\nbad,soon,1\ngood,2024-02-01,1", "'soon' is not a date")]
    [InlineData("Item,Date,Qty,LeadTime\nbad,2024-02-01,1,2\nbad,2024-02-01,1,3\ngood,2024-02-01,1,", "another value")]
    public void ABadCell_CostsOnlyItsItemItsPolicy(string text, string reason)
    {
        StockPlan plan = History(text, Daily).Plan(new() { LeadTime = 1 });
        (plan.Items[0].Status, plan.Items[1].Policy is null).Should().Be((ItemStatus.Invalid, false));
        plan.Items[0].Note.Should().Contain(reason);
    }

    [Theory]
    [InlineData("a,0,0,3,1\nb,2,0,0,1", "headings are 'a'")]
    [InlineData("Id,2024-01,2024-02,2024-01\na,1,2,3", "two columns")]
    [InlineData("Id,1,2,3", "no item")]
    [InlineData("Item,Date,Qty", "no item")]
    public void AFileThatIsNoHistory_IsRefusedWithTheCause(string text, string cause) => Refused(text).Should().Contain(cause);

    [Fact]
    public void AWorkbook_IsReadWithItsDates_InEitherLayout()
    {
        var (march, april) = (TestWorkbook.Styled(45352), TestWorkbook.Styled(45383));
        foreach (string lines in (string[])[$"Id,{march},{april}\na,1,2", $"Item,Date,Qty\na,{march},1\na,{april},2"])
        {
            var book = new TestWorkbook(TestWorkbook.Sheet("Notes"), TestWorkbook.Sheet(lines)) { Formats = [14] };
            Spreadsheet.ReadHistory(Save(book)).Items.Single().Sales.Should().Equal(1, 2);
        }
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void WritePlan_GivesARowAnItem(string name)
    {
        StockPlan plan = History("Id,1,2,3,4,5,6,7,8\n007,5,5,5,5,5,5,5,5\nnever,0,0,0,0,0,0,0,0").Plan(new() { LeadTime = 1 });
        Spreadsheet.WritePlan(plan, PathOf(name));
        List<Dictionary<string, string>> rows = Table(name);
        (rows[0]["Id"], rows[0]["DemandRate"], rows[0]["ReorderPoint"]).Should().Be(("007", "5", $"{plan.Items[0].Policy!.ReorderPoint}"));
        (rows[1]["Status"], rows[1]["OrderQuantity"], rows[1]["Note"]).Should().Be(("NeverSold", "", plan.Items[1].Note!));
    }

    private SalesHistory History(string text, HistoryOptions? options = null) => Spreadsheet.ReadHistory(Save(text), options);

    private string Refused(string text, HistoryOptions? options = null) =>
        Assert.Throws<SpreadsheetException>(() => History(text, options)).Message;
}
