namespace CircularInventory.Tool.Tests;

public class PoolCommandTests : CommandTest
{
    // Two kegs leave each day of two years, for six days.
    public PoolCommandTests() =>
        Save(
            "log.csv",
            "Type,Quantity,Out,Back\n"
                + string.Concat(
                    from day in Enumerable.Range(0, 731).Select(new DateOnly(2023, 1, 1).AddDays)
                    select FormattableString.Invariant($"Keg,2,{day:O},{day.AddDays(6):O}\n")
                )
        );

    [Theory]
    [InlineData("--fill-rate 1", 12)]
    [InlineData("--fill-rate 1 --turnaround 4 --from 2024-06-01 --to 2024-08-31", 20)]
    [InlineData("--fill-rate 1 --growth 0.5", 18)]
    [InlineData("--fill-rate 0.49", 6)]
    [InlineData("--fee 10 --trip-cost 3 --holding-cost 1", 12)]
    public void Pool_WritesTheSize(string options, int size)
    {
        Succeeds($"pool ~/log.csv ~/out.csv {options}").Should().Contain($"'Keg': own {size},");
        Numbers("out.csv", "PoolSize").Should().Equal(size);
        Numbers("out.csv", "UseTime").Single().Should().BeApproximately(6, 1e-9);
    }

    [Fact]
    public void Pool_ReplacesItsOwnOutputs_AndNoOthers()
    {
        for (int run = 0; run < 2; run++)
            Succeeds("pool ~/log.csv ~/out.csv --report ~/page.html");
        Text("page.html").Should().Contain("Units away against the pool");
        Save("mine.csv", "Id,PoolSize\nA,3\n");
        Fails("pool ~/log.csv ~/mine.csv", 1, "--overwrite");
    }

    [Fact]
    public void Refusals_NameTheCommandsOptions()
    {
        Fails("pool ~/log.csv ~/out.csv --fee 5 --holding-cost 1", 1, "loses money at every size*--fill-rate");
        Fails("pool ~/log.csv ~/out.csv --fee 5", 1, "--holding-cost is 0*--fill-rate");
        Fails("pool ~/log.csv ~/out.csv --from 2024-06-01 --to 2024-01-01", 1, "--from is later than --to.");
        Fails("pool ~/log.csv ~/out.csv --back-column Home", 1, "No log of trips*--out-column*--back-column");
        Save("ended.csv", Text("log.csv") + "Keg,1,2026-01-05,2026-01-09\n");
        Fails("pool ~/ended.csv ~/out.csv", 1, "only 1 trip*--from and --to.");
    }

    [Fact]
    public void AKindThatCannotBeSized_KeepsItsRow()
    {
        Save("new.csv", Text("log.csv") + "Crate,1,2024-12-30,\n");
        Run("pool ~/new.csv ~/out.csv").Code.Should().Be(3);
        Column("out.csv", "Id").Should().Equal("Keg", "Crate");
        Text("out.csv").Should().Contain("No trip has come back");
    }

    [Fact]
    public void Plan_ReadsTheSameLog() =>
        Succeeds("plan ~/log.csv ~/plan.csv --lead-time 1 --period month").Should().Contain("1,462 units sold and 1,450 returned");
}
