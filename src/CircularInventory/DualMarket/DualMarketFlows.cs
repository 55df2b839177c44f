using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>The two demands and the moderate-quality returns, around one index.</summary>
internal readonly struct DualMarketFlows
{
    /// <summary>Returns that meet demand on paper may miss it by a rounding error, and must still count as enough.</summary>
    public const double Enough = 1 - Tolerances.Rounding;

    /// <summary>Returns above this share of demand are on it, and the stock of what is procured beside them is 0.</summary>
    public const double AllButEnough = 1 - Band.Narrowest;

    private readonly Shape primary;
    private readonly Shape secondary;
    private readonly double moderateShare;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DualMarketFlows(DualMarketModel model, double around)
    {
        primary = model.PrimaryDemand.Around(around);
        secondary = model.SecondaryDemand.Around(around);
        moderateShare = model.ModerateQualityShare;
    }

    /// <summary>D₁, D₂ and u = β·x·D₁.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At<T>(in T x, out T d1, out T d2, out T u)
        where T : struct, IFormulaNumber<T>
    {
        d1 = T.Of(primary, x);
        d2 = T.Of(secondary, x);
        u = Returns(moderateShare, x, d1);
    }

    /// <summary>The returns of one quality.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Returns<T>(double share, in T x, in T d1)
        where T : struct, IFormulaNumber<T> => share * (x * d1);

    /// <summary>Positive where returns fall short of a share of demand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Shortfall<T>(double share, in T d2, in T u)
        where T : struct, IFormulaNumber<T> => share * d2 - u;
}

/// <summary><see cref="DualMarketFlows.Shortfall"/> as a formula of the index.</summary>
internal readonly struct Shortfall(DualMarketFlows flows, double share) : IFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(in T x)
        where T : struct, IFormulaNumber<T>
    {
        flows.At(x, out _, out T d2, out T u);
        return DualMarketFlows.Shortfall(share, d2, u);
    }
}

/// <summary><see cref="DualMarketFlows.Returns"/> as a formula of the index.</summary>
internal readonly struct ReturnFlow(Shape primary, double share) : IFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(in T x)
        where T : struct, IFormulaNumber<T> => DualMarketFlows.Returns(share, x, T.Of(primary, x));
}
