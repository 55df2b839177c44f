using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>A rate of production or repair, on a stretch where the flow that it serves is either on it throughout or nowhere.</summary>
internal readonly record struct Capacity(double Rate, Side Side)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Capacity Of(Curve demand, double rate, double around) => new(rate, demand.SideOf(rate, around));

    /// <summary>The share of time that it stands idle, 1 − flow/rate, times a weight. It is exactly 0 when the flow is on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Idle<T>(in T flow, double weight = 1)
        where T : struct, IFormulaNumber<T> => T.Headroom(Side == Side.On ? 0 : weight, flow, Rate);

    /// <summary>The stock that builds up for each unit of cycle time, flow·(1 − flow/rate), times a weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T PeakStock<T>(in T flow, double weight = 1)
        where T : struct, IFormulaNumber<T> => T.TimesHeadroom(Side == Side.On ? 0 : weight, flow, Rate);
}
