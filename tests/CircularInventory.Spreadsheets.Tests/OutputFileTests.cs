using System.Diagnostics;
using System.Text;
using CircularInventory.Planning;
using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Spreadsheets.Tests;

public class OutputFileTests : FileTest
{
    private const string Items = "Id,DemandRate,LeadTime,OrderCost,HoldingCost,Owner\nseal,2,1,50,2,Ann\n";

    private static readonly SpreadsheetOptions Overwrite = new() { Overwrite = true };

    public static TheoryData<string> OtherNames =>
        OperatingSystem.IsWindows()
            ? ["in.csv", "sub/../in.csv", "IN.CSV"]
            : ["in.csv", "sub/../in.csv", "link.csv", "here/in.csv", "here/here/link.csv", "deep/up.csv", "hard.csv"];

    [Theory]
    [MemberData(nameof(OtherNames))]
    public void NoResult_ReplacesItsInput_UnderAnyName(string name)
    {
        string input = Save(Items);
        MakeOtherNames();
        Refused(() => Spreadsheet.Solve(ReorderModel.Schema, input, PathOf(name), options: Overwrite));
        Refused(() => Spreadsheet.Solve(ReorderModel.Schema, PathOf(name), input));

        StockPortfolioResult best = (Spreadsheet.ReadStockPortfolio(input, 0.9) with { MinFillRate = 0.8 }).Solve();
        Refused(() => Spreadsheet.WriteStockPortfolio(best, input, PathOf(name), options: Overwrite));
        IsKept(() => Spreadsheet.WriteStockPortfolio(best, PathOf(name)));
        IsKept(() => OutputFile.WriteText(PathOf(name), "page"));
        File.ReadAllText(input).Should().Be(Items);
        File.ReadAllText(PathOf(name)).Should().Be(Items);

        static void Refused(Action write) => write.Should().Throw<SpreadsheetException>().WithMessage("*would replace the input*");
    }

    [Theory]
    [MemberData(nameof(OtherNames))]
    public void Check_RefusesTwoOutputsThatAreOneFile_AlsoBeforeItExists(string name)
    {
        string first = Save(Items);
        MakeOtherNames();
        if (name != "hard.csv")
            File.Delete(first);
        Assert.Throws<SpreadsheetException>(() => OutputFile.Check([first, PathOf(name)], [])).Message.Should().Contain("one file");
    }

    [Theory]
    [MemberData(nameof(OtherNames))]
    public void APlan_MayReplaceAnEarlierPlan_ButNotItsHistory(string name)
    {
        const string Sales = "Item,2025-01,2025-02,2025-03\nA,3,0,2\nB,1,1,4\n";
        string input = Save(Sales);
        MakeOtherNames();
        SalesHistory history = Spreadsheet.ReadHistory(input);
        StockPlan plan = new SalesHistory { Items = [history.Items[1]] }.Plan(new() { LeadTime = 1 });
        IsKept(() => Spreadsheet.WritePlan(plan, PathOf(name)));
        File.ReadAllText(input).Should().Be(Sales);

        Spreadsheet.WritePlan(history.Plan(new() { LeadTime = 1 }), PathOf("plan.csv"));
        Spreadsheet.WritePlan(plan, PathOf("plan.csv"));
        Table("plan.csv").Select(row => row["Id"]).Should().Equal("B");
    }

