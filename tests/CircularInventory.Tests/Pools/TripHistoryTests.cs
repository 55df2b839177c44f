using System.Text.Json;
using CircularInventory.Pools;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Pools;

public class TripHistoryTests
{
    private static readonly DateTime Start = new(2023, 1, 1);

    [Fact]
    public void SizePools_GivesWhatABruteForceWithEveryUnitAndSizeGives() => ForAll(150, SmallLog, drawn =>
        {
            var (trips, settings) = drawn;
            PoolPlan plan = new TripHistory(trips).SizePools(settings);
            SizedPool pool = plan.Pools.Single();
            double years = (plan.To.DayNumber - plan.From.DayNumber + 1) / 365.25;
            var sizes = Enumerable.Range(1, 60).Select(n => (Size: n, Run: BruteForce(trips, n, plan, pool.WriteOffTime))).ToList();
            var allowed = sizes.Where(each => each.Run.Met >= (settings.MinFillRate ?? 0) * each.Run.Asked - 1e-9);
            var best = allowed.MaxBy(each => Math.Round(Profit(each.Size, each.Run), 8));

            pool.PoolSize.Should().Be(best.Size);
            pool.PerYear.Profit.ShouldBeNear(Profit(best.Size, best.Run), 1e-9, 1e-9);
            foreach (var (size, (met, asked)) in sizes.Take(12))
                pool.Evaluate(size).FillRate.ShouldBeNear(met / asked, 1e-12, 1e-15);

            double Profit(int size, (double Met, double Asked) run) =>
                -(run.Asked - run.Met) * settings.StockoutCost / years - size * settings.HoldingCost * 365.25;
        });

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    [InlineData(1.01, 2)]
    public void AUnit_IsReadyForATripThatStartsAsItsTurnaroundEnds(double turnaround, int size) =>
        Size([At(0, 2), At(3, 5), At(6, 6), At(7, 9)], new() { MinFillRate = 1, TurnaroundTime = turnaround }).PoolSize.Should().Be(size);

    // Two of five return after 2 days. One is censored at 3 days, and then one of the two that are left returns after 6.
    [Fact]
    public void OpenTrips_AreCensored_AsKaplanAndMeierDo()
    {
        SizedPool pool = Size([At(0, null), At(1, 3), At(2, 8), At(27, null), At(28, 30)]);
        pool.LossShare.ShouldBeNear(0.3);
        pool.UseTime.ShouldBeNear((0.4 * 2 + 0.3 * 6) / 0.7);
        pool.WriteOffTime.Should().Be(6);
    }

    [Theory]
    [InlineData(0, 730)]
    [InlineData(0.02, 730)]
    [InlineData(0.02, 200)]
    [InlineData(0.25, 730)]
    public void LossShareAndUseTime_AreThoseOfTheSimulation(double lost, int days)
    {
        Trip[] trips = Simulated(days, _ => 40, lost);
        SizedPool pool = Size(trips, new() { UnitEmission = 60, TripEmission = 1.5 });
        pool.LossShare.ShouldBeNear(lost, 0, 3 * Math.Sqrt(lost / trips.Length) + 5e-4);
        pool.UseTime.ShouldBeNear(24, 0.02);
        pool.PerYear.PurchaseRate.ShouldBeNear(pool.LossShare * pool.FillRate * 40 * 365.25, 0.03);
        pool.PerYear.EmissionsPerTrip.ShouldBeNear(1.5 + 60 * pool.LossShare);
        pool.Warnings.Should().NotContain(warning => warning.Code == WarningCode.PoolWasTheLimit);
    }

    [Fact]
    public void SteadyTrips_NeedThePoolOfErlangsFormula()
    {
        SizedPool pool = Size(Simulated(2500, _ => 10, lost: 0), new() { TurnaroundTime = 4, From = new(2023, 6, 1) });
        var erlang = new PoolModel { DemandRate = 10, UseTime = 24, TurnaroundTime = 4, HoldingCost = 1, MinFillRate = 0.95 }.Solve();
        ((double)pool.PoolSize).ShouldBeNear(erlang.PoolSize, 0.02);
        pool.PerYear.UnitsInUse.ShouldBeNear(erlang.UnitsInUse, 0.02);
        pool.PerYear.UnitsInTurnaround.ShouldBeNear(erlang.UnitsInTurnaround, 0.03);
        pool.UnitsAwayByDay().Average().ShouldBeNear(280, 0.03);
    }

