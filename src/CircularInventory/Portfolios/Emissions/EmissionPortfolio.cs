using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using CircularInventory.Weee;

namespace CircularInventory.Portfolios;

/// <summary>Products that share one emission cap. It finds each one's circularity and order quantity for the most total profit.</summary>
/// <remarks>Immutable and safe to share between threads. All products must use the same units of money, time and emission.</remarks>
[JsonConverter(typeof(ModelJsonConverter<EmissionPortfolio>))]
public sealed record EmissionPortfolio
{
    /// <summary>The products. Each keeps any packs, limits, tax and cap of its own.</summary>
    public required IReadOnlyList<WeeeModel> Products
    {
        get;
        init => field = new ValueList<WeeeModel>([.. value ?? []]);
    }

    /// <summary>The most that all may emit together per unit time or, with <see cref="AllowancePrice"/>, the free allocation.</summary>
    public required double EmissionCap { get; init; }

    /// <summary>The price at which allowances can be bought and sold, in money per emission, or null if the cap is firm.</summary>
    public double? AllowancePrice { get; init; }

    /// <summary>A name for each product, for results and errors. Unless set, they are numbered from 1.</summary>
    [AllowNull]
    public IReadOnlyList<string> Ids
    {
        get;
        init => field = new ValueList<string>([.. value ?? []]);
    } = ValueList<string>.Empty;

    /// <summary>
    /// Each product's circularity today, with null where it is unknown, or an empty list. It changes no policy: the result then says
    /// which products should move up or down.
    /// </summary>
    [AllowNull]
    public IReadOnlyList<double?> CircularityToday
    {
        get;
        init => field = new ValueList<double?>([.. value ?? []]);
    } = ValueList<double?>.Empty;

    /// <summary>Finds the most profitable way to share the cap, and a bound on what any other could earn.</summary>
    /// <exception cref="InvalidModelException">Some inputs are wrong. A product is named by its place and Id.</exception>
    /// <exception cref="NoSolutionException">The cap cannot be met, or a product has no feasible policy.</exception>
    public EmissionPortfolioResult Solve() => Solve(threads: null);

    /// <inheritdoc cref="Solve()"/>
    /// <param name="threads">The most threads to use, or null for one a core. The result does not depend on it.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run, with an <see cref="OperationCanceledException"/>.</param>
    public EmissionPortfolioResult Solve(
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var sharing = new CapSharing(this, default, threads, cancellationToken);
        EmissionPortfolioResult result = sharing.TrySolve(EmissionCap, AllowancePrice, progress)
            ?? throw new NoSolutionException(
                $"No policies meet EmissionCap ({Text.Exact(EmissionCap)}). Together the products cannot emit less than "
                    + $"{Text.AtLeast(sharing.LeastEmissions)}. Raise EmissionCap above that, or set an AllowancePrice."
            );
        progress?.Report(1);
        return result;
    }

    /// <summary>
    /// The most that can be earned under evenly spaced firm caps, from the least emissions possible to those without a cap. The
    /// portfolio's own cap and allowance price are left aside.
    /// </summary>
    /// <param name="points">How many caps to try, from 2 to 1,000.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run, with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>Results in rising order of the cap. The first is left out where the least emissions can only be approached.</returns>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    /// <exception cref="NoSolutionException">A product has no feasible policy, or emits without bound when there is no cap.</exception>
    public IReadOnlyList<EmissionPortfolioResult> EmissionFrontier(
        int points = 15,
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var check = default(InputCheck);
        check.Count(points, 2, 1000);
        var sharing = new CapSharing(this, check, threads, cancellationToken);
        var (least, most) = (sharing.LeastEmissions, sharing.UncappedEmissions);
        if (double.IsInfinity(most))
        {
            throw new NoSolutionException(
                "Without a cap, some product's lot is 0 or infinite and emits without bound. Give it lot limits."
            );
        }

        List<EmissionPortfolioResult> frontier = [];
        for (int i = least < most ? 0 : points - 1; i < points; i++)
        {
            if (sharing.TrySolve(i == points - 1 ? most : least + (most - least) * i / (points - 1), null, null) is { } result)
                frontier.Add(result);
            progress?.Report((i + 1.0) / points);
        }

        return frontier;
    }

    /// <summary>The number of products and the cap, the same in every locale.</summary>
    public override string ToString() =>
        $"{Text.Count(Products.Count, "product")} under an emission cap of {Text.Exact(EmissionCap)}"
        + (AllowancePrice is { } price ? $", with allowances at {Text.Exact(price)}" : "");
}
