namespace CircularInventory;

/// <summary>What all models have in common. Analyses, batches, spreadsheets and reports work on any of them through this.</summary>
/// <remarks>Models are immutable and safe to share between threads. This interface is not for implementing outside the library.</remarks>
/// <typeparam name="TModel">The model's own type.</typeparam>
/// <typeparam name="TResult">The type of its results.</typeparam>
public interface IModel<TModel, TResult>
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    /// <summary>The model's inputs and its result's figures, by name.</summary>
    ModelSchema<TModel, TResult> Schema { get; }

    /// <summary>Finds the best policy.</summary>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">The inputs are valid, but no policy is best or none is feasible.</exception>
    TResult Solve();

    /// <inheritdoc cref="Solve()"/>
    /// <remarks>A model whose search can take seconds looks at the token as it goes. The others look once, before they start.</remarks>
    /// <param name="cancellationToken">Stops the search, which then throws <see cref="OperationCanceledException"/>.</param>
    TResult Solve(CancellationToken cancellationToken);
}
