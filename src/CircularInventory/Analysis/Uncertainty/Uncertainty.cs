using MathNet.Numerics.Distributions;

namespace CircularInventory.Analysis;

/// <summary>Solves a model whose parameters are known only as distributions, by Monte Carlo.</summary>
public static class Uncertainty
{
    /// <summary>Draws the uncertain parameters independently, solves each draw, and also prices one fixed policy in each.</summary>
    /// <remarks>
    /// The same seed gives the same result on any number of threads and in any order of the parameters. A draw that is invalid or has no
    /// answer stays in the result with its reason. Each distribution's own random source is set aside while it is drawn from.
    /// </remarks>
    /// <param name="model">The base case.</param>
    /// <param name="parameters">
    /// Parameter names with MathNet distributions, such as <c>[("DemandRate", new Normal(50_000, 5_000))]</c>.
    /// </param>
    /// <param name="draws">How many scenarios to solve, up to ten million.</param>
    /// <param name="seed">The seed of the random numbers.</param>
    /// <param name="fixedPolicy">
    /// A result of this model's <c>Solve</c> or <c>Evaluate</c> whose decisions are kept in every draw, or null for the base case's
    /// best. A decision that a formula model's equation defines, as in <c>require Q = D*T</c>, follows that equation instead.
    /// </param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">A name or an argument is wrong, or the base case is and no policy is given.</exception>
    /// <exception cref="NoSolutionException">The base case has no answer and no policy is given.</exception>
    public static UncertaintyResult<TModel, TResult> SolveUncertain<TModel, TResult>(
        this IModel<TModel, TResult> model,
        IEnumerable<(string Parameter, IUnivariateDistribution Distribution)> parameters,
        int draws = 10_000,
        int seed = 1,
        IResult? fixedPolicy = null,
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(parameters);
        var uncertain = parameters.Select(input => (Parameter: model.GetParameter(input.Parameter), input.Distribution)).ToList();
        var check = default(InputCheck);
        check.Count(draws, 1, Batch.MostItems);
        if (uncertain.Count == 0)
            check.Add(nameof(parameters), "parameters is empty, but must name at least one.");
        foreach (var group in uncertain.GroupBy(input => input.Parameter.Name))
        {
            if (group.ToList() is not [{ Distribution: IContinuousDistribution or IDiscreteDistribution }])
                check.Add(group.Key, $"{group.Key} must have exactly one continuous or discrete distribution.");
        }

        // Each model has a namespace of its own, and may have more than one kind of result in it.
        if (fixedPolicy is not null && fixedPolicy.GetType().Namespace != typeof(TResult).Namespace)
        {
            check.Add(
                nameof(fixedPolicy),
                $"fixedPolicy is a {fixedPolicy.GetType().Name}, but must be a result of a {typeof(TModel).Name}."
            );
        }

        check.ThrowIfFailed();
        IResult policy = fixedPolicy ?? model.Solve(cancellationToken);
        double[][] columns =
        [
            .. uncertain.Select(input => new Sampler(input.Parameter.Name, seed).Draw(input.Distribution, draws, cancellationToken)),
        ];
        var scenarios = Workers.Map(draws, Scenario, threads, progress, cancellationToken);
        return new(model.Schema, [.. uncertain.Select(input => input.Parameter.Name)], policy, scenarios, []);

        UncertainDraw<TModel, TResult> Scenario(int index)
        {
            double[] values = [.. columns.Select(column => column[index])];
            var drawn = Outcome<TModel>.Of((TModel)model, basis =>
                uncertain.Zip(values).Aggregate(basis, (m, pair) => pair.First.Parameter.WithValue(m, pair.Second))
            );
            return UncertainDraw<TModel, TResult>.Of(values, drawn, policy, cancellationToken);
        }
    }
}
