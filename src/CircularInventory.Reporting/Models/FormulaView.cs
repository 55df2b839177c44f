using CircularInventory.Formulas;
using CircularInventory.Reporting;

[assembly: ModelView(typeof(FormulaView))]

namespace CircularInventory.Reporting;

internal sealed class FormulaView(FormulaModel model, FormulaResult best) : ModelView<FormulaModel, FormulaResult>(model, best)
{
    // The page says in words whether the optimum is proven. A figure of the user's may have the bound's name.
    public override IEnumerable<Figure<FormulaResult>> Details =>
        base.Details.Where(figure => Best.Values.Any(pair => pair.Key == figure.Name));

    public override IEnumerable<string> Remarks(Phrases say) =>
        Best.BindingLimits.Count == 0
            ? []
            : [$"The choice is held back by {Labels.List(Best.BindingLimits.Select(limit => $"“{limit}”"))}."];

    protected override FormulaResult Repriced(FormulaResult policy) =>
        Model.Evaluate(FiguresOf(Best, FigureRole.Decision).Select(decision => (decision.Name, policy[decision.Name])));
}
