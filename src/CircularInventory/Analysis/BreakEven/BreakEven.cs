namespace CircularInventory.Analysis;

/// <summary>Finds the values at which a figure meets a target, or a choice flips.</summary>
/// <remarks>
/// The range is scanned at 257 evenly spaced values, and at as many in geometric steps if it is positive. Wherever a figure turns back
/// close to its target, the turning point is found too. Each change is then narrowed to full precision. A spike that leaves no trace at
/// the neighbouring values is not seen; narrow the range to look closer.
/// </remarks>
public static class BreakEven
{
    /// <summary>Finds where a figure of the best policy meets a target as one parameter varies.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="parameter">The parameter's name.</param>
    /// <param name="from">The lower end of the range to search.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="figure">Reads the figure from a result.</param>
    /// <param name="target">The value that the figure should meet.</param>
    /// <param name="progress">Receives the share of the scan that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">The name, the range or the target is wrong.</exception>
    public static BreakEvenResult FindBreakEven<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string parameter,
        double from,
        double to,
        Func<TResult, double> figure,
        double target = 0,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(figure);
        return Search(
            model,
            parameter,
            (name, solve) => Find(name, from, to, value => figure(solve(value)), target, progress, cancellationToken),
            cancellationToken
        );
    }

    /// <summary>Finds where a named figure of the best policy meets a target as one parameter varies.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="parameter">The parameter's name.</param>
    /// <param name="from">The lower end of the range to search.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="figure">The figure's name, such as <c>Profit</c>.</param>
    /// <param name="target">The value that the figure should meet.</param>
    /// <param name="progress">Receives the share of the scan that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">A name, the range or the target is wrong.</exception>
    public static BreakEvenResult FindBreakEven<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string parameter,
        double from,
        double to,
        string figure,
        double target = 0,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        Figure<TResult> named = model.Schema.Number(figure);
        return model.FindBreakEven(
            parameter,
            from,
            to,
            result => named.GetNumber(result) ?? throw new NoSolutionException($"The result has no {named.Name}."),
            target,
            progress,
            cancellationToken
        );
    }

    /// <summary>
    /// Finds where the model's choice, the cheaper recycling option or the dual-market regime, flips as one parameter varies.
    /// </summary>
    /// <param name="model">The base case.</param>
    /// <param name="parameter">The parameter's name.</param>
    /// <param name="from">The lower end of the range to search.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="progress">Receives the share of the scan that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">The name or the range is wrong, or the model makes no such choice.</exception>
    public static BreakEvenResult FindFlip<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string parameter,
        double from,
        double to,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        Figure<TResult> choice = model.Schema.Choice
            ?? throw new InvalidModelException(
                nameof(model),
                $"A {typeof(TModel).Name} chooses no option or regime. Use FindBreakEven, or BreakEven.FindFlip with a choice of your own."
            );
        return Search(
            model,
            parameter,
            (name, solve) => FindFlip(name, from, to, value => choice.GetValue(solve(value)), progress, cancellationToken),
            cancellationToken
        );
    }

    /// <summary>Finds where any figure meets a target, such as the selling price at which renting loses its advantage.</summary>
    /// <param name="label">What the values stand for.</param>
    /// <param name="from">The lower end of the range to search.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="figure">The figure at a value. It runs on several threads at once, and may throw where it has no answer.</param>
    /// <param name="target">The value that the figure should meet.</param>
    /// <param name="progress">Receives the share of the scan that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">The range or the target is wrong.</exception>
    public static BreakEvenResult Find(
        string label,
        double from,
        double to,
        Func<double, double> figure,
        double target = 0,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(figure);
        return new CrossingScan(from, to, target, Side, cancellationToken).Run(label, progress);

        CrossingScan.Reading Side(double value)
        {
            double level = figure(value);
            if (double.IsNaN(level))
                throw new NoSolutionException("The figure is NaN.");
            if (level == target)
                return new(CrossingScan.OnTarget, level);
            return new(level < target ? "below target" : "above target", level);
        }
    }

    /// <summary>Finds where any choice changes, such as a truth value or an enum.</summary>
    /// <param name="label">What the values stand for.</param>
    /// <param name="from">The lower end of the range to search.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="choice">
    /// The choice at a value, compared by its text. It runs on several threads at once, and may throw where it has no answer.
    /// </param>
    /// <param name="progress">Receives the share of the scan that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">The range is wrong.</exception>
    public static BreakEvenResult FindFlip<TChoice>(
        string label,
        double from,
        double to,
        Func<double, TChoice> choice,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(choice);
        return new CrossingScan(from, to, 0, value => new(FormattableString.Invariant($"{choice(value)}"), null), cancellationToken).Run(
            label,
            progress
        );
    }

    // Runs a search over one parameter, and counts the unproven answers that it meets.
    private static BreakEvenResult Search<TModel, TResult>(
        IModel<TModel, TResult> model,
        string parameter,
        Func<string, Func<double, TResult>, BreakEvenResult> search,
        CancellationToken cancellationToken
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        Parameter<TModel> varied = model.GetParameter(parameter);
        var (unproven, answers) = (0, 0);
        BreakEvenResult found = search(varied.Name, Solve);
        found.Warnings = Proofs.Warnings(unproven, answers);
        return found;

        TResult Solve(double value)
        {
            TResult result = varied.WithValue((TModel)model, value).Solve(cancellationToken);
            Interlocked.Increment(ref answers);
            Interlocked.Add(ref unproven, Proofs.IsUnproven(result) ? 1 : 0);
            return result;
        }
    }
}
