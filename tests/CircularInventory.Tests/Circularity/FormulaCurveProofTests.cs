using static System.FormattableString;

namespace CircularInventory.Tests;

/// <summary>Curves with humps, kinks and narrow peaks, which cross the rates many times, against a scan of the papers' formulas.</summary>
public class FormulaCurveProofTests
{
    // Stands for an infinite lot, which the oracle cannot price when demand is at the very edge of being on the rate.
    private const double EndlessLot = 1e10;

    [Fact]
    public void Remanufacturing_MatchesBruteForce() =>
        Check(
            (draw, random) =>
                RemanufacturingExamples.BaseCase with
                {
                    Demand = draw(1000, random.Next(2) == 0 ? 1500 : 800),
                    ReturnFraction = draw(0, 1),
                    RemanufacturingMargin = draw(3, 1),
                    ManufacturingMargin = draw(4, -1),
                    StorageCarbonCost = draw(0, 2),
                },
            model => model.Solve(),
            (model, x) => Oracle.Profit(model, x),
            (model, best) => Oracle.Profit(model, best.Circularity, best.CycleTime)
        );

    [Fact]
    public void Weee_MatchesBruteForce() =>
        Check(
            (draw, random) =>
                WeeeExamples.BaseCase with
                {
                    Demand = draw(60_000, random.Next(2) == 0 ? 60_000 : 20_000),
                    Margin = draw(2, random.Next(2) == 0 ? 0.5 : -0.5),
                    UnitEmissionFactor = random.Next(2) == 0 ? 1 : draw(1, -0.5),
                    EmissionCap = random.Next(3) == 0 ? null : random.Next(1600, 2200),
                    Lots = new() { Multiple = random.Next(3) == 0 ? 500 : null, Maximum = random.Next(2) == 0 ? 6000 : null },
                },
            model => model.Solve(),
            Oracle.Profit,
            (model, best) => Oracle.At(model, best.Circularity, Math.Min(best.OrderQuantity, EndlessLot)).Profit
        );

    [Fact]
    public void DualMarket_MatchesBruteForce() =>
        Check(
            (draw, random) =>
            {
                DualMarketModel basis = DualMarketModel.Schema.Example;
                return basis with
                {
                    PrimaryDemand = draw(0.4 * basis.ProductionRate, 0.8 * basis.ProductionRate),
                    SecondaryDemand = draw(0.02 * basis.ProductionRate, 0.2 * basis.ProductionRate),
                    NewMargin = basis.NewMargin + draw(0, 1),
                    DisposalCost = draw(0, 1),
                    EnforceRepairRates = random.Next(2) == 0,
                };
            },
            model => model.Solve(),
            (model, x) => Oracle.Profit(model, x),
            (model, best) => Oracle.Profit(model, best.Circularity, best.CycleTime, best.Regime)
        );

    private static void Check<TModel, TResult>(
        Func<Func<double, double, Curve>, Random, TModel> make,
        Func<TModel, TResult> solve,
        Func<TModel, double, double> profitAt,
        Func<TModel, TResult, double> profitOf
    )
        where TResult : CircularityResult
    {
        int solved = 0;
        ForAll(
            40,
            random =>
            {
                List<double> features = [];
                return (Model: make((least, rise) => Draw(random, features, least, rise), random), Features: features);
            },
            test =>
            {
                IEnumerable<double> nearFeatures = test.Features.Select(x => Scan(x - 2e-4, x + 2e-4));
                double scanned = nearFeatures.Concat(test.Features.Select(x => profitAt(test.Model, x))).Append(Scan(0, 1)).Max();
                if (Record.Exception(() => solve(test.Model)) is NoSolutionException)
                {
                    scanned.Should().Be(double.NegativeInfinity);
                    return;
                }

                TResult best = solve(test.Model);
                best.UpperBound.Should().BeGreaterThanOrEqualTo(scanned - 1e-12 * Math.Abs(scanned));
                best.Profit.Should().BeGreaterThanOrEqualTo(scanned - 1e-8 * Math.Abs(scanned));
                best.Profit.ShouldBeNear(profitOf(test.Model, best), 1e-7);
                solved++;

                // On the cusp of a root, profit moves by more than a proof allows between neighbouring doubles.
                bool isOnCusp = $"{test.Model}".Contains(Invariant($"sqrt(abs(x - {best.Circularity}))"));
                (best.IsCertified || isOnCusp).Should().BeTrue();

                double Scan(double from, double to) => Oracle.Scan(x => profitAt(test.Model, x), from, to);
            }
        );
        solved.Should().BeGreaterThan(30);
    }

    private static Curve Draw(Random random, List<double> features, double least, double rise)
    {
        string share = RandomFormulas.Share(random, features);
        if (random.Next(4) > 0)
            return Curve.Formula(Invariant($"{least} + {rise}*({share})"));
        return least + rise * 0.5 * (Curve.Formula(share) + Curve.Through((0, 0.5), (0.3, 1), (0.6, 0), (1, 0.7)));
    }
}
