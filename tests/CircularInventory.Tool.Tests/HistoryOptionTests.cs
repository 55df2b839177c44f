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
        output.Should().Contain("The table has no row for 1 item: 'a @ S'").And.NotContain("negative");
    }

    [Fact]
    public void ANotice_NamesTheOption() =>
        Succeeds(Plan).Should().Contain("use --site-column").And.Contain("use --sales-sign positive|negative");

    [Theory]
    [InlineData("--only Shop", 2, "--only needs a heading and a text")]
    [InlineData("--from 1.4.2021", 2, "--from needs a date")]
    [InlineData("--except Till=1", 1, "no column 'Till'*--except")]
    [InlineData("--stock-sheet Shelf", 1, "no sheet 'Shelf'")]
    public void AWrongOption_IsRefused(string option, int code, string message) => Fails($"{Plan} {option}", code, message);
}
