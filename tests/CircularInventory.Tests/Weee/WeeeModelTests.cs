namespace CircularInventory.Tests.Weee;

public class WeeeModelTests() : ModelContract<WeeeModel, WeeeResult>(WeeeModel.Schema, RandomModels.Weee)
{
    private static readonly WeeeModel Example = WeeeExamples.BaseCase;

    [Fact]
    public void UnitEmissionFactor_LetsATaxRaiseCircularity()
    {
        WeeeModel greener = Example with { UnitEmissionFactor = Curve.Linear(1, -0.5) };
        (Example with { CarbonTax = 20 }).Solve().Circularity.Should().Be(0);
        greener
            .Sweep("CarbonTax", [0, 0.5, 1])
            .Outcomes.Select(o => o.Result!.Circularity)
            .Should()
            .BeInAscendingOrder()
            .And.OnlyHaveUniqueItems();
        (greener.Evaluate(1, 5000).Emissions - Example.Evaluate(1, 5000).Emissions).ShouldBeNear(-0.012 * 68_500);
        WrongInputs((Example with { UnitEmissionFactor = Curve.Linear(1, -2) }).Solve).Should().Equal("UnitEmissionFactor");
    }

    [Fact]
    public void ConstantCurves_GiveTheTextbookEoqAndEpq_AtTheHighestIndex()
    {
        var model = new WeeeModel
        {
            Demand = 1200,
            Margin = 5,
            SetupCost = 100,
            HoldingCost = 6,
        };
        (model.Solve().OrderQuantity, model.Solve().Profit, model.Solve().Circularity).Should().Be((200, 4800, 1));
        (model with { ProductionRate = 1600 }).Solve().OrderQuantity.Should().Be(400);
        (model with { ProductionRate = 1200 })
            .Solve()
            .Should()
            .Match<WeeeResult>(r => double.IsInfinity(r.OrderQuantity) && r.Profit == 6000 && r.IsCertified);
    }

    [Fact]
    public void DemandAtCapacity_NeverStops_UnlessLotsAreLimited()
    {
        WeeeModel model = Example with { ProductionRate = 67_000 };
        WeeeResult best = model.Solve();
        best.Codes().Should().Equal(WarningCode.InfiniteLot, WarningCode.CapacityBinds);
        (best.Candidates[^1].Multiplier, best.IsHessianNegativeDefinite).Should().Be((double.PositiveInfinity, false));
        model.Evaluate(best.Circularity, best.OrderQuantity).Profit.ShouldBeNear(best.Profit);
        (model with { MinCircularity = 7000.0 / 8500 }).Solve().Profit.ShouldBeNear(best.Profit);
        (model with { Lots = new() { Multiple = 500 } }).Solve().OrderQuantity.Should().Be(double.PositiveInfinity);
        WrongInputs(() => model.Evaluate(0.5, double.PositiveInfinity)).Should().Equal("orderQuantity");
    }

    [Fact]
    public void Hessian_MatchesFiniteDifferences() =>
        ForAll(
            300,
            random =>
                (WeeeExamples.Example(CurveKind.Logistic, CurveKind.Logistic), random.Between(0.05, 0.95), random.LogBetween(2000, 90_000)),
            drawn =>
            {
                var (model, x, q) = drawn;
                double xx = F(1, 0) - 2 * F(0, 0) + F(-1, 0);
                double qq = F(0, 1) - 2 * F(0, 0) + F(0, -1);
                double xq = (F(1, 1) - F(1, -1) - F(-1, 1) + F(-1, -1)) / 4;
                if (Math.Abs(xx * qq - xq * xq) > 1e-3 * xq * xq)
                    model.Evaluate(x, q).IsHessianNegativeDefinite.Should().Be(qq < 0 && xx * qq > xq * xq);

                double F(int i, int j) => Oracle.At(model, x + i * 1e-4, q * (1 + j * 1e-3)).Profit;
            }
        );

    [Fact]
    public void ShadowPrice_IsTheSlopeOfProfitInTheCap() => ForAll(600, RandomModels.Weee, model =>
        {
            if (model.EmissionCap is not { } cap || Record.Exception(model.Solve) is NoSolutionException)
                return;
            WeeeResult best = model.Solve();
            best.EmissionShadowPrice.ShouldBeNear(
                ((model with { EmissionCap = cap + 1e-5 }).Solve().Profit - best.Profit) / 1e-5,
                2e-3,
                1e-4
            );
            if (best.EmissionShadowPrice > 0)
                best.BindingLimits.Should().HaveFlag(Limits.EmissionCap);
        });

