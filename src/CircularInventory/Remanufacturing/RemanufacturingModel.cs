using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using CircularInventory.Circularity;
using CircularInventory.Curves;
using CircularInventory.Numerics;

namespace CircularInventory.Remanufacturing;

/// <summary>
/// A plant that meets demand with one remanufacturing run and one manufacturing run in each cycle. It chooses the cycle time and
/// the circularity index ω, which moves demand, returns and margins. After Yeo.
/// </summary>
/// <remarks>Immutable and safe to share between threads. All rates and costs share one time unit.</remarks>
[JsonConverter(typeof(ModelJsonConverter<RemanufacturingModel>))]
public sealed record RemanufacturingModel : IModel<RemanufacturingModel, RemanufacturingResult>
{
    private static readonly Curve NoCost = 0;

    /// <summary>The inputs and the result's figures, by name.</summary>
    public static ModelSchema<RemanufacturingModel, RemanufacturingResult> Schema => RemanufacturingSchema.Instance;

    /// <summary>D(ω): demand, in units per time. Above 0.</summary>
    public required Curve Demand { get; init; }

    /// <summary>k(ω): the share of demand that comes back and is remanufactured, from 0 to 1.</summary>
    public required Curve ReturnFraction { get; init; }

    /// <summary>p(ω): gross profit on a remanufactured unit, in money per unit.</summary>
    public required Curve RemanufacturingMargin { get; init; }

    /// <summary>q(ω): gross profit on a new unit, in money per unit.</summary>
    public required Curve ManufacturingMargin { get; init; }

    /// <summary>c(ω): the carbon cost of storing any item, in money per unit per time. 0 unless set.</summary>
    public Curve StorageCarbonCost { get; init; } = NoCost;

    /// <summary>P: the speed of a manufacturing run, in units per time. An index with more demand than this is infeasible.</summary>
    public required double ManufacturingRate { get; init; }

    /// <summary>R: the speed of a remanufacturing run, in units per time. An index with more demand than this is infeasible.</summary>
    public required double RemanufacturingRate { get; init; }

    /// <summary>K: the cost of setting up both runs, in money per cycle.</summary>
    public required double SetupCost { get; init; }

    /// <summary>h_p: the cost of holding a finished item, in money per unit per time.</summary>
    public required double FinishedHoldingCost { get; init; }

    /// <summary>h_r: the cost of holding a used item, in money per unit per time.</summary>
    public required double UsedHoldingCost { get; init; }

    /// <summary>The least allowed index. 0 unless set.</summary>
    public double MinCircularity { get; init; }

    /// <summary>The greatest allowed index. 1 unless set. Equal limits fix the index.</summary>
    public double MaxCircularity { get; init; } = 1;

    /// <summary>The shortest allowed cycle, or null for no limit.</summary>
    public double? MinCycleTime { get; init; }

    /// <summary>The longest allowed cycle, or null for no limit.</summary>
    public double? MaxCycleTime { get; init; }

    ModelSchema<RemanufacturingModel, RemanufacturingResult> IModel<RemanufacturingModel, RemanufacturingResult>.Schema => Schema;

    internal AllowedLots Cycles => AllowedLots.ForCycle(MinCycleTime, MaxCycleTime);

    internal RateLimit RateLimit =>
        new RateLimit(Demand, nameof(Demand), ManufacturingRate, Limits.ManufacturingRate).Or(
            RemanufacturingRate,
            Limits.RemanufacturingRate
        );

    /// <summary>Finds the most profitable circularity and cycle time, and proves that no other does better.</summary>
    /// <remarks>
    /// It maximises the profit of the paper's equation 13, whose costs are equation 11. The cycle at each index is equation 12, and the
    /// candidates are the points that meet the KKT conditions 15 to 19.
    /// </remarks>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">Demand exceeds a rate at every allowed index.</exception>
    public RemanufacturingResult Solve()
    {
        var check = default(InputCheck);
        Validate(ref check, check.CircularityLimits(MinCircularity, MaxCircularity));
        Optimum optimum = RemanufacturingSolver.Solve(this);
        return RemanufacturingFigures.Describe(this, optimum.Best, optimum);
    }

    /// <inheritdoc/>
    public RemanufacturingResult Solve(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Solve();
    }

    /// <summary>The figures of any policy. One that breaks the model's circularity or cycle limits gets a warning.</summary>
    /// <param name="circularity">The index ω, from 0 to 1.</param>
    /// <param name="cycleTime">The cycle time T.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    /// <exception cref="NoSolutionException">Demand exceeds a rate at that index.</exception>
    public RemanufacturingResult Evaluate(double circularity, double cycleTime)
    {
        var check = default(InputCheck);
        check.Lot(cycleTime, SetupCost == 0);
        Validate(ref check, check.Index(circularity, check.CircularityLimits(MinCircularity, MaxCircularity)));
        RateLimit.ThrowIfExceededAt(circularity);

        IndexPolicy policy = IndexPolicy.Of(new RemanufacturingTerms(this, circularity), circularity, new(cycleTime, cycleTime));
        InputCheck.ThrowIfEndless(cycleTime, policy.Profit);
        return RemanufacturingFigures.Describe(this, policy, null);
    }

    /// <summary>Finished and used stock over one cycle. With a zero or infinite cycle no stock builds up, and the paths are flat.</summary>
    /// <param name="policy">A result of <see cref="Solve()"/> or <see cref="Evaluate"/>, whose decisions are applied to this model.</param>
    public IReadOnlyList<StockPath> StockOverTime(RemanufacturingResult policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        RemanufacturingResult at = Evaluate(policy.Circularity, policy.CycleTime);
        var (cycle, remade, made) = (at.CycleTime, at.RemanufacturingLot, at.ManufacturingLot);
        const string Finished = "Finished items";
        const string Used = "Used items";
        return cycle is 0 or double.PositiveInfinity
            ? [StockPath.Empty(Finished), StockPath.Empty(Used)]
            :
            [
                StockPath.FromFlows(
                    Finished,
                    cycle,
                    0,
                    new(0, at.RemanufacturingEnd, remade),
                    new(at.ManufacturingStart, made / ManufacturingRate, made),
                    new(0, cycle, -remade - made)
                ),
                StockPath.FromFlows(
                    Used,
                    cycle,
                    remade * (1 - at.RemanufacturingEnd / cycle),
                    new(0, at.RemanufacturingEnd, -remade),
                    new(0, cycle, remade)
                ),
            ];
    }

    /// <summary>The inputs as a table, the same in every locale.</summary>
    public override string ToString() => Schema.Describe(this);

    [MethodImpl(Compile.Hot)]
    private void Validate(ref InputCheck check, (double, double) range)
    {
        check.Curve(Demand, CurveRule.Positive, range);
        check.Curve(ReturnFraction, CurveRule.Share, range);
        check.Curve(RemanufacturingMargin, CurveRule.Finite, range);
        check.Curve(ManufacturingMargin, CurveRule.Finite, range);
        check.Curve(StorageCarbonCost, CurveRule.NonNegative, range);
        check.Positive(ManufacturingRate);
        check.Positive(RemanufacturingRate);
        check.NonNegative(SetupCost);
        check.NonNegative(FinishedHoldingCost);
        check.NonNegative(UsedHoldingCost);
        check.CycleLimits(MinCycleTime, MaxCycleTime);
        check.ThrowIfFailed();
    }
}