    [Fact]
    public void Growth_AndFewerLosses_MoveTheSize()
    {
        SizedPool pool = Size(Simulated(730, _ => 20, lost: 0.2));
        ((double)pool.SolveWith(new() { Growth = 0.5 }).PoolSize).ShouldBeNear(1.5 * pool.PoolSize, 0, 1.5);

        PoolResult noLosses = pool.SolveWith(new() { AvoidedLossShare = 1 });
        noLosses.PurchaseRate.Should().Be(0);
        ((double)noLosses.PoolSize).ShouldBeNear(Size(Simulated(730, _ => 20, lost: 0)).PoolSize, 0.04);
    }

    [Fact]
    public void TheBacktest_KnowsOnlyTheEarlierPart_AndWarnsWhenThatFellShort()
    {
        Trip[] trips = Simulated(731, day => day < 365 ? 10 : 15, lost: 0.02);
        DateTime cut = Start.AddYears(1);
        Trip[] known = [.. trips.Where(trip => trip.Out < cut).Select(trip => new Trip(trip.Out, trip.Back < cut ? trip.Back : null))];
        SizedPool pool = Size(trips);
        pool.Backtest!.PoolSize.Should().Be(Size(known).PoolSize);
        pool.Backtest.FillRate.Should().Be(pool.Evaluate(pool.Backtest.PoolSize).FillRate).And.BeLessThan(0.75);
        pool.Codes().Should().Equal(WarningCode.BacktestFallsShort);

        Size(known).Backtest!.From.Should().Be(new DateOnly(2023, 7, 2));
        Size([At(0, 2), At(0, 3)]).Backtest.Should().BeNull();
    }

    [Fact]
    public void ALogAndItsSettings_ComeBackFromJson()
    {
        var history = new TripHistory([At(0, 2, 3, "Keg"), At(9.5, null)]);
        var settings = new PoolSettings { From = new(2023, 1, 1), Growth = 0.1 };
        JsonSerializer.Deserialize<TripHistory>(JsonSerializer.Serialize(history))!.Trips.Should().Equal(history.Trips);
        JsonSerializer.Deserialize<PoolSettings>(JsonSerializer.Serialize(settings)).Should().Be(settings);
        JsonSerializer.Serialize(history.SizePools()).Should().Contain("\"PoolSize\":3");
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(10, 0)]
    [InlineData(10, 3)]
    [InlineData(100, 0)]
    public void APoolThatTurnedTripsAway_IsNoticed(double rate, double turnaround)
    {
        Trip[] wanted = Simulated(730, day => rate * (1 + 0.3 * Math.Sin(day * Math.Tau / 365)), lost: 0);
        var settings = new PoolSettings { MinFillRate = 0.88, TurnaroundTime = turnaround };
        SizedPool free = Size(wanted, settings);
        free.Codes().Should().NotContain(WarningCode.PoolWasTheLimit);

        var ready = new PriorityQueue<int, DateTime>(Enumerable.Range(0, free.PoolSize).Select(unit => (unit, Start)));
        List<Trip> served = [];
        foreach (Trip trip in wanted.Where(trip => ready.TryPeek(out _, out DateTime first) && first <= trip.Out))
        {
            ready.DequeueEnqueue(0, trip.Back?.AddDays(turnaround) ?? DateTime.MaxValue);
            served.Add(trip);
        }

        Size([.. served], settings).Codes().Should().Contain(WarningCode.PoolWasTheLimit);
    }

    [Fact]
    public void EachKind_HasItsOwnPool_OrAReason()
    {
        Trip[] trips = [At(0, 9, 3, "Small"), At(1, 2, 2, "Large"), At(2, 3, 1, "Small"), At(9, null, 1, "New"), At(-400, -399, 1, "Old")];
        PoolPlan plan = new TripHistory(trips).SizePools(new() { MinFillRate = 1 });
        plan.Pools.Select(pool => (pool.Kind, pool.PoolSize)).Should().Equal(("Large", 2), ("Old", 0), ("Small", 4));
        plan.Unsized.Should().ContainSingle(pool => pool.Kind == "New" && pool.Reason.Contains("No trip has come back"));
        WithDecimalCommas(plan.ToString).Should().ContainAll("'Small': own 4, which meets 100.0 %", "'Old': own none", "'New' cannot");
    }

