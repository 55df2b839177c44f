namespace CircularInventory.Spreadsheets.Tests;

/// <summary>The inputs and figures that version 0.1.0 lacked.</summary>
public class LaterInputTests : FileTest
{
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase with { LeadTime = 0.5, DemandCv = 0.25, ReturnCv = 0.125 };

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void UnitEmissionFactor_IsReadAndWritten(string extension)
    {
        WeeeModel[] expected =
            [Plain with { UnitEmissionFactor = Curve.Linear(1, -0.5) }, Plain with { UnitEmissionFactor = 0.75 }, Plain];
        Models(WeeeModel.Schema, Plain, extension, ["Id", "Unit emission factor"], ["A", "Linear(1, -0.5)"], ["B", 0.75], ["C", null])
            .Should().Equal(expected);
        Written(WeeeModel.Schema, expected, extension, "UnitEmissionFactor").Should().Equal("Linear(1, -0.5)", "0.75", "1");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void CvPeriod_IsReadAndWritten(string extension)
    {
        RecyclingModel[] expected = [Bottles with { CvPeriod = 0.25 }, Bottles];
        Models(RecyclingModel.Schema, Bottles with { CvPeriod = 2 }, extension, ["Id", "CvPeriod"], ["A", 0.25], ["B", "n/a"])
            .Should().Equal(expected);
        Written(RecyclingModel.Schema, expected, extension, "CvPeriod").Should().Equal("0.25", "");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void Losses_AreReadWholeOrAsParts_AndWritten(string extension)
    {
        const string lossy = "Level(200, 25, 1, 0, 0, 0.1, 30) Level(600, 18, 2, 350, 0.5, 0.02, 0)";
        var first = new QualityLevel { DemandRate = 200, Fee = 25, RentalPeriod = 1, LossShare = 0.1, LossFee = 30 };
        var second = new QualityLevel { DemandRate = 600, Fee = 18, RentalPeriod = 2, ScreeningRate = 350, ScreeningCost = 0.5 };
        PaasModel expected = PaasExamples.BaseCase with { Levels = [first, second with { LossShare = 0.02 }] };
        Models(
                PaasModel.Schema,
                PaasExamples.BaseCase,
                extension,
                ["Id", "Levels", "Levels[0].LossShare", "Levels[0].LossFee", "Levels[1].LossShare"],
                ["A", lossy, null, null, null],
                ["B", "Level(200, 25, 1) Level(600, 18, 2, 350, 0.5)", 0.1, 30.0, 0.02]
            )
            .Should().Equal(expected, expected);
        Written(PaasModel.Schema, [expected], extension, "Levels").Should().Equal(lossy);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void ATableSolvedByVersion01_IsSolvedAgain_WithEachColumnOnce(string extension)
    {
        Check(PaasModel.Schema, "paas");
        Check(RecyclingModel.Schema, "recycling");

        void Check<TModel, TResult>(ModelSchema<TModel, TResult> schema, string name)
            where TModel : class, IModel<TModel, TResult>
            where TResult : class, IResult
        {
            var summary = Spreadsheet.Solve(schema, Stored($"{name}-solved.{extension}"), PathOf("out.csv"));
            (summary.FailureCount, summary.Notices.Count).Should().Be((0, 0));
            var inputs = HeadingsOf(Stored($"{name}-solved.csv")).TakeWhile(heading => heading is not ("OrderQuantity" or "Cheaper"));
            var figures = schema.Figures.Select(figure => figure.Name);
            HeadingsOf(PathOf("out.csv")).Should().Equal([.. inputs, .. figures, "Warnings", "Error"]);
        }
    }

    [Fact]
    public void StaleResultsOfVersion01_AreReplaced()
    {
        string[] stale = File.ReadAllLines(Stored("paas-solved.csv"));
        stale[0].Should().NotContain(nameof(PaasResult.UnitsOnRent));

        // The first row's lot was 110. A minimum of 500 binds, and at 200 units a period it lasts for 2.5.
        string edited = $"{stale[0]}\n{stale[1].Replace(",50,,10,110,", ",500,,10,110,")}An old error\n";
        Spreadsheet.Solve(PaasModel.Schema, Save(edited), PathOf("out.csv"));
        var row = Table("out.csv").Single();
        (row["OrderQuantity"], row["CycleTime"], row["Error"]).Should().Be(("500", "2.5", ""));
        row.Values.Should().NotContain(["110", "An old error"]);
    }

    [Theory]
    [InlineData("2,,,", 0.5)]
    [InlineData("2,,0.5,", 0.5)]
    [InlineData("0.5,,,", null)]
    [InlineData("2,0.1,,", null)]
    [InlineData("2,0.25,0.125,", null)]
    [InlineData("2,0,0.125,", null)]
    [InlineData("2,,,1.5", 1.5)]
    public void ARowThatChangesTheBaseLeadTime_KeepsThePeriodOfTheCvsThatItInherits(string cells, double? period)
    {
        string path = Save($"LeadTime,DemandCv,ReturnCv,CvPeriod\n{cells}\n");
        Spreadsheet.Read(RecyclingModel.Schema, path, Bottles).Single().Model!.CvPeriod.Should().Be(period);
    }

    private static string Stored(string name) => Path.Combine(AppContext.BaseDirectory, "Stored", "0.1", name);

    private static string[] HeadingsOf(string path) => File.ReadLines(path).First().Split(',');

    /// <summary>The models in a table that another library has written.</summary>
    private List<TModel?> Models<TModel, TResult>(
        ModelSchema<TModel, TResult> schema,
        TModel baseModel,
        string extension,
        string[] headings,
        params object?[][] rows
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        string path = PathOf($"in.{extension}");
        MiniExcelLibs.MiniExcel.SaveAs(path, rows.Select(row => headings.Zip(row).ToDictionary()).ToList());
        return [.. Spreadsheet.Read(schema, path, baseModel).Select(row => row.Model)];
    }

    /// <summary>One column of the written models, as another library reads it.</summary>
    private List<string> Written<TModel, TResult>(ModelSchema<TModel, TResult> schema, TModel[] models, string extension, string column)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        Spreadsheet.WriteModels(schema, models, PathOf($"out.{extension}"));
        Spreadsheet.Read(schema, PathOf($"out.{extension}")).Select(row => row.Model).Should().Equal(models);
        return [.. Table($"out.{extension}").Select(row => row[column])];
    }
}
