using System.Text.Json.Serialization;

namespace CircularInventory.Pools;

/// <summary>
/// A pool of reusable items under random demand, such as kegs, crates, rented clothes or repairable spares. It chooses how many to own,
/// with the same answer as by trying every size.
/// </summary>
/// <remarks>
/// Immutable and safe to share between threads. All rates and costs share one time unit. The times may have any distribution, so only
/// their means are asked for. Demand has a steady rate: for a seasonal business, enter that of the peak season.
/// A pool that has a log of its trips is better sized by <see cref="TripHistory"/>.
/// </remarks>
[JsonConverter(typeof(ModelJsonConverter<PoolModel>))]
public sealed record PoolModel : IModel<PoolModel, PoolResult>
{
    /// <summary>The inputs and the result's figures, by name.</summary>
    public static ModelSchema<PoolModel, PoolResult> Schema => PoolSchema.Instance;

    /// <summary>d: the units asked for per time. Above 0.</summary>
    public required double DemandRate { get; init; }

    /// <summary>m: the mean time that a unit spends with the customer. It may be 0, as for a part that goes straight to repair.</summary>
    public required double UseTime { get; init; }

    /// <summary>h: the cost of owning a unit, wherever it is, in money per unit per time. Above 0.</summary>
    public required double HoldingCost { get; init; }

    /// <summary>
    /// σ: the standard deviation of the demand in one unit of time, in units, or null for Poisson demand. Above √d, customers take
    /// several units at once, which travel together. It stands for such batches, not for seasons.
    /// </summary>
    public double? DemandDeviation { get; init; }

    /// <summary>t: the mean time to bring a unit back and clean or repair it. 0 unless set.</summary>
    public double TurnaroundTime { get; init; }

    /// <summary>ℓ: the share of trips that end a unit's life, as it is lost or worn out. 0 unless set.</summary>
    public double LossShare { get; init; }

    /// <summary>L: the mean time to replace such a unit, one for one. 0 unless set.</summary>
    public double LeadTime { get; init; }

    /// <summary>
    /// False, unless set, if an order that the shelf cannot meet in full is lost, as in rentals. True if it waits and its loop starts
    /// at once, as when a failed part goes to repair.
    /// </summary>
    public bool CustomersWait { get; init; }

    /// <summary>The income from each unit served, in money per unit. 0 unless set.</summary>
    public double Fee { get; init; }

    /// <summary>The cost of each unit served, such as transport and cleaning, in money per unit. 0 unless set.</summary>
    public double TripCost { get; init; }

    /// <summary>The cost of each replacement, in money per unit. 0 unless set.</summary>
    public double PurchaseCost { get; init; }

    /// <summary>The cost of each unit that is not met from the shelf, beyond any lost fee, in money per unit. 0 unless set.</summary>
    public double StockoutCost { get; init; }

    /// <summary>The emission of each unit served. 0 unless set.</summary>
    public double TripEmission { get; init; }

    /// <summary>The emission of making each replacement. 0 unless set.</summary>
    public double UnitEmission { get; init; }

    /// <summary>The least share of demand to be met from the shelf, above 0 and below 1, or null for no target.</summary>
    public double? MinFillRate { get; init; }

    ModelSchema<PoolModel, PoolResult> IModel<PoolModel, PoolResult>.Schema => Schema;

    /// <summary>τ: the mean time from a unit leaving the shelf until it, or its replacement, is back.</summary>
    internal double LoopTime => UseTime + (1 - LossShare) * TurnaroundTime + LossShare * LeadTime;

    /// <summary>Finds the most profitable size that meets the target. A tie goes to the smaller.</summary>
    /// <exception cref="InvalidModelException">Some inputs are wrong, or the pool would have more than 20,000,000 units.</exception>
    /// <exception cref="NoSolutionException">Only the fee asks for service, and no size makes it pay.</exception>
    public PoolResult Solve()
    {
        var check = default(InputCheck);
        Validate(ref check);
        return new PoolProblem(this).Solve();
    }

    /// <inheritdoc/>
    public PoolResult Solve(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Solve();
    }

    /// <summary>The figures of a pool of any size. One that misses the target gets a warning.</summary>
    /// <param name="poolSize">N: the units owned, counting replacements on order, from 1 to 20,000,000.</param>
    /// <exception cref="InvalidModelException">Some inputs or the size are wrong, or the demand is too large.</exception>
    public PoolResult Evaluate(int poolSize)
    {
        var check = default(InputCheck);
        check.Count(poolSize, 1, PoolProblem.MostUnits);
        Validate(ref check);
        return new PoolProblem(this).Evaluate(poolSize);
    }

    /// <summary>The inputs as a table, the same in every locale.</summary>
    public override string ToString() => Schema.Describe(this);

    private void Validate(ref InputCheck check)
    {
        check.Positive(DemandRate);
        check.NonNegative(DemandDeviation ?? 0, nameof(DemandDeviation));
        bool hasTimes = check.NonNegative(UseTime) & check.NonNegative(TurnaroundTime) & check.NonNegative(LeadTime);
        if (check.Share(LossShare) && hasTimes && LoopTime < InputCheck.Smallest)
            check.Fail(nameof(UseTime), UseTime, "above 0 when neither turnaround nor replacement takes any time");
        check.Positive(HoldingCost);
        check.NonNegative(Fee);
        check.NonNegative(TripCost);
        check.NonNegative(PurchaseCost);
        check.NonNegative(StockoutCost);
        check.NonNegative(TripEmission);
        check.NonNegative(UnitEmission);
        if (MinFillRate is { } fill and not (> 0 and < 1))
            check.Fail(nameof(MinFillRate), fill, "above 0 and below 1 (write 95 % as 0.95)");
        check.ThrowIfFailed();
    }
}
