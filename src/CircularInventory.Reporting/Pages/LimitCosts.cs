using CircularInventory.Analysis;

namespace CircularInventory.Reporting;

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
        ModelInput<TModel>[] binding = [.. BindingInputs()];
        double named = 0;
        foreach (ModelInput<TModel> limit in binding)
        {
            if (GainFrom([limit]) is not { } gain)
            {
                yield return $"The {view.Names.InSentence(limit.Name)} holds the policy back.";
            }
            else if (IsWorthNaming(gain))
            {
                named += Math.Abs(gain);
                yield return Sentence([limit], gain);
            }
        }

        // Limits that bind at the same point can cost nothing one by one, and much together.
        if (binding.Length > 1 && GainFrom(binding) is { } together && IsWorthNaming(together) && Math.Abs(together) > MuchMore * named)
            yield return Sentence(binding, together);
    }

    private static bool IsCapacity(ModelInput<TModel> limit) => limit.Unit == "units/time";

    private bool IsWorthNaming(double gain) => Math.Abs(gain) > Numbers.Negligible * Math.Abs(objective);

    // A limit is named after its input, and both have the same words.
    private IEnumerable<ModelInput<TModel>> BindingInputs()
    {
        IEnumerable<object?> details = view.FiguresOf(view.Best, FigureRole.Detail).Select(figure => figure.GetValue(view.Best));
        Limits binding = details.OfType<Limits>().FirstOrDefault();
        string[] names = [.. binding.ToString().Split(", ").Select(Labels.Words)];
        return view.Schema.Inputs.Where(input =>
            names.Contains(view.Names.Label(input.Name)) && !Equals(input.GetValue(view.Model), input.DefaultValue)
        );
    }

    /// <summary>The change in the objective, or null if the model has no answer without the limits.</summary>
    private double? GainFrom(ModelInput<TModel>[] limits)
    {
        TResult? eased = Batch.Run([limits], each => each.Aggregate(view.Model, Ease).Solve(), threads: 1)[0].Result;
        return eased is null ? null : view.Schema.Objective.GetNumber(eased) - objective;
    }

    private static TModel Ease(TModel model, ModelInput<TModel> limit) =>
        limit.WithValue(model, IsCapacity(limit) ? (double?)limit.GetValue(model) * (1 + ExtraCapacity) : limit.DefaultValue);

    private string Sentence(ModelInput<TModel>[] limits, double gain)
    {
        string rules = Labels.List(limits.Where(limit => !IsCapacity(limit)).Select(limit => $"the {view.Names.InSentence(limit.Name)}"));
        string capacities = Labels.List(limits.Where(IsCapacity).Select(limit => view.Names.InSentence(limit.Name)));
        List<string> changes = [];
        if (rules.Length > 0)
            changes.Add($"without {rules}");
        if (capacities.Length > 0)
            changes.Add($"with a {Numbers.Percent(ExtraCapacity)} higher {capacities}");
        Figure<TResult> figure = view.Schema.Objective;
        return $"{Labels.Capital(string.Join(", and ", changes))}, {view.Names.InSentence(figure.Name)} would be "
            + $"{say.Value(Math.Abs(gain), figure.Unit)} {(gain > 0 ? "higher" : "lower")}.";
    }
}
