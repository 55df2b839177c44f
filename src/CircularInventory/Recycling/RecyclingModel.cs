using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>
/// A stock with random demand and returns that is reordered whenever its position falls to r. It chooses the order quantity and the
/// reorder point, both when a supplier recycles and when the firm does, and says which is cheaper. After Hallak, Nasr and Jaber.
/// </summary>
/// <remarks>Immutable and safe to share between threads. All rates and costs share one time unit.</remarks>
[JsonConverter(typeof(ModelJsonConverter<RecyclingModel>))]
public sealed record RecyclingModel : IModel<RecyclingModel, RecyclingResult>
{
    /// <summary>The inputs and the result's figures, by name.</summary>
    public static ModelSchema<RecyclingModel, RecyclingResult> Schema => RecyclingSchema.Instance;

    /// <summary>d: mean demand, in units per time.</summary>
    public required double DemandRate { get; init; }

    /// <summary>γ: the share of sold items that is collected, from 0 to 1.</summary>
    public required double CollectedShare { get; init; }

    /// <summary>θ: the share of collected items that can be recovered, from 0 to 1. γ·θ must be below 1.</summary>
    public required double RecoverableShare { get; init; }

    /// <summary>L: the time from an order to its delivery. An analysis that varies it keeps the <see cref="CvPeriod"/>.</summary>
    public required double LeadTime { get; init; }

    /// <summary>cv(D_L): the standard deviation of demand over one <see cref="CvPeriod"/>, divided by its mean.</summary>
    public required double DemandCv { get; init; }

    /// <summary>cv(R_L): the standard deviation of recovered items over one <see cref="CvPeriod"/>, divided by their mean.</summary>
    public required double ReturnCv { get; init; }

    /// <summary>
    /// P: the time over which the two cvs were measured, or null for one lead time, as in the paper. With it, the deviations over a lead
    /// time grow with √L rather than with L.
    /// </summary>
    public double? CvPeriod { get; init; }

    /// <summary>c_Q: the price of a new item, in money per unit.</summary>
    public required double NewItemPrice { get; init; }

    /// <summary>c_R: the supplier's price for a recovered item, in money per unit. Outsourced only.</summary>
    public required double RecoveredItemPrice { get; init; }

    /// <summary>c₁: the cost of collecting an item, in money per unit. In-house only.</summary>
    public required double CollectionCost { get; init; }

    /// <summary>c₂: the cost of disposing of a collected item that cannot be recovered, in money per unit. In-house only.</summary>
    public required double DisposalCost { get; init; }

    /// <summary>c₃: the cost of recovering an item, in money per unit. In-house only.</summary>
    public required double RecoveryCost { get; init; }

    /// <summary>h: the cost of holding stock, in money per unit per time. Above 0.</summary>
    public required double HoldingCost { get; init; }

    /// <summary>p: the cost of each unit that is backordered, in money per unit. It may be 0 when there is a service target.</summary>
    public required double StockoutCost { get; init; }

    /// <summary>K: the cost of placing an order, in money.</summary>
    public required double OrderCost { get; init; }

    /// <summary>e₁: the emission of a new item. 0 unless set.</summary>
    public double NewItemEmission { get; init; }

    /// <summary>e₂: the emission of a recovered item. 0 unless set.</summary>
    public double RecoveredItemEmission { get; init; }

    /// <summary>e₃: the emission of disposing of a collected item that cannot be recovered. 0 unless set.</summary>
    public double DisposalEmission { get; init; }

    /// <summary>How cost and fill rate are computed. Unless set, by the paper's formula where it holds.</summary>
    public CostFormula CostFormula { get; init; } = CostFormula.Automatic;

    /// <summary>The distribution of lead-time demand. Unless set, it is normal where that holds.</summary>
    public DemandDistribution Distribution { get; init; } = DemandDistribution.Automatic;

    /// <summary>The least share of demand to be met from stock, above ½ and below 1, or null for no target.</summary>
    public double? MinFillRate { get; init; }

