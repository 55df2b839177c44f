using System.Globalization;
using System.Text;

namespace CircularInventory.Spreadsheets.Tests;

public class WritingTests : FileTest
{
    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.xlsx")]
    public void Solve_KeepsEveryRowAndColumn_AndAddsEachFigureAtFullPrecision(string output)
    {
        string input = Save(
            $"{Columns},Profit,ProductionRate\n007,1200,5.5,1500,0.25,\"a \"\"b\"\",\nc\",\nB,1200,5.5,-1,-2,kept,\nC,1200,5.5,1500,0.25,,1200\nD,1200,5.5,1500,0.25,,100\n"
        );
        var progress = new Recorder<long>();
        SpreadsheetSummary summary = Spreadsheet.Solve(WeeeModel.Schema, input, PathOf(output), progress: progress);
        (summary.SolvedCount, summary.FailureCount, summary.WarnedCount, progress.Reports[^1]).Should().Be((2, 2, 2, 4));
        summary.ToString().Should().Contain("'Profit'").And.Contain("Row 3, column SetupCost");

        List<Dictionary<string, string>> rows = Table(output);
        rows.Select(row => row["Id"]).Should().Equal("007", "B", "C", "D");
        rows.Select(row => row["Profit (input)"]).Should().Equal("a \"b\",\nc", "kept", "", "");
        foreach (Figure<WeeeResult> figure in WeeeModel.Schema.Figures.Where(figure => figure.IsNumber))
            double.Parse(rows[0][figure.Name], CultureInfo.InvariantCulture).Should().Be(figure.GetNumber(Plain.Solve()), figure.Name);
        rows[1]["Error"].Should().Contain("Row 3, column SetupCost: SetupCost is -1").And.Contain("Row 3, column HoldingCost");
        (rows[1]["Profit"], rows[2]["OrderQuantity"]).Should().Be(("", "Infinity"));
        rows[2]["Warnings"].Should().Contain("never stops");
        rows[3]["Error"].Should().StartWith("Row 5: No circularity is feasible");
    }

    [Theory]
    [InlineData("out.csv", "'")]
    [InlineData("out.xlsx", "")]
    public void TextThatLooksLikeAFormula_StaysText(string output, string guard)
    {
        string[] texts = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", " =1", "$=1+1"];
        Spreadsheet.Solve(
            WeeeModel.Schema,
            Save($"{Columns},=Head\n" + string.Concat(texts.Select(text => $"{text},1200,-5.5,1500,0.25,{text}\n"))),
            PathOf(output)
        );
        Table(output).Select(row => row[$"{guard}=Head"]).Should().Equal(texts.Select(text => text[0] == '$' ? text : guard + text));
        Table(output).Should().OnlyContain(row => row["Margin"] == "-5.5" && row["Profit"].StartsWith('-'));
        Spreadsheet.Read(WeeeModel.Schema, PathOf(output)).Select(row => row.Id).Should().Equal(texts.Select(text => text.Trim()));
        if (output.EndsWith("xlsx", StringComparison.Ordinal))
        {
            using var book = System.IO.Compression.ZipFile.OpenRead(PathOf(output));
            new StreamReader(book.GetEntry("xl/worksheets/sheet1.xml")!.Open()).ReadToEnd().Should().NotMatchRegex("<(x:)?f[ >]");
        }
    }

    [Theory]
    [InlineData("Demand;Margin;SetupCost;HoldingCost\r\n1200;5,5;1500;0,25\r\n", "utf-8", "\r\n1200;5,5;1500;0,25;1;3794,73")]
    [InlineData("Demand\tMargin\tSetupCost\tHoldingCost\n1200\t5.5\t1500\t0.25\n", "utf-8", "Error\n1200\t5.5\t1500\t0.25\t1\t3794.73")]
    [InlineData("sep=;\nDemand;Margin;SetupCost;HoldingCost\n1200;5.5;1500;0.25\n", "utf-16", "sep=;\nDemand;")]
    public void Output_IsInTheInputsDialect_WithAByteOrderMark(string text, string encoding, string expected)
    {
        Spreadsheet.Solve(WeeeModel.Schema, Save(text), PathOf("out.csv"));
        File.ReadAllBytes(PathOf("out.csv")).Should().StartWith(Encoding.GetEncoding(encoding).GetPreamble());
        File.ReadAllText(PathOf("out.csv")).Should().Contain(expected);
    }

    [Fact]
    public void SolvingAnOutputAgain_ReplacesItsResults()
    {
        Spreadsheet.Solve(WeeeModel.Schema, Save($"{Columns},Profit\n=A,1200,5.5,1500,0.25,mine\n"), PathOf("once.csv"));
        Spreadsheet.Solve(WeeeModel.Schema, PathOf("once.csv"), PathOf("twice.csv")).Notices.Should().ContainSingle();
        File.ReadAllText(PathOf("twice.csv")).Should().Be(File.ReadAllText(PathOf("once.csv")));
    }

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.xlsx")]
    public void FailedOrCancelledWrite_LeavesTheOldFileAlone(string name)
    {
        string output = PathOf(name);
        string many = Columns + string.Concat(Enumerable.Repeat("\nA,1200,5.5,1500,0.25", 5000));
        File.WriteAllText(output, "precious");
        var anyway = new SpreadsheetOptions { Overwrite = true };
        using var stop = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Spreadsheet.Solve(
                WeeeModel.Schema,
                Save(many),
                output,
                options: anyway,
                progress: new Recorder<long>(_ => stop.Cancel()),
                cancellationToken: stop.Token
            )
        );
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.Solve(WeeeModel.Schema, Save(many + "\n\"x\ny"), output, null, anyway));
        Assert
            .Throws<SpreadsheetException>(() =>
                Spreadsheet.WriteModels(WeeeModel.Schema, [Plain, Plain with { Margin = Curve.Custom(Math.Sqrt) }], output, anyway)
            )
            .Message.Should()
            .Contain("Row 3: Margin is a Custom curve");
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.Solve(WeeeModel.Schema, output, output, null, anyway));
        File.ReadAllText(output).Should().Be("precious");
        Directory.GetFiles(Folder).Should().HaveCount(2);
    }

    [Theory]
    [InlineData("out.csv", "'")]
    [InlineData("out.xlsx", "")]
    public void AnalysisTable_ExportsTheSameWay(string output, string guard)
    {
        Spreadsheet.WriteTable(Plain.Sweep("=K", [1500, -1], (m, k) => m with { SetupCost = k }).ToTable("OrderQuantity"), PathOf(output));
        double.Parse(Table(output)[0]["OrderQuantity"], CultureInfo.InvariantCulture)
            .ShouldBeNear(Math.Sqrt(2 * 1200 * 1500 / 0.25), 1e-15);
        (Table(output)[1][guard + "=K"], Table(output)[1]["Reason"][..15]).Should().Be(("-1", "SetupCost is -1"));
    }
}
