using CircularInventory.Formulas;
using CircularInventory.Reporting;

[assembly: ModelView(typeof(FormulaView))]

namespace CircularInventory.Reporting;

internal sealed class FormulaView(FormulaModel model, FormulaResult best) : ModelView<FormulaModel, FormulaResult>(model, best)
{
    public override IEnumerable<string> Remarks(Phrases say) =>
        Best.BindingLimits.Count == 0
            ? []
            : [$"The choice is held back by {Labels.List(Best.BindingLimits.Select(limit => $"“{limit}”"))}."];
}
