using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using CircularInventory.Reorder;

namespace CircularInventory.Portfolios;

/// <summary>Items that share one fill-rate target. It finds each one's order quantity and reorder point for the least total cost.</summary>
/// <remarks>Immutable and safe to share between threads. All items must use the same units of money and time.</remarks>
[JsonConverter(typeof(ModelJsonConverter<StockPortfolio>))]
public sealed record StockPortfolio
{
    private static readonly double[] UsualFillRates = [0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99, 0.995];

    /// <summary>The items. Each keeps any packs, shortage costs and target of its own.</summary>
    public required IReadOnlyList<ReorderModel> Items
    {
        get;
        init => field = new ValueList<ReorderModel>([.. value ?? []]);
    }

    /// <summary>The least share of all the units demanded to meet from stock, above 0 and below 1.</summary>
    public required double MinFillRate { get; init; }

    /// <summary>A name for each item, for results and errors. Unless set, they are numbered from 1.</summary>
    [AllowNull]
    public IReadOnlyList<string> Ids
    {
        get;
        init => field = new ValueList<string>([.. value ?? []]);
    } = ValueList<string>.Empty;

    /// <summary>Finds the cheapest way to meet the target, and a bound on what any other could cost.</summary>
    /// <exception cref="InvalidModelException">Some inputs are wrong. An item is named by its place and Id.</exception>
    public StockPortfolioResult Solve() => Solve(threads: null);

    /// <inheritdoc cref="Solve()"/>
    /// <param name="threads">The most threads to use, or null for one a core. The result does not depend on it.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run, with an <see cref="OperationCanceledException"/>.</param>
    public StockPortfolioResult Solve(
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        StockPortfolioResult result = new TargetSharing(this, default, threads, cancellationToken).Solve(MinFillRate, progress);
        progress?.Report(1);
        return result;
    }

    /// <summary>The least cost at each of several targets. The portfolio's own target is left aside.</summary>
    /// <param name="fillRates">Up to 1,000 targets, or null for nine from 0.8 to 0.995.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run, with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>A result for each target, in their order.</returns>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    public IReadOnlyList<StockPortfolioResult> FillRateFrontier(
        IReadOnlyList<double>? fillRates = null,
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        fillRates ??= UsualFillRates;
        var check = default(InputCheck);
        if (check.Count(fillRates.Count, 1, 1000))
        {
            foreach (var (index, target) in fillRates.Index())
                TargetSharing.CheckTarget(ref check, target, $"fillRates[{index}]");
        }

        var sharing = new TargetSharing(this, check, threads, cancellationToken);
        List<StockPortfolioResult> frontier = [];
        foreach (double target in fillRates)
        {
            frontier.Add(sharing.Solve(target, null));
            progress?.Report((double)frontier.Count / fillRates.Count);
        }

        return frontier;
    }

    /// <summary>The number of items and the target, the same in every locale.</summary>
    public override string ToString() => $"{Text.Count(Items.Count, "item")} with a shared fill rate of {Text.Exact(MinFillRate)}";
}
