using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Models;

/// <summary>What the views of the models that choose a circularity index have in common.</summary>
internal abstract class CircularityView<TModel, TResult>(TModel model, TResult best) : ModelView<TModel, TResult>(model, best)
    where TModel : class, IModel<TModel, TResult>
    where TResult : CircularityResult
{
    public override IEnumerable<Figure<TResult>> Details =>
        Best.IsCertified || double.IsInfinity(Best.UpperBound) ? [] : Figures(nameof(Best.UpperBound));

    protected abstract IReadOnlyList<StockPath> Stock { get; }

    private string Aim =>
        Best.Warnings.Any(warning => warning.Code == WarningCode.CircularityHasNoEffect)
            ? "Circularity makes no difference to the profit"
            : $"Aim for a circularity of {Numbers.Percent(Best.Circularity)}";

    public override string Headline(Phrases say) =>
        $"{Aim}. {Labels.Capital(Supplying(say))}, {say.Earning(Best.Profit)}.";

    public override IEnumerable<Func<Chart>> Pictures() =>
        [
            () => Charts.ProfitByCircularity(Model),
            () => Charts.ProfitSurface(Model),
            () => Charts.CostParts(Model),
            () => Charts.StockOverTime(Stock),
            () => Charts.InputCurves(Model),
        ];

    /// <summary>What to make or order, and how often.</summary>
    protected abstract string Supplying(Phrases say);

    /// <summary>The lot choice of a model that sets a cycle time.</summary>
    protected LotChoice Cycle(double cycle, Func<double, double, TResult> evaluate) =>
        new("Cycle time", "time", cycle, 1, time => Describe(evaluate(Best.Circularity, time))) { AtIndex = evaluate };

    /// <summary>The lots of one cycle, such as "make 300 pumps and repair 20", without those that are 0.</summary>
    protected static string EachCycle(Phrases say, double cycle, params (string Verb, double Lot)[] lots)
    {
        IEnumerable<string> actions = lots.Where(each => each.Lot > 0)
            .Select((each, i) => $"{each.Verb} {(i == 0 ? say.Count(each.Lot) : Numbers.Count(each.Lot))}");
        return say.Repeating($"{Text.List(actions)} at a time", cycle);
    }
}
