using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>The standard normal density and tail from one exponential, for a double or a vector of them.</summary>
/// <remarks>MathNet's Erfc takes no vectors, and would need a second exponential for the density.</remarks>
internal static class StandardNormal
{
    /// <summary>Beyond this many deviations the tail is below 1e-299, and is taken as 0.</summary>
    public const double Reach = 37;

    private const double PeakDensity = 0.3989422804014327;

    /// <summary>The tail beyond |z|, to full relative accuracy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Tail<T>(T z, out T density)
        where T : struct, ILaneNumber<T>
    {
        T spare = Reach - T.Abs(z);
        T a = T.IfNegative(spare, Reach, T.Abs(z));
        density = T.IfNegative(spare, 0, PeakDensity * T.Exp(-0.5 * a * a));
        return density * MillsRatio(a);
    }

    /// <summary>Tail over density for a from 0 to 40: a rational least-squares fit to 60-digit values, good to 6e-17.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T MillsRatio<T>(T a)
        where T : struct, ILaneNumber<T>
    {
        // Even and odd powers apart, so that four chains of multiply-adds run side by side.
        T s = a * a;
        T even = Quartic(s, 1.2533141373155001, 1.4884085210825642, 0.24466902776353233, 0.010234149605889465, 9.314237498205497e-05);
        T odd = Quartic(s, 1.9418997165870837, 0.7247666044743913, 0.059139940744173544, 0.0012268124006601171, 3.461902106802698e-06);
        T evenBelow = Quartic(s, 2.560449707041409, 0.7814877828142244, 0.0603598297619381, 0.001230274302961927, 3.4619021068126037e-06);
        T oddBelow = Quartic(s, 2.3472963632951505, 1.713536712472567, 0.25471688096977263, 0.01032729196985061, 9.314237497998342e-05);
        return T.MultiplyAdd(odd, a, even) / T.MultiplyAdd(evenBelow, s, T.MultiplyAdd(oddBelow, a, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Quartic<T>(T s, double c0, double c1, double c2, double c3, double c4)
        where T : struct, ILaneNumber<T> => T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(c4, s, c3), s, c2), s, c1), s, c0);
}
