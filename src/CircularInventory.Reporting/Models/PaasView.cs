using CircularInventory.Analysis;
using CircularInventory.ProductAsService;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

[assembly: ModelView(typeof(PaasView))]

namespace CircularInventory.Reporting.Models;

internal sealed class PaasView(PaasModel model, PaasResult best) : ModelView<PaasModel, PaasResult>(model, best)
{
    // With more levels, the lines of their stocks cannot be told apart.
    private const int MostLevelsDrawn = 6;

    private PaasView? slowed;

    public override LotChoice Lot
    {
        get
        {
            PaasModel loose = Model with { Lots = Model.Lots with { Multiple = null } };
            return new("Order quantity", "units", Best.OrderQuantity, Model.Levels[0].DemandRate, lot => Describe(loose.Evaluate(lot)))
            {
                Pack = Model.Lots.Multiple,
            };
        }
    }

    public override bool IsProven => !IsOverloaded;

    public override ModelView<PaasModel, PaasResult> Attainable => IsOverloaded ? slowed ??= AtSustainableRate() : this;

    public override bool TakesSelling => true;

    // Plain profit goes on rising with a demand that the later stages cannot keep up with.
    public override Figure<PaasResult> Ranked => Schema.GetFigure(nameof(Best.SustainableProfit));

    public override IEnumerable<Figure<PaasResult>> Details =>
        Figures(nameof(Best.RevenuePerUnit), nameof(Best.CostPerUnit), nameof(Best.ProfitPerUnit));

    private bool IsOverloaded => Best.Warnings.Any(warning => warning.Code == WarningCode.StageOverloaded);

    public override string Headline(Phrases say)
    {
        if (!IsOverloaded)
            return $"{Labels.Capital(Ordering(Best, say))}.";
        return $"Rent out no more than {Sustainable(say)}, which is all that the later stages keep up with. "
            + $"{Labels.Capital(Ordering(Attainable.Best, say))}.";
    }

    public override IEnumerable<string> Remarks(Phrases say)
    {
        string bought = say.Value(Model.Levels[0].DemandRate, "units/time");
        yield return $"The first level's demand, {bought}, is the rate at which new ones are bought.";
        if (IsOverloaded)
            yield return $"On paper, with every stage keeping up with demand, the best would be to {Ordering(Best, say)}.";
        else
            yield return $"The later stages can keep up with {Sustainable(say)}.";
        string onRent = $"{Numbers.Rough(Best.UnitsOnRent)} {say.Units.Quantity}";
        yield return $"About {onRent} {(IsOverloaded ? "would then be" : "are")} on rent at any time.";
        double lost = 1 - Model.Levels.Aggregate(1.0, (kept, level) => kept * (1 - level.LossShare));
        if (lost > 0)
            yield return $"{Numbers.Percent(lost)} are lost by customers and never recycled. The revenue includes any loss fees.";
    }

    public override void Alternatives(Page page, ReportOptions options)
    {
        if (options.Selling is not { } selling)
            return;
        if (selling.Renting.OrderQuantity != Best.OrderQuantity || selling.Renting.Profit != Best.Profit)
            throw new ArgumentException("Selling must come from CompareWithSelling on the model in the report.", nameof(options));

        Phrases say = page.Say;
        string lead = say.PerTime(Math.Abs(Best.SustainableProfit - selling.SellerProfit));
        page.Section("Renting or selling");
        page.Paragraph(selling.RentingWins ? $"Renting earns {lead} more than selling." : $"Selling earns {lead} more than renting.");
        List<string[]> rows =
        [
            ["Profit in the long run", say.PerTime(Best.SustainableProfit), say.PerTime(selling.SellerProfit)],
            ["Order quantity", say.Value(Attainable.Best.OrderQuantity, "units"), say.Value(selling.SellerOrderQuantity, "units")],
        ];

        // The horizon is the paper's second criterion, and is worth a row only where a warning speaks of it. It uses the profit on paper.
        ModelWarning[] warnings = IsOverloaded ? [] : [.. selling.Warnings.Except(selling.Renting.Warnings)];
        if (warnings.Length > 0)
            rows.Add(["Profit over the horizon", say.PerTime(selling.Horizon.ProfitPerUnitTime), say.PerTime(selling.SellerProfit)]);
        page.Table(TableStyle.Figures, ["", "Renting", "Selling"], rows);
        if (warnings.Length > 0)
            page.Note("The horizon spreads the profit of one sales period over the time until its last product is recycled.");
        page.Warnings(Names.Plain(warnings));
    }

    // The costs and the stock of an overloaded model are those of a policy that the headline advises against.
    public override IEnumerable<Func<Chart>> Pictures()
    {
        if (!IsOverloaded)
            yield return () => Charts.CostParts(Model);
        if (!IsOverloaded && Model.Levels.Count <= MostLevelsDrawn)
            yield return Stock;
        yield return ByRecyclingRate;
    }

    protected override PaasResult Repriced(PaasResult policy) => Model.Evaluate(policy.OrderQuantity);

    private static string Ordering(PaasResult policy, Phrases say) =>
        $"{say.Ordering(policy.OrderQuantity, policy.CycleTime)}, {say.Earning(policy.Profit)}";

    private PaasView AtSustainableRate()
    {
        QualityLevel first = Model.Levels[0] with { DemandRate = Best.SustainableDemandRate };
        PaasModel sustainable = Model with { Levels = [first, .. Model.Levels.Skip(1)] };
        return new(sustainable, sustainable.Solve()) { CancellationToken = CancellationToken };
    }

    private string Sustainable(Phrases say) =>
        $"{Numbers.Count(Best.SustainableDemandRate)} new {say.Units.Quantity} per {say.Units.Time}";

    private Chart Stock() => Charts.DrawStock(Model.StockOverTime(Best), "One order's stock between rentals");

    private Chart ByRecyclingRate()
    {
        double rate = Model.RecyclingRate;
        return Charts.DrawSweep(Model.Sweep(nameof(Model.RecyclingRate), Sweeps.Range(0.5 * rate, 3 * rate, 51)), [Ranked.Name], rate);
    }
}
