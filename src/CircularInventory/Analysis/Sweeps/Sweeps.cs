namespace CircularInventory.Analysis;

/// <summary>Solves a model again and again while one or two things vary.</summary>
/// <remarks>
/// A point that is invalid or has no answer stays in the result with its reason. A wrong parameter name, or more than ten million
/// points, throws <see cref="InvalidModelException"/>.
/// </remarks>
public static class Sweeps
{
    /// <summary>Evenly spaced values that include both ends, for a sweep or a grid.</summary>
    /// <param name="from">The first value.</param>
    /// <param name="to">The last value.</param>
    /// <param name="count">How many values, at least 2.</param>
    public static IReadOnlyList<double> Range(double from, double to, int count)
    {
        var check = default(InputCheck);
        check.Finite(from);
        check.Finite(to);
        check.Count(count, 2, Batch.MostItems);
        check.ThrowIfFailed();

        // In decimal arithmetic a step of 0.1 gives 0.3 and not 0.30000000000000004, which a threshold would tell apart.
        bool areDecimal = IsDecimal(from) && IsDecimal(to);
        return [from, .. Enumerable.Range(1, count - 2).Select(Between), to];

        double Between(int i) =>
            areDecimal ? (double)((decimal)from + ((decimal)to - (decimal)from) * i / (count - 1)) : from + (to - from) * i / (count - 1);

        static bool IsDecimal(double end) => end == 0 || (Math.Abs(end) is > 1e-9 and < 1e15 && (double)(decimal)end == end);
    }

    /// <summary>Solves the model for each value of one parameter.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="parameter">
    /// The parameter's name, such as <c>SetupCost</c> or <c>Demand.Scale</c>. A formula model's decision is fixed at each value, and the
    /// others are chosen anew.
    /// </param>
    /// <param name="values">The values to try.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    public static SweepResult<TModel, TResult> Sweep<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string parameter,
        IEnumerable<double> values,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default,
        int? threads = null
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        Parameter<TModel> varied = model.GetParameter(parameter);
        return Sweep(model, new(varied.Name, varied.Unit, values, nameof(values)), varied.WithValue, threads, progress, cancellationToken);
    }

    /// <summary>Solves the model for each value, changed in any way, such as several inputs at once.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="label">What the values stand for.</param>
    /// <param name="values">The values to try.</param>
    /// <param name="change">Makes the model for one value from the base case. It runs on several threads at once.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    public static SweepResult<TModel, TResult> Sweep<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string label,
        IEnumerable<double> values,
        Func<TModel, double, TModel> change,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default,
        int? threads = null
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult =>
        Sweep(model, new(label, "", values, nameof(values)), change, threads, progress, cancellationToken);

    /// <summary>Solves the model for each pair of values of two parameters.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="firstParameter">The first parameter's name.</param>
    /// <param name="firstValues">Its values.</param>
    /// <param name="secondParameter">The second parameter's name.</param>
    /// <param name="secondValues">Its values.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    public static GridResult<TModel, TResult> Grid<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string firstParameter,
        IEnumerable<double> firstValues,
        string secondParameter,
        IEnumerable<double> secondValues,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default,
        int? threads = null
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        Parameter<TModel> first = model.GetParameter(firstParameter);
        Parameter<TModel> second = model.GetParameter(secondParameter);
        if (first.Name == second.Name)
        {
            throw new InvalidModelException(
                nameof(secondParameter),
                $"Both parameters are {first.Name}, but a grid needs two different ones."
            );
        }

        var down = new SweepAxis(first.Name, first.Unit, firstValues, nameof(firstValues));
        var across = new SweepAxis(second.Name, second.Unit, secondValues, nameof(secondValues));
        int width = across.Values.Count;
        var check = default(InputCheck);
        check.Count((long)down.Values.Count * width, 1, Batch.MostItems, "The number of grid points");
        check.ThrowIfFailed();

        var outcomes = Workers.Map(down.Values.Count * width, i => Outcome<TResult>.Of(i, SolveAt), threads, progress, cancellationToken);
        return new(model.Schema, down, across, outcomes);

        TResult SolveAt(int i) =>
            second.WithValue(first.WithValue((TModel)model, down.Values[i / width]), across.Values[i % width]).Solve(cancellationToken);
    }

    /// <summary>Adds up the same sweep of several products.</summary>
    /// <param name="sweeps">Each product's name and sweep, such as <see cref="Batch.Run"/> gives.</param>
    /// <param name="figures">
    /// The figures to add. With none, the objective and the model's own rates and stocks, such as emissions and units bought.
    /// </param>
    /// <exception cref="InvalidModelException">The sweeps differ in what they vary, or a figure is wrong or cannot be added up.</exception>
    /// <exception cref="NoSolutionException">No product has all its answers.</exception>
    public static SweepTotals<TModel, TResult> AddUp<TModel, TResult>(
        this IEnumerable<(string Id, Outcome<SweepResult<TModel, TResult>> Sweep)> sweeps,
        params string[] figures
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => new(Batch.Limited(sweeps, nameof(sweeps)), figures);

    private static SweepResult<TModel, TResult> Sweep<TModel, TResult>(
        IModel<TModel, TResult> model,
        SweepAxis axis,
        Func<TModel, double, TModel> change,
        int? threads,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(change);
        var outcomes = Batch.Run(axis.Values, SolveAt, threads, progress, cancellationToken);
        return new(model.Schema, axis, Outcome<TResult>.Of(model, m => m.Solve(cancellationToken)), outcomes);

        TResult SolveAt(double value) => model.Schema.Derive((TModel)model, change((TModel)model, value)).Solve(cancellationToken);
    }
}
