using System.Globalization;
using System.Xml.Linq;

namespace CircularInventory.Tool.Tests;

public class AnalysisCommandTests : CommandTest
{
    private const string Sweep = "sweep ~/lot.txt ~/out.csv --vary";

    public AnalysisCommandTests()
    {
        // The best lot is √(100·K), at a cost of twice that. Emissions are least at a lot of 50, where they are 100.
        Save("lot.txt", "K = 100\nchoose Q from 1 to 1e4\nEmissions = 2500/Q + Q\nminimize Cost = 100*K/Q + Q");

        // Lots cost √(2·d·K·h), which is 1200 and 2400.
        Save("range.csv", "Id,Demand,Margin,SetupCost,HoldingCost,UnitEmission\nA,1200,5,100,6,0.5\nB,4800,5,100,6,0.25\n");
    }

    [Fact]
    public void Sweep_GivesARowForEachValue_OfAListOrARange()
    {
        Succeeds($"{Sweep} K=25,400").Should().Contain("Cost %");
        Numbers("out.csv", "Cost").Should().Equal([100, 400], (a, b) => Math.Abs(a - b) < 1e-9);
        Column("out.csv", "IsCertified").Should().Equal("True", "True");
        Succeeds($"{Sweep} K=0.1..0.5 --points 5");
        Column("out.csv", "K").Should().Equal("0.1", "0.2", "0.3", "0.4", "0.5");
    }

    [Theory]
    [InlineData("1..4", 1, 2, 3, 4)]
    [InlineData("4.5..1.5", 4, 3, 2)]
    [InlineData("2..2", 2)]
    [InlineData("1..5 --points 3", 1, 3, 5)]
    public void Sweep_OverAWholeDecision_TakesWholeSteps(string range, params int[] values)
    {
        Save("trips.txt", "choose whole n from 1 to 6\nminimize Cost = 60/n + n");
        Succeeds($"sweep ~/trips.txt ~/out.csv --vary n={range}");
        Numbers("out.csv", "Cost").Should().Equal(values.Select(n => 60.0 / n + n));
        Fails("sweep ~/trips.txt ~/long.csv --vary n=1..1e30", 1, "over 100,000 rows");
    }

    [Fact]
    public void Sweep_FixesADecision_AndKeepsARowWithoutAnAnswer()
    {
        Fails($"{Sweep} Q=200,0.5", 3, "no answer in 1 row*Q is 0.5");
        Column("out.csv", "Cost").Should().Equal("250", "");
        Text("out.csv").Should().Contain("must be from 1 to 1e4");
    }

    [Fact]
    public void Sweep_OfATable_PrintsAndShowsTotalsBesideTodays()
    {
        string printed = Succeeds("sweep weee ~/range.csv ~/out.csv --vary setupcost=25,400 --report ~/page.html --currency EUR");
        printed.Should().MatchRegex(@"Today +26400 +0 +1800").And.MatchRegex(@"\n400 +22800").And.NotContain("OrderQuantity");
        Column("out.csv", "Id").Should().Equal("A", "A", "B", "B");
        Numbers("out.csv", "OrderQuantity").Should().Equal(100, 400, 200, 800);
        Text("page.html").Should().ContainAll("lower profit", "26,400", "22,800", "<svg", "EUR");
    }

    [Fact]
    public void Sweep_KeepsARowThatCannotBeRead_AndLeavesItOutOfTheTotals()
    {
        Save("range.csv", Text("range.csv") + "<C>,1200,5,lots,6,0\n");
        var (code, printed, _) = Run("sweep weee ~/range.csv ~/out.csv --vary MaxCircularity=50% --total Emissions --report ~/page.html");
        code.Should().Be(3);
        printed.Should().MatchRegex(@"0\.5 +1800").And.Contain("leaves out 1 product").And.NotContain("Profit");
        Column("out.csv", "Id").Should().Equal("A", "B", "<C>");
        Text("page.html").Should().Contain("&lt;C&gt;");
    }

    [Fact]
    public void Sweep_TakesItsValuesInTheUnitOfTheirColumn_AndNamesRowsByTheirProduct()
    {
        const string Header = "SKU,Demand rate (units/year),Lead time (days),OrderCost,Holding cost (€/unit/year),Fill rate,Buyer";
        Save("days.csv", $"{Header}\nS1,730,7,20,2,0.95,x\n");
        Save("plain.csv", "DemandRate,LeadTime,OrderCost,HoldingCost,MinFillRate\n730,0.2,20,2,0.95\n");
        Succeeds("solve reorder ~/plain.csv ~/solved.csv");
        Succeeds("sweep reorder ~/days.csv ~/out.csv --vary LeadTime=73").Should().ContainAll("Converted from day", "not read: 'Buyer'");
        (Column("out.csv", "Id")[0], Column("out.csv", "LeadTime")[0]).Should().Be(("S1", "73"));
        Column("out.csv", "ReorderPoint").Should().Equal(Column("solved.csv", "ReorderPoint"));
        Fails("sweep reorder ~/days.csv ~/out.csv --vary ReviewPeriod=7", 1, "nothing tells which holds for ReviewPeriod");

        Save("range.csv", "Demand (1000 units),Margin,SetupCost,HoldingCost,MaxCircularity (%)\n1.2,5,100,6,80\n");
        Succeeds("sweep weee ~/range.csv ~/out.csv --vary Demand=4.8");
        Numbers("out.csv", "OrderQuantity").Should().Equal(400);
    }

