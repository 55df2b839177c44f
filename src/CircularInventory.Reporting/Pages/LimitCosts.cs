using CircularInventory.Analysis;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Pages;

/// <summary>Prices the limits that hold the best policy back, by easing them and solving again.</summary>
internal sealed class LimitCosts<TModel, TResult>(ModelView<TModel, TResult> view, Phrases say)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    // A capacity cannot be removed as a rule can, so it is raised by this share.
    private const double ExtraCapacity = 0.1;

    private const double MuchMore = 1.25;

    private readonly double objective = view.Schema.Objective.GetNumber(view.Best) ?? 0;

    /// <summary>A sentence for each limit whose cost is worth naming.</summary>
    public IEnumerable<string> Sentences()
    {
        ModelInput<TModel>[] binding = [.. BindingIn(view.Best)];
        double named = 0;

        // Capacities that demand has reached at once are raised as one, since any of them alone would still stop it.
        foreach (ModelInput<TModel>[] limits in binding.GroupBy(limit => IsCapacity(limit) ? "" : limit.Name, (_, all) => all.ToArray()))
        {
            TResult? eased = Without(limits);
            if (eased is null)
            {
                yield return $"The policy is held back by {Listed(limits)}.";
            }
            else if (IsWorthNaming(eased))
            {
                named += Gain(eased);
                yield return Sentence(limits, Gain(eased));
            }
        }

        // Limits that bind at the same point can cost nothing one by one, and much together. A result may name only the first of them.
        if (binding.Length > 0 && Without(binding) is { } next && !IsWorthNaming(next))
            binding = [.. binding.Union(BindingIn(next))];
        if (binding.Length > 1 && Without(binding) is { } free && IsWorthNaming(free) && Math.Abs(Gain(free)) > MuchMore * Math.Abs(named))
            yield return Sentence(binding, Gain(free));
    }

    private static bool IsCapacity(ModelInput<TModel> limit) => limit.Unit == "units/time";

    private double Gain(TResult eased) => (view.Schema.Objective.GetNumber(eased) ?? objective) - objective;

    private bool IsWorthNaming(TResult eased) => Math.Abs(Gain(eased)) > Numbers.Negligible * Math.Abs(objective);

    // A limit is named after its input, and both have the same words.
    private IEnumerable<ModelInput<TModel>> BindingIn(TResult result)
    {
        IEnumerable<object?> details = view.FiguresOf(result, FigureRole.Detail).Select(figure => figure.GetValue(result));
        string[] names = [.. details.OfType<Limits>().FirstOrDefault().ToString().Split(", ").Select(Labels.Words)];
        return view.Schema.Inputs.Where(input =>
            names.Contains(view.Names.Label(input.Name)) && !Equals(input.GetValue(view.Model), input.DefaultValue)
        );
    }

    /// <summary>The best policy with some limits eased, or null if the model then has no answer.</summary>
    private TResult? Without(ModelInput<TModel>[] limits) =>
        Batch.SolveAll([limits.Aggregate(view.Model, Ease)], threads: 1, cancellationToken: view.CancellationToken)[0].Result;

    private string Listed(IEnumerable<ModelInput<TModel>> limits) =>
        Text.List(limits.Select(limit => $"the {view.Names.InSentence(limit.Name)}"));

    private static TModel Ease(TModel model, ModelInput<TModel> limit) =>
        limit.WithValue(model, IsCapacity(limit) ? (double?)limit.GetValue(model) * (1 + ExtraCapacity) : limit.DefaultValue);

    private string Sentence(ModelInput<TModel>[] limits, double gain)
    {
        string rules = Listed(limits.Where(limit => !IsCapacity(limit)));
        string capacities = Text.List(limits.Where(IsCapacity).Select(limit => view.Names.InSentence(limit.Name)));
        List<string> changes = [];
        if (rules.Length > 0)
            changes.Add($"without {rules}");
        if (capacities.Length > 0)
            changes.Add($"with a {Numbers.Percent(ExtraCapacity)} higher {capacities}");
        Figure<TResult> figure = view.Objective;
        return $"{Labels.Capital(string.Join(", and ", changes))}, {view.Names.InSentence(figure.Name)} would be "
            + $"{say.Value(Math.Abs(gain), figure.Unit)} {(gain > 0 ? "higher" : "lower")}.";
    }
}
