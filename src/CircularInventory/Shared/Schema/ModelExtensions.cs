namespace CircularInventory;

/// <summary>Reads and changes any model's numbers by name.</summary>
public static class ModelExtensions
{
    /// <summary>
    /// Every number in the model that can be varied, named by its C# path: <c>SetupCost</c>, <c>Demand.Scale</c>, <c>Levels[1].Fee</c>.
    /// Optional limits are listed even when they are not set.
    /// </summary>
    /// <param name="model">The model, whose curves and levels decide the list.</param>
    public static IReadOnlyList<Parameter<TModel>> GetParameters<TModel, TResult>(this IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        return [.. model.Schema.Inputs.SelectMany(input => input.ParametersOf((TModel)model))];
    }

    /// <summary>
    /// One of <see cref="GetParameters"/>, by its name in any letter case. A constant curve also goes by the input's own name.
    /// The names of a formula model are case-sensitive, and its decisions are found too: to set one fixes it.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="name">The parameter's name.</param>
    /// <exception cref="InvalidModelException">There is no such parameter. The message offers the nearest names.</exception>
    public static Parameter<TModel> GetParameter<TModel, TResult>(this IModel<TModel, TResult> model, string name)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(name);
        var parameters = model.GetParameters();
        if (model.Schema.IsCaseSensitive)
            return ExactNames.Find([.. parameters, .. model.Schema.FixableDecisions], each => each.Name, name, "a parameter or a decision");

        IEnumerable<Figure<TResult>> decisions = model.Schema.Figures.Where(figure => figure.Role == FigureRole.Decision);
        if (decisions.Any(decision => Names.Key(decision.Name.Split('.')[^1]) == Names.Key(name)))
            throw new InvalidModelException(name, $"{name} is a decision, not an input. Vary one of its limits instead.");

        string[] parts = [.. parameters.Select(each => each.Name).Where(each => each.Split('.') is [var owner, _] && IsNamed(owner))];
        string? constant = Array.Find(parts, part => part.EndsWith(".Value", StringComparison.Ordinal));
        if (constant is null && parts.Length > 0)
            throw new InvalidModelException(name, $"{name} is not one number here. Its parts' names are {string.Join(", ", parts)}.");
        return Names.Find(parameters, parameter => parameter.Name, constant ?? name, "a parameter of this model");

        bool IsNamed(string input) => Names.Key(input) == Names.Key(name);
    }
}
