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
        return [.. Enumerable.Range(0, count).Select(i => i == count - 1 ? to : from + (to - from) * i / (count - 1))];
    }

    /// <summary>Solves the model for each value of one parameter.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="parameter">The parameter's name, such as <c>SetupCost</c> or <c>Demand.Scale</c>.</param>
    /// <param name="values">The values to try.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static SweepResult<TModel, TResult> Sweep<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string parameter,
        IEnumerable<double> values,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        Parameter<TModel> varied = model.GetParameter(parameter);
        return Sweep(model, new(varied.Name, varied.Unit, values, nameof(values)), varied.WithValue, progress, cancellationToken);
    }

    /// <summary>Solves the model for each value, changed in any way, such as several inputs at once.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="label">What the values stand for.</param>
    /// <param name="values">The values to try.</param>
    /// <param name="change">Makes the model for one value from the base case. It runs on several threads at once.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static SweepResult<TModel, TResult> Sweep<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string label,
        IEnumerable<double> values,
        Func<TModel, double, TModel> change,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => Sweep(model, new(label, "", values, nameof(values)), change, progress, cancellationToken);

    /// <summary>Solves the model for each pair of values of two parameters.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="firstParameter">The first parameter's name.</param>
    /// <param name="firstValues">Its values.</param>
    /// <param name="secondParameter">The second parameter's name.</param>
    /// <param name="secondValues">Its values.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static GridResult<TModel, TResult> Grid<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string firstParameter,
        IEnumerable<double> firstValues,
        string secondParameter,
        IEnumerable<double> secondValues,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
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

        return Grid(
            model,
            new(first.Name, first.Unit, firstValues, nameof(firstValues)),
            new(second.Name, second.Unit, secondValues, nameof(secondValues)),
            (m, a, b) => second.WithValue(first.WithValue(m, a), b),
            progress,
            cancellationToken
        );
    }

    /// <summary>Solves the model for each pair of values, changed in any way.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="firstLabel">What the first values stand for.</param>
    /// <param name="firstValues">The first values.</param>
    /// <param name="secondLabel">What the second values stand for.</param>
    /// <param name="secondValues">The second values.</param>
    /// <param name="change">Makes the model for one pair from the base case. It runs on several threads at once.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static GridResult<TModel, TResult> Grid<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string firstLabel,
        IEnumerable<double> firstValues,
        string secondLabel,
        IEnumerable<double> secondValues,
        Func<TModel, double, double, TModel> change,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult =>
        Grid(
            model,
            new(firstLabel, "", firstValues, nameof(firstValues)),
            new(secondLabel, "", secondValues, nameof(secondValues)),
            change,
            progress,
            cancellationToken
        );

    private static SweepResult<TModel, TResult> Sweep<TModel, TResult>(
        IModel<TModel, TResult> model,
        SweepAxis axis,
        Func<TModel, double, TModel> change,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(change);
        var watch = new ChangeWatch<TModel, TResult>(model);
        var outcomes = Batch.Run(axis.Values, SolveAt, null, progress, cancellationToken);
        return new(model.Schema, axis, Outcome<TResult>.Of(model, m => m.Solve(cancellationToken)), outcomes, watch.Warnings);

        TResult SolveAt(double value) => watch.See(change((TModel)model, value)).Solve(cancellationToken);
    }

    private static GridResult<TModel, TResult> Grid<TModel, TResult>(
        IModel<TModel, TResult> model,
        SweepAxis first,
        SweepAxis second,
        Func<TModel, double, double, TModel> change,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(change);
        int width = second.Values.Count;
        var check = default(InputCheck);
        check.Count((long)first.Values.Count * width, 1, Batch.MostItems, "The number of grid points");
        check.ThrowIfFailed();

        var watch = new ChangeWatch<TModel, TResult>(model);
        Func<int, TResult> solve = i =>
            watch.See(change((TModel)model, first.Values[i / width], second.Values[i % width])).Solve(cancellationToken);
        var outcomes = Workers.Map(first.Values.Count * width, i => Outcome<TResult>.Of(i, solve), null, progress, cancellationToken);
        return new(model.Schema, first, second, outcomes, watch.Warnings);
    }
}
