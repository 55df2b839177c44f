using CircularInventory.Analysis;
using CircularInventory.Recycling;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;
using OxyPlot;

[assembly: ModelView(typeof(RecyclingView))]

namespace CircularInventory.Reporting.Models;

internal sealed class RecyclingView(RecyclingModel model, RecyclingResult best) : ModelView<RecyclingModel, RecyclingResult>(model, best)
{
    public override LotChoice Lot
    {
        get
        {
            RecyclingModel loose = Model with { Lots = Model.Lots with { Multiple = null } };
            return new("Order quantity", "units", Chosen.OrderQuantity, Model.DemandRate, Price) { Pack = Model.Lots.Multiple };

            Policy Price(double lot) => Describe(loose.Evaluate(Chosen.Option, lot, Chosen.ReorderPoint));
        }
    }

    public override IEnumerable<Figure<RecyclingResult>> Details =>
        Figures($"{Best.Cheaper}.{nameof(Chosen.SafetyStock)}", $"{Best.Cheaper}.{nameof(Chosen.CycleTime)}");

    private RecyclingPolicy Chosen => Best.Best;

    private double HighestPrice
    {
        get
        {
            double highest = 1.5 * Math.Max(Model.RecoveredItemPrice, Best.BreakEvenRecoveredItemPrice ?? 0);
            return highest > 0 ? highest : 1;
        }
    }

    public override string Headline(Phrases say)
    {
        string who = Best.Cheaper == RecyclingOption.InHouse ? "Recycle in-house" : "Let the supplier recycle";
        string when = Chosen.ReorderPoint >= 0
            ? $"stock on hand and on order falls to {Numbers.Count(Chosen.ReorderPoint)}"
            : $"customers are owed {Numbers.Count(-Chosen.ReorderPoint)} more than is on order";
        return $"{who}, and order {say.Count(Chosen.OrderQuantity)} whenever {when}, at a cost of {say.PerTime(Best.Cost)}.";
    }

    public override IEnumerable<string> Remarks(Phrases say)
    {
        yield return Best.InHouseSaving == 0
            ? "The other option would cost the same."
            : $"The other option would cost {say.PerTime(Math.Abs(Best.Outsourced.Cost - Best.InHouse.Cost))} more.";
        yield return $"{Numbers.Percent(Chosen.FillRate)} of demand is met from stock.";
        if (Best.BreakEvenRecoveredItemPrice is > 0 and var price)
            yield return $"The options cost the same when the supplier charges {say.Price(price)} for a recovered item.";
        if (Best.Emissions > 0)
            yield return $"Emissions come to {say.Emitted(Best.Emissions)}, whoever recycles.";
        if (Chosen.Distribution == DemandDistribution.Batches)
            yield return "The figures count the batches in which demand and returns arrive, which the paper's formula leaves out.";
        if (Model.CvPeriod is { } period)
            yield return $"The variability of demand and returns is taken as measured over {say.Duration(period)}.";
    }

    public override IEnumerable<Func<Chart>> Pictures() => [ByPrice, WhoWins, () => Charts.CostParts(Model), Simulated];

    public override Policy? Today(IResult today)
    {
        RecyclingPolicy? policy = (today as RecyclingResult)?.Best ?? today as RecyclingPolicy;
        return policy is null ? null : Describe(Model.Evaluate(policy.Option, policy.OrderQuantity, policy.ReorderPoint));
    }

    public override Policy Describe(RecyclingResult result) => Describe(result.Best);

    // A single policy is not the model's result, so the schema cannot read it.
    private static Policy Describe(RecyclingPolicy at) =>
        new(
            at,
            [
                ("Recycling", at.Option, ""),
                ("Order quantity", at.OrderQuantity, "units"),
                ("Reorder point", at.ReorderPoint, "units"),
                ("Fill rate", at.FillRate, "share"),
            ],
            at.Cost,
            [],
            [
                ("Purchase cost", at.TotalPurchaseCost),
                ("Collection cost", at.TotalCollectionCost),
                ("Disposal cost", at.TotalDisposalCost),
                ("Recovery cost", at.TotalRecoveryCost),
                ("Order cost", at.TotalOrderCost),
                ("Holding cost", at.TotalHoldingCost),
                ("Stockout cost", at.TotalStockoutCost),
            ]
        );

    private Chart ByPrice()
    {
        var sweep = Model.Sweep(nameof(Model.RecoveredItemPrice), Sweeps.Range(0, HighestPrice, 31));
        return Charts.DrawSweep(sweep, ["Outsourced.Cost", "InHouse.Cost"], Model.RecoveredItemPrice);
    }

    // The grid passes through the model's own inputs, so that their mark lies on the colour of the recommendation.
    private Chart WhoWins()
    {
        IEnumerable<double> prices = Sweeps.Range(0, HighestPrice, 41).Union([Model.RecoveredItemPrice]);
        IEnumerable<double> shares = Sweeps.Range(0.05, 0.95, 31).Union([Model.RecoverableShare]);
        var grid = Model.Grid(nameof(Model.RecoveredItemPrice), prices, nameof(Model.RecoverableShare), shares);
        Canvas map = Charts.DrawChoices(grid, choice: null);
        map.Marks("Your inputs", MarkerType.Diamond, OxyColors.White, [(Model.RecoveredItemPrice, Model.RecoverableShare)]);
        return map.Finish();
    }

    private Chart Simulated()
    {
        var briefly = new SimulationSettings { Duration = 6 * Chosen.CycleTime + 3 * Model.LeadTime };
        return Charts.SimulatedStock(Model.Simulate(Chosen.Option, Chosen.OrderQuantity, Chosen.ReorderPoint, briefly));
    }
}
