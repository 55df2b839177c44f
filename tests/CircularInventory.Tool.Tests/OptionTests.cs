using System.Diagnostics;

namespace CircularInventory.Tool.Tests;

public class OptionTests : CommandTest
{
    private const string Plan = "plan ~/sales.csv ~/plan.csv --lead-time 1";

    public OptionTests() => Save("sales.csv", "Item,2025-01,2025-02,2025-03,2025-04\nA,30,25,41,28\n");

    [Theory]
    [InlineData($"{Plan} --currency --shared-target", "--currency needs a value, but is followed by --shared-target.")]
    [InlineData($"{Plan} --sheet --overwrite", "--sheet needs a value")]
    [InlineData("plan ~/sales.csv --shared-target=false --lead-time 1", "--shared-target takes no value")]
    [InlineData("plan ~/sales.csv --overwrite:0 --lead-time 1", "--overwrite takes no value")]
    [InlineData("plan ~/sales.csv --shared-target No --lead-time 1", "--shared-target takes no value")]
    [InlineData($"{Plan} --stock ~/a.csv --stock ~/b.csv", "--stock takes one file, but is given both '*a.csv' and '*b.csv'.")]
    [InlineData($"{Plan} --id-column Item --id-column Size", "--id-column takes one heading")]
    [InlineData($"{Plan} @~/none.rsp", "none.rsp")]
    public void AWordThatWouldBeMistaken_IsRefused(string line, string message)
    {
        Fails(line, 2, message);
        Directory.GetFiles(Folder).Should().ContainSingle();
    }

    [Fact]
    public void Options_CanBeKeptInAFile_AndLaterOnesCount()
    {
        Save("options.rsp", "# The monthly routine\r\n--lead-time 3\r\n\r\n--title \"Spare parts\" --fill-rate=0.9\r\n");
        Succeeds("plan ~/sales.csv ~/a.csv @~/options.rsp --lead-time 2 --report ~/a.html");
        Succeeds("plan ~/sales.csv ~/b.csv --lead-time 2 --fill-rate 0.9 --title @home --report ~/b.html");
        Text("a.csv").Should().Be(Text("b.csv"));
        Text("a.html").Should().Contain("<h1>Spare parts</h1>");
        Text("b.html").Should().Contain("<h1>@home</h1>");
    }

    [Theory]
    [InlineData("plan ~/sales.csv ~/budget.csv --lead-time 1")]
    [InlineData($"{Plan} --report ~/budget.csv")]
    [InlineData($"{Plan} --forecast ~/budget.csv")]
    public void AnUnrelatedFile_IsReplacedOnlyWhenAsked(string line)
    {
        Save("budget.csv", "Id,Forecast\nRent,1200\n");
        Fails(line, 1, "budget.csv exists*Use --overwrite.");
        Text("budget.csv").Should().Contain("Rent");
        File.Exists(PathOf("plan.csv")).Should().BeFalse();
        Succeeds($"{line} --overwrite");
        Text("budget.csv").Should().NotContain("Rent");
        Succeeds(line);
    }

    [Fact]
    public void AnotherCommandsPage_IsNotReplaced()
    {
        Save("eoq.txt", "choose Q from 1 to 1e4\nminimize Cost = 400/Q + Q");
        Succeeds($"{Plan} --report ~/page.html");
        Fails("solve ~/eoq.txt --report ~/page.html", 1, "--overwrite");
    }

    [Fact]
    public void ALimitOnAFilesSize_IsSaidInASentence()
    {
        if (!OperatingSystem.IsLinux())
            return;

        Save("in.csv", "Id,DemandRate,LeadTime,OrderCost,HoldingCost\n" + string.Concat(Enumerable.Repeat("seal,2,1,50,2\n", 500)));
        string line = $"trap '' XFSZ; ulimit -f 20; dotnet '{typeof(App).Assembly.Location}' solve reorder in.csv out.csv";
        var start = new ProcessStartInfo("sh", ["-c", line]) { WorkingDirectory = Folder, RedirectStandardError = true };

        // The runtime would otherwise map its code through a file that is far beyond the limit.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        using Process process = Process.Start(start)!;
        string said = process.StandardError.ReadToEnd();
        said.Should().EndWith("out.csv cannot be written: it would be larger than the system allows a file to be.\n");
        process.WaitForExit();
        process.ExitCode.Should().Be(1);
        Directory.GetFiles(Folder).Should().HaveCount(2);
    }
}
