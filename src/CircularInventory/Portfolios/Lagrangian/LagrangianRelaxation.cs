namespace CircularInventory.Portfolios;

/// <summary>
/// The Lagrangian relaxation of one shared limit (Everett, Operations Research 11, 1963): a price on its usage, the multiplier, leaves a
/// subproblem for each member. It solves them on all cores where there are many, and counts the effort.
/// </summary>
internal sealed class LagrangianRelaxation(double limit, int? threads, CancellationToken cancellationToken)
{
    private const int FewestForThreads = 200;

    public double Limit => limit;

    public long Effort { get; set; }

    public T[] Map<T>(int count, Func<int, T> compute)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (count >= FewestForThreads)
            return Workers.Map(count, compute, threads, null, cancellationToken);

        var results = new T[count];
        for (int i = 0; i < count; i++)
            results[i] = compute(i);
        return results;
    }

    /// <summary>The dual function at a price. A group that does the same at a lower and a higher one does so in between too.</summary>
    public DualPoint Evaluate(Group[] groups, double price, DualPoint? lower = null, DualPoint? higher = null)
    {
        for (int i = 0; i < groups.Length; i++)
            Effort += IsSettled(i) ? 0 : groups[i].Subproblem.Effort;
        Effort += 1 + groups.Length / 16;
        return new(groups, Map(groups.Length, Answer), price, limit);

        bool IsSettled(int i) => lower is not null && higher is not null && lower.Solutions[i].IsSamePolicy(higher.Solutions[i]);

        Solution Answer(int i) =>
            IsSettled(i)
                ? lower!.Solutions[i] with { Gap = Math.Max(lower.Solutions[i].Gap, higher!.Solutions[i].Gap) }
                : groups[i].Subproblem.BestAt(price);
    }
}
