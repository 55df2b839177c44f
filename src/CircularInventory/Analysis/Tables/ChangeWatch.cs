namespace CircularInventory.Analysis;

/// <summary>Sees each model that an analysis makes from its base case, and keeps the warning that such a change calls for.</summary>
internal sealed class ChangeWatch<TModel, TResult>(IModel<TModel, TResult> basis)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    // Several threads may write it, but all write the same warning.
    private ModelWarning? warning;

    public IReadOnlyList<ModelWarning> Warnings => warning is null ? CommonWarnings.None : CommonWarnings.None.And(warning);

    public TModel See(TModel changed)
    {
        if (basis.Schema.GetChangeWarning((TModel)basis, changed) is { } found)
            warning = found;
        return changed;
    }
}