    [Fact]
    public void ALogThatCannotBeTrusted_IsRefusedWithTheCause()
    {
        Trip[] year = Simulated(365, _ => 3, lost: 0);
        Reason([.. year, At(750, 751)]).Should().ContainAll("only 1 trip", "PoolSettings.From and PoolSettings.To");
        Reason([.. year, At(9000, null)]).Should().Contain("only 1 trip");
        Size([.. year, At(750, 751)], new() { To = new(2023, 12, 31) }).PoolSize.Should().BeGreaterThan(60);
        Reason(year, new() { From = new(2030, 1, 1) }).Should().Contain("No trip went out");
        Reason(Simulated(30, _ => 40, lost: 0)).Should().Contain("too short");
        Reason(year, new() { Fee = 2, HoldingCost = 0.1 }).Should().Contain("loses money at every size");

        WrongInputs(() => new TripHistory([At(0, 1), At(5, 4)])).Should().Equal("trips[1]");
        WrongInputs(() => new TripHistory([.. year, At(5, 9000)])).Should().Equal($"trips[{year.Length}]");
        WrongInputs(() => new TripHistory([At(0, 1, quantity: 0)])).Should().Equal("trips[0]");
        WrongInputs(() => Size(year, new() { MinFillRate = 95, Growth = 10, TurnaroundTime = double.NaN }))
            .Should().Equal("MinFillRate", "TurnaroundTime", "Growth");
        WrongInputs(() => Size(year, new() { Fee = 5 })).Should().Equal("HoldingCost");
        Assert.Throws<OperationCanceledException>(() => new TripHistory(year).SizePools(null, new(canceled: true)));

        static string Reason(Trip[] trips, PoolSettings? settings = null) =>
            Assert.Throws<NoSolutionException>(() => Size(trips, settings)).Message;
    }

    private static Trip At(double day, double? back, int quantity = 1, string? kind = null) =>
        new(Start.AddDays(day), back is { } known ? Start.AddDays(known) : null, quantity, kind);

    private static SizedPool Size(Trip[] trips, PoolSettings? settings = null) => new TripHistory(trips).SizePools(settings).Pools.Single();

    // Poisson trips of 24 days on average. The log ends after its last day, whatever is away.
    private static Trip[] Simulated(int days, Func<double, double> rate, double lost)
    {
        var random = new Random(7);
        List<Trip> trips = [];
        for (double day = 0; day < days; day += Exponential.Sample(random, rate(day)))
        {
            double back = day + Gamma.Sample(random, 4, 4 / 24.0);
            trips.Add(At(day, random.Chance(lost) || back >= days ? null : back));
        }

        return [.. trips];
    }

    private static (Trip[], PoolSettings) SmallLog(Random random)
    {
        Trip[] trips =
        [
            At(0, 5),
            At(40, 41),
            .. from day in Enumerable.Range(0, 50).Select(_ => random.Next(60))
            select At(day, random.Chance(0.1) ? null : day + random.Next(9), random.Chance(0.7) ? 1 : random.Next(1, 5)),
        ];
        bool hasCosts = random.Chance(0.5);
        return (trips, new()
        {
            MinFillRate = hasCosts && random.Chance(0.5) ? null : random.Between(0.3, 1),
            TurnaroundTime = random.Next(3),
            LeadTime = random.Next(2, 6),
            From = DateOnly.FromDateTime(Start.AddDays(random.Next(30))),
            To = DateOnly.FromDateTime(Start.AddDays(random.Next(40, 70))),
            HoldingCost = hasCosts ? 1 : 0,
            StockoutCost = hasCosts ? random.LogBetween(3, 100) : 0,
        });
    }

    // Each unit has its own time at which it is ready, and each trip looks through them all.
    private static (double Met, double Asked) BruteForce(Trip[] trips, int size, PoolPlan plan, double writeOff)
    {
        var ready = new DateTime[size];
        var (met, asked) = (0, 0);
        foreach (Trip trip in trips.OrderBy(trip => trip.Out))
        {
            int[] taken = [.. Enumerable.Range(0, size).Where(unit => ready[unit] <= trip.Out).Take(trip.Quantity)];
            DateTime replaced = trip.Out.AddDays(writeOff + plan.Settings.LeadTime);
            DateTime cleaned = trip.Back?.AddDays(plan.Settings.TurnaroundTime) ?? DateTime.MaxValue;
            foreach (int unit in taken)
                ready[unit] = trip.Back <= trip.Out.AddDays(writeOff) || cleaned < replaced ? cleaned : replaced;
            if (DateOnly.FromDateTime(trip.Out) is var day && day >= plan.From && day <= plan.To)
                (met, asked) = (met + taken.Length, asked + trip.Quantity);
        }

        return (met, asked);
    }
}
