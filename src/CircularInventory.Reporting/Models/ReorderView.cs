using CircularInventory.Analysis;
using CircularInventory.Recycling;
using CircularInventory.Reorder;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Ranges;
using CircularInventory.Reporting.Wording;

[assembly: ModelView(typeof(ReorderView))]

namespace CircularInventory.Reporting.Models;

internal sealed class ReorderView(ReorderModel model, ReorderResult best) : ModelView<ReorderModel, ReorderResult>(model, best)
{
    private static readonly double[] Targets = [0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99, 0.995];

    public override bool IsProven => true;

    public override Figure<ReorderResult> Objective => CountsStockOnly(Model) ? Schema.GetFigure(nameof(Best.MeanStock)) : base.Objective;

    public override IEnumerable<Figure<ReorderResult>> Details =>
        Figures(nameof(Best.MeanStock), nameof(Best.MeanBackorders), nameof(Best.MeanOrderSize));

    /// <summary>Whether the only cost is a holding cost of 1, as a plan assumes where none is given. The cost is then no money.</summary>
    public static bool CountsStockOnly(ReorderModel model) => model is { HoldingCost: 1, OrderCost: 0, StockoutCost: 0, BackorderCost: 0 };

    public override bool IsSwitchedOff(ModelInput<ReorderModel> input) =>
        base.IsSwitchedOff(input) || (CountsStockOnly(Model) && input.Unit.StartsWith("money", StringComparison.Ordinal));

    public override string Headline(Phrases say)
    {
        string when = Model.ReviewPeriod > 0 ? $"Every {say.Duration(Model.ReviewPeriod)}" : "After each sale";
        string level =
            Best.ReorderPoint >= 0
                ? $"stock on hand and on order is {Numbers.Count(Best.ReorderPoint)} or less"
                : $"customers are owed at least {Numbers.Count(-Best.ReorderPoint)} more than is on order";
        string action = Best is { OrderQuantity: 1, ReorderPoint: >= 0 }
            ? $"order up to {say.Count(Best.ReorderPoint + 1)} on hand and on order"
            : $"if {level}, order {say.Count(Best.OrderQuantity)}, or as many such lots as it takes to pass that level";
        string outcome = CountsStockOnly(Model) ? $"holds a mean stock of {say.Count(Best.MeanStock)}" : $"costs {say.PerTime(Best.Cost)}";
        return $"{when.Replace("Every 1 ", "Every ", StringComparison.Ordinal)}, {action}. That {outcome}.";
    }

    public override IEnumerable<string> Remarks(Phrases say) =>
        [
            .. Best.ReorderPoint >= 0 ? ["Subtract from that stock any units that customers are waiting for."] : Array.Empty<string>(),
            $"{Numbers.Percent(Best.FillRate)} of demand is met from stock.",
            $"{say.Repeating("Orders follow as needed", 1 / Best.OrderRate)}.",
        ];

    public override IEnumerable<Func<Chart>> Pictures() => [CostOfService, Simulated];

    public override Policy Describe(ReorderResult result)
    {
        Policy policy = base.Describe(result);
        return policy with
        {
            Decisions = [.. policy.Decisions, ("Fill rate", result.FillRate, "share")],
            Costs = CountsStockOnly(Model) ? [] : policy.Costs,
        };
    }

    protected override ReorderResult Repriced(ReorderResult policy) => Model.Evaluate(policy.OrderQuantity, policy.ReorderPoint);

    private Chart CostOfService()
    {
        IEnumerable<ReorderResult> others = Batch
            .Run(Targets, target => (Model with { MinFillRate = target }).Solve(), cancellationToken: CancellationToken)
            .Select(run => run.Result)
            .OfType<ReorderResult>();
        return ServiceCharts.CostByFillRate(
            [.. others.Select(other => (other.FillRate, other.Cost, other))],
            (Best.FillRate, Best.Cost),
            Model.MinFillRate,
            CountsStockOnly(Model)
        );
    }

    private Chart Simulated()
    {
        const double MostCustomers = 1e6;
        double span = Math.Min(8 / Best.OrderRate + 2 * Model.LeadTime, MostCustomers / Model.DemandRate);
        var briefly = new SimulationSettings { Duration = span };
        ReorderSimulation run = Model.Simulate(Best.OrderQuantity, Best.ReorderPoint, briefly, null, CancellationToken);
        return Charts.DrawTrace([.. run.Trace.TakeWhile(point => point.Time <= span)], Best.ReorderPoint);
    }
}
