namespace CircularInventory.Analysis;

/// <summary>Solves many models on all cores. Outcomes keep the order of the input, and a failure concerns its own item alone.</summary>
/// <remarks>Cancellation throws <see cref="OperationCanceledException"/>.</remarks>
public static class Batch
{
    /// <summary>The most items whose outcomes an analysis or <see cref="SolveAll"/> keeps in memory.</summary>
    internal const int MostItems = 10_000_000;

    /// <summary>Solves up to ten million models and keeps every outcome.</summary>
    /// <param name="models">The models.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static IReadOnlyList<Outcome<TResult>> SolveAll<TModel, TResult>(
        this IEnumerable<IModel<TModel, TResult>> models,
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => Run(models, model => Solve(model, cancellationToken), threads, progress, cancellationToken);

    /// <summary>Solves any number of models as they are read, in memory that does not grow with their count.</summary>
    /// <param name="models">The models. They are read on the calling thread, up to 768 a thread ahead.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <param name="progress">Receives the count of models that are done.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static IEnumerable<Outcome<TResult>> SolveEach<TModel, TResult>(
        this IEnumerable<IModel<TModel, TResult>> models,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => Stream(models, model => Solve(model, cancellationToken), threads, progress, cancellationToken);

    /// <summary>Like <see cref="SolveAll"/> for any work, such as <c>model => model.SolveInHouse()</c>.</summary>
    /// <param name="items">The items.</param>
    /// <param name="work">What to do with one item. It runs on several threads at once.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static IReadOnlyList<Outcome<TResult>> Run<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, TResult> work,
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TResult : class
    {
        ArgumentNullException.ThrowIfNull(work);
        IReadOnlyList<TItem> list = Limited(items, nameof(items));
        return Workers.Map(list.Count, i => Outcome<TResult>.Of(list[i], work), threads, progress, cancellationToken);
    }

    /// <summary>Like <see cref="SolveEach"/> for any work.</summary>
    /// <param name="items">The items. They are read on the calling thread, up to 768 a thread ahead.</param>
    /// <param name="work">What to do with one item. It runs on several threads at once.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <param name="progress">Receives the count of items that are done.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static IEnumerable<Outcome<TResult>> Stream<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, TResult> work,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TResult : class
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(work);
        return OrderedStream.Run(items, work, Workers.Count(threads), progress, cancellationToken);
    }

    internal static IReadOnlyList<T> Limited<T>(IEnumerable<T> items, string name)
    {
        ArgumentNullException.ThrowIfNull(items, name);
        bool tooMany = items.TryGetNonEnumeratedCount(out int count) && count > MostItems;
        IReadOnlyList<T> list = tooMany ? [] : items as IReadOnlyList<T> ?? [.. items.Take(MostItems + 1)];
        return tooMany || list.Count > MostItems
            ? throw new InvalidModelException(name, $"{name} has more than ten million items. Use SolveEach, which keeps none in memory.")
            : list;
    }

    private static TResult Solve<TModel, TResult>(IModel<TModel, TResult> model, CancellationToken cancellationToken)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult =>
        model is null ? throw new InvalidModelException(nameof(model), "The model is null.") : model.Solve(cancellationToken);
}
