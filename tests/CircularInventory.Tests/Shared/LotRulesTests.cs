namespace CircularInventory.Tests;

public class LotRulesTests
{
    [Fact]
    public void Solve_PicksTheBestAllowedLot_AsEnumerationDoes() => ForAll(300, RandomModels.Paas, model =>
        {
            var (min, max) = (model.Lots.Minimum ?? 0, model.Lots.Maximum ?? 1e4);
            double best = Enumerable
                .Range(1, 5000)
                .Select(n => n * (model.Lots.Multiple ?? 0.25))
                .Where(lot => lot >= min && lot <= max)
                .Select(lot => model.Evaluate(lot).Profit)
                .DefaultIfEmpty(double.MinValue)
                .Max();
            PaasResult solved = model.Solve();
            solved.Profit.Should().BeGreaterThanOrEqualTo(best - 1e-12 * Math.Abs(best));
            model.Evaluate(solved.OrderQuantity).Codes().Should().NotContain(WarningCode.OutsideLimits);
        });

    [Fact]
    public void Solve_TakesTheCheaperPack_NotTheNearer()
    {
        // The free lot is 34.9, nearer to 24 than to 48, but above their geometric mean of 33.9.
        PaasResult best = (PaasExamples.BaseCase with { Lots = new() { Multiple = 24 } }).Solve();
        (best.OrderQuantity, best.BindingLimits).Should().Be((48, Limits.LotMultiple));
    }

    [Theory]
    [InlineData(0.3, 0.3, 0.1, 0.3, Limits.LotMaximum)]
    [InlineData(null, 0.7, 0.1, 0.7, Limits.LotMaximum)]
    [InlineData(null, 0.75, 0.1, 0.7, Limits.LotMaximum | Limits.LotMultiple)]
    [InlineData(56.7, null, 2.7, 56.7, Limits.LotMinimum)]
    [InlineData(50.0, null, 7.0, 56.0, Limits.LotMinimum | Limits.LotMultiple)]
    [InlineData(null, null, 1000.0, 1000.0, Limits.LotMultiple)]
    [InlineData(40.0, 60.0, null, 40.0, Limits.LotMinimum)]
    public void Solve_KeepsFractionalPacksWithinTheLimits(double? min, double? max, double? pack, double lot, Limits binding)
    {
        PaasResult best = (
            PaasExamples.BaseCase with
            {
                Lots = new()
                {
                    Minimum = min,
                    Maximum = max,
                    Multiple = pack,
                },
            }
        ).Solve();
        best.OrderQuantity.ShouldBeNear(lot, 2e-16);
        best.OrderQuantity.Should().BeInRange(min ?? 0, max ?? 1e9);
        best.BindingLimits.Should().Be(binding);
    }

    [Theory]
    [InlineData(11.0, 19.0, 10.0, "Lots.Multiple")]
    [InlineData(null, 9.0, 10.0, "Lots.Multiple")]
    [InlineData(20.0, 10.0, null, "Lots.Minimum")]
    [InlineData(null, 0.0, null, "Lots.Maximum")]
    [InlineData(null, null, 0.0, "Lots.Multiple")]
    public void RulesThatAllowNoLot_AreAnError(double? min, double? max, double? pack, string name)
    {
        var lots = new LotRules
        {
            Minimum = min,
            Maximum = max,
            Multiple = pack,
        };
        WrongInputs((PaasExamples.BaseCase with { Lots = lots }).Solve).Should().Equal(name);
        WrongInputs((WeeeExamples.BaseCase with { Lots = lots }).Solve).Should().Equal(name);
        WrongInputs((RecyclingExamples.BaseCase with { Lots = lots }).Solve).Should().Equal(name);
    }
}
