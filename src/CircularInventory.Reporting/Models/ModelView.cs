using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Models;

/// <summary>
/// What pages and charts say about a solved model. As it stands it reads everything from the model's schema, and knows neither what
/// the figures mean nor whether the objective is maximised. A model's own view overrides what it can say better.
/// </summary>
internal class ModelView<TModel, TResult>(TModel model, TResult best)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    public TModel Model { get; } = model;

    public TResult Best { get; } = best;

    public ModelSchema<TModel, TResult> Schema { get; } = model.Schema;

    public Vocabulary Names { get; } = Vocabulary.Of(model.Schema);

    /// <summary>Stops whatever more the view has to solve.</summary>
    public CancellationToken CancellationToken { get; set; }

    /// <summary>The lot or cycle, for the charts that vary it.</summary>
    public virtual LotChoice? Lot => null;

    /// <summary>The circularity at which one regime gives way to another.</summary>
    public virtual double? RegimeThreshold => null;

    /// <summary>Whether no other policy can do better.</summary>
    public virtual bool IsProven => Schema.Figures.Any(figure => figure.Name == "IsCertified" && figure.GetValue(Best) is true);

    /// <summary>The view that every conclusion is drawn from: this one, unless its objective cannot be had in practice.</summary>
    public virtual ModelView<TModel, TResult> Attainable => this;

    public bool IsOnPaperOnly => Attainable != this;

    /// <summary>The end of the heading of a section that shows the objective.</summary>
    public string OnPaper => IsOnPaperOnly ? ", on paper" : "";

    /// <summary>The end of the heading of a section that shows the objective of <see cref="Attainable"/>.</summary>
    public string InPractice => IsOnPaperOnly ? ", at the rate that can be kept up" : "";

    /// <summary>What the page calls the objective: the schema's, or a figure of the same value that says more.</summary>
    public virtual Figure<TResult> Objective => Schema.Objective;

    /// <summary>The figure by which inputs are ranked.</summary>
    public virtual Figure<TResult> Ranked => Objective;

    /// <summary>Whether the view shows <see cref="ReportOptions.Selling"/> among its <see cref="Alternatives"/>.</summary>
    public virtual bool TakesSelling => false;

    /// <summary>The figures to list after the breakdown.</summary>
    public virtual IEnumerable<Figure<TResult>> Details =>
        FiguresOf(Best, FigureRole.Detail).Where(figure => figure.GetValue(Best) is double);

    /// <summary>The recommendation, in a sentence.</summary>
    public virtual string Headline(Phrases say)
    {
        IEnumerable<string> decisions = FiguresOf(Best, FigureRole.Decision)
            .Select(figure => $"{Names.InSentence(figure.Name)} = {say.Value(figure.GetValue(Best), figure.Unit)}");
        string objective = say.Value(Schema.Objective.GetValue(Best), Schema.Objective.Unit);
        string outcome = $"{Names.InSentence(Schema.Objective.Name)} comes to {objective}";
        string choice = Schema.Choice is null ? "" : $"“{say.Value(Schema.Choice.GetValue(Best), "")}” wins. ";
        return choice + (decisions.Any() ? $"Choose {Text.List(decisions)}. Then {outcome}." : $"With these inputs, {outcome}.");
    }

    /// <summary>The sentences under the recommendation.</summary>
    public virtual IEnumerable<string> Remarks(Phrases say) => [];

    /// <summary>Writes any sections that set the recommendation against another way of doing business.</summary>
    public virtual void Alternatives(Page page, ReportOptions options) { }

    /// <summary>Writes any sections that state the model itself, after its inputs.</summary>
    public virtual void Statement(Page page) { }

    /// <summary>Each chart is made on demand, so that one which has no answer can be replaced by its reason.</summary>
    public virtual IEnumerable<Func<Chart>> Pictures() => [];

    /// <summary>Today's policy, or null if the result is not one of this kind of model.</summary>
    public virtual Policy? Today(IResult today) => today is TResult result ? Describe(Repriced(result)) : null;

    public virtual Policy Describe(TResult result) => Describe(result, OptionOf(result));

    /// <summary>The policy of one option, whose figures have the option's name before their own, or of a model without options.</summary>
    public Policy Describe(TResult result, string option)
    {
        IEnumerable<Figure<TResult>> decisions = FiguresOf(result, FigureRole.Choice).Concat(FiguresOf(result, FigureRole.Decision));
        Figure<TResult>? ownObjective = Schema.Figures.FirstOrDefault(figure => figure.Name == option + Schema.Objective.Name);
        return new(
            result,
            [.. decisions.Select(figure => (LabelOf(figure), figure.GetValue(result), figure.Unit))],
            (ownObjective ?? Schema.Objective).GetNumber(result) ?? double.NaN,
            Parts(FigureRole.Income),
            Parts(FigureRole.Cost)
        );

        (string, double)[] Parts(FigureRole role) =>
            [.. FiguresUnder(option, role).Select(figure => (LabelOf(figure), figure.GetNumber(result) ?? 0))];

        string LabelOf(Figure<TResult> figure) =>
            option.Length > 0 && figure.Name.StartsWith(option, StringComparison.Ordinal)
                ? Labels.Words(figure.Name[option.Length..])
                : Names.Label(figure.Name);
    }

    /// <summary>The figures of a role, without those of the options that lost.</summary>
    public IEnumerable<Figure<TResult>> FiguresOf(TResult result, FigureRole role) => FiguresUnder(OptionOf(result), role);

    /// <summary>Whether an optional input is unset, or has a default that does nothing.</summary>
    public virtual bool IsSwitchedOff(ModelInput<TModel> input)
    {
        object? value = input.GetValue(Model);
        bool isDefault = !input.IsRequired && Names.IsBuiltIn(input.Name) && Equals(value, input.DefaultValue);
        return value is null || (isDefault && (value is 0.0 or double.PositiveInfinity or Curve || input.Unit == "index"));
    }

    /// <summary>The same decisions under this model, in case the result came from another.</summary>
    protected virtual TResult Repriced(TResult policy) => policy;

    protected IEnumerable<Figure<TResult>> Figures(params string[] names) => names.Select(Schema.GetFigure);

    private string OptionOf(TResult result)
    {
        string option = $"{Schema.Choice?.GetValue(result)}.";
        return Schema.Figures.Any(figure => figure.Name.StartsWith(option, StringComparison.Ordinal)) ? option : "";
    }

    private IEnumerable<Figure<TResult>> FiguresUnder(string option, FigureRole role) =>
        from figure in Schema.Figures
        where figure.Role == role
        where !figure.Name.Contains('.', StringComparison.Ordinal) || figure.Name.StartsWith(option, StringComparison.Ordinal)
        select figure;
}
