using CircularInventory.Analysis;
using CircularInventory.Pools;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

[assembly: ModelView(typeof(PoolView))]

namespace CircularInventory.Reporting.Models;

internal sealed class PoolView(PoolModel model, PoolResult best) : ModelView<PoolModel, PoolResult>(model, best)
{
    private readonly PoolSections sections = new(best);

    public override bool IsProven => true;

    public override IEnumerable<Figure<PoolResult>> Details =>
        Figures(nameof(Best.TripRate), nameof(Best.MeanBackorders), nameof(Best.PurchaseRate))
            .Where(figure => figure.GetNumber(Best) > 0);

    public override string Headline(Phrases say) => sections.Headline(say);

    public override IEnumerable<string> Remarks(Phrases say) =>
        sections.Remarks(say).Prepend($"An order that the shelf cannot meet {(Model.CustomersWait ? "waits" : "is lost")}.");

    public override void Alternatives(Page page, ReportOptions options)
    {
        Phrases say = page.Say;
        var changes = Changes().ToList();
        var outcomes = Batch.Run(changes, change => change.Model.Solve(), cancellationToken: CancellationToken);
        page.Section("What a change would bring");
        foreach (var (change, outcome) in changes.Zip(outcomes))
        {
            if (outcome.Result is { } changed)
                page.Paragraph(change.Words, sections.Effect(changed, say));
        }
    }

    // Availability changes over a few deviations of the units that are away.
    public override IEnumerable<Func<Chart>> Pictures()
    {
        const double Deviations = 2.5;
        double dispersion = Math.Max(1, Math.Pow(Model.DemandDeviation ?? 0, 2) / Model.DemandRate);
        return sections.Pictures(Math.Max(3, Deviations * Math.Sqrt(dispersion * Best.PoolSize)), Model.Evaluate, CancellationToken);
    }

    public override Policy Describe(PoolResult result)
    {
        Policy policy = base.Describe(result);
        return policy with { Decisions = [.. policy.Decisions, ("Fill rate", result.FillRate, "share")] };
    }

    protected override PoolResult Repriced(PoolResult policy) => Model.Evaluate(policy.PoolSize);

    private IEnumerable<(string Words, PoolModel Model)> Changes()
    {
        const double Left = 1 - PoolSections.Cut;
        if (sections.HigherTarget is var (words, target))
            yield return (words, Model with { MinFillRate = target });
        if (Best.UnitsInTurnaround > 0)
            yield return ("A turnaround that is a quarter shorter:", Model with { TurnaroundTime = Left * Model.TurnaroundTime });
        if (Model.LossShare > 0)
            yield return (PoolSections.FewerLosses, Model with { LossShare = Left * Model.LossShare });
    }
}
