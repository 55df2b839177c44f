namespace CircularInventory.Portfolios;

/// <summary>Asks groups what they do at a price, on all cores where there are many, and counts the effort.</summary>
internal sealed class Market(double limit, int? threads, CancellationToken cancellationToken)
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

    /// <summary>The response at a price. A group that does the same at a lower and a higher one does so in between too.</summary>
    public Response Ask(Group[] groups, double price, Response? lower = null, Response? higher = null)
    {
        for (int i = 0; i < groups.Length; i++)
            Effort += IsSettled(i) ? 0 : groups[i].Member.Effort;
        Effort += 1 + groups.Length / 16;
        return new(groups, Map(groups.Length, Answer), price, limit);

        bool IsSettled(int i) => lower is not null && higher is not null && lower.Choices[i].IsSamePolicy(higher.Choices[i]);

        Choice Answer(int i) =>
            IsSettled(i)
                ? lower!.Choices[i] with { Doubt = Math.Max(lower.Choices[i].Doubt, higher!.Choices[i].Doubt) }
                : groups[i].Member.BestAt(price);
    }
}
