using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using CircularInventory.Circularity;
using CircularInventory.Curves;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>
/// A plant that sells new and well-repaired items in a primary market, and moderately repaired or procured ones in a secondary
/// market. It chooses the cycle time and the circularity index C, which moves demands, returns and margins. After Lee, Yeo and Chin.
/// </summary>
/// <remarks>Immutable and safe to share between threads. All rates and costs share one time unit.</remarks>
[JsonConverter(typeof(ModelJsonConverter<DualMarketModel>))]
public sealed record DualMarketModel : IModel<DualMarketModel, DualMarketResult>
{
    /// <summary>The inputs and the result's figures, by name.</summary>
    public static ModelSchema<DualMarketModel, DualMarketResult> Schema => DualMarketSchema.Instance;

    /// <summary>D₁(C): demand for new and high-quality repaired items, in units per time. Above 0.</summary>
    public required Curve PrimaryDemand { get; init; }

    /// <summary>D₂(C): demand for moderate-quality items, in units per time. Above 0.</summary>
    public required Curve SecondaryDemand { get; init; }

    /// <summary>g_p(C): gross profit on a new unit, in money per unit.</summary>
    public required Curve NewMargin { get; init; }

    /// <summary>P₁(C): gross profit on a high-quality repaired unit, in money per unit.</summary>
    public required Curve HighQualityMargin { get; init; }

    /// <summary>P₂(C): gross profit on a moderate-quality repaired unit, in money per unit.</summary>
    public required Curve ModerateQualityMargin { get; init; }

    /// <summary>g_o(C): gross profit on a procured unit, in money per unit. See <see cref="ProcuredUnitsEarn"/>.</summary>
    public required Curve ProcuredMargin { get; init; }

    /// <summary>c_d(C): the cost of disposing of a low-quality or surplus return, in money per unit.</summary>
    public required Curve DisposalCost { get; init; }

    /// <summary>α: the share of returns that are of high quality. Items return at C·D₁, and the three shares add up to 1 at most.</summary>
    public required double HighQualityShare { get; init; }

    /// <summary>β: the share of returns that are of moderate quality.</summary>
    public required double ModerateQualityShare { get; init; }

    /// <summary>γ: the share of returns that must be disposed of.</summary>
    public required double LowQualityShare { get; init; }

    /// <summary>P: the speed of a production run, in units per time. An index with more primary demand is infeasible.</summary>
    public required double ProductionRate { get; init; }

    /// <summary>R₁: the speed of high-quality repair, in units per time. An index with more primary demand is infeasible.</summary>
    public required double HighQualityRepairRate { get; init; }

    /// <summary>R₂: the speed of moderate-quality repair, in units per time. An index with more secondary demand is infeasible.</summary>
    public required double ModerateQualityRepairRate { get; init; }

    /// <summary>k₀: the cost of a procurement order, in money per cycle. Paid only while procuring.</summary>
    public required double ProcurementSetupCost { get; init; }

    /// <summary>k₁: the cost of setting up production, in money per cycle.</summary>
    public required double ProductionSetupCost { get; init; }

    /// <summary>k₂: the cost of setting up repair, in money per cycle.</summary>
    public required double RepairSetupCost { get; init; }

    /// <summary>h₀: the cost of holding a procured item, in money per unit per time.</summary>
    public required double ProcuredHoldingCost { get; init; }

    /// <summary>h₁: the cost of holding a new item, in money per unit per time.</summary>
    public required double NewHoldingCost { get; init; }

    /// <summary>h₂: the cost of holding a returned item, in money per unit per time.</summary>
    public required double ReturnedHoldingCost { get; init; }

    /// <summary>h₃: the cost of holding a repaired item, in money per unit per time.</summary>
    public required double RepairedHoldingCost { get; init; }

    /// <summary>Which margins a procured unit earns. Its own alone, unless set; the paper's equation 13 counts two.</summary>
    public ProcuredUnitsEarn ProcuredUnitsEarn { get; init; } = ProcuredUnitsEarn.ProcuredMarginOnly;

    /// <summary>Whether demand above a repair rate is infeasible. True unless set; two rows of the paper's Table 4(a) need false.</summary>
    public bool EnforceRepairRates { get; init; } = true;

    /// <summary>The least allowed index. 0 unless set.</summary>
    public double MinCircularity { get; init; }

    /// <summary>The greatest allowed index. 1 unless set. Equal limits fix the index.</summary>
    public double MaxCircularity { get; init; } = 1;

    /// <summary>The shortest allowed cycle, or null for no limit.</summary>
    public double? MinCycleTime { get; init; }

    /// <summary>The longest allowed cycle, or null for no limit.</summary>
    public double? MaxCycleTime { get; init; }

    ModelSchema<DualMarketModel, DualMarketResult> IModel<DualMarketModel, DualMarketResult>.Schema => Schema;

