using CircularInventory.Circularity;

namespace CircularInventory.DualMarket;

/// <summary>The proven optimum of each regime that occurs. Each is broken into its figures when it is first read.</summary>
/// <remarks>A sweep or a batch seldom reads them, and they would triple the memory that its results take.</remarks>
/// <param name="model">The model that was solved.</param>
/// <param name="threshold">Its threshold.</param>
/// <param name="own">The self-sufficient optimum, if there is one and it has been searched for.</param>
/// <param name="procuring">The procuring optimum, if there is one.</param>
/// <param name="unsearched">The feasible range, if the self-sufficient regime has so far only been proven to lose.</param>
internal sealed class RegimeOptima(DualMarketModel model, double? threshold, Optimum? own, Optimum? procuring, SearchRange? unsearched)
{
    // Two threads may both search or describe one, and then make equal results.
    public DualMarketResult? SelfSufficient => field ??= Describe(Own);

    public DualMarketResult? Procuring => field ??= Describe(procuring);

    /// <summary>The candidates of both regimes.</summary>
    public CandidateList Candidates => CandidateList.Merge(Own?.Candidates ?? default, procuring?.Candidates ?? default);

    private Optimum? Own => unsearched is null ? own : own ??= DualMarketSolver.SearchSelfSufficient(model, unsearched);

    public override bool Equals(object? obj) =>
        obj is RegimeOptima other && SelfSufficient == other.SelfSufficient && Procuring == other.Procuring;

    public override int GetHashCode() => HashCode.Combine(SelfSufficient, Procuring);

    private DualMarketResult? Describe(Optimum? optimum) =>
        optimum is null ? null : DualMarketFigures.Describe(model, optimum.Best, threshold, optimum, regimes: null);
}
