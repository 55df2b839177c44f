using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using CircularInventory.Recycling;

namespace CircularInventory.Reorder;

/// <summary>
/// One item in whole units, with Poisson or lumpy demand, returns, a fixed or random lead time, and continuous or periodic review.
/// It chooses the order quantity and the reorder point, with the same answer as by trying every pair.
/// </summary>
/// <remarks>Immutable and safe to share between threads. All rates and costs share one time unit. Unmet demand waits.</remarks>
[JsonConverter(typeof(ModelJsonConverter<ReorderModel>))]
[NestedInJson(typeof(ReorderModel))]
public sealed record ReorderModel : IModel<ReorderModel, ReorderResult>
{
    private const double FurthestReorderPoint = 1e12;

    private static readonly ModelWarning NoServiceAsked = new(
        WarningCode.NoServiceAsked,
        "Shortages cost nothing and there is no target, so nothing asks for service. Set MinFillRate, StockoutCost or BackorderCost."
    );

    /// <summary>The inputs and the result's figures, by name.</summary>
    public static ModelSchema<ReorderModel, ReorderResult> Schema => ReorderSchema.Instance;

    /// <summary>d: mean demand, in units per time. Above 0.</summary>
    public required double DemandRate { get; init; }

    /// <summary>L: the mean time from an order to its delivery.</summary>
    public required double LeadTime { get; init; }

    /// <summary>K: the cost of placing an order, however many lots it holds, in money.</summary>
    public required double OrderCost { get; init; }

    /// <summary>h: the cost of stock on hand, in money per unit per time. Above 0.</summary>
    public required double HoldingCost { get; init; }

    /// <summary>
    /// σ: the standard deviation of the demand in one unit of time, in units, or null for Poisson demand. Above √d, customers take
    /// several units at once and demand is negative binomial.
    /// </summary>
    public double? DemandDeviation { get; init; }

    /// <summary>u: the units per time that come back, one by one, and can be used at once. Below d, and 0 unless set.</summary>
    public double ReturnRate { get; init; }

    /// <summary>
    /// s: the standard deviation of a gamma lead time, whose orders do not overtake each other. 0, for a fixed one, unless set.
    /// </summary>
    public double LeadTimeDeviation { get; init; }

    /// <summary>R: the time between chances to order. 0, for continuous review, unless set.</summary>
    public double ReviewPeriod { get; init; }

    /// <summary>p: the cost of each unit that is not met from stock, in money per unit. 0 unless set.</summary>
    public double StockoutCost { get; init; }

    /// <summary>b: the cost of a waiting customer, in money per unit per time. 0 unless set.</summary>
    public double BackorderCost { get; init; }

    /// <summary>The least share of demand to be met from stock, above 0 and below 1, or null for no target.</summary>
    public double? MinFillRate { get; init; }

    /// <summary>The allowed order quantities, which are always whole. Any, unless set.</summary>
    [AllowNull]
    public LotRules Lots
    {
        get;
        init => field = value ?? LotRules.None;
    } = LotRules.None;

    /// <summary>
    /// The least reorder point, in units. −1 unless set, so that a waiting customer has an order placed by the next review.
    /// </summary>
    public double MinReorderPoint { get; init; } = -1;

    ModelSchema<ReorderModel, ReorderResult> IModel<ReorderModel, ReorderResult>.Schema => Schema;

    /// <summary>v: the variance of demand over its mean.</summary>
    internal double Dispersion => LumpyDemand.Dispersion(DemandRate, DemandDeviation);

    internal ValueList<ModelWarning> Warnings =>
        LumpyDemand
            .Warnings(DemandRate, DemandDeviation)
            .AndIf(MinFillRate is null && StockoutCost == 0 && BackorderCost == 0, NoServiceAsked);

    /// <summary>Finds the cheapest allowed policy. Ties go to the smaller order quantity, and then to the lower reorder point.</summary>
    /// <exception cref="InvalidModelException">Some inputs are wrong, or the demand is too large to count in single units.</exception>
    public ReorderResult Solve()
    {
        ThrowIfInvalid();
        using var memory = new TableMemory();
        return new ReorderProblem(this, memory).Solve();
    }

