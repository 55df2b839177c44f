using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Pages;

/// <summary>Sets the recommendation against today's policy. It need not know whether the objective is maximised.</summary>
internal sealed class TodaySection<TModel, TResult>
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    // Two solves of the same policy agree far more closely than this.
    private const double SameObjective = 1e-7;

    private readonly ModelView<TModel, TResult> view;
    private readonly Page page;
    private readonly Policy today;
    private readonly Policy best;

    public TodaySection(ModelView<TModel, TResult> view, ReportOptions options, Page page)
    {
        this.view = view;
        this.page = page;
        best = view.Attainable.Describe(view.Attainable.Best);
        today =
            view.Attainable.Today(options.Today!)
            ?? throw new ArgumentException(
                $"Today is a {options.Today!.GetType().Name}, but must come from Evaluate on the {typeof(TModel).Name} in the report.",
                nameof(options)
            );
    }

    private Figure<TResult> Objective => view.Objective;

    private string Subject => view.Names.InSentence(Objective.Name);

    /// <summary>The gain in a sentence, to follow the recommendation.</summary>
    public string Verdict()
    {
        double change = best.Objective - today.Objective;
        string against = view.IsOnPaperOnly ? "Against today's policy at that rate" : "Against today's policy";
        if (!today.Result.IsAllowed())
            against += $", which breaks {Text.List(today.Result.BrokenLimits().DefaultIfEmpty("a limit"))}";
        if (Math.Abs(change) <= SameObjective * Math.Abs(best.Objective))
            return $"{against}, {Subject} stays the same.";

        // A percentage of a loss, or across a change of sign, would mislead.
        string share = today.Objective > 0 && best.Objective > 0 ? $" ({Numbers.Percent(Math.Abs(change) / today.Objective)})" : "";
        return $"{against}, {Subject} {(change > 0 ? "rises" : "falls")} by {page.Say.Value(Math.Abs(change), Objective.Unit)}{share}.";
    }

    public void Write()
    {
        Phrases say = page.Say;
        page.Section("Against today" + view.InPractice);
        IEnumerable<string[]> decisions = today.Decisions.Zip(
            best.Decisions,
            (now, then) => new[] { then.Name, say.Value(now.Value, now.Unit), say.Value(then.Value, then.Unit) }
        );
        page.Table(TableStyle.Figures, ["", "Today", "Best"], decisions);

        List<ComparedFigure> parts = [.. today.Parts.Zip(best.Parts, (now, then) => new ComparedFigure(then.Name, now.Value, then.Value))];
        parts.RemoveAll(row => row.Now == 0 && row.Then == 0);
        List<ComparedFigure> rows = [.. parts, new(view.Names.Label(Objective.Name), today.Objective, best.Objective)];
        var format = new AmountFormat(rows.SelectMany(row => new[] { row.Now, row.Then }));
        page.Table(
            TableStyle.SumsWithTotal,
            [format.Unit(say.Units.Rename(Objective.Unit)), "Today", "Best", "Change"],
            rows.Select(row => new[] { row.Name, format.Of(row.Now), format.Of(row.Then), format.Signed(row.Change) })
        );

        // The verdict has already named any limit that today's policy breaks.
        IEnumerable<ModelWarning> todaysOwn = today.Result.Warnings.Where(warning =>
            warning.Code != WarningCode.OutsideLimits && best.Result.Warnings.All(other => other.Code != warning.Code)
        );
        page.Warnings(view.Names.Plain(todaysOwn).Select(warning => $"Today's policy: {warning}"));

        parts.RemoveAll(row => format.Of(row.Change) == format.Of(0));
        if (parts.Count > 1)
            page.Charts(() => ChangeChart(parts));
    }

    private Chart ChangeChart(List<ComparedFigure> parts) =>
        SimpleCharts
            .Bars("Where the difference comes from", ($"Change in {Subject}", Objective.Unit), parts.Select(row => (row.Name, row.Change)))
            .Finish(SimpleCharts.HeightFor(parts.Count));

    private sealed record ComparedFigure(string Name, double Now, double Then)
    {
        public double Change => Then - Now;
    }
}
