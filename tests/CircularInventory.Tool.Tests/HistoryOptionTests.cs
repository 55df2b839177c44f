namespace CircularInventory.Tool.Tests;

public class HistoryOptionTests : CommandTest
{
    private const string Plan = "plan ~/ledger.csv ~/plan.csv --lead-time 1";

    public HistoryOptionTests()
    {
        var lines =
            from month in Enumerable.Range(1, 12)
            from shop in (string[])["N,retail", "S,retail", "W,retail", "N,staff"]
            select $"2021-{month:00},{shop},a,-{month}";
        Save("ledger.csv", string.Join('\n', lines.Prepend("Month,Shop,Channel,Item,Qty")));
    }

    [Fact]
    public void EveryOption_ReachesTheReader()
    {
        Save("back.csv", "Item,Shop,Month,Qty\na,N,2021-05,3");
        Save("stock.csv", "Item,Shop,On hand\na,N,4");
        string output = Succeeds(
            $"{Plan} --site-column Shop --only Shop=N --only Shop=S --except Channel=staff --sales-sign negative --blanks zero "
                + "--from 2021-04-01 --to 2021-09-30 --period quarter --returns ~/back.csv --stock ~/stock.csv"
        );
        Column("plan.csv", "Id").Should().Equal("a @ N", "a @ S");
        output.Should().Contain("2 items over 2 quarters, from 2021-Q2 to 2021-Q3: 78 units sold and 3 returned.");
        output.Should().Contain("no order, for 'a @ S'").And.NotContain("negative");
    }

    [Fact]
    public void ANotice_NamesTheOption() =>
        Succeeds(Plan).Should().Contain("use --site-column").And.Contain("use --sales-sign negative|positive");

    [Theory]
    [InlineData("Month,Item,Qty,Doc type|2021-01,a,5,Till sale|2021-01,a,3,Web sale|2021-02,a,6,Till sale", 4)]
    [InlineData("Month,Item,Qty|2021-01,a,-5|2021-01,a,90|2021-02,a,-6|2021-03,a,-7", 3)]
    [InlineData("Date,Item,Qty|2021-01-01,a,5|2021-01-03,a,3", 3)]
    [InlineData("Month,Item,Qty,Pack colour|2021-01,a,5,red|2021-01,a,3,tan", 2)]
    [InlineData("Invoice,Month,Item,Qty|7,2021-01,a,5|7,2021-01,a,5", 2)]
    [InlineData("Month,Item,Qty|2021-01,Lid,5|2021-02,LID,6", 2)]
    [InlineData("Item,Q1,Q2,Q3|a,1,2,3|b,10,30,50|All,11,32,53", 2)]
    [InlineData("Item,Jan,Feb,Mar|a,1,,3|b,,2,4", 2)]
    [InlineData("Item,Jan,Feb|a,$25,$12", 1)]
    public void EveryReadingThatARefusalPrints_CanBePastedIntoAFileOfOptions(string lines, int readings)
    {
        Save("ledger.csv", lines.Replace('|', '\n'));
        var (code, _, error) = Run(Plan);
        var indented = error.Split('\n').Where(line => line.StartsWith(' '));
        string[] choices = [.. indented.Select(line => line[line.IndexOf("--", StringComparison.Ordinal)..])];
        (code, choices.Length).Should().Be((1, readings), error);
        foreach (string choice in choices)
        {
            Save("monthly.rsp", $"# Kept for next month\n{choice}\n");
            Succeeds($"{Plan} @~/monthly.rsp");
        }
    }

    [Theory]
    [InlineData("--only Shop", 2, "--only needs a heading and a text")]
    [InlineData("--from 1.4.2021", 2, "--from needs a date")]
    [InlineData("--except Till=1", 1, "no column 'Till'*--except")]
    [InlineData("--stock-sheet Shelf", 1, "no sheet 'Shelf'")]
    public void AWrongOption_IsRefused(string option, int code, string message) => Fails($"{Plan} {option}", code, message);
}