    [Fact]
    public void ACopyWithTheSameDate_IsAnotherFile()
    {
        string input = Save(Items);
        File.Copy(input, PathOf("copy.csv"));
        File.SetLastWriteTimeUtc(input, DateTime.UnixEpoch);
        File.SetLastWriteTimeUtc(PathOf("copy.csv"), DateTime.UnixEpoch);
        Spreadsheet.Solve(ReorderModel.Schema, input, PathOf("copy.csv"), options: Overwrite).SolvedCount.Should().Be(1);
    }

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.tsv")]
    [InlineData("out.xlsx")]
    public void EachWriter_ReplacesItsOwnOutput_AndAnothersOnlyWhenTold(string name)
    {
        string input = Save(Items);
        StockPlan plan = new SalesHistory { Items = [new() { Id = "A", Sales = [3, 0, 2] }] }.Plan(new() { LeadTime = 1 });
        StockPortfolioResult shared = Spreadsheet.ReadStockPortfolio(input, 0.9).Solve();
        EmissionPortfolioResult capped = new EmissionPortfolio { Products = [Plain], EmissionCap = 10 }.Solve();
        Action<SpreadsheetOptions?>[] writers =
        [
            options => Spreadsheet.Solve(ReorderModel.Schema, input, PathOf(name), null, options),
            options => Spreadsheet.WritePlan(plan, PathOf(name), options),
            options => Spreadsheet.WriteForecast(plan, PathOf(name), options),
            options => Spreadsheet.WriteStockPortfolio(shared, input, PathOf(name), null, options),
            options => Spreadsheet.WriteEmissionPortfolio(capped, PathOf(name), options),
            options => Spreadsheet.WriteTable(Plain.Sweep("SetupCost", [1, 2]).ToTable(), PathOf(name), options),
            options => Spreadsheet.WriteTemplate(WeeeModel.Schema, PathOf(name), options),
        ];
        foreach (var first in writers)
        {
            first(Overwrite with { DecimalSeparator = '.' });
            first(null);
            byte[] written = File.ReadAllBytes(PathOf(name));
            foreach (var other in writers.Where(writer => writer != first))
                IsKept(() => other(null));
            File.ReadAllBytes(PathOf(name)).Should().Equal(written);
        }
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void APlanOfAnEarlierRelease_IsReplaced(string name)
    {
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Stored", "0.3", name), PathOf(name));
        var history = new SalesHistory { Items = [new() { Id = "New", Sales = [3, 2] }] };
        Spreadsheet.WritePlan(history.Plan(new() { LeadTime = 1 }), PathOf(name));
        Table(name).Select(row => row["Id"]).Should().Equal("New");
    }

    [Fact]
    public void Results_AreReplacedInAnyDialect_ButNotOnceTheyHaveASheetOfTheUsers()
    {
        string input = Save($"{Columns}\nA,{PlainCells}");
        foreach (Encoding encoding in (Encoding[])[Encoding.Latin1, Encoding.Unicode])
        {
            File.WriteAllText(PathOf("out.csv"), "Id;Profit;Warnings;Error\nclé;1,5;;", encoding);
            Solve(input).SolvedCount.Should().Be(1);
        }

        string results = TestWorkbook.Sheet("Id,Profit,Warnings,Error\nA,1");
        new TestWorkbook(results, TestWorkbook.Sheet("Budget\n5")).SaveAs(PathOf("out.xlsx"));
        IsKept(() => Solve(input, "out.xlsx"));
    }

    [Fact]
    public void Models_GoBackToTheirFile_UnlessNamesOrColumnsWouldBeLost()
    {
        string input = Save(Items);
        ReorderModel model = Spreadsheet.Read(ReorderModel.Schema, input).Single().Model!;
        IsKept(() => Spreadsheet.WriteModels(ReorderModel.Schema, [model], input));
        Spreadsheet.WriteModels(ReorderModel.Schema, [model], input, Overwrite);
        Spreadsheet.WriteModels(ReorderModel.Schema, [model with { LeadTime = 3 }], input);
        IsKept(() => Spreadsheet.WriteTemplate(ReorderModel.Schema, input));
        Spreadsheet.Read(ReorderModel.Schema, input).Single().Model!.LeadTime.Should().Be(3);
    }

    [Fact]
    public void WriteText_ReplacesOnlyATextWithTheSameMark()
    {
        string path = PathOf("page.html");
        OutputFile.WriteText(path, "é");
        OutputFile.WriteText(path, "é");
        File.ReadAllBytes(path).Should().Equal(Encoding.UTF8.GetBytes("é"));
        IsKept(() => OutputFile.WriteText(path, "<!-- CircularInventory Plan -->"));
        OutputFile.WriteText(path, "<!-- CircularInventory Plan -->", overwrite: true);
        OutputFile.WriteText(path, """<meta name="generator" content="CircularInventory Plan">""");
        IsKept(() => OutputFile.WriteText(path, "<!-- CircularInventory Solution -->"));
    }

    [Fact]
    public void ATableWithOnlyAHeader_IsRefused_AndNothingIsWritten()
    {
        string input = Save($"{Columns}\n,units,€,€,€/unit/year\n");
        Assert.Throws<SpreadsheetException>(() => Solve(input)).Message.Should().Contain("no product");
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadEmissionPortfolio(input, 5)).Message.Should().Contain("no product");
        Directory.GetFiles(Folder).Should().ContainSingle();
    }

