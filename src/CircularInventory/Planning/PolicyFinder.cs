using System.Collections.Concurrent;
using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>A model's policy, or why it has none.</summary>
internal readonly record struct Solved(ReorderResult? Policy, string? Error);

/// <summary>Solves the models of a range, period after period, and each distinct one once.</summary>
internal sealed class PolicyFinder(PlanSettings settings, int? threads, CancellationToken cancellationToken)
{
    private const int MostRemembered = 100_000;

    private readonly ConcurrentDictionary<ReorderModel, Solved> remembered = [];
    private int count;

    /// <summary>An outcome for each model, and an empty one where there is none.</summary>
    public Solved[] Solve(ReorderModel?[] models, IProgress<double>? progress)
    {
        _ = settings;
        return Workers.Map(models.Length, i => models[i] is { } model ? SolveOnce(model) : default, threads, progress, cancellationToken);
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
