namespace CircularInventory;

/// <summary>The single list of a model's inputs and of its result's figures, which analyses, spreadsheets and reports all read.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
public sealed class ModelSchema<TModel, TResult>
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    internal ModelSchema(
        string title,
        TModel example,
        ModelInput<TModel>[] inputs,
        Figure<TResult>[] figures,
        Func<TModel, IResult, TResult> keepPolicy
    )
    {
        (Title, Example, KeepPolicy) = (title, example, keepPolicy);
        (Inputs, Figures) = (inputs.AsReadOnly(), figures.AsReadOnly());
        Objective = figures.Single(figure => figure.Role == FigureRole.Objective);
        Choice = figures.SingleOrDefault(figure => figure.Role == FigureRole.Choice);
    }

    /// <summary>The model's name in words.</summary>
    public string Title { get; }

    /// <summary>The paper's base case, or else an example.</summary>
    public TModel Example { get; }

    /// <summary>Every input.</summary>
    public IReadOnlyList<ModelInput<TModel>> Inputs { get; }

    /// <summary>Every figure of a result that is a single value.</summary>
    public IReadOnlyList<Figure<TResult>> Figures { get; }

    /// <summary>The figure that is optimised: a profit or a cost.</summary>
    public Figure<TResult> Objective { get; }

    /// <summary>The figure that names the winning regime or option, or null if the model has no such choice.</summary>
    public Figure<TResult>? Choice { get; }

    /// <summary>Whether a lower objective is better.</summary>
    public bool Minimizes { get; internal init; }

    /// <summary>The decisions that can be fixed by name, as if they were parameters.</summary>
    internal IReadOnlyList<Parameter<TModel>> FixableDecisions { get; init; } = [];

    /// <summary>Gives the way to limit a named figure of a model, or null if there is none.</summary>
    internal Func<TModel, string, FigureLimit<TModel>?>? LimitOn { get; init; }

    /// <summary>Whether every decision is a whole number, so that the optimum moves in steps.</summary>
    internal bool DecidesWholeUnits { get; init; }

    /// <summary>Whether names that differ in letter case are different names, as those of a formula model are.</summary>
    internal bool IsCaseSensitive { get; init; }

    /// <summary>Evaluates a result's decisions, and its choice of option, in another model.</summary>
    internal Func<TModel, IResult, TResult> KeepPolicy { get; }

    /// <summary>Given a base case and a changed model, restates the inputs whose meaning depends on one that changed.</summary>
    internal Func<TModel, TModel, TModel>? KeepMeanings { get; init; }

    /// <summary>
    /// A model that was made from a base case, with the inputs that it inherits meaning what they did there. A recycling model with a new
    /// lead time keeps the period over which its cvs were measured.
    /// </summary>
    /// <param name="basis">The base case.</param>
    /// <param name="changed">A model made from it.</param>
    public TModel Derive(TModel basis, TModel changed)
    {
        ArgumentNullException.ThrowIfNull(basis);
        ArgumentNullException.ThrowIfNull(changed);
        return KeepMeanings?.Invoke(basis, changed) ?? changed;
    }

    /// <summary>One of <see cref="Figures"/>, by its name in any letter case, or in its own for a formula model.</summary>
    /// <param name="name">The property path, such as <c>InHouse.Cost</c>.</param>
    /// <exception cref="InvalidModelException">There is no such figure. The message offers the nearest names.</exception>
    public Figure<TResult> GetFigure(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (IsCaseSensitive)
            return ExactNames.Find(Figures, figure => figure.Name, name, "a figure of this model");
        return Names.Find(Figures, figure => figure.Name, name, "a figure of this model");
    }

    /// <summary>A model's required inputs and those that differ from their defaults, as a table.</summary>
    internal string Describe(TModel model) =>
        Summary.Of(
            Title,
            Inputs
                .Where(input => input.IsRequired || !Equals(input.GetValue(model), input.DefaultValue))
                .Select(input =>
                    new[]
                    {
                        input.Name,
                        input.GetValue(model) is double number ? Text.Exact(number) : $"{input.GetValue(model)}",
                        input.Unit,
                    }
                ),
            [],
            alignRight: false
        );
}
