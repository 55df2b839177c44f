using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;
using CircularInventory.Weee;

[assembly: ModelView(typeof(WeeeView))]

namespace CircularInventory.Reporting.Models;

internal sealed class WeeeView(WeeeModel model, WeeeResult best) : CircularityView<WeeeModel, WeeeResult>(model, best)
{
    public override LotChoice Lot
    {
        get
        {
            WeeeModel loose = Model with { Lots = Model.Lots with { Multiple = null } };
            return new("Order quantity", "units", Best.OrderQuantity, Best.DemandRate, Price)
            {
                Pack = Model.Lots.Multiple,
                AtIndex = loose.Evaluate,
            };

            Policy Price(double lot) => Describe(loose.Evaluate(Best.Circularity, lot));
        }
    }

    public override IEnumerable<Figure<WeeeResult>> Details =>
        [.. Figures(nameof(Best.DemandRate), nameof(Best.CycleTime)), .. base.Details];

    protected override IReadOnlyList<StockPath> Stock => Model.StockOverTime(Best);

    private bool Emits => Model.SetupEmission + Model.UnitEmission + Model.StorageEmission > 0;

    public override IEnumerable<string> Remarks(Phrases say)
    {
        if (Emits && double.IsFinite(Best.Emissions))
            yield return $"Emissions come to {say.Emitted(Best.Emissions)}.";
        double factor = Model.UnitEmissionFactor.At(Best.Circularity);
        if (Model.UnitEmission > 0 && factor != 1)
            yield return $"At this circularity, making a unit emits {Numbers.Percent(factor)} of the unit emission that was given.";
        if (Best.EmissionShadowPrice is > 0 and < double.PositiveInfinity)
            yield return $"Each further unit of emission that the cap allowed would earn {say.Price(Best.EmissionShadowPrice)}.";
    }

    public override IEnumerable<Func<Chart>> Pictures() =>
        Emits ? [.. base.Pictures(), () => Charts.EmissionFrontier(Model)] : base.Pictures();

    public override Policy Describe(WeeeResult result)
    {
        Policy policy = base.Describe(result);
        return Emits ? policy with { Decisions = [.. policy.Decisions, ("Emissions", result.Emissions, "emission/time")] } : policy;
    }

    protected override string Supplying(Phrases say) => say.Ordering(Best.OrderQuantity, Best.CycleTime);

    protected override WeeeResult Repriced(WeeeResult policy) => Model.Evaluate(policy.Circularity, policy.OrderQuantity);
}
