using System.Text;

namespace CircularInventory.Tool.Tests;

public class TableCommandTests : CommandTest
{
    private const string Products = """
        Id,Demand,Margin,SetupCost,HoldingCost,UnitEmission,StorageEmission
        a,1200,5.5,1500,0.25,0,1

        """;

    private const string Eoq = "K = 50\nchoose Q from 1 to 1e4\nminimize Cost = 400*K/Q + Q/2";

    [Theory]
    [InlineData("paas")]
    [InlineData("remanufacturing")]
    [InlineData("dual-market")]
    [InlineData("recycling")]
    [InlineData("weee")]
    [InlineData("reorder")]
    [InlineData("pool")]
    public void ATemplate_CanBeSolved_AndIsNotReplacedUnasked(string model)
    {
        Succeeds($"template {model} ~/in.xlsx");
        Succeeds($"solve {model} ~/in.xlsx ~/out.csv").Should().StartWith("1 solved");
        Fails($"template {model} ~/in.xlsx", 1, "--overwrite");
        Succeeds($"template {model} ~/in.xlsx --overwrite");
    }

    [Fact]
    public void GapAndEffort_ReachEverySolve()
    {
        string choices = string.Concat("wxyz".Select(name => $"choose {name} from -5 to 5\n"));
        Save("valley.txt", $"K = 9000\n{choices}minimize Cost = K + 99*(x - w^2)^2 + 99*(z - y^2)^2 + x^2 + z^2 - 1.9*x*z - w - y");
        Succeeds("solve ~/valley.txt --effort 0.001").Should().MatchRegex("IsCertified +False");
        Succeeds("solve ~/valley.txt --effort 0.001 --gap 0.5 --report ~/page.html").Should().MatchRegex("IsCertified +True");
        Text("page.html").Should().Contain("by more than 50 %").And.NotContain("it is proven that no other");

        Save("in.csv", "K\n2\n");
        Succeeds("solve ~/valley.txt ~/in.csv ~/out.csv --effort 0.001");
        Text("out.csv").Should().Contain("not proven");
        Fails("solve ~/valley.txt --gap 5", 1, "--gap is 5, but must be from");
        Fails("solve weee ~/in.csv ~/other.csv --gap 0.1", 1, "for a formula model");
    }

    [Fact]
    public void AFormulaModel_IsSolvedAlone_OrForEachRow()
    {
        Save("eoq.txt", Eoq);
        Succeeds("solve ~/eoq.txt --report ~/eoq.html --currency EUR").Should().MatchRegex(@"Cost +200\b");
        Text("eoq.html").Should().Contain("<html");

        Save("in.csv", "K\n2\n8\n");
        Succeeds("solve ~/eoq.txt ~/in.csv ~/out.csv");
        Numbers("out.csv", "Cost").Should().Equal([40.0, 80], (found, expected) => Math.Abs(found - expected) < 1e-6);

        Fails("solve ~/eoq.txt ~/in.csv ~/eoq.txt", 1, "would replace the input");
        Fails("solve ~/in.csv", 1, "in.csv is not a formula model. Line 1");
    }

    [Fact]
    public void ARowThatFails_HasItsOwnExitCode()
    {
        Save("in.csv", Products + "b,1200,5.5,-1,0.25,0,1\n");
        Fails("solve weee ~/in.csv ~/out.csv", 3, "Not every row");
        Column("out.csv", "Id").Should().Equal("a", "b");
    }

    [Fact]
    public void ErrorsAndNotices_NameTheToolsOwnOptions()
    {
        File.WriteAllText(PathOf("in.csv"), "Id;Demand;Margin;SetupCost;HoldingCost\nclé;1,200;5;9;1", Encoding.Latin1);
        Fails("solve weee ~/in.csv ~/out.csv", 1, "CSV UTF-8*1252*1250*1251*Use --encoding.");
        Fails("solve weee ~/in.csv ~/out.csv --encoding 1252", 1, "which it uses. Use --decimal-dot or --decimal-comma.");
        Succeeds("cap 10 ~/in.csv ~/cap.csv --decimal-dot --encoding 1252").Should().NotContain("--encoding");
    }

    [Fact]
    public void ACap_IsMet_OrTraded()
    {
        // Storage emits Q/2, and a price of 0.75 on that makes the holding cost 1.
        Save("in.csv", Products);
        Succeeds("cap 500 ~/in.csv ~/out.csv --report ~/cap.html");
        Numbers("out.csv", "OrderQuantity")[0].ShouldBeNear(1000, 1e-6);
        Succeeds("cap 500 ~/in.csv ~/out.csv --allowance-price 0.75");
        Numbers("out.csv", "OrderQuantity")[0].ShouldBeNear(Math.Sqrt(2 * 1200 * 1500), 1e-9);
        Fails("cap -1 ~/in.csv ~/out.csv --allowance-price -2", 1, "The cap is -1*--allowance-price is -2");
    }

    [Fact]
    public void AFillRate_IsMet()
    {
        Save("in.csv", "Id,DemandRate,LeadTime,OrderCost,HoldingCost\nseal,2,1,50,2\n");
        Succeeds("fill-rate 0.95 ~/in.csv ~/out.csv --report ~/page.html");
        Numbers("out.csv", "FillRate")[0].Should().BeInRange(0.95, 0.99);
        Fails("fill-rate 95 ~/in.csv ~/out.csv", 1, "The fill rate is 95");
        Fails("fill-rate 0.9 ~/in.csv ~/r.csv --report ~/r.csv", 1, "are one file");
    }

    [Theory]
    [InlineData("slove", 2, "solve")]
    [InlineData("solve wee ~/in.csv ~/out.csv", 2, "<model> needs one of paas")]
    [InlineData("solve weee", 2, "Name the table")]
    [InlineData("solve weee ~/in.csv --decimal-coma", 2, "<output> needs the name of a file, not '--decimal-coma'")]
    [InlineData("solve weee ~/in.csv ~/out.csv --report ~/page.html", 2, "--report is for a formula model")]
    [InlineData("solve weee ~/none.csv ~/out.csv", 1, "There is no file")]
    [InlineData("solve weee ~/in.csv ~/in.csv", 1, "would replace the input")]
    [InlineData("fill-rate 0.9 ~/in.csv ~/out.csv --allowance-price 1", 2, "--allowance-price")]
    public void AWrongCommand_GoesToTheErrorStreamAlone(string line, int code, string message)
    {
        Save("in.csv", Products);
        Fails(line, code, message);
        Run(line).Output.Should().BeEmpty();
        Directory.GetFiles(Folder).Should().ContainSingle();
    }

    [Fact]
    public void ACancelledCommand_LeavesTheOldOutput()
    {
        Save("in.csv", Products);
        Save("out.csv", "old");
        Run("solve weee ~/in.csv ~/out.csv --overwrite", isCancelled: true).Code.Should().Be(130);
        Text("out.csv").Should().Be("old");
    }

    [Theory]
    [InlineData("plan")]
    [InlineData("solve")]
    [InlineData("cap")]
    [InlineData("fill-rate")]
    [InlineData("template")]
    public void Help_HasExamples_WhoseOptionsExist(string command)
    {
        Succeeds("").Should().Contain($"  circular-inventory {command} ");
        string[] help = Succeeds($"{command} --help").Split("Examples:");
        help[1].Should().Contain($"circular-inventory {command} ");
        foreach (string option in help[1].Split().Where(word => word.StartsWith("--", StringComparison.Ordinal)))
            help[0].Should().Contain($"  {option} ");
    }
}
