namespace CircularInventory.Portfolios;

/// <summary>The models of a portfolio with their names, checked, and with equal ones taken together.</summary>
internal sealed class DistinctModels<TModel>
    where TModel : class
{
    private const int MostMembers = 2_000_000;
    private const int MostErrors = 20;

    private readonly IReadOnlyList<TModel> models;
    private readonly IReadOnlyList<string> ids;
    private readonly string list;

    /// <param name="models">The models.</param>
    /// <param name="ids">Their names, or none.</param>
    /// <param name="list">The name of the input that holds the models.</param>
    /// <param name="check">The checks of the portfolio's other inputs, to be thrown together with these.</param>
    /// <param name="validate">Throws for a wrong model.</param>
    public DistinctModels(IReadOnlyList<TModel> models, IReadOnlyList<string> ids, string list, InputCheck check, Action<TModel> validate)
    {
        (this.models, this.ids, this.list) = (models, ids, list);
        if (models.Count == 0)
        {
            check.Add(list, $"{list} is empty, but a portfolio needs at least one.");
        }
        else if (!check.Count(models.Count, 1, MostMembers, $"{list}.Count"))
        {
            check.ThrowIfFailed();
        }
        else if (ids.Count > 0 && ids.Count != models.Count)
        {
            check.Add("Ids.Count", $"Ids has {Text.Exact(ids.Count)} and {list} has {Text.Exact(models.Count)}. Give each an Id, or none.");
            check.ThrowIfFailed();
        }

        foreach (InputError error in Enumerable.Range(0, models.Count).SelectMany(index => ErrorsOf(index, validate)).Take(MostErrors))
            check.Add(error.Input, error.Message);
        check.ThrowIfFailed();
        Indices = [.. Enumerable.Range(0, models.Count).GroupBy(index => models[index]).Select(alike => alike.ToArray())];
    }

    /// <summary>The indices of each distinct model.</summary>
    public int[][] Indices { get; }

    public string IdOf(int index) => (ids.Count > 0 ? ids[index] : null) ?? Text.Exact(index + 1);

    /// <summary>Does something with a distinct model, and names it in any error.</summary>
    public T With<T>(int distinct, Func<TModel, T> work)
    {
        int index = Indices[distinct][0];
        try
        {
            return work(models[index]);
        }
        catch (InvalidModelException wrong)
        {
            throw new InvalidModelException([.. Named(index, wrong)]);
        }
        catch (NoSolutionException none)
        {
            throw new NoSolutionException($"{Label(index)}: {none.Message}");
        }
    }

    /// <summary>One value for each distinct model, spread over their indices.</summary>
    public T[] ByIndex<T>(T[] ofDistinct)
    {
        var values = new T[models.Count];
        foreach (var (indices, value) in Indices.Zip(ofDistinct))
        {
            foreach (int index in indices)
                values[index] = value;
        }

        return values;
    }

    private string Label(int index) => ids.Count > 0 ? $"{list}[{index}] ({Text.Quote(IdOf(index))})" : $"{list}[{index}]";

    private IEnumerable<InputError> Named(int index, InvalidModelException wrong) =>
        wrong.Errors.Select(error => new InputError($"{list}[{index}].{error.Input}", $"{Label(index)}: {error.Message}"));

    private IEnumerable<InputError> ErrorsOf(int index, Action<TModel> validate)
    {
        if (models[index] is not { } model)
            return [new($"{list}[{index}]", $"{Label(index)} is null.")];

        try
        {
            validate(model);
            return [];
        }
        catch (InvalidModelException wrong)
        {
            return Named(index, wrong);
        }
    }
}
