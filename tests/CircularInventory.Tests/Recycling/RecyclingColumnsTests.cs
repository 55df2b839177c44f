namespace CircularInventory.Tests.Recycling;

public class RecyclingColumnsTests
{
    [Theory]
    [InlineData(RecyclingOption.Outsourced, 20_003, false)]
    [InlineData(RecyclingOption.InHouse, 20_021, false)]
    [InlineData(RecyclingOption.Outsourced, 1001, true)]
    [InlineData(RecyclingOption.InHouse, 1011, true)]
    public void Solve_AgreesWithSingleSolves_FailuresIncluded(RecyclingOption option, int count, bool isAutomatic)
    {
        var random = new Random(count);
        RecyclingModel[] models = [.. Enumerable.Range(0, count).Select(_ => Awkward(random))];
        if (isAutomatic)
            models = [.. models.Select(m => m with { CostFormula = CostFormula.Automatic, Distribution = DemandDistribution.Automatic })];
        var rows = new RecyclingRow[count];
        int solved = new ModelColumns(models).Spans.Solve(option, rows);

        foreach (
            var (row, single) in rows.Zip(
                Batch.Run(models, m => option == RecyclingOption.InHouse ? m.SolveInHouse() : m.SolveOutsourced())
            )
        )
        {
            Assert.Equal(
                single.Error switch
                {
                    null => RowStatus.Solved,
                    NoSolutionException => RowStatus.NoSolution,
                    InvalidModelException => RowStatus.InvalidInput,
                    _ => RowStatus.None,
                },
                row.Status
            );
            row.OrderQuantity.ShouldBeNear(single.Result?.OrderQuantity ?? 0, 1e-10);
            row.ReorderPoint.ShouldBeNear(single.Result?.ReorderPoint ?? 0, 1e-10);
            row.Cost.ShouldBeNear(single.Result?.Cost ?? 0, 1e-10);
        }

        solved.Should().Be(rows.Count(row => row.Status == RowStatus.Solved));
        rows.CountBy(row => row.Status).Should().HaveCount(3).And.OnlyContain(status => status.Value > count / 40);
    }

    [Fact]
    public void Solve_AllocatesNothing_EvenForFailures()
    {
        var random = new Random(1);
        var columns = new ModelColumns([.. Enumerable.Range(0, 1001).Select(_ => Awkward(random))]);
        var rows = new RecyclingRow[1001];
        BytesAllocatedBy(() => columns.Spans.Solve(RecyclingOption.InHouse, rows)).Should().Be(0);
    }

    [Fact]
    public void Columns_OfOneValueAreShared_AndOtherLengthsAreNamed()
    {
        var bottles = new ModelColumns([RecyclingExamples.BaseCase]);
        var rows = new RecyclingRow[9];
        (bottles.Spans with { OrderCost = [10, 20, 30, 40, 50, 60, 70, 80, 20] }).Solve(RecyclingOption.InHouse, rows).Should().Be(9);
        rows.Should()
            .Equal("748.65 755.35 760.51 764.86 768.70 772.18 775.38 778.36 755.35".Split(' '), (row, table9) => row.Cost.PrintsAs(table9));
        WrongInputs(() => (bottles.Spans with { OrderCost = [1, 2], LeadTime = [] }).Solve(RecyclingOption.InHouse, rows))
            .Should()
            .Equal("LeadTime", "OrderCost");
    }

    private static RecyclingModel Awkward(Random random)
    {
        RecyclingModel model = RandomModels.PlainRecycling(random);
        if (random.Chance(0.3))
            return model with { StockoutCost = model.StockoutCost * random.LogBetween(1e-3, 1), DemandCv = random.LogBetween(1e-4, 5) };
        ModelInput<RecyclingModel> input = RecyclingModel.Schema.Inputs[random.Next(14)];
        return random.Chance(0.5)
            ? model
            : input.WithValue(
                model,
                random.GetItems([0, 0, 1, -1, double.NaN, double.PositiveInfinity, 1e-60, 1e15, 1e50, 1e51], 1)[0]
            );
    }
}