    /// <inheritdoc/>
    public ReorderResult Solve(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Solve();
    }

    /// <summary>The figures of any policy. One that breaks a rule or misses the target gets a warning.</summary>
    /// <param name="orderQuantity">Q: the units in a lot, from 1 to 1,000,000,000.</param>
    /// <param name="reorderPoint">r: the inventory position at or below which an order is placed. It may be negative.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong, or the demand is too large.</exception>
    public ReorderResult Evaluate(int orderQuantity, int reorderPoint)
    {
        var check = default(InputCheck);
        ValidateWithPolicy(ref check, orderQuantity, reorderPoint);
        using var memory = new TableMemory();
        return new ReorderProblem(this, memory).Describe(orderQuantity, reorderPoint, Limits.None);
    }

    /// <summary>Runs a policy through a discrete-event simulation, which shares no formula with the solver.</summary>
    /// <param name="orderQuantity">Q: the units in a lot, from 1 to 1,000,000,000.</param>
    /// <param name="reorderPoint">r: the inventory position at or below which an order is placed. It may be negative.</param>
    /// <param name="settings">The length, seed and trace of the run, or null for the defaults.</param>
    /// <param name="progress">Receives the share of the run that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong, or the run would take more than 1e10 events.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public ReorderSimulation Simulate(
        int orderQuantity,
        int reorderPoint,
        SimulationSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var check = default(InputCheck);
        (settings ??= new()).Validate(ref check);
        ValidateWithPolicy(ref check, orderQuantity, reorderPoint);
        return new ReorderSimulator(this, orderQuantity, reorderPoint, settings).Run(progress, cancellationToken);
    }

    /// <summary>The inputs as a table, the same in every locale.</summary>
    public override string ToString() => Schema.Describe(this);

    internal void ThrowIfInvalid()
    {
        var check = default(InputCheck);
        Validate(ref check);
        check.ThrowIfFailed();
    }

    internal void Validate(ref InputCheck check)
    {
        if (check.Positive(DemandRate) & check.NonNegative(ReturnRate) && ReturnRate >= DemandRate)
            check.Fail(nameof(ReturnRate), ReturnRate, $"below DemandRate, which is {Text.Exact(DemandRate)}, or stock grows without end");
        if (check.NonNegative(LeadTime) & check.NonNegative(LeadTimeDeviation) && LeadTime == 0 && LeadTimeDeviation > 0)
            check.Fail(nameof(LeadTimeDeviation), LeadTimeDeviation, "0 when LeadTime is 0");
        check.NonNegative(OrderCost);
        check.Positive(HoldingCost);
        check.NonNegative(DemandDeviation ?? 0, nameof(DemandDeviation));
        if (check.NonNegative(ReviewPeriod) && ReviewPeriod is > 0 and < InputCheck.Smallest)
            check.Fail(nameof(ReviewPeriod), ReviewPeriod, "0, or at least 1e-50");
        check.NonNegative(StockoutCost);
        check.NonNegative(BackorderCost);
        if (MinFillRate is { } fill and not (> 0 and < 1))
            check.Fail(nameof(MinFillRate), fill, "above 0 and below 1 (write 95 % as 0.95)");
        if (MinReorderPoint is not (>= -FurthestReorderPoint and <= TableLimits.MostUnits))
            check.Fail(nameof(MinReorderPoint), MinReorderPoint, "from −1e12 to 1e9");
        Lots.ValidateWhole(ref check, TableLimits.MostUnits);
    }

    private void ValidateWithPolicy(ref InputCheck check, int orderQuantity, int reorderPoint)
    {
        check.Count(orderQuantity, 1, TableLimits.MostUnits);
        check.Count(reorderPoint, -TableLimits.MostUnits, TableLimits.MostUnits);
        Validate(ref check);
        check.ThrowIfFailed();
    }
}
