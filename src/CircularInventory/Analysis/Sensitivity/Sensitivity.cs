namespace CircularInventory.Analysis;

/// <summary>Finds the inputs that matter most.</summary>
public static class Sensitivity
{
    /// <summary>The relative step of the differences that give an elasticity.</summary>
    private const double DifferenceStep = 1e-5;

    /// <summary>
    /// Moves each input that has to be estimated down and up in turn, solves again, and ranks the inputs by their effect. A curve is scaled
    /// as a whole, and its value is the factor 1. Rules that you set yourself, such as packs, limits and targets, are left out.
    /// </summary>
    /// <inheritdoc cref="RankParameters"/>
    public static ParameterRanking<TModel, TResult> RankInputs<TModel, TResult>(
        this IModel<TModel, TResult> model,
        double swing = 0.1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default,
        int? threads = null
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        IEnumerable<ModelInput<TModel>> estimates = model.Schema.Inputs.Where(input => !input.IsRule);
        return Rank(model, [.. estimates.SelectMany(input => AsAWhole(input, (TModel)model))], swing, threads, progress, cancellationToken);
    }

    /// <summary>
    /// Moves every parameter, each coefficient and limit too, down and up in turn, solves again, and ranks them by their effect.
    /// </summary>
    /// <param name="model">The base case.</param>
    /// <param name="swing">How far to move each parameter, as a share of its value: 0.1 is ±10 %. Above 0, up to 1.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <exception cref="InvalidModelException">The base case or the swing is wrong.</exception>
    /// <exception cref="NoSolutionException">The base case has no answer.</exception>
    public static ParameterRanking<TModel, TResult> RankParameters<TModel, TResult>(
        this IModel<TModel, TResult> model,
        double swing = 0.1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default,
        int? threads = null
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => Rank(model, model.GetParameters(), swing, threads, progress, cancellationToken);

    private static IEnumerable<Parameter<TModel>> AsAWhole<TModel>(ModelInput<TModel> input, TModel model)
    {
        if (input.GetValue(model) is not Curve curve)
            return input.ParametersOf(model);
        if (curve.Kind == CurveKind.Constant && input.ParametersOf(model).Single() is var level)
            return [new(input.Name, input.Symbol, input.Unit, level.GetValue, level.WithValue)];
        return [new(input.Name, input.Symbol, Units.None, FactorIn, (m, factor) => input.WithValue(m, factor * curve))];

        double? FactorIn(TModel other) => curve.Equals(input.GetValue(other)) ? 1 : null;
    }

    private static ParameterRanking<TModel, TResult> Rank<TModel, TResult>(
        IModel<TModel, TResult> model,
        IReadOnlyList<Parameter<TModel>> parameters,
        double swing,
        int? threads,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        var check = default(InputCheck);
        if (check.Share(swing))
            check.Positive(swing);
        check.ThrowIfFailed();

        var basis = (TModel)model;
        TResult best = model.Solve(cancellationToken);

        // A tiny step leaves a whole lot and reorder point where they are. It would show that one policy's slope, whose sign can be the
        // opposite of the optimum's: a longer lead time then only empties the shelf, and so seems to save holding cost.
        double step = model.Schema.DecidesWholeUnits ? swing : DifferenceStep;
        var effects = Workers.Map(parameters.Count, i => Effect(parameters[i]), threads, progress, cancellationToken);
        return new(model.Schema, best, swing, effects);

        ParameterEffect<TModel, TResult> Effect(Parameter<TModel> parameter)
        {
            double? value = parameter.GetValue(basis);
            var (low, high) = (Moved(-swing), Moved(swing));
            var (below, above) = step == swing ? (low, high) : (Moved(-step), Moved(step));
            return new(model.Schema, parameter, value, best, low, high, (below, above, step));

            // A percentage of nothing, of 0 or of infinity changes nothing.
            Outcome<TResult> Moved(double share) =>
                value is null or 0 or double.PositiveInfinity
                    ? new(best, null)
                    : Outcome<TResult>.Of(value.Value * (1 + share), SolveAt);

            TResult SolveAt(double moved) => parameter.WithValue(basis, moved).Solve(cancellationToken);
        }
    }
}
