using System.Numerics;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Tests.Numerics;

public class EnclosureTests
{
    [Fact]
    public void Curves_EncloseTheirValuesSlopesAndCurvatures() =>
        ForAll(
            3000,
            random => (random.Shaped(random.Between(-5, 5), random.Between(-5, 5)), Piece(random)),
            drawn =>
            {
                var (curve, (lower, upper)) = drawn;
                Shape shape = curve.Around(lower);
                Enclosure over = shape.Enclose(Ball.Between(Vector.Create(lower), Vector.Create(upper)));
                Contains(
                    new()
                    {
                        LeastValue = over.Value.Lower,
                        MostValue = over.Value.Upper,
                        LeastSlope = over.Slope.Lower,
                        MostSlope = over.Slope.Upper,
                        LeastCurvature = over.Curvature.Lower,
                        MostCurvature = over.Curvature.Upper,
                    },
                    shape.JetAt,
                    lower,
                    upper,
                    known: true
                );
            }
        );

    [Fact]
    public void Profits_EncloseTheirValuesSlopesAndCurvatures() =>
        ForAll(
            1500,
            random => (random, Piece(random)),
            drawn =>
            {
                var (random, (lower, upper)) = drawn;
                RemanufacturingModel remanufacturing = RandomModels.Remanufacturing(random) with
                {
                    ManufacturingRate = 2600,
                    RemanufacturingRate = 2300,
                };
                Check(
                    remanufacturing,
                    new ReducedProfit<RemanufacturingTerms>(
                        new(remanufacturing, lower),
                        AllowedLots.ForCycle(remanufacturing.MinCycleTime, remanufacturing.MaxCycleTime).Range
                    )
                );
                DualMarketModel dual = RandomModels.DualMarket(random) with
                {
                    ProductionRate = 3000,
                    HighQualityRepairRate = 2500,
                    ModerateQualityRepairRate = 1500,
                };
                Check(dual, new ReducedProfit<DualMarketTerms>(new(dual, lower), dual.Cycles.Range));
                WeeeModel weee = RandomModels.Weee(random) with
                {
                    ProductionRate = 80_000,
                    SetupEmission = 20,
                    StorageEmission = 0.05,
                    EmissionCap = 2800,
                };
                Check(weee, new ReducedProfit<WeeeTerms>(new(weee, lower), new AllowedLots(weee.Lots).Range));
                Check(weee, new ProfitOnCap(weee, lower, TradeOff.Unlimited, raisesLot: random.Chance(0.5)));

                void Check<T>(object model, T profit)
                    where T : struct, IObjective
                {
                    // As in a search, a piece ends at the next knot.
                    double end = model
                        .GetType()
                        .GetProperties()
                        .Select(input => input.GetValue(model))
                        .OfType<Curve>()
                        .SelectMany(curve => curve.Shape.Knots.ToArray())
                        .Where(knot => knot > lower)
                        .Append(upper)
                        .Min();
                    profit.Enclose(Enclosure.Variable(Vector.Create(lower), Vector.Create(end)), out Bounds bounds);
                    Contains(bounds, profit.JetAt, lower, end, known: end - lower < 1e-6);
                }
            }
        );

    [Fact]
    public void Jets_MatchFiniteDifferencesOfTheOracle() =>
        ForAll(
            300,
            random => (RandomModels.DualMarket(random), random.Between(0.01, 0.99)),
            drawn =>
            {
                var (model, x) = drawn;
                const double Step = 1e-6;
                var profit = new ReducedProfit<DualMarketTerms>(new(model, x), model.Cycles.Range);
                double before = Oracle.Profit(model, x - Step);
                double after = Oracle.Profit(model, x + Step);
                if (!double.IsFinite(before + after))
                    return;
                profit.JetAt(x).Value.ShouldBeNear(Oracle.Profit(model, x));
                profit.JetAt(x).Slope.ShouldBeNear((after - before) / (2 * Step), 1e-4, 1e-3);
                profit
                    .JetAt(x)
                    .Curvature.ShouldBeNear((profit.JetAt(x + Step).Slope - profit.JetAt(x - Step).Slope) / (2 * Step), 1e-4, 1e-2);
            }
        );

