using MathNet.Numerics.Random;

namespace CircularInventory.Analysis;

/// <summary>Says how sure the advice is, when a model's curves were fitted to a few observations.</summary>
/// <remarks>This is Efron's (1979) bootstrap.</remarks>
public static class Resampling
{
    private const int MostDraws = 100_000;

    // A resample that repeats too few indices for the curve is drawn again, up to this often.
    private const int MostTries = 100;

    private static readonly ModelWarning AtEdge = new(
        WarningCode.EdgeOfObservations,
        "The best circularity is at the edge of the observations. It may pay to go further, which only more observations can show."
    );

    /// <summary>
    /// Draws the observations again with replacement, fits the curves to each such resample and solves the model with them. The spread
    /// of the decisions is how far the data leave them open, and the regret is what following the advice may cost.
    /// </summary>
    /// <remarks>
    /// The policy that is kept in every draw is the best for the curves fitted to all observations. A draw's values are its curves' means
    /// over the observed indices. Outside those a fitted curve is a guess, so circularity is kept within them.
    /// The same seed gives the same result on any number of threads.
    /// </remarks>
    /// <param name="model">The base case. Its own curves for the named inputs are replaced.</param>
    /// <param name="observations">Names of curve inputs with their observations, such as <c>[("Demand", points)]</c>.</param>
    /// <param name="kind">The family to fit, or null to choose the best anew in each draw, as <see cref="CurveFit.FitAll"/> does.</param>
    /// <param name="draws">How many resamples to solve, up to 100,000.</param>
    /// <param name="seed">The seed of the random numbers.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <exception cref="InvalidModelException">
    /// A name, a point or an argument is wrong, or so is the model with the fitted curves.
    /// </exception>
    /// <exception cref="NoSolutionException">The model with the fitted curves has no answer.</exception>
    public static UncertaintyResult<TModel, TResult> SolveResampled<TModel, TResult>(
        this IModel<TModel, TResult> model,
        IEnumerable<(string Input, IEnumerable<(double Circularity, double Value)> Points)> observations,
        CurveKind? kind = null,
        int draws = 200,
        int seed = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default,
        int? threads = null
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(observations);
        List<ModelInput<TModel>> curves = [.. model.Schema.Inputs.Where(input => input.ValueType == typeof(Curve))];
        var observed = observations
            .Select(each =>
                (
                    Input: Names.Find(curves, input => input.Name, each.Input, $"a curve of a {typeof(TModel).Name}"),
                    Data: Observations.Of(each.Points)
                )
            )
            .ToList();
        var check = default(InputCheck);
        check.Count(draws, 1, MostDraws);
        if (observed.Count == 0 || observed.DistinctBy(each => each.Input).Count() < observed.Count)
            check.Add(nameof(observations), "observations must name at least one curve, and none twice.");
        check.ThrowIfFailed();

        var (min, max) = (model.GetParameter("MinCircularity"), model.GetParameter("MaxCircularity"));
        var (ownMin, ownMax) = (min.GetValue((TModel)model)!.Value, max.GetValue((TModel)model)!.Value);
        double lowest = Math.Max(ownMin, observed.Max(each => each.Data.Indices.Min()));
        double highest = Math.Min(ownMax, observed.Min(each => each.Data.Indices.Max()));
        if (lowest > highest && ownMin <= ownMax)
            throw new InvalidModelException(nameof(observations), "No allowed circularity lies within the observations of every curve.");

        TModel basis = max.WithValue(min.WithValue((TModel)model, lowest), highest);
        TResult advice = With([.. observed.Select(each => FitToAll(each.Data, kind))]).Solve(cancellationToken);
        double? index = model.Schema.GetFigure("Circularity").GetNumber(advice);
        var source = new Xoshiro256StarStar(seed, threadSafe: false);
        int[] seeds = [.. Enumerable.Range(0, draws).Select(_ => source.Next())];
        return new(
            model.Schema,
            [.. observed.Select(each => each.Input.Name)],
            advice,
            Workers.Map(draws, Draw, threads, progress, cancellationToken),
            CommonWarnings.None.AndIf((index == lowest && lowest > ownMin) || (index == highest && highest < ownMax), AtEdge)
        );

        TModel With(Curve[] fitted) =>
            observed.Zip(fitted).Aggregate(basis, (m, pair) => pair.First.Input.WithValue(m, pair.Second));

        UncertainDraw<TModel, TResult> Draw(int draw)
        {
            var random = new Xoshiro256StarStar(seeds[draw], threadSafe: false);
            var fitted = Outcome<Curve[]>.Of(random, r => [.. observed.Select(each => FitToResample(each.Data, kind, r))]);
            if (!fitted.IsSolved)
                return UncertainDraw<TModel, TResult>.Of([], new(null, fitted.Error), advice, cancellationToken);
            double[] means = [.. observed.Zip(fitted.Result, (each, curve) => each.Data.Indices.Average(curve.At))];
            return UncertainDraw<TModel, TResult>.Of(means, new(With(fitted.Result), null), advice, cancellationToken);
        }
    }

    private static Curve FitToAll(Observations data, CurveKind? kind) =>
        (kind is { } family ? CurveFit.Fit(family, data.Points) : CurveFit.FitAll(data.Points).Best).Curve;

    private static Curve FitToResample(Observations data, CurveKind? kind, Random random)
    {
        for (int tries = 0; tries < MostTries; tries++)
        {
            Observations resample = data.Resample(random);
            int distinct = resample.DistinctIndices;
            if (kind is { } family && distinct >= CurveFit.CoefficientsOf(family))
                return CurveFit.Fit(family, resample.Points).Curve;

            // A family with a coefficient for every distinct point would win by passing through them all.
            if (kind is null && distinct >= Math.Min(data.DistinctIndices, 3))
            {
                IEnumerable<CurveKind> families = CurveFit.Families.Where(each => CurveFit.CoefficientsOf(each) < Math.Max(distinct, 3));
                return families.Select(each => CurveFit.Fit(each, resample.Points)).MinBy(fit => fit.Aicc)!.Curve;
            }
        }

        throw new NoSolutionException("The resamples hold too few different indices for this curve. Fit a simpler one.");
    }
}