    internal AllowedLots Cycles => AllowedLots.ForCycle(MinCycleTime, MaxCycleTime);

    internal HoldingCosts HoldingCosts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(NewHoldingCost, ReturnedHoldingCost, RepairedHoldingCost, ProcuredHoldingCost);
    }

    internal RateLimit PrimaryLimit
    {
        get
        {
            var production = new RateLimit(PrimaryDemand, nameof(PrimaryDemand), ProductionRate, Limits.ProductionRate);
            return EnforceRepairRates ? production.Or(HighQualityRepairRate, Limits.HighQualityRepairRate) : production;
        }
    }

    internal RateLimit SecondaryLimit =>
        new(SecondaryDemand, nameof(SecondaryDemand), ModerateQualityRepairRate, Limits.ModerateQualityRepairRate);

    /// <summary>
    /// Finds the most profitable circularity and cycle time in each regime and overall, and proves that no other does better.
    /// </summary>
    /// <remarks>
    /// This is the paper's problem 14. Profit is its equation 12 where returns cover the secondary market and its equation 13 where
    /// they do not, and equation 15 gives the threshold. The lots are equations 1, 3 and 4.
    /// </remarks>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">Demand exceeds a rate at every allowed index.</exception>
    public DualMarketResult Solve()
    {
        var check = default(InputCheck);
        Validate(ref check, check.CircularityLimits(MinCircularity, MaxCircularity));
        return DualMarketSolver.Solve(this);
    }

    /// <inheritdoc/>
    public DualMarketResult Solve(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Solve();
    }

    /// <summary>The figures of any policy. One that breaks the model's circularity or cycle limits gets a warning.</summary>
    /// <param name="circularity">The index C, from 0 to 1. It decides the regime.</param>
    /// <param name="cycleTime">The cycle time T.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    /// <exception cref="NoSolutionException">Demand exceeds a rate at that index.</exception>
    public DualMarketResult Evaluate(double circularity, double cycleTime)
    {
        var check = default(InputCheck);
        check.Lot(cycleTime, ProductionSetupCost + RepairSetupCost == 0);
        Validate(ref check, check.Index(circularity, check.CircularityLimits(MinCircularity, MaxCircularity)));
        DualMarketResult result = DualMarketSolver.Evaluate(this, circularity, cycleTime);
        InputCheck.ThrowIfEndless(cycleTime, result.Profit);
        return result;
    }

    /// <summary>The six stocks over one cycle. With a zero or infinite cycle no stock builds up, and the paths are flat.</summary>
    /// <param name="policy">A result of <see cref="Solve()"/> or <see cref="Evaluate"/>, whose decisions are applied to this model.</param>
    public IReadOnlyList<StockPath> StockOverTime(DualMarketResult policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        return DualMarketStock.OverTime(this, Evaluate(policy.Circularity, policy.CycleTime));
    }

    /// <summary>The inputs as a table, the same in every locale.</summary>
    public override string ToString() => Schema.Describe(this);

    [MethodImpl(Compile.Hot)]
    private void Validate(ref InputCheck check, (double, double) range)
    {
        check.Curve(PrimaryDemand, CurveRule.Positive, range);
        check.Curve(SecondaryDemand, CurveRule.Positive, range);
        check.Curve(NewMargin, CurveRule.Finite, range);
        check.Curve(HighQualityMargin, CurveRule.Finite, range);
        check.Curve(ModerateQualityMargin, CurveRule.Finite, range);
        check.Curve(ProcuredMargin, CurveRule.Finite, range);
        check.Curve(DisposalCost, CurveRule.NonNegative, range);
        double shares = HighQualityShare + ModerateQualityShare + LowQualityShare;
        if (check.Share(HighQualityShare) & check.Share(ModerateQualityShare) & check.Share(LowQualityShare) && Band.Breaks(shares, 1))
            check.Fail("HighQualityShare + ModerateQualityShare + LowQualityShare", Math.Round(shares, 14), "at most 1");
        check.Positive(ProductionRate);
        check.Positive(HighQualityRepairRate);
        check.Positive(ModerateQualityRepairRate);
        check.NonNegative(ProcurementSetupCost);
        check.NonNegative(ProductionSetupCost);
        check.NonNegative(RepairSetupCost);
        check.NonNegative(ProcuredHoldingCost);
        check.NonNegative(NewHoldingCost);
        check.NonNegative(ReturnedHoldingCost);
        check.NonNegative(RepairedHoldingCost);
        check.Defined(ProcuredUnitsEarn);
        check.CycleLimits(MinCycleTime, MaxCycleTime);
        check.ThrowIfFailed();

        // The threshold is sought on all of [0, 1], whatever the limits.
        check.Curve(PrimaryDemand, CurveRule.Finite, (0, 1));
        check.Curve(SecondaryDemand, CurveRule.Finite, (0, 1));
        check.ThrowIfFailed();
    }
}
