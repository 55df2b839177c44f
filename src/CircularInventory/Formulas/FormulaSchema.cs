using In = CircularInventory.Schemas.Inputs<CircularInventory.Formulas.FormulaModel>;
using Out = CircularInventory.Figure<CircularInventory.Formulas.FormulaResult>;

namespace CircularInventory.Formulas;

/// <summary>Lists one model's parameters as inputs, and its other names as figures.</summary>
internal static class FormulaSchema
{
    public const string Title = "Formula model";

    public static ModelSchema<FormulaModel, FormulaResult> Of(FormulaModel model)
    {
        ModelText text = model.Stated;
        string[] parameters = [.. text.Parameters.Select(parameter => parameter.Name)];
        string[] decisions = [.. text.Decisions.Select(decision => decision.Name)];
        string[] details = [.. text.Names.Select(named => named.Name).Except([.. parameters, .. decisions, text.Objective.Name])];
        Out[] proof =
        [
            Out.State(FigureRole.Detail, r => r.BindingText, nameof(FormulaResult.BindingLimits)),
            Out.Number(FigureRole.Detail, Units.None, r => r.Bound),
            Out.State(FigureRole.Detail, r => r.IsCertified),
        ];
        return new(
            Title,
            model,
            [.. parameters.Select(name => In.Number("", Units.None, m => m.ValueOf(name), (m, v) => m.With(name, v), name))],
            [
                .. decisions.Select(name => Named(FigureRole.Decision, name)),
                Named(FigureRole.Objective, text.Objective.Name),
                .. details.Select(name => Named(FigureRole.Detail, name)),
                .. proof.Where(figure => !Array.Exists(text.Names, named => named.Name == figure.Name)),
            ],
            (other, policy) => FixedDecisions.Keep(other, (FormulaResult)policy)
        )
        {
            Minimizes = text.Minimizes,
            IsCaseSensitive = true,
            FixableDecisions = [.. text.Decisions.Select(FixedDecisions.AsParameter)],
            LimitOn = (other, name) => decisions.Contains(name) || details.Contains(name) ? LimitOn(other, name) : null,
        };
    }

    private static FigureLimit<FormulaModel> LimitOn(FormulaModel model, string name)
    {
        return new(Least, AtMost) { NeedsRoom = true };

        FormulaModel AtMost(double most) =>
            FormulaModel.Parse($"{model}\nrequire {name} <= {Text.Exact(most)}") with { Search = model.Search };

        (double, bool) Least(CancellationToken cancellationToken)
        {
            FormulaResult least = model.Minimizing(name).Solve(cancellationToken);
            return (least.Objective, least.IsCertified);
        }
    }

    private static Out Named(FigureRole role, string name) => Out.Number(role, Units.None, result => result.Find(name), name);
}