    [Fact]
    public void Sensitivity_GivesAPapersTable_ForOneModelOrEachProduct()
    {
        Succeeds("sensitivity ~/lot.txt ~/out.csv");
        Column("out.csv", "Value").Should().Equal("", "50", "75", "125", "150");
        Succeeds("sensitivity weee ~/range.csv ~/out.csv --parameters HoldingCost --changes -75%,300% --figures OrderQuantity");
        Numbers("out.csv", "OrderQuantity %").Should().Equal(0, 100, -50, 0, 100, -50);
    }

    [Fact]
    public void Frontier_RunsFromTheOptimumToTheLeast()
    {
        Succeeds("frontier ~/lot.txt ~/out.csv --against Emissions --points 2");
        Numbers("out.csv", "Emissions").Should().Equal([125, 100], (a, b) => Math.Abs(a - b) < 1e-8);
        Column("out.csv", "IsCertified").Should().Equal("True", "True");
        double.Parse(Column("out.csv", "CostPerUnitSaved")[1], CultureInfo.InvariantCulture)
            .Should().BeApproximately((250 - 200) / 25.0, 1e-4);
    }

    [Theory]
    [InlineData("csv", "Cost")]
    [InlineData("XLSX", "PK")]
    [InlineData("tex", @"\begin{tabular}")]
    [InlineData("md", "| ---")]
    [InlineData("svg", "<svg")]
    public void TheEndingChoosesTheFormat_AndEachCommandReplacesOnlyItsOwn(string ending, string content)
    {
        string[] commands = ["sweep --vary K=1,2", "sensitivity", "frontier --against Emissions --points 2"];
        string file = $"out.{ending}";
        Save(file, "My notes");
        foreach (string command in commands)
        {
            string line = $"{command} ~/lot.txt ~/{file}";
            string before = Text(file);
            Fails(line, 1, "--overwrite");
            Text(file).Should().Be(before);
            Succeeds($"{line} --overwrite");
            Save("lot.txt", "More = 1\n" + Text("lot.txt").Replace("More", $"Less{command.Length}", StringComparison.Ordinal));
            Succeeds(line);
            Text(file).Should().Contain(content);
            if (ending == "svg")
                XDocument.Parse(Text(file)).Root!.Name.LocalName.Should().Be("svg");
        }
    }

    [Fact]
    public void ASweepAndASolvedTable_DoNotReplaceEachOther()
    {
        Save("cases.csv", "K,Share,Share %\n25,1,2\n");
        Succeeds("solve ~/lot.txt ~/cases.csv ~/solved.csv");
        Succeeds("solve ~/lot.txt ~/cases.csv ~/solved.csv");
        Fails("sweep ~/lot.txt ~/cases.csv ~/solved.csv --vary K=1", 1, "--overwrite");
        Succeeds($"{Sweep} K=1 --figures IsCertified");
        Fails("solve ~/lot.txt ~/cases.csv ~/out.csv", 1, "--overwrite");
    }

    [Theory]
    [InlineData($"{Sweep} k=1", 1, "nearest name is 'K'")]
    [InlineData($"{Sweep} K=1 --figures Cots", 1, "nearest name is 'Cost'")]
    [InlineData($"{Sweep} K=10%", 1, "without %")]
    [InlineData($"{Sweep} K=1,2 --points 5", 1, "--points is for a range")]
    [InlineData($"{Sweep} K=1..2 --points 1", 1, "--points is 1")]
    [InlineData($"{Sweep} K=1,000", 2, "no thousands separators")]
    [InlineData($"{Sweep} K=1:2:9", 2, "K=30..120")]
    [InlineData($"{Sweep} K=NaN", 2, "--vary needs")]
    [InlineData($"{Sweep} K=1 --vary Q=2", 2, "is given both")]
    [InlineData("sweep ~/lot.txt ~/out.csv", 2, "--vary")]
    [InlineData("sweep ~/lot.txt --vary K=1", 2, "Name the file to write")]
    [InlineData("sweep ~/lot.txt ~/out.pdf --vary K=1", 1, ".tex, .md or .svg")]
    [InlineData("sweep ~/lot.txt ~/out.svg --vary K=1 --figures Q,Cost", 1, "one figure")]
    [InlineData("sweep weee ~/range.csv --vary SetupCost=1", 1, "name the file to write after it")]
    [InlineData("sweep weee ~/range.csv ~/out.csv --vary SetupCots=1", 1, "nearest names are SetupCost")]
    [InlineData("sweep weee ~/range.csv ~/out.csv --vary SetupCost=1 --total OrderQuantity", 1, "cannot be added up")]
    [InlineData("sweep weee ~/range.csv ~/out.csv --vary SetupCost=1..2 --points 60000", 1, "over 100,000 rows")]
    [InlineData("sensitivity ~/lot.txt ~/out.csv --changes 0.1", 2, "percentages")]
    [InlineData("sensitivity weee ~/range.csv ~/out.svg", 1, "one product")]
    [InlineData("frontier ~/lot.txt ~/out.csv --against Emisions", 1, "nearest name is 'Emissions'")]
    [InlineData("frontier reorder ~/out.csv --against MeanStock", 1, "cannot limit")]
    public void AWrongQuestion_IsRefused_AndWritesNothing(string line, int code, string message)
    {
        Fails(line, code, message);
        Directory.GetFiles(Folder).Should().HaveCount(2);
    }

    [Fact]
    public void ACancelledRun_WritesNothing()
    {
        Run($"{Sweep} K=1..2", isCancelled: true).Code.Should().Be(130);
        File.Exists(PathOf("out.csv")).Should().BeFalse();
    }
}
