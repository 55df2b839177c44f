using System.Text.Json.Serialization;
using CircularInventory.Circularity;

namespace CircularInventory.DualMarket;

/// <summary>A policy of a <see cref="DualMarketModel"/> and what it earns. Incomes and costs are per unit time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record DualMarketResult : CircularityResult
{
    internal DualMarketResult(Optimum? optimum, Limits cycleLimits)
        : base(optimum, cycleLimits) { }

    /// <summary>T: the length of a cycle. +∞ when production never stops.</summary>
    public double CycleTime { get; internal init; }

    /// <summary>Whether returns cover the secondary market at this circularity.</summary>
    public Regime Regime { get; internal init; }

    /// <summary>θ: the least index in [0, 1] at which returns cover the secondary market, or null if there is none.</summary>
    public double? Threshold { get; internal init; }

    /// <summary>
    /// The best policy without procuring. Null if no feasible index allows one, after <c>Evaluate</c>, and within a regime's own
    /// best.
    /// </summary>
    public DualMarketResult? BestSelfSufficient => Regimes?.SelfSufficient;

    /// <summary>
    /// The best policy that procures, up to the threshold itself. Null in the same cases as <see cref="BestSelfSufficient"/>.
    /// </summary>
    public DualMarketResult? BestProcuring => Regimes?.Procuring;

    /// <summary>D₁(C): primary demand at this circularity, in units per time.</summary>
    public double PrimaryDemandRate { get; internal init; }

    /// <summary>D₂(C): secondary demand at this circularity, in units per time.</summary>
    public double SecondaryDemandRate { get; internal init; }

    /// <summary>Q: the new units made in a cycle.</summary>
    public double NewLot { get; internal init; }

    /// <summary>Q_R1: the high-quality returns repaired in a cycle.</summary>
    public double HighQualityLot { get; internal init; }

    /// <summary>The moderate-quality returns repaired in a cycle. With <see cref="ProcuredLot"/> it makes up the paper's Q_R2.</summary>
    public double ModerateQualityLot { get; internal init; }

    /// <summary>Q_o: the units procured in a cycle.</summary>
    public double ProcuredLot { get; internal init; }

    /// <summary>Gross profit on new units.</summary>
    public double NewGrossProfit { get; internal init; }

    /// <summary>Gross profit on high-quality repaired units.</summary>
    public double HighQualityGrossProfit { get; internal init; }

    /// <summary>Gross profit on moderate-quality repaired units.</summary>
    public double ModerateQualityGrossProfit { get; internal init; }

    /// <summary>Gross profit on procured units, with both margins if the model says so.</summary>
    public double ProcuredGrossProfit { get; internal init; }

    /// <summary>The cost of disposing of low-quality and surplus returns.</summary>
    public double TotalDisposalCost { get; internal init; }

    /// <summary>The cost of production, repair and procurement setups.</summary>
    public double TotalSetupCost { get; internal init; }

    /// <summary>The cost of holding new items.</summary>
    public double TotalNewHoldingCost { get; internal init; }

    /// <summary>The cost of holding returns of both qualities.</summary>
    public double TotalReturnedHoldingCost { get; internal init; }

    /// <summary>The cost of holding repaired items of both qualities.</summary>
    public double TotalRepairedHoldingCost { get; internal init; }

    /// <summary>The cost of holding procured items.</summary>
    public double TotalProcuredHoldingCost { get; internal init; }

    internal RegimeOptima? Regimes { get; init; }

    private protected override CandidateList AllCandidates => Regimes?.Candidates ?? CandidateList;

    /// <summary>The figures and warnings as a table, the same in every locale.</summary>
    public override string ToString() => Summary.Of(DualMarketModel.Schema.Title, this, DualMarketModel.Schema.Figures, Warnings);
}
