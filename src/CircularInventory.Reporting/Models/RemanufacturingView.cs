using CircularInventory.Remanufacturing;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;

[assembly: ModelView(typeof(RemanufacturingView))]

namespace CircularInventory.Reporting.Models;

internal sealed class RemanufacturingView(RemanufacturingModel model, RemanufacturingResult best)
    : CircularityView<RemanufacturingModel, RemanufacturingResult>(model, best)
{
    public override LotChoice Lot => Cycle(Best.CycleTime, Model.Evaluate);

    public override IEnumerable<Figure<RemanufacturingResult>> Details =>
        [.. Figures(nameof(Best.DemandRate), nameof(Best.CycleTime)), .. base.Details];

    protected override IReadOnlyList<StockPath> Stock => Model.StockOverTime(Best);

    protected override string Supplying(Phrases say) =>
        EachCycle(say, Best.CycleTime, ("remanufacture", Best.RemanufacturingLot), ("make", Best.ManufacturingLot));

    protected override RemanufacturingResult Repriced(RemanufacturingResult policy) =>
        Model.Evaluate(policy.Circularity, policy.CycleTime);
}