    [Fact]
    public void Ball_ContainsTheExactResultOfEachOperation() =>
        ForAll(
            2000,
            random => (Math.Round(random.Between(-9, 9) * 1e6), Math.Round(random.Between(1, 9) * 1e12)),
            drawn =>
            {
                // Whole numbers, so that 128-bit integers give the exact answers.
                var (a, b) = drawn;
                Ball x = Ball.Exactly(a);
                Ball y = Ball.Exactly(b);
                Ball result = x * y + y.Square() - 3 * (x * x);
                Int128 exact = (Int128)a * (Int128)b + (Int128)b * (Int128)b - 3 * (Int128)a * (Int128)a;
                ((Int128)result.Lower[0] <= exact && exact <= (Int128)result.Upper[0]).Should().BeTrue();
                (result.Upper[0] - result.Lower[0]).Should().BeLessThan(1e-14 * (double)exact);
            }
        );

    [Fact]
    public void Products_ContainTheExactSum_AtEveryCornerOfTheirFactors() =>
        ForAll(
            2000,
            random => Enumerable.Range(0, 6).Select(_ => (Centre: random.NextInt64(-1L << 50, 1L << 50), Radius: random.Next(2))).ToArray(),
            drawn =>
            {
                Ball[] x = [.. drawn.Select(each => new Ball(new(each.Centre), new(each.Radius)))];
                Ball two = Ball.Product(x[0], x[1]).PlusProduct(x[2], x[3]);
                Ball three = two.PlusProduct(x[4], x[5]);
                Ball four = three.PlusProduct(x[0], x[5]);
                Ball onto = (x[0] * x[1]).AsFirstTerm().PlusProduct(x[2], x[3]).PlusProduct(x[4], x[5]).PlusProduct(x[0], x[5]);
                for (int corner = 0; corner < 64; corner++)
                {
                    Int128[] at = [.. drawn.Select((each, i) => (Int128)each.Centre + each.Radius * ((corner >> i & 1) * 2 - 1))];
                    ShouldHold(two, at[0] * at[1] + at[2] * at[3]);
                    ShouldHold(three, at[0] * at[1] + at[2] * at[3] + at[4] * at[5]);
                    ShouldHold(four, at[0] * at[1] + at[2] * at[3] + at[4] * at[5] + at[0] * at[5]);
                    ShouldHold(onto, at[0] * at[1] + at[2] * at[3] + at[4] * at[5] + at[0] * at[5]);
                }

                static void ShouldHold(Ball ball, Int128 exact) => Assert.InRange(exact, (Int128)ball.Lower[0], (Int128)ball.Upper[0]);
            }
        );

    [Fact]
    public void Blend_ContainsTheExactResult_AtEveryCornerOfItsParts() =>
        ForAll(
            2000,
            random => Enumerable.Range(0, 3).Select(_ => (Centre: random.NextInt64(-1L << 50, 1L << 50), Radius: random.Next(2))).ToArray(),
            drawn =>
            {
                Ball[] x = [.. drawn.Select(each => new Ball(new(each.Centre), new(each.Radius)))];
                Ball blend = Ball.Blend(x[0], x[1], x[2]);
                for (int corner = 0; corner < 8; corner++)
                {
                    Int128[] at = [.. drawn.Select((each, i) => (Int128)each.Centre + each.Radius * ((corner >> i & 1) * 2 - 1))];
                    Assert.InRange(at[0] * at[1] + (1 - at[0]) * at[2], (Int128)blend.Lower[0], (Int128)blend.Upper[0]);
                }
            }
        );