    /// <summary>The least chance that an order arrives before stock runs out, above 0 and below 1, or null for no target.</summary>
    public double? MinCycleServiceLevel { get; init; }

    /// <summary>The allowed order quantities. Any, unless set.</summary>
    [AllowNull]
    public LotRules Lots
    {
        get;
        init => field = value ?? LotRules.None;
    } = LotRules.None;

    ModelSchema<RecyclingModel, RecyclingResult> IModel<RecyclingModel, RecyclingResult>.Schema => Schema;

    /// <summary>Whether there is a service target or a lot rule, which the paper's own problem does not have.</summary>
    internal bool HasRules =>
        MinFillRate is not null || MinCycleServiceLevel is not null || Lots is not { Minimum: null, Maximum: null, Multiple: null };

    /// <summary>Finds the cheapest policy for both options, and compares them.</summary>
    /// <remarks>
    /// The paper's Model 1 (section 3.1, with the shortage of equation 2) and Model 2 (section 3.2, equation 3) are each
    /// K·λ/S + h·(S/2 + r − μ) + p·λ·n(r)/S in a delivered lot S. Their comparison replaces its condition 4.
    /// </remarks>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">Either option has no cheapest policy, as when shortages cost too little.</exception>
    public RecyclingResult Solve()
    {
        var check = default(InputCheck);
        Validate(ref check);
        var first = new OptionProblem(this, RecyclingOption.Outsourced);
        var second = new OptionProblem(this, RecyclingOption.InHouse);
        RecyclingPolicy? outsourced = TrySolve(RecyclingOption.Outsourced, ref first);
        RecyclingPolicy? inHouse = TrySolve(RecyclingOption.InHouse, ref second);
        return outsourced is not null && inHouse is not null
            ? new(this, outsourced, inHouse)
            : throw NoMinimum.Explain(this, outsourced is null ? first : null, inHouse is null ? second : null);
    }

    /// <inheritdoc/>
    public RecyclingResult Solve(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Solve();
    }

    /// <summary>Finds the cheapest policy when the supplier recycles: the paper's Model 1.</summary>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">There is no cheapest policy, as when shortages cost too little.</exception>
    public RecyclingPolicy SolveOutsourced() => SolveFor(RecyclingOption.Outsourced);

    /// <summary>Finds the cheapest policy when the firm recycles: the paper's Model 2.</summary>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">There is no cheapest policy, as when shortages cost too little.</exception>
    public RecyclingPolicy SolveInHouse() => SolveFor(RecyclingOption.InHouse);

    /// <summary>Finds the cheapest order quantity for a reorder point that is already fixed, such as 0.</summary>
    /// <param name="option">Who recycles.</param>
    /// <param name="reorderPoint">r: the inventory position at which an order is placed. It may be negative.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    /// <exception cref="NoSolutionException">No allowed quantity meets the service targets at that point, or none is cheapest.</exception>
    public RecyclingPolicy SolveOrderQuantity(RecyclingOption option, double reorderPoint)
    {
        var check = default(InputCheck);
        check.Defined(option);
        check.Finite(reorderPoint);
        Validate(ref check);
        OptionChoice choice = FormulaChoice.Price(this, option, each => each.SolveAt(reorderPoint), out OptionProblem problem);
        return problem.Describe(this, option, choice, Limits.None);
    }

    /// <summary>The figures of any policy. One that breaks the lot rules or misses a service target gets a warning.</summary>
    /// <param name="option">Who recycles.</param>
    /// <param name="orderQuantity">Q: the new items in an order.</param>
    /// <param name="reorderPoint">r: the inventory position at which an order is placed. It may be negative.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    public RecyclingPolicy Evaluate(RecyclingOption option, double orderQuantity, double reorderPoint)
    {
        var check = default(InputCheck);
        ValidateWithPolicy(ref check, option, orderQuantity, reorderPoint);
        OptionChoice choice = FormulaChoice.Price(this, option, each => each.Choose(orderQuantity, reorderPoint), out var problem);
        Limits broken =
            new AllowedLots(Lots).BrokenBy(orderQuantity)
            | (Band.Misses(MinFillRate ?? 0, choice.ShortShare) ? Limits.MinFillRate : Limits.None)
            | (Band.Breaks(MinCycleServiceLevel ?? 0, choice.CycleService) ? Limits.MinCycleServiceLevel : Limits.None);
        return problem.Describe(this, option, choice, broken);
    }

