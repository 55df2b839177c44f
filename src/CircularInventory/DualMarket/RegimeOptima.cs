using CircularInventory.Circularity;

namespace CircularInventory.DualMarket;

/// <summary>The proven optimum of each regime that occurs. Each is broken into its figures when it is first read.</summary>
/// <remarks>A sweep or a batch seldom reads them, and they would triple the memory that its results take.</remarks>
internal sealed class RegimeOptima(DualMarketModel model, double? threshold, Optimum? selfSufficient, Optimum? procuring)
{
    // Two threads may both describe one, and then make equal results.
    public DualMarketResult? SelfSufficient => field ??= Describe(selfSufficient);

    public DualMarketResult? Procuring => field ??= Describe(procuring);

    public bool CanProcure => procuring is not null;

    public override bool Equals(object? obj) =>
        obj is RegimeOptima other && SelfSufficient == other.SelfSufficient && Procuring == other.Procuring;

    public override int GetHashCode() => HashCode.Combine(SelfSufficient, Procuring);

    private DualMarketResult? Describe(Optimum? optimum) =>
        optimum is null ? null : DualMarketFigures.Describe(model, optimum.Best, threshold, optimum, regimes: null);
}