    [Fact]
    public void TimesHeadroom_ContainsTheExactParabola_AndItsSlope() =>
        ForAll(
            2000,
            random => (Limit: random.NextInt64(1, 1L << 40), Share: random.Between(0, 1.2), Radius: random.Next(3)),
            drawn =>
            {
                // With the limit as its weight the result is a·(limit − a), a whole number.
                var (limit, centre) = (drawn.Limit, (long)(drawn.Share * drawn.Limit));
                var over = new Enclosure(new(new(centre), new(drawn.Radius)), Ball.Exactly(1), default);
                Enclosure stock = Enclosure.TimesHeadroom(limit, over, limit);
                for (long a = centre - drawn.Radius; a <= centre + drawn.Radius; a++)
                {
                    Assert.InRange((Int128)a * (limit - a), (Int128)stock.Value.Lower[0], (Int128)stock.Value.Upper[0]);
                    Assert.InRange(limit - 2 * a, stock.Slope.Lower[0], stock.Slope.Upper[0]);
                    Assert.InRange(-2, stock.Curvature.Lower[0], stock.Curvature.Upper[0]);
                }
            }
        );

    [Fact]
    public void VectorExpAndLog_AreWithinTheErrorThatEnclosuresAllow() =>
        ForAll(
            20_000,
            random => (random.Between(-300, 120), Math.Exp(random.Between(-3, 20) * random.LogBetween(1e-12, 1))),
            drawn =>
            {
                AllLanes.Exp(drawn.Item1).Vector[0].ShouldBeNear(Math.Exp(drawn.Item1), 3 * Tolerances.Epsilon);
                AllLanes.Log(drawn.Item2).Vector[0].ShouldBeNear(Math.Log(drawn.Item2), 3 * Tolerances.Epsilon);
            }
        );

    [Fact]
    public void VectorExpAndLog_HoldToTheEndsOfTheDoubles()
    {
        foreach (double x in (double[])[-800, -699.9, 0, 699.9, 709, 800, double.NaN])
            AllLanes.Exp(x).Vector[0].Should().Match(found => Agree(found, Math.Exp(x)));
        foreach (double x in (double[])[-1, 0, 1e-310, 2e-300, 0.7071, 0.7072, 1, 9e299, double.PositiveInfinity, double.NaN])
            AllLanes.Log(x).Vector[0].Should().Match(found => Agree(found, Math.Log(x)));
    }

    [Fact]
    public void Between_AllowsForTheErrorOfBothEnds()
    {
        Ball ball = Ball.Between(Vector.Create(-1.0), Vector.Create(1.0), Vector.Create(0.01));
        ball.Lower[0].Should().BeLessThanOrEqualTo(-1.01);
        ball.Upper[0].Should().BeGreaterThanOrEqualTo(1.01);
    }

    private static bool Agree(double found, double expected) =>
        found.Equals(expected) || Math.Abs(found / expected - 1) <= 3 * Tolerances.Epsilon;

    private static (double, double) Piece(Random random)
    {
        double lower = random.Chance(0.05) ? 0 : random.NextDouble();
        return (lower, Math.Min(1, lower + random.LogBetween(1e-12, 1)));
    }

    private static void Contains(Bounds bounds, Func<double, Jet> at, double lower, double upper, bool known)
    {
        for (int i = 0; i <= 20; i++)
        {
            Jet jet = at(Math.Min(upper, lower + (upper - lower) * i / 20));
            Within(jet.Value, bounds.LeastValue[0], bounds.MostValue[0]);
            Within(jet.Slope, bounds.LeastSlope[0], bounds.MostSlope[0]);
            Within(jet.Curvature, bounds.LeastCurvature[0], bounds.MostCurvature[0]);
        }

        void Within(double value, double least, double most) =>
            Assert.True(
                known ? least <= value && value <= most : !(value < least || value > most),
                $"{value} is outside [{least}, {most}]"
            );
    }
}
