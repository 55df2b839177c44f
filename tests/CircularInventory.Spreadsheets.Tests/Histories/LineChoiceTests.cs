using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class LineChoiceTests : HistoryFileTest
{
    private const string Stores = "Month,Store,Item,Qty|2021-01,N,a,1|2021-01,S,a,4|2021-02,N,a,2|2021-02,S,a,7";

    private static readonly string TwoYears =
        "Date,Item,Qty" + string.Concat(Enumerable.Range(0, 24).Select(i => $"|{new DateOnly(2021, 1, 1).AddMonths(i):O},a,1"));

    [Theory]
    [InlineData("Shipped,5|Canceled,90|Delivered,6|Pending,7", "a 5 6 7", NoticeCode.LinesLeftOut)]
    [InlineData("Rechnung,5|Gutschrift,2|Rechnung,6|Rechnung,7", "a 5 6 7 - 2 0 0", NoticeCode.LinesReturned)]
    [InlineData("Invoice,5|Credit,2|Invoice,6|Cash sale,7", "a 5 6 7 - 2 0 0", NoticeCode.LinesReturned)]
    [InlineData("Out,5|In,90|Out,6|Out,7", "a 5 6 7", NoticeCode.LinesLeftOut)]
    [InlineData("Sale,-5|Sale,2|Sale,-6|Sale,-7", "a 5 6 7 - 2 0 0", NoticeCode.NegativeSales)]
    [InlineData(",-5|,0|,-6|,-7", "a 5 6 7", NoticeCode.NegativeSales)]
    [InlineData("Invoice,50|Sample,1|Invoice,60|Invoice,70", "a 51 60 70", NoticeCode.UnclearKinds)]
    [InlineData("SI,5|SC,-1|SI,6|SI,7", "a 5 6 7 - 1 0 0", null)]
    [InlineData("Invoice,5|Storno,-5|Invoice,6|Invoice,7", "a 5 6 7 - 5 0 0", null)]
    [InlineData("Purchase,5|Return,-1|Purchase,6|Purchase,7", "a 5 6 7 - 1 0 0", NoticeCode.LinesReturned)]
    [InlineData("Transfer foil,5|Transfer foil,1|Transfer foil,6|Transfer foil,7", "a 6 6 7", null)]
    public void TypeAndSign_DecideWhatALineIs(string lines, string figures, NoticeCode? code)
    {
        var dated = lines.Split('|').Select((line, i) => $"2021-0{Math.Max(1, i)},a,{line}");
        SalesHistory history = History(string.Join('|', dated.Prepend("Month,Item,Type,Qty")));
        Figures(history).Should().Be(figures);
        Codes(history).Should().Equal(code is null ? [] : [code.Value]);
    }

    [Theory]
    [InlineData("Sales Order", "Quotation Sent", "a 1200 1", NoticeCode.LinesLeftOut)]
    [InlineData("wc-completed", "wc-checkout-draft", "a 1200 1", NoticeCode.LinesLeftOut)]
    [InlineData("wc-completed", "wc-refunded", "a 1200 10", NoticeCode.UnclearKinds)]
    public void AStatus_IsHeeded_HoweverLateItFirstComes(string usual, string late, string figures, NoticeCode code)
    {
        string top = string.Concat(Enumerable.Repeat($"|2021-01,a,1,{usual}", 1200));
        SalesHistory history = History($"Month,Item,Qty,Status{top}|2021-02,a,1,{usual}|2021-02,a,9,{late}");
        (Figures(history), Codes(history).Single()).Should().Be((figures, code));
    }

    [Fact]
    public void AState_IsAStatus_OnlyIfItsWordsShowIt() =>
        Figures(History("Month,Item,Qty,State|2021-01,a,1,sale|2021-01,a,9,draft|2021-02,a,2,done")).Should().Be("a 1 2");

    [Fact]
    public void AFlagCancelsALine_AndItsFaultsWithIt() =>
        Figures(History("Month,Item,Qty,Cancelled|2021-01,a,1,no|,a,x,yes|2021-02,a,2,")).Should().Be("a 1 2");

    [Theory]
    [InlineData("Month,Item,Qty,Amount|2021-01,a,5,50|2021-01,a,2,-20|2021-02,a,6,60")]
    [InlineData("Month,Item,Qty,Document|2021-01,a,5,Invoice 1|2021-01,a,2,Credit note 1|2021-02,a,6,Invoice 2")]
    public void ACreditNote_IsKnownByItsAmountOrItsNumber(string lines) => Figures(History(lines)).Should().Be("a 5 6 - 2 0");

    [Fact]
    public void TheSign_CanBeSet()
    {
        const string Text = "Item,Jan,Feb,Mar,Apr|a,-1,-2,-3,1";
        Figures(History(Text, new() { SalesAreNegative = true, OtherSignIsReturn = false })).Should().Be("a 1 2 3 0");
        Figures(History(Text, new() { SalesAreNegative = false })).Should().Be("a 0 0 0 1 - 1 2 3 0");
        Figures(History("Item,Jan,Feb|a,-1,3", new() { SalesAreNegative = true })).Should().Be("a 1 0 - 0 3");
    }

    [Fact]
    public void Sites_AreSummedWithANotice_OrKeptApart()
    {
        SalesHistory summed = History(Stores);
        Figures(summed).Should().Be("a 5 9");
        Codes(summed).Should().Equal(NoticeCode.SitesSummed);
        SalesHistory table = History("Store,Item,On hand,Jan,Feb|N,a,3,1,2|S,a,4,,7");
        (Figures(table), table.Items[0].OnHand, Codes(table).Single()).Should().Be(("a 1 9", 7, NoticeCode.SitesSummed));
        Figures(History(Stores, new() { SiteColumn = "store" })).Should().Be("a @ N 1 2|a @ S 4 7");
    }

    [Fact]
    public void Filters_KeepOrLeaveOutLines()
    {
        Figures(History(Stores, new() { Only = [new("Store", "s")] })).Should().Be("a 4 7");
        Figures(History(Stores, new() { Only = [new("Store", "S"), new("Store", "N"), new("Month", "2021-02")] })).Should().Be("a 9");
        Figures(History(Stores, new() { Except = [new("Store", "S")] })).Should().Be("a 1 2");
        Refused(Stores, new() { Only = [new("Store", "W")] }).Problem.Should().Contain("no line");
        Refused(Stores, new() { Except = [new("Shop", "S")] }).Setting.Should().Be("Except");
    }

    [Theory]
    [InlineData("2023-09-01")]
    [InlineData("9999-12-31")]
    [InlineData("1900-01-01")]
    public void AStrayDate_IsLeftOut_ByItsRow(string date)
    {
        SalesHistory history = History($"{TwoYears}|{date},a,1");
        history.Periods.Should().HaveCount(24);
        Codes(history).Should().Equal(NoticeCode.StrayDates);
        history.Notices[0].Should().Contain($"'{date}' in row 26");
    }

    [Fact]
    public void ADateThatIsSet_KeepsAStrayOne_AndCutsEitherLayout()
    {
        History($"{TwoYears}|2023-09-01,a,1", new() { LastDate = new(2023, 9, 30) }).Periods.Should().HaveCount(33);
        var spring = new HistoryOptions { FirstDate = new(2021, 2, 1), LastDate = new(2021, 3, 31) };
        Figures(History(TwoYears, spring)).Should().Be("a 1 1");
        Figures(History("Item,2021-01,2021-02,2021-03,2021-04|a,1,2,3,4", spring)).Should().Be("a 2 3");
        Refused("Item,1,2|a,1,2", spring).Problem.Should().Contain("no dates");
    }

    [Theory]
    [InlineData("Month,Item,Qty|2021-01,a,1|2021-02,a,2|2021-04,a,3", "a 1 2 0 3", NoticeCode.PeriodsWithoutLines)]
    [InlineData("Item,2021-01,2021-02,2021-03|a,1,0,3|b,2,0,1", "a 1 0 3|b 2 0 1", NoticeCode.PeriodsWithoutSales)]
    [InlineData("Item,2021-01,2021-02,2021-03|a,1,4,|b,2,5,1", "a 1 4 ?|b 2 5 1", NoticeCode.BlankCells)]
    [InlineData("Item,Jan,Feb,Mar,Apr,May,Jun|a,1,4,2,3,,|b,5,5,4,6,,", "a 1 4 2 3|b 5 5 4 6", NoticeCode.UnfilledEnd)]
    public void PeriodsWithoutSales_AndBlanks_AreNoticed(string lines, string figures, NoticeCode code)
    {
        SalesHistory history = History(lines);
        Figures(history).Should().Be(figures);
        Codes(history).Should().Equal(code);
    }

    [Fact]
    public void Blanks_MeanWhatIsSet()
    {
        Figures(History("Item,Jan,Feb,Mar|a,,2,NA", new() { BlanksAreZero = true })).Should().Be("a 0 2 ?");
        Figures(History("Month,Item,Qty|2021-01,a,1|2021-03,a,3", new() { BlanksAreZero = false })).Should().Be("a 1 ? 3");
    }

    [Theory]
    [InlineData("Item,Month,Qty|a,2021-01,1|,2021-02,2|,Subtotal,3|b,2021-01,4|,2021-02,7")]
    [InlineData(",Date,Memo,Qty|a|,2021-01-15,x,1|,2021-02-15,x,2|Total for a,,,3|b|,2021-01-15,x,4|,2021-02-15,x,7")]
    [InlineData("Month,Order,Status,Item,Qty|2021-01,1,Paid,a,1|,,,b,4|2021-01,2,Void,a,9|,,,b,9|2021-02,3,Paid,a,2|,,,b,7")]
    [InlineData("No,Month,Voided,SKU,Qty|1,2021-01,,a,1|1,2021-01,,b,4|2,2021-01,x,a,9|2,2021-01,,b,9|3,2021-02,,a,2|3,2021-02,,b,7")]
    [InlineData("Month,Item,Qty|2021-01,a,1|2021-01,b,4|2021-01,,5|2021-02,a,2|2021-02,b,7|2021-02,,9")]
    [InlineData("Month,Item,Qty|2021-01,a,1|2021-01,b,4|2021-01,Totaal,5|2021-02,a,2|2021-02,b,7|2021-02,Totaal,9")]
    [InlineData("Month,SKU,Description,Qty|2021-01,a,x,1|2021-02,,Freight,1|2021-01,b,y,4|2021-02,a,x,2|2021-02,b,y,7")]
    public void AnItemOrDateOnItsFirstLineAlone_IsFilledIn_ButNotForTotalsOrCharges(string lines) =>
        Figures(History(lines)).Should().Be("a 1 2|b 4 7");

    [Fact]
    public void ADateThatIsSimplyMissing_IsNotMadeUp() =>
        History("Date,Item,Qty|2021-01-01,a,1|,b,4|2021-02-01,a,2|2021-02-01,b,7").Items[1].Error.Should().Contain("not a date");

    [Theory]
    [InlineData("Small,3,9,4,5|a,1,2,3,4|b,2,7,1,1|Large,8,1,1,6|c,8,1,1,6")]
    [InlineData("a,1,2,3,4|b,2,7,1,1|Small,3,9,4,5|c,8,1,1,6|Large,8,1,1,6")]
    [InlineData("All,11,10,5,11|Small,3,9,4,5|a,1,2,3,4|b,2,7,1,1|Large,8,1,1,6|c,8,1,1,6")]
    [InlineData("One,1,2,3,4|a,1,2,3,4|Two,2,7,1,1|b,2,7,1,1|Three,8,1,1,6|c,8,1,1,6|Grand Total,11,10,5,11")]
    [InlineData("Total,99,99,99,99|a,1,2,3,4|b,2,7,1,1|c,8,1,1,6")]
    public void GroupRows_AreLeftOut(string rows) =>
        Figures(History($"Item,Q1,Q2,Q3,Q4|{rows}")).Should().Be("a 1 2 3 4|b 2 7 1 1|c 8 1 1 6");

    [Fact]
    public void GroupsOfRareItems_AreLeftOut_IfTheyLeaveNoRowOver() =>
        Figures(History("Item,Q1,Q2,Q3|Small,1,0,2|a,1,0,1|b,0,0,1|Large,0,3,1|c,0,1,1|d,0,2,0"))
            .Should()
            .Be("a 1 0 1|b 0 0 1|c 0 1 1|d 0 2 0");

    [Theory]
    [InlineData("a,1,2,3,4|b,2,4,6,8|c,3,6,9,12")]
    [InlineData("a,1,2,3,4|b,2,7,1,1|Overall,20,30,9,14")]
    [InlineData("a,1,2,3,4|Overall,2,0,1,1|b,2,7,1,1")]
    public void AnItemThatAddsUpByChance_OrIsCalledLikeATotal_IsKept_WithANotice(string rows)
    {
        SalesHistory history = History($"Item,Q1,Q2,Q3,Q4|{rows}");
        history.Items.Should().HaveCount(3);
        Codes(history).Should().Equal(NoticeCode.LikeATotal);
    }
}
