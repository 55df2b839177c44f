using CircularInventory.DualMarket;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;

[assembly: ModelView(typeof(DualMarketView))]

namespace CircularInventory.Reporting.Models;

internal sealed class DualMarketView(DualMarketModel model, DualMarketResult best)
    : CircularityView<DualMarketModel, DualMarketResult>(model, best)
{
    public override LotChoice Lot => Cycle(Best.CycleTime, Model.Evaluate);

    public override double? RegimeThreshold => Best.Threshold;

    public override IEnumerable<Figure<DualMarketResult>> Details =>
        [.. Figures(nameof(Best.PrimaryDemandRate), nameof(Best.SecondaryDemandRate), nameof(Best.CycleTime)), .. base.Details];

    protected override IReadOnlyList<StockPath> Stock => Model.StockOverTime(Best);

    public override IEnumerable<string> Remarks(Phrases say)
    {
        yield return Best.Regime == Regime.Procuring
            ? "Repaired returns do not cover the secondary market, so the rest is procured."
            : "Repaired returns cover the secondary market, so nothing is procured.";
    }

    protected override string Supplying(Phrases say) =>
        EachCycle(
            say,
            Best.CycleTime,
            ("make", Best.NewLot),
            ("repair", Best.HighQualityLot + Best.ModerateQualityLot),
            ("procure", Best.ProcuredLot)
        );

    protected override DualMarketResult Repriced(DualMarketResult policy) => Model.Evaluate(policy.Circularity, policy.CycleTime);
}
