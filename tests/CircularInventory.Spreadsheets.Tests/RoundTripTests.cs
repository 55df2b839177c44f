namespace CircularInventory.Spreadsheets.Tests;

public class RoundTripTests : FileTest
{
    [Theory]
    [InlineData("m.csv", null, null)]
    [InlineData("m.csv", ';', ',')]
    [InlineData("m.csv", ',', ',')]
    [InlineData("m.csv", ';', '.')]
    [InlineData("m.tsv", null, null)]
    [InlineData("m.xlsx", null, null)]
    public void WritingThenReading_GivesEqualModels(string name, char? delimiter, char? mark)
    {
        Check(PaasModel.Schema, RandomModels.Paas);
        Check(RemanufacturingModel.Schema, RandomModels.Remanufacturing);
        Check(DualMarketModel.Schema, RandomModels.DualMarket);
        Check(RecyclingModel.Schema, RandomModels.Recycling);
        Check(WeeeModel.Schema, RandomModels.Weee);

        // With nothing but whole numbers beside it, 1.125 could be taken for a thousand.
        Check(WeeeModel.Schema, random => new()
        {
            Demand = 1200,
            Margin = -random.Next(1, 999) - 0.125,
            SetupCost = 1.125,
            HoldingCost = 3,
        });

        void Check<TModel, TResult>(ModelSchema<TModel, TResult> schema, Func<Random, TModel> draw)
            where TModel : class, IModel<TModel, TResult>
            where TResult : class, IResult =>
            ForAll(
                2,
                random => Enumerable.Range(0, 60).Select(_ => draw(random)).ToList(),
                models =>
                {
                    var options = new SpreadsheetOptions { Delimiter = delimiter, DecimalSeparator = mark, Overwrite = true };
                    Spreadsheet.WriteModels(schema, models, PathOf(name), options);
                    WithDecimalCommas(() => Spreadsheet.Read(schema, PathOf(name)).Select(row => (object?)row.Error ?? row.Model).ToList())
                        .Should()
                        .Equal(models);
                }
            );
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void Templates_AndThoseStoredByVersion01_HoldThePapersExamples_WithTheDefaultsOfTheirVersion(string extension)
    {
        Check(PaasModel.Schema, "paas");
        Check(RemanufacturingModel.Schema, "remanufacturing");
        Check(DualMarketModel.Schema, "dual-market", paper => paper with { ProcuredUnitsEarn = ProcuredUnitsEarn.ProcuredMarginOnly });
        Check(
            RecyclingModel.Schema,
            "recycling",
            paper => paper with { CostFormula = CostFormula.Automatic, Distribution = DemandDistribution.Automatic }
        );
        Check(WeeeModel.Schema, "weee");

        void Check<TModel, TResult>(ModelSchema<TModel, TResult> schema, string name, Func<TModel, TModel>? withDefaults = null)
            where TModel : class, IModel<TModel, TResult>
            where TResult : class, IResult
        {
            Spreadsheet.WriteTemplate(schema, PathOf($"t.{extension}"), new() { Overwrite = true });
            Holds(PathOf($"t.{extension}"), withDefaults?.Invoke(schema.Example) ?? schema.Example);
            Holds(Path.Combine(AppContext.BaseDirectory, "Stored", "0.1", $"{name}.{extension}"), schema.Example);

            void Holds(string path, TModel model) =>
                Spreadsheet.Read(schema, path).Select(row => (row.Model, row.Warnings.Count)).Should().Equal((model, 0));
        }
    }

    [Theory]
    [InlineData("0.2", "csv")]
    [InlineData("0.2", "xlsx")]
    [InlineData("0.3", "csv")]
    [InlineData("0.3", "xlsx")]
    [InlineData("0.4", "csv")]
    [InlineData("0.4", "xlsx")]
    public void FilesStoredByLaterVersions_HoldTheExamples(string version, string extension)
    {
        Check(PaasModel.Schema, "paas");
        Check(RemanufacturingModel.Schema, "remanufacturing");
        Check(DualMarketModel.Schema, "dual-market");
        Check(RecyclingModel.Schema, "recycling");
        Check(WeeeModel.Schema, "weee");
        Check(Reorder.ReorderModel.Schema, "reorder");
        if (version != "0.2")
            Check(Pools.PoolModel.Schema, "pool");
        else
            Spreadsheet.Read(WeeeModel.Schema, Stored("formula-curve")).Single().Model!.Demand.At(0.25).Should().Be(1100);

        string Stored(string name) => Path.Combine(AppContext.BaseDirectory, "Stored", version, $"{name}.{extension}");

        void Check<TModel, TResult>(ModelSchema<TModel, TResult> schema, string name)
            where TModel : class, IModel<TModel, TResult>
            where TResult : class, IResult => Spreadsheet.Read(schema, Stored(name)).Single().Model.Should().Be(schema.Example);
    }

    [Fact]
    public void MangledCurvesAndLevels_GiveOnlyClearErrors() =>
        ForAll(
            3000,
            random => Mangle(random, random.Chance(0.5) ? $"{random.Shaped(1, 2)}" : $"{RandomModels.Paas(random).Levels[^1]}"),
            text =>
            {
                foreach (
                    Exception? error in (Exception?[])
                        [Record.Exception(() => Curve.Parse(text)), Record.Exception(() => QualityLevel.Parse(text))]
                )
                {
                    Assert.True(
                        error is null or InvalidModelException
                            || (error is FormatException && error.Message.Contains(" is not a ", StringComparison.Ordinal))
                            || (error is FormatException && error.Message.StartsWith("Line 1, column ", StringComparison.Ordinal)),
                        $"{error}"
                    );
                }
            }
        );

    [Theory]
    [InlineData("csv", 400)]
    [InlineData("xlsx", 100)]
    public void MangledFiles_GiveOnlyClearErrors(string extension, int cases) =>
        ForAll(
            cases,
            random => random,
            random =>
            {
                string path = PathOf($"m.{extension}");
                File.Delete(path);
                Spreadsheet.WriteModels(DualMarketModel.Schema, Enumerable.Range(0, 3).Select(_ => RandomModels.DualMarket(random)), path);
                byte[] bytes =
                    extension == "csv"
                        ? System.Text.Encoding.UTF8.GetBytes(Mangle(random, File.ReadAllText(path)))
                        : File.ReadAllBytes(path);
                for (int i = random.Next(3); i > 0; i--)
                    bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
                File.WriteAllBytes(path, random.Chance(0.2) ? bytes[..random.Next(bytes.Length)] : bytes);

                Exception? error = Record.Exception(() =>
                    Spreadsheet
                        .Solve(DualMarketModel.Schema, path, PathOf("out.csv"))
                        .FirstErrors.Should()
                        .NotContain(message => !message.StartsWith("Row "))
                );
                Assert.True(error is null || (error is SpreadsheetException && error.Message != "A row could not be written."), $"{error}");
            }
        );

    private static string Mangle(Random random, string text)
    {
        for (int i = random.Next(1, 5); i > 0; i--)
        {
            int at = random.Next(text.Length + 1);
            text =
                text[..at]
                + random.GetItems(["", "", "(", ")", ",", ";", "\"", "\n", "\r", "-", "e999", "%", ".", " ", "NaN", "€", "\t"], 1)[0]
                + text[Math.Min(text.Length, at + random.Next(4))..];
        }

        return text;
    }
}