    [Fact]
    public void WriteText_LeavesTheOldFile_WhenCancelledOrReadOnly()
    {
        string page = Save("old");
        Assert.ThrowsAny<OperationCanceledException>(() => OutputFile.WriteText(page, "new", new(canceled: true), true));
        File.SetAttributes(page, FileAttributes.ReadOnly);
        Assert.Throws<SpreadsheetException>(() => OutputFile.WriteText(page, "new")).Message.Should().Contain("read-only");
        File.SetAttributes(page, FileAttributes.Normal);
        File.ReadAllText(page).Should().Be("old");
        Directory.GetFiles(Folder).Should().ContainSingle();
    }

    [Fact]
    public async Task Links_AndPipes_AreWrittenThrough()
    {
        if (OperatingSystem.IsWindows())
            return;

        string target = Save("old");
        MakeOtherNames();
        OutputFile.WriteText(PathOf("deep/up.csv"), "new", overwrite: true);
        (File.ReadAllText(target), new FileInfo(PathOf("deep/up.csv")).LinkTarget).Should().Be(("new", "../../in.csv"));

        Run("mkfifo", PathOf("pipe"));
        Task<string> heard = Task.Run(() =>
        {
            using var reader = new StreamReader(new FileStream(PathOf("pipe"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            return reader.ReadToEnd();
        });
        OutputFile.WriteText(PathOf("pipe"), "page");
        (await heard.WaitAsync(TimeSpan.FromSeconds(30)), new FileInfo(PathOf("pipe")).Length).Should().Be(("page", 0));

        File.CreateSymbolicLink(PathOf("loop"), "loop");
        Assert.Throws<SpreadsheetException>(() => OutputFile.WriteText(PathOf("loop"), "")).Message.Should().Contain("loop of links");
    }

    [Fact]
    public void PortfolioReaders_KeepTheNoticesOnSheets_InTheCallersNames()
    {
        List<string> notices = [];
        var options = new SpreadsheetOptions { SettingNames = new Dictionary<string, string> { ["Sheet"] = "the sheet box" } };
        string sheet = TestWorkbook.Sheet($"{Columns}\nA,{PlainCells}");
        Spreadsheet.ReadEmissionPortfolio(Save(new TestWorkbook(sheet, sheet)), 10, options: options, warnings: notices);
        notices[0].Should().Match("Only the sheet 'S0' was read*Use the sheet box.");
    }

    [Fact]
    public void AnError_CarriesTheSettingThatSettlesIt()
    {
        var error = Assert.Throws<SpreadsheetException>(() => Read("Demand;Margin;SetupCost;HoldingCost\n1,200;5;9;1"));
        error.Setting.Should().Be(nameof(SpreadsheetOptions.DecimalSeparator));
        error.Message.Should().Be($"{error.Problem} Set DecimalSeparator in SpreadsheetOptions.");
    }

    private static void IsKept(Action write) =>
        write.Should().Throw<SpreadsheetException>().WithMessage("*is not an earlier output*Set Overwrite*");

    private static void Run(string program, params string[] arguments)
    {
        using Process process = Process.Start(program, arguments);
        process.WaitForExit();
        process.ExitCode.Should().Be(0);
    }

    // Making links needs a privilege on Windows.
    private void MakeOtherNames()
    {
        Directory.CreateDirectory(PathOf("sub/inner"));
        if (OperatingSystem.IsWindows())
            return;

        File.CreateSymbolicLink(PathOf("link.csv"), "in.csv");
        Directory.CreateSymbolicLink(PathOf("here"), ".");
        Directory.CreateSymbolicLink(PathOf("deep"), "sub/inner");
        File.CreateSymbolicLink(PathOf("sub/inner/up.csv"), "../../in.csv");
        Run("ln", PathOf("in.csv"), PathOf("hard.csv"));
    }
}
