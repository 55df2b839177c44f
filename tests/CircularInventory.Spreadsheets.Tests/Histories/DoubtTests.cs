using CircularInventory.Planning;
using static CircularInventory.Planning.NoticeCode;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Files that can be read in ways which give materially different sales, and files that only resemble them.</summary>
public class DoubtTests : HistoryFileTest
{
    private const string Typed = "Month,Item,Qty,Type|2021-01,a,5,{0}|2021-01,a,3,{1}|2021-02,a,6,{0}|2021-02,a,2,{1}";

    public static TheoryData<string> Files => [.. Doubted.Keys];

    private static Dictionary<string, (NoticeCode Code, HistoryOptions Answer, string Figures)> Doubted { get; } = new()
    {
        [Types("Credit", "Cash")] = (UnclearKinds, new() { Only = [new("Type", "Credit"), new("Type", "Cash")] }, "a 8 8"),
        [Types("Debit", "Transfer")] = (UnclearKinds, new() { Only = [new("Type", "Debit"), new("Type", "Transfer")] }, "a 8 8"),
        [Types("SI", "SC")] = (UnclearKinds, new() { Returned = [new("Type", "SC")] }, "a 5 6 - 3 2"),
        [Types("Invoice", "Delivery")] = (UnclearKinds, new() { Only = [new("Type", "Invoice")] }, "a 5 6"),
        [Types("Shipped", "Lost")] = (UnclearKinds, new() { Except = [new("Type", "Lost")] }, "a 5 6"),
        [Types("Done", "Held").Replace("Type", "Status")] = (UnclearKinds, new() { Except = [new("Status", "Held")] }, "a 5 6"),
        [Types("S", "E").Replace("Type", "Richtung")] = (UnclearKinds, new() { Only = [new("Richtung", "S")] }, "a 5 6"),
        [Types("Given", "Spoiled").Replace("Type", "What")] = (UnclearKinds, new() { Only = [new("What", "Given")] }, "a 5 6"),
        [Types("S", "L").Replace("Type", "Size")] = (SeveralVariants, new() { SiteColumn = "Size" }, "a @ S 5 6|a @ L 3 2"),
        ["Item,Jan,Feb|a,1,2|a,4,7"] = (SeveralVariants, new() { SiteColumn = "none" }, "a 5 9"),
        ["Item,Fit,Shade,Jan,Feb|a,S,red,1,2|a,L,tan,4,7"] =
            (SeveralVariants, new() { SiteColumn = "Fit,Shade" }, "a @ S red 1 2|a @ L tan 4 7"),
        ["Month,Item,Qty|2021-01,a,-5|2021-01,a,90|2021-02,a,-6|2021-03,a,-7"] =
            (UnclearSign, new() { SalesAreNegative = true, OtherSignIsReturn = false }, "a 5 6 7"),
        ["Invoice,Month,Item,Qty|7,2021-01,a,5|8,2021-02,a,6|7,2021-01,a,5"] = (CopiedLines, new() { KeepsCopies = false }, "a 5 6"),
        [$"Month,Item,Qty{Months(1, 9, "a,2")}{Months(1, 9, "a,2")}"] = (CopiedLines, new() { KeepsCopies = false }, "a 2 2 2 2 2 2 2 2 2"),
        ["Month,Item,Qty|2021-01,Lid,5|2021-02,LID,6"] = (AlikeNames, new() { JoinsAlikeNames = false }, "Lid 5 0|LID ? 6"),
        ["Month,Item,Name,Qty|2021-01,5.0123E+12,Lid,5"] = (LostDigits, new() { IdColumn = "Name" }, "Lid 5"),
        ["Month,Item,Stock qty,Amount|2021-01,a,5,60"] = (MayBeMoney, new() { QuantityColumn = "Stock qty" }, "a 5"),
        ["Month,Item,Price,Sales|2021-01,a,12,60"] = (MayBeMoney, new() { QuantityColumn = "Sales" }, "a 60"),
        ["Item,Jan,Feb|a,249.50,124.75"] = (MayBeMoney, new() { QuantityColumn = "all" }, "a 249.5 124.75"),
        ["Revenue by product|Item,Jan,Feb|a,250,125"] = (MayBeMoney, new() { QuantityColumn = "all" }, "a 250 125"),
        ["Item,Budget Jan,Budget Feb|a,25,12"] = (NoUnitsSold, new() { QuantityColumn = "all" }, "a 25 12"),
        ["Month,Item,Qty,Units|2021-01,a,2,24"] = (RivalQuantities, new() { QuantityColumn = "Units" }, "a 24"),
        ["Item,Jan,Feb,Mar|a,1,,3|b,,2,4"] = (BlankCells, new() { BlanksAreZero = true }, "a 1 0 3|b 0 2 4"),
        ["Item,Q1,Q2,Q3|a,1,2,3|b,10,30,50|All,11,32,53"] = (LikeATotal, new() { KeepsSumRows = false }, "a 1 2 3|b 10 30 50"),
        ["Item,Q1,Q2,Q3|G,1,2,3|a,1,2,3|H,5,1,4|b,5,1,4"] = (LikeATotal, new() { KeepsSumRows = false }, "a 1 2 3|b 5 1 4"),
        ["Item,Q1,Q2|G,9,9|a,1,2|Total,9,9"] = (AboveTheTotal, new() { Except = [new("Item", "G")] }, "a 1 2"),
        [$"Month,Item,Qty{Months(1, 3, "a,5")}{Months(1, 3, "b,7")}{Months(6, 7, "a,5")}{Months(6, 7, "b,7")}"] =
            (PeriodsWithoutLines, new() { BlanksAreZero = false }, "a 5 5 5 ? ? 5 5|b 7 7 7 ? ? 7 7"),
        [$"Month,Item,Qty{Months(1, 5, "a,50")}{Months(1, 5, "b,70")}{Months(6, 7, "b,2")}"] =
            (FallAtTheEnd, new() { LastDate = new(2021, 5, 31) }, "a 50 50 50 50 50|b 70 70 70 70 70"),
        ["Item,Lead time (days),1,2|a,14,3,4"] = (NoPeriodLength, new() { Period = PeriodLength.Week }, "a 3 4"),
        ["Item,Expiry date,Till date,Qty|a,2023-05-01,2021-01-01,3|a,2023-06-01,2021-02-01,4"] =
            (RivalDates, new() { DateColumn = "Till date" }, "a 3 4"),
        ["Month,Qty,Price|2021-01,2,9.50|2021-01,3,1.20"] = (MissingColumn, new() { IdColumn = "none" }, "All sales 5"),
        ["Item,2150-01,2150-02|a,1,0"] = (NotOverYet, new() { LastDate = new(2150, 1, 31) }, "a 1"),
    };