    /// <summary>Runs a policy through a discrete-event simulation, which uses none of the cost formulas, in constant memory.</summary>
    /// <param name="option">Who recycles.</param>
    /// <param name="orderQuantity">Q: the new items in an order.</param>
    /// <param name="reorderPoint">r: the inventory position at which an order is placed. It may be negative.</param>
    /// <param name="settings">The length, seed and trace of the run, or null for the defaults.</param>
    /// <param name="progress">Receives the share of the run that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong, or the run would take more than 1e10 events.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public SimulationResult Simulate(
        RecyclingOption option,
        double orderQuantity,
        double reorderPoint,
        SimulationSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var check = default(InputCheck);
        (settings ??= new()).Validate(ref check);
        ValidateWithPolicy(ref check, option, orderQuantity, reorderPoint);
        return new Simulator(this, option, orderQuantity, reorderPoint, settings).Run(progress, cancellationToken);
    }

    /// <summary>The inputs as a table, the same in every locale.</summary>
    public override string ToString() => Schema.Describe(this);

    [MethodImpl(Compile.Hot)]
    private void Validate(ref InputCheck check)
    {
        check.Positive(DemandRate);
        if (check.Share(CollectedShare) & check.Share(RecoverableShare) && CollectedShare * RecoverableShare >= 1)
            check.Fail("CollectedShare × RecoverableShare", 1, "below 1, or nothing new is ever ordered");
        check.NonNegative(LeadTime);
        check.NonNegative(DemandCv);
        check.NonNegative(ReturnCv);
        check.Positive(CvPeriod ?? 1, nameof(CvPeriod));
        check.NonNegative(NewItemPrice);
        check.NonNegative(RecoveredItemPrice);
        check.NonNegative(CollectionCost);
        check.NonNegative(DisposalCost);
        check.NonNegative(RecoveryCost);
        check.Positive(HoldingCost);
        check.NonNegative(StockoutCost);
        check.NonNegative(OrderCost);
        check.NonNegative(NewItemEmission);
        check.NonNegative(RecoveredItemEmission);
        check.NonNegative(DisposalEmission);
        FormulaChoice.Check(ref check, CostFormula, Distribution);
        if (HasRules)
            CheckRules(ref check);
        check.ThrowIfFailed();
    }

    private RecyclingPolicy? TrySolve(RecyclingOption option, ref OptionProblem problem) =>
        FormulaChoice.TrySolve(this, option, ref problem, out OptionChoice best) ? problem.Describe(this, option, best, Limits.None) : null;

    private RecyclingPolicy SolveFor(RecyclingOption option)
    {
        var check = default(InputCheck);
        Validate(ref check);
        var problem = new OptionProblem(this, option);
        return TrySolve(option, ref problem)
            ?? throw (option == RecyclingOption.InHouse ? NoMinimum.Explain(this, null, problem) : NoMinimum.Explain(this, problem, null));
    }

    private void ValidateWithPolicy(ref InputCheck check, RecyclingOption option, double orderQuantity, double reorderPoint)
    {
        check.Defined(option);
        check.Positive(orderQuantity);
        check.Finite(reorderPoint);
        Validate(ref check);
    }

    private void CheckRules(ref InputCheck check)
    {
        if (MinFillRate is { } fill and not (> 0.5 and < 1))
            check.Fail(nameof(MinFillRate), fill, "above 0.5 and below 1 (write 95 % as 0.95)");
        if (MinCycleServiceLevel is { } service and not (> 0 and < 1))
            check.Fail(nameof(MinCycleServiceLevel), service, "above 0 and below 1 (write 95 % as 0.95)");
        Lots.Validate(ref check);
    }
}
