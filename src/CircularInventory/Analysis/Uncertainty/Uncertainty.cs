using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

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
    /// best.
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
            .. uncertain.Select(input => Draw(input.Distribution, draws, Source(seed, input.Parameter.Name), cancellationToken)),
        ];
        var watch = new ChangeWatch<TModel, TResult>(model);
        var scenarios = Workers.Map(draws, Scenario, threads, progress, cancellationToken);
        return new(model.Schema, [.. uncertain.Select(input => input.Parameter.Name)], policy, scenarios, watch.Warnings);

        UncertainDraw<TModel, TResult> Scenario(int index)
        {
            double[] values = [.. columns.Select(column => column[index])];
            var drawn = Outcome<TModel>.Of((TModel)model, basis =>
                watch.See(uncertain.Zip(values).Aggregate(basis, (m, pair) => pair.First.Parameter.WithValue(m, pair.Second)))
            );
            return UncertainDraw<TModel, TResult>.Of(values, drawn, policy, cancellationToken);
        }
    }

    // A stream of its own for each name, so that adding an input leaves the others' draws as they were. The hash is FNV-1a.
    private static Xoshiro256StarStar Source(int seed, string name) =>
        new(name.Aggregate(seed, (hash, letter) => unchecked((hash ^ letter) * 16_777_619)), threadSafe: false);

    private static double[] Draw(IUnivariateDistribution distribution, int count, Random random, CancellationToken cancellationToken)
    {
        double[] values = new double[count];
        lock (distribution)
        {
            Random own = distribution.RandomSource;
            distribution.RandomSource = random;
            try
            {
                for (int i = 0; i < count; i++)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    values[i] = distribution switch
                    {
                        NegativeBinomial counts => DrawCount(counts, random),
                        IDiscreteDistribution discrete => discrete.Sample(),
                        _ => ((IContinuousDistribution)distribution).Sample(),
                    };
                }
            }
            finally
            {
                distribution.RandomSource = own;
            }
        }

        return values;
    }

    // A gamma mixture of Poissons. MathNet's own sampler passes a scale as a rate, and so has the wrong mean.
    private static int DrawCount(NegativeBinomial counts, Random random)
    {
        double mean = Gamma.Sample(random, counts.R, counts.P / (1 - counts.P));
        return mean > 0 && counts.P < 1 ? Poisson.Sample(random, mean) : 0;
    }
}
