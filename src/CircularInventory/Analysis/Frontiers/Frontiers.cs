using CircularInventory.Numerics;

namespace CircularInventory.Analysis;

/// <summary>Trades a model's objective against a second figure, such as cost against emissions.</summary>
/// <remarks>This is the ε-constraint method of Haimes, Lasdon and Wismer (1971), which needs no convex frontier.</remarks>
public static class Frontiers
{
    private const int MostPoints = 10_000;

    // Objectives within this share of each other are equal, and a tie counts if it spans this share of the figure's range.
    private const double Tied = 1e-12;
    private const double ShortestTie = 1e-3;
    private const int Bisections = 30;

    // Beside a pole, over this share of the objective's whole change falls within the tolerance of the least. A smooth objective can
    // change as much only where that tolerance is over a certain share of the figure's range.
    private const double Steep = 0.02;
    private const double WidestTolerance = 1e-4;

    private static readonly double[] Easings = [Tolerances.Proof / 10, Tolerances.Proof];

    /// <summary>
    /// Finds the best policy under evenly spaced limits on a figure, from its least value among the model's optima down to its least
    /// of all. The model's own limits hold throughout. If an optimum already has the least value, it is the only point.
    /// </summary>
    /// <param name="model">A formula model, or a WEEE model.</param>
    /// <param name="against">The figure to hold down: any figure or decision of a formula model, or a WEEE model's Emissions.</param>
    /// <param name="options">The number of points and of threads, or null for the usual ones.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">An input, the name or an option is wrong, or the figure cannot be limited.</exception>
    /// <exception cref="NoSolutionException">The model has no answer, or the figure has no finite range.</exception>
    public static FrontierResult<TModel, TResult> Frontier<TModel, TResult>(
        this IModel<TModel, TResult> model,
        string against,
        FrontierOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(against);
        options ??= new();
        var check = default(InputCheck);
        check.Count(options.Points, 2, MostPoints, nameof(options.Points));
        check.ThrowIfFailed();

        Figure<TResult> figure = model.Schema.Number(against);
        FigureLimit<TModel> limit = LimitOn((TModel)model, figure);
        TResult best = model.Solve(cancellationToken);
        if (figure.GetNumber(best) is not { } most || !double.IsFinite(most))
            throw new NoSolutionException($"{figure.Name} is infinite at the best policy. Limit the decisions, so that it is not.");

        var (least, isLeastProven) = limit.Least(cancellationToken);
        double negligible = Tolerances.Proof * Math.Abs(most);
        if (most - least > negligible && IsProven(new(best, null)) && TiedUnder(most - ShortestTie * (most - least)) is { } tied)
        {
            best = TiedUnder(least) ?? LeastTied(tied);
            most = figure.GetNumber(best)!.Value;
        }

        bool canFall = most - least > negligible;
        double[] limits = canFall ? [.. Sweeps.Range(most, least, options.Points)] : [most];
        Outcome<TResult>[] outcomes = Workers.Map(limits.Length, i => Under(limits[i]), options.Threads, progress, cancellationToken);

        // Often a single point has the least value, and no search can prove a bound on a region without width. The least is only known
        // within the tolerance of its own proof, so the last limit may be eased by up to that.
        foreach (double share in canFall && limit.NeedsRoom ? Easings : [])
        {
            double eased = least + share * Math.Max(Math.Abs(least), most - least);
            if (IsProven(outcomes[^1]) || eased >= limits[^2])
                break;
            if (Under(eased) is var outcome && (IsProven(outcome) || (outcome.IsSolved && !outcomes[^1].IsSolved)))
                (limits[^1], outcomes[^1]) = (eased, outcome);
        }

        if (canFall && limit.NeedsRoom && IsBesidePole(outcomes[^1]))
        {
            string reason =
                $"{model.Schema.Objective.Name} worsens too steeply to have a value where {figure.Name} approaches its least, as when a "
                + "divisor nears 0. Limit the decisions to values that can be used, such as a lot from 1 and not from 0.";
            outcomes[^1] = new(null, new NoSolutionException(reason));
        }

        return new(model.Schema, figure, limits.AsReadOnly(), outcomes.AsReadOnly(), isLeastProven);

        Outcome<TResult> Under(double value) =>
            value == most ? new(best, null) : Outcome<TResult>.Of(value, each => limit.AtMost(each).Solve(cancellationToken));

        double? Loss(Outcome<TResult> outcome) =>
            (model.Schema.Minimizes ? 1 : -1) * (outcome.NumberOf(model.Schema.Objective) - model.Schema.Objective.GetNumber(best));

        TResult? TiedUnder(double value) =>
            Under(value) is var outcome && IsProven(outcome) && Loss(outcome) <= Tied * Size() ? outcome.Result : null;

        TResult LeastTied(TResult found)
        {
            double tooLow = least;
            for (int i = 0; i < Bisections; i++)
            {
                double middle = (tooLow + figure.GetNumber(found)!.Value) / 2;
                (found, tooLow) = TiedUnder(middle) is { } lower ? (lower, tooLow) : (found, middle);
            }

            return found;
        }

        // A jump at the least is as steep as a pole, but only a pole is still steep a little further on.
        bool IsBesidePole(Outcome<TResult> last)
        {
            double tolerance = Tolerances.Proof * Math.Max(Math.Abs(least), most - least);
            if (!(Loss(last) > Tolerances.Proof * Size()) || tolerance > WidestTolerance * (most - least))
                return false;

            double? further = Loss(Under(limits[^1] + tolerance));
            return IsSteepFrom(last) && IsSteepFrom(Under(limits[^1] + tolerance / 10));

            bool IsSteepFrom(Outcome<TResult> near) => further < (1 - Steep) * Loss(near);
        }

        double Size() => Math.Abs(model.Schema.Objective.GetNumber(best) ?? 0);

        static bool IsProven(Outcome<TResult> outcome) => outcome.IsSolved && !Proofs.IsUnproven(outcome.Result);
    }

    private static FigureLimit<TModel> LimitOn<TModel, TResult>(TModel model, Figure<TResult> figure)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        if (figure.Role == FigureRole.Objective)
            throw new InvalidModelException(figure.Name, $"{figure.Name} is the objective. A frontier sets it against another figure.");
        return model.Schema.LimitOn?.Invoke(model, figure.Name)
            ?? throw new InvalidModelException(
                figure.Name,
                $"This model cannot limit {figure.Name}. A frontier is for a formula model's own figures, and a WEEE model's Emissions."
            );
    }
}
