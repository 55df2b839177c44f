using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>Demand less returns. Over a time t its generating function is exp(t·ψ(z)).</summary>
/// <param name="Demand">d, in units per time.</param>
/// <param name="Lumpiness">v − 1: how far the variance of demand exceeds its mean, as a share of that mean.</param>
/// <param name="Returns">u, in units per time.</param>
internal readonly record struct NetFlow(double Demand, double Lumpiness, double Returns)
{
    public double Mean => Demand - Returns;

    public double Variance => Demand * (1 + Lumpiness) + Returns;

    /// <summary>d/E[S]: the customers per time.</summary>
    public double Customers => Demand * NearZero.LogRatio(-Lumpiness);

    /// <summary>The generating function of S* − 1, the units ahead of a given one in its customer's order, at z = 1 + step.</summary>
    public double Ahead(double step) => NearZero.LogRatio(Lumpiness * step);

    /// <summary>ψ at z = exp(tilt).</summary>
    public double Exponent(double tilt)
    {
        double step = NearZero.Expm1(tilt);
        return step * (Demand * Ahead(step) - Returns * Math.Exp(-tilt));
    }

    /// <summary>ψ, and <see cref="Ahead"/> with it, at points of a circle.</summary>
    [MethodImpl(Compile.Hot)]
    public ComplexLanes At(in Contour contour, in ComplexLanes root, out ComplexLanes ahead)
    {
        ComplexLanes step = contour.Step(root);
        ahead = Lumpiness == 0 ? default(ComplexLanes) + 1 : ComplexFunctions.LogRatio(step * Lumpiness);
        return step * (ahead * Demand - contour.Inverse(root) * Returns);
    }
}