    [Theory]
    [MemberData(nameof(Files))]
    public void ADoubt_IsRefused_UntilItIsAnswered(string lines)
    {
        var (code, answer, figures) = Doubted[lines];
        Refused(lines).Doubts.Select(doubt => doubt.Code).Should().Equal(code);
        Figures(History(lines, answer)).Should().Be(figures);
    }

    [Fact]
    public void ARefusal_GivesAllTheDoubts_WithTheSettingsForEachReading()
    {
        SpreadsheetException refusal = Refused("Date,Item,Amount,Type|01/02/2021,a,5,X|03/04/2021,a,3,Y|05/04/2021,a,3,Y");
        refusal.Doubts.Select(doubt => doubt.Code).Should().BeEquivalentTo([MayBeMoney, UnclearKinds, UnclearDateOrder, NoPeriodLength]);
        refusal.Message.Should().ContainAll("Only = [new(\"Type\", \"X\")]", "DateOrder.MonthDayYear", "Period = PeriodLength.Week");
    }

    [Fact]
    public void AnOverlap_IsFound_LateInALongList()
    {
        var numbers = Enumerable.Range(0, 24_000).Concat(Enumerable.Range(22_000, 2000));
        string text = "Month,Item,Qty" + string.Concat(numbers.Select(i => $"|2021-{i / 2000 + 1:00},i{i % 2000},2"));
        Refused(text).Doubts.Single().Code.Should().Be(CopiedLines);
        History(text, new() { KeepsCopies = false }).Items.Sum(item => item.Sales.Sum()).Should().Be(48_000);
    }

