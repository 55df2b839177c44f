namespace CircularInventory.Analysis;

/// <summary>Finds the inputs that matter most.</summary>
public static class Sensitivity
{
    /// <summary>The relative step of the differences that give an elasticity.</summary>
    internal const double Nudge = 1e-5;

    /// <summary>Moves every parameter down and up in turn, solves again, and ranks the parameters by their effect.</summary>
    /// <param name="model">The base case.</param>
    /// <param name="swing">How far to move each parameter, as a share of its value: 0.1 is ±10 %. Above 0, up to 1.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">The base case or the swing is wrong.</exception>
    /// <exception cref="NoSolutionException">The base case has no answer.</exception>
    public static ParameterRanking<TModel, TResult> RankParameters<TModel, TResult>(
        this IModel<TModel, TResult> model,
        double swing = 0.1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        IReadOnlyList<Parameter<TModel>> parameters = model.GetParameters();
        var check = default(InputCheck);
        if (check.Share(swing))
            check.Positive(swing);
        check.ThrowIfFailed();

        var basis = (TModel)model;
        TResult best = model.Solve();
        var effects = Batch.Map(parameters.Count, i => Effect(parameters[i]), null, progress, cancellationToken);
        return new(model.Schema, best, swing, effects);

        ParameterEffect<TModel, TResult> Effect(Parameter<TModel> parameter)
        {
            double? value = parameter.GetValue(basis);
            return new(model.Schema, parameter, value, best, Moved(-swing), Moved(swing), Moved(-Nudge), Moved(Nudge));

            // A percentage of nothing, of 0 or of infinity changes nothing.
            Outcome<TResult> Moved(double share) =>
                value is null or 0 or double.PositiveInfinity
                    ? new(best, null)
                    : Outcome<TResult>.Of(value.Value * (1 + share), moved => parameter.WithValue(basis, moved).Solve());
        }
    }
}
