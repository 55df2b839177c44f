using CircularInventory.Planning;
using CircularInventory.Tool.Commands;
using CircularInventory.Tool.Options;

namespace CircularInventory.Tool.Plan;

/// <summary>The options of the plan command that give the terms of planning.</summary>
internal static class PlanningOptions
{
    public static OptionGroup<PlanSettings> AddTo(ToolCommand command)
    {
        var group = new OptionGroup<PlanSettings>(command, new() { LeadTime = null });
        group.Number(
            "--lead-time",
            nameof(PlanSettings.LeadTime),
            "Periods from order to delivery: 0.5 for two weeks, if the history is monthly.",
            (plan, periods) => plan with { LeadTime = periods }
        );
        group.Number(
            "--lead-time-deviation",
            nameof(PlanSettings.LeadTimeDeviation),
            "The lead time's standard deviation (0).",
            (plan, periods) => plan with { LeadTimeDeviation = periods }
        );
        group.Number(
            "--review-period",
            nameof(PlanSettings.ReviewPeriod),
            "Periods between chances to order (1).",
            (plan, periods) => plan with { ReviewPeriod = periods }
        );
        group.Value(
            "--fill-rate",
            "N|none",
            nameof(PlanSettings.MinFillRate),
            "The share of demand to meet from stock (0.95).",
            Values.NumberOrNone,
            (plan, share) => plan with { MinFillRate = share }
        );
        group.Flag(
            "--shared-target",
            nameof(PlanSettings.SharesFillRate),
            "Make the fill rate one for the whole range.",
            plan => plan with { SharesFillRate = true }
        );
        group.Flag(
            "--lost-sales",
            nameof(PlanSettings.LostSales),
            "Customers who find the shelf empty do not wait.",
            plan => plan with { LostSales = true }
        );
        AddCosts(group);
        group.Number(
            "--pack",
            "Lots.Multiple",
            "Order in multiples of this.",
            (plan, units) => plan with { Lots = new() { Multiple = units } }
        );
        group.WholeNumber(
            "--backtest",
            nameof(PlanSettings.BacktestPeriods),
            "Periods to score the plan on (a year and at least 24, but at most half the history), or 0 for none.",
            (plan, periods) => plan with { BacktestPeriods = periods }
        );
        AddForecasts(group);
        return group;
    }

    private static void AddForecasts(OptionGroup<PlanSettings> group)
    {
        group.Value(
            "--season",
            "N|none",
            nameof(PlanSettings.SeasonLength),
            "Periods after which sales may repeat: 12 for numbered months. Without it, the dates tell.",
            word => word is "none" or "off" ? 0 : Values.WholeNumber(word),
            (plan, periods) => plan with { SeasonLength = periods }
        );
        group.Number(
            "--return-share",
            nameof(PlanSettings.ReturnShare),
            "The share of sales that comes back, if you know it.",
            (plan, share) => plan with { ReturnShare = share }
        );
        group.Number(
            "--return-delay",
            nameof(PlanSettings.ReturnDelay),
            "Mean periods from a sale to its return, if you know them.",
            (plan, periods) => plan with { ReturnDelay = periods }
        );
        group.Number(
            "--recoverable-share",
            nameof(PlanSettings.RecoverableShare),
            "The share of returns that is fit for use (1).",
            (plan, share) => plan with { RecoverableShare = share }
        );
        group.WholeNumber(
            "--forecast-periods",
            nameof(PlanSettings.ForecastPeriods),
            "Coming periods to forecast (12).",
            (plan, periods) => plan with { ForecastPeriods = periods }
        );
    }

    private static void AddCosts(OptionGroup<PlanSettings> group)
    {
        group.Number(
            "--holding-cost",
            nameof(PlanSettings.HoldingCost),
            "Per unit on hand per period. Any other cost needs it.",
            (plan, cost) => plan with { HoldingCost = cost }
        );
        group.Number("--order-cost", nameof(PlanSettings.OrderCost), "Per order (0).", (plan, cost) => plan with { OrderCost = cost });
        group.Number(
            "--stockout-cost",
            nameof(PlanSettings.StockoutCost),
            "Per unit not met from stock (0).",
            (plan, cost) => plan with { StockoutCost = cost }
        );
        group.Number(
            "--backorder-cost",
            nameof(PlanSettings.BackorderCost),
            "Per waiting unit per period (0).",
            (plan, cost) => plan with { BackorderCost = cost }
        );
    }
}