    [Fact]
    public void Only_MakesSalesOfAnyLines_ButCreditNotesBesideInvoices()
    {
        Figures(History(Types("Invoice", "Credit"), new() { Only = [new("Type", "Credit")] })).Should().Be("a 3 2");
        Figures(History(Types("Shipped", "Cancelled"), new() { Only = [new("Type", "Cancelled")] })).Should().Be("a 3 2");
        LineFilter[] both = [new("Type", "Invoice"), new("Type", "Credit note")];
        Figures(History(Types("Invoice", "Credit note"), new() { Only = both })).Should().Be("a 5 6 - 3 2");
    }

    [Theory]
    [InlineData("Customer type", "Member", "Guest")]
    [InlineData("Payment", "Invoice", "Credit")]
    [InlineData("Delivery status", "Late", "On time")]
    [InlineData("Fulfilment", "Delivery", "Pickup")]
    [InlineData("State", "OH", "IN")]
    [InlineData("Order type", "Online", "In-store")]
    [InlineData("UoM", "PCS", "each")]
    public void AColumnAboutSomethingElse_RaisesNoDoubt(string heading, string one, string other) =>
        Figures(History(Types(one, other).Replace("Type", heading))).Should().Be("a 8 8");

    [Theory]
    [InlineData("Month,Customer,Item,Qty|2021-01,7,a,2|2021-01,7,a,2", "a 4")]
    [InlineData("Month,Receipt,Item,Qty|2021-01,7,a,1|2021-01,7,a,1", "a 2")]
    [InlineData("Month,Item,Quantity (Base),UoM|2021-01,a,2,PCS|2021-01,a,12,BOX", "a 14")]
    [InlineData("Month,Item,Qty,Unit,Type|2021-01,a,2,EA,Sale|2021-01,a,9,BOX,Purchase", "a 2")]
    [InlineData("Month,Item,Value|2021-01,a,2", "a 2")]
    [InlineData("Item,Jan,Feb,Mar|a,1,,2|b,3,5,0", "a 1 ? 2|b 3 5 0")]
    public void AFileThatSettlesIt_NeedsNoOption(string lines, string figures) => Figures(History(lines)).Should().Be(figures);

    [Fact]
    public void LinesInDifferentUnits_CostOnlyTheirItemItsPlan()
    {
        SalesHistory history = History("Month,Item,Qty,Unit|2021-01,a,1,PCS|2021-02,a,2,BOX|2021-01,b,4,BOX");
        history.Items[0].Error.Should().Contain("'PCS' and 'BOX'");
        (history.Items[1].Error, Codes(history).Single()).Should().Be((null, MixedUnits));
    }

    [Theory]
    [InlineData(5, 7, 2, 5)]
    [InlineData(5, 7, 1, 7)]
    [InlineData(17, 19, 2, 19)]
    public void ZerosAtTheEnd_AreLeftOut_UnlessOneItemHasThem_OrTheYearBeforeHad(int filled, int months, int items, int kept)
    {
        string header = string.Concat(Enumerable.Range(0, months).Select(i => $",{new DateOnly(2021, 1, 1).AddMonths(i):yyyy-MM}"));
        string Row(int item) =>
            $"|i{item}" + string.Concat(Enumerable.Range(0, months).Select(i => i >= filled || i is 5 or 6 ? ",0" : $",{20 + i * item}"));
        History($"Item{header}{string.Concat(Enumerable.Range(1, items).Select(Row))}").Periods.Should().HaveCount(kept);
    }

    private static string Types(string one, string other) => Typed.Replace("{0}", one).Replace("{1}", other);

    private static string Months(int first, int last, string rest) =>
        string.Concat(Enumerable.Range(first, last - first + 1).Select(month => $"|2021-{month:00},{rest}"));
}
