namespace CircularInventory.Tests.Weee;

public class WeeeModelTests() : ModelContract<WeeeModel, WeeeResult>(WeeeModel.Schema, RandomModels.Weee)
{
    private static readonly WeeeModel Example = WeeeExamples.BaseCase;

    [Theory]
    [InlineData(CurveKind.Linear, CurveKind.Linear)]
    [InlineData(CurveKind.Linear, CurveKind.Exponential)]
    [InlineData(CurveKind.Linear, CurveKind.Logistic)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Linear)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Exponential)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Logistic)]
    [InlineData(CurveKind.Logistic, CurveKind.Linear)]
    [InlineData(CurveKind.Logistic, CurveKind.Exponential)]
    [InlineData(CurveKind.Logistic, CurveKind.Logistic)]
    public void Section7_TheTaxLowersProfitLotAndEmissions_InEachCurvePair(CurveKind demand, CurveKind margin)
    {
        WeeeModel model = WeeeExamples.Example(demand, margin);
        model.Should().Be(ReferenceCase.All[$"weee/{demand}-{margin}/taxed".ToLowerInvariant()].Model);
        WeeeResult taxed = model.Solve();
        WeeeResult untaxed = (model with { CarbonTax = 0 }).Solve();
        (taxed.Profit < untaxed.Profit && taxed.OrderQuantity < untaxed.OrderQuantity && taxed.Emissions < untaxed.Emissions)
            .Should()
            .BeTrue();
    }

    [Fact]
    public void Section7_TheTaxRaisesTheLot_WhenSetupsEmitMost()
    {
        WeeeModel model = Example with { SetupEmission = 100 };
        model.Solve().OrderQuantity.Should().BeGreaterThan((model with { CarbonTax = 0 }).Solve().OrderQuantity);
    }

    [Fact]
    public void Section8_DirectionsAroundTheLinearExample()
    {
        Direction("UnitEmission", "Circularity").Should().Be(-1);
        Direction("SetupEmission", "Circularity").Should().Be(1);
        Direction("SetupCost", "Circularity").Should().Be(1);
        Direction("SetupCost", "OrderQuantity").Should().Be(1);
        Direction("SetupCost", "Profit").Should().Be(-1);
        Direction("Demand.Intercept", "Circularity").Should().Be(-1);

        static int Direction(string name, string figure) =>
            Math.Sign(Example.RankParameters().Effects().Single(e => e.Parameter.Name == name).Elasticity(figure)!.Value);
    }

    [Theory]
    [InlineData(70_000, 1)]
    [InlineData(80_000, 1)]
    [InlineData(90_000, 1)]
    [InlineData(100_000, -1)]
    public void Section8_StorageEmissionsRaiseTheIndex_AsClaimed_AtLowerRatesThanOurs(double rate, int direction)
    {
        // A best index on its limit cannot move, so the claim is read from how the slope of profit changes.
        WeeeModel model = Example with { ProductionRate = rate };
        WeeeModel dirtier = model with { StorageEmission = 0.19 };
        double x = model.Solve().Circularity;
        Math.Sign(Slope(dirtier) - Slope(model)).Should().Be(direction);
        Math.Sign(dirtier.Solve().Circularity - x).Should().Be(x == 1 ? 0 : direction);

        double Slope(WeeeModel m) => Oracle.Profit(m, x) - Oracle.Profit(m, x - 1e-5);
    }

    [Fact]
    public void Section61_Reproduces_ButForItsLot()
    {
        WeeeModel model = WeeeExamples.Section61;
        WeeeResult best = model.Solve();
        best.Circularity.ShouldPrintAs("0.74");
        best.Profit.ShouldPrintAs("130841");
        best.OrderQuantity.ShouldPrintAs("11131");
        (100 * (1 - best.Candidates[0].Profit / best.Profit)).ShouldPrintAs("10");
        (100 * (1 - best.Candidates[^1].Profit / best.Profit)).ShouldPrintAs("5");
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 0)]
    public void TrivialCases_HoldInThePapersExample_ButNotWhenLotCostsOutweighTheMargin(int direction, double claimed)
    {
        WeeeModel model = Example with { Demand = Curve.Linear(60_000, direction * 8500), Margin = Curve.Linear(2, direction * 0.25) };
        model.Solve().Circularity.Should().Be(claimed);

        // Each further unit earns less than its setups and stock cost, so more demand is worse.
        WeeeModel thin = model with { Margin = Curve.Linear(0.01, direction * 1e-4), ProductionRate = double.PositiveInfinity };
        thin.Solve().Circularity.Should().Be(1 - claimed);
        Oracle.Profit(thin, 1 - claimed).Should().BeGreaterThan(Oracle.Profit(thin, claimed));
    }

    [Fact]
    public void Section63_TheTroughLiesBetweenTwoPeaks()
    {
        WeeeModel model = Example with { Margin = Curve.Logistic(2, -0.15, 20, 0.5) };
        KktCandidate[] peaks = [.. model.Solve().Candidates.Where(c => c.IsLocalMaximum)];
        WeeeResult trough = model.ProfitTroughs().Single();
        trough.Profit.ShouldBeNear(-Oracle.Scan(x => -Oracle.Profit(model, x), peaks[0].Circularity, peaks[1].Circularity));
        trough.IsHessianNegativeDefinite.Should().BeFalse("it is a saddle point");
        Example.ProfitTroughs().Should().BeEmpty();
    }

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
