using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Tests.Numerics;

/// <summary>Tests the kernel's bound by itself, and what a result makes of one that is too low.</summary>
public class BoundTests
{
    [Theory]
    [InlineData(0.2, 0, 1, -2, 2.25)]
    [InlineData(0.9, 0, 1, -2, 2.25)]
    [InlineData(0.2, 0, 0.3, -2, 2.21)]
    [InlineData(0.9, 0.8, 1, -2, 2.16)]
    [InlineData(0.2, 0, 1, -1, 2.34)]
    [InlineData(0.2, 0, 1, 0, 2.64)]
    [InlineData(0.2, 0, 1, 1, 2.96)]
    public void TangentBounds_GiveThePeakOfTheTaylorParabola(double x, double lower, double upper, double curvature, double peak)
    {
        ReducedProfit<WeeeTerms> profit = Product(Curve.Linear(1, 1), Curve.Linear(2, -1));
        var bounds = new TaylorBounds(lower, upper);
        bounds.Add(ref profit, x, new(lower, upper, curvature, double.PositiveInfinity));

        // More points than one pass holds, none of which may displace the first.
        for (int i = 0; i < 20; i++)
            bounds.AddPoint(ref profit, 0);
        bounds.Flush(ref profit);
        bounds.Bound.Value.Should().BeInRange(peak, peak + 1e-11);
    }

    [Theory]
    [InlineData(1, 1, 2, -1, 2.25)]
    [InlineData(1, 1, 1, 1, 4)]
    [InlineData(2, -1, 3, -1, 6)]
    public void Run_BoundsAPeakAndEitherEnd(double demand, double demandSlope, double margin, double marginSlope, double most) =>
        BoundOf(Product(Curve.Linear(demand, demandSlope), Curve.Linear(margin, marginSlope))).Should().BeInRange(most, most + 1e-11);

    [Fact]
    public void Run_BoundsEveryScannedProfit() => ForAll(200, Stepped, model =>
        {
            double scanned = Oracle.Scan(x => Oracle.Profit(model, x), 0, 1);
            BoundOf(new(new(model, 0.5), TradeOff.Unlimited)).Should().BeGreaterThanOrEqualTo(scanned * (1 - 1e-15));
        });

    [Theory]
    [InlineData(100 + 1e-7, true, 100 + 1e-7)]
    [InlineData(100.01, false, 100.01)]
    [InlineData(100 - 1e-13, false, double.PositiveInfinity)]
    public void Optimum_IsCertified_OnlyByABoundJustAboveItsProfit(double bound, bool isCertified, double reported)
    {
        var optimum = new Optimum(new(0.5, 10, 100, 100), Limits.None, new(bound, 1e-14), default);
        WeeeResult result = WeeeFigures.Describe(Textbook.Eoq, optimum.Best, optimum);
        (result.IsCertified, result.UpperBound).Should().Be((isCertified, reported));
        result.Codes().Contains(WarningCode.NotCertified).Should().Be(!isCertified);
    }

    private static WeeeModel Stepped(Random random) =>
        WeeeExamples.BaseCase with
        {
            Demand = Curve.Logistic(60_000, 8500, random.LogBetween(5, 500), random.NextDouble()),
            Margin = Curve.Logistic(2, -0.25, random.LogBetween(5, 500), random.NextDouble()),
        };

    private static double BoundOf(ReducedProfit<WeeeTerms> profit) =>
        new KktMaximizer<ReducedProfit<WeeeTerms>>(profit, 0, 1, new Peak[32]).Run().Bound.Value;

    private static ReducedProfit<WeeeTerms> Product(Curve demand, Curve margin) =>
        new(
            new(
                new WeeeModel
                {
                    Demand = demand,
                    Margin = margin,
                    SetupCost = 0,
                    HoldingCost = 0,
                },
                0.5
            ),
            TradeOff.Unlimited
        );
}
