using System.Collections.Concurrent;
using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>A model's policy, or why it has none.</summary>
internal readonly record struct Solved(ReorderResult? Policy, string? Error);

/// <summary>Solves the models of a range, period after period, and each distinct one once.</summary>
internal sealed class PolicyFinder(PlanSettings settings, int? threads, CancellationToken cancellationToken)
{
    private const int MostRemembered = 100_000;

    // The error of a forecast is far larger than this share of a range's cost.
    private const double FairGap = 1e-3;

    private readonly ConcurrentDictionary<ReorderModel, Solved> remembered = [];
    private int count;

    /// <summary>Gives each model its outcome, and an empty one where there is no model.</summary>
    public void Solve(ReorderModel?[] models, Solved[] outcomes, IProgress<double>? progress)
    {
        Workers.Fill(outcomes, i => models[i] is { } model ? SolveOnce(model) : default, threads, progress, cancellationToken);
        int[] places = [.. Enumerable.Range(0, models.Length).Where(i => settings.SharesFillRate && outcomes[i].Policy is not null)];
        if (places.Length == 0)
            return;

        // Solving each alone first keeps an item that is too large from failing the whole range.
        var range = new StockPortfolio { Items = Array.ConvertAll(places, i => models[i]!), MinFillRate = settings.MinFillRate!.Value };
        var sharing = new TargetSharing(range, default, threads, cancellationToken);
        foreach (var (place, policy) in places.Zip(sharing.Solve(range.MinFillRate, null, FairGap).Items))
            outcomes[place] = new(policy, null);
    }

    private Solved SolveOnce(ReorderModel model)
    {
        if (remembered.TryGetValue(model, out Solved known))
            return known;

        Solved solved;
        try
        {
            solved = new(model.Solve(), null);
        }
        catch (InvalidModelException tooLarge)
        {
            solved = new(null, tooLarge.Message);
        }

        if (count < MostRemembered && remembered.TryAdd(model, solved))
            Interlocked.Increment(ref count);
        return solved;
    }
}