    [Fact]
    public void CapThatIsJustMetButHoldsNothingBack_HasNoPrice_AndIsCertified()
    {
        var model = new WeeeModel
        {
            Demand = 1000,
            Margin = Curve.Through((0, 0), (0.5, 10), (1, 5)),
            SetupCost = 100,
            HoldingCost = 1,
            UnitEmission = 1,
            EmissionCap = 1000,
        };
        foreach (WeeeResult best in (WeeeResult[])[model.Solve(), (model with { Demand = Curve.Linear(1000, -500), Margin = 2 }).Solve()])
            (best.EmissionShadowPrice, best.IsCertified, best.BindingLimits.HasFlag(Limits.EmissionCap)).Should().Be((0, true, false));
        ForAll(
            100,
            random =>
                Example with
                {
                    SetupCost = random.Between(10, 300),
                    EmissionCap = 1e6,
                    Lots = new() { Multiple = 0.001 },
                },
            packed => packed.Solve().BindingLimits.Should().NotHaveFlag(Limits.EmissionCap)
        );
    }

    [Fact]
    public void CapOutOfReach_StatesTheLeastEmissions()
    {
        double least = 0.024 * 60_000 + Math.Sqrt(2 * 0.1 * 60_000 * 0.18 * 0.4);
        Assert.Throws<NoSolutionException>((Example with { EmissionCap = 1000 }).Solve).Message.Should().Contain("1469.4,");
        (Example with { EmissionCap = least })
            .Solve()
            .Should()
            .Match<WeeeResult>(r => r.Circularity < 1e-9 && Math.Abs(r.Emissions - least) < 1e-9);
        (Example with { EmissionCap = 1700 }).Evaluate(0.5, 7500).Codes().Should().Equal(WarningCode.OutsideLimits);
    }

    [Fact]
    public void Frontier_RunsFromTheCleanestPolicyToTheMostProfitable()
    {
        IReadOnlyList<WeeeResult> frontier = (Example with { EmissionCap = 1 }).EmissionFrontier(12);
        frontier
            .Should()
            .HaveCount(12)
            .And.BeInAscendingOrder(r => r.Emissions)
            .And.BeInAscendingOrder(r => r.Profit)
            .And.BeInDescendingOrder(r => r.EmissionShadowPrice);
        frontier.Should().OnlyContain(point => point.IsCertified);
        frontier[0].Emissions.ShouldPrintAs("1469.39");
        frontier[^1].Should().Be(Example.Solve());
        WrongInputs(() => Example.EmissionFrontier(1)).Should().Equal("points");
    }

    [Fact]
    public void Frontier_HoldsOnlyBestPolicies() => ForAll(40, RandomModels.Weee, model =>
        {
            if (Record.Exception((model with { EmissionCap = null }).Solve) is NoSolutionException)
                return;
            IReadOnlyList<WeeeResult> frontier = model.EmissionFrontier(5);
            frontier.Should().NotBeEmpty().And.BeInAscendingOrder(r => r.Emissions);
            foreach (WeeeResult point in frontier.Skip(1))
            {
                Oracle
                    .Scan(x => Oracle.Profit(model with { EmissionCap = point.Emissions }, x), model.MinCircularity, model.MaxCircularity)
                    .Should()
                    .BeLessThan(point.Profit + 1e-5);
            }
        });

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1)]
    [InlineData(5000)]
    public void Packs_AreChosenTogetherWithTheIndex(double pack)
    {
        WeeeModel model = Example with { Lots = new() { Multiple = pack } };
        WeeeResult best = model.Solve();
        best.IsCertified.Should().BeTrue();
        best.Profit.ShouldBeNear(Oracle.Scan(x => Oracle.Profit(model, x), 0, 1), 1e-13);
        best.Circularity.ShouldBeNear((
                Example with
                {
                    Lots = new() { Minimum = best.OrderQuantity, Maximum = best.OrderQuantity },
                }
            ).Solve().Circularity, 1e-9);
    }
}
