using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>W: the returns that lie piled above the policy's range, at a chance to order.</summary>
internal readonly struct ReturnPile
{
    private const int Halvings = 64;

    // Under periodic review, ln E[z^W] = Σ weights[k]·(z^k − 1). Under continuous review there are none, and W is geometric.
    private readonly double[]? weights;

    public ReturnPile(NetFlow flow, double reviewPeriod)
    {
        if (flow.Returns == 0)
            return;

        Ratio = FindRatio(flow);
        if (reviewPeriod == 0 || Ratio == 0)
            return;

        var contour = new Contour(Math.Log(Ratio) / 2);
        if (reviewPeriod * flow.Exponent(contour.Tilt) < -TableLimits.Depth)
            Ratio = 0;
        else
            weights = FindWeights(flow, reviewPeriod, contour);
    }

    /// <summary>ζ, with P(W ≥ k) ≤ ζᵏ, or 0 where nothing piles up.</summary>
    public double Ratio { get; }

    /// <summary>The variance of the geometric pile, which is the largest.</summary>
    public double Variance => Ratio / ((1 - Ratio) * (1 - Ratio));

    /// <summary>ln E[exp(tilt·W)] or more, for a tilt above 0.</summary>
    public double Cumulant(double tilt) => Math.Log((1 - Ratio) / (1 - Ratio * Math.Exp(tilt)));

    /// <summary>Under periodic review, a transform whose terms are ln E[z^−W] around a circle. The caller disposes of it.</summary>
    public Fft? TransformWeights(int size, in Contour contour)
    {
        if (weights is null)
            return null;

        var transform = new Fft(size);
        for (int k = 1; k < weights.Length; k++)
        {
            transform.Add(k, weights[k] * Math.Exp(-contour.Tilt * k), 0);
            transform.Add(0, -weights[k], 0);
        }

        transform.Transform();
        return transform;
    }

    /// <summary>Under continuous review, ln E[z^−W] at points of a circle.</summary>
    [MethodImpl(Compile.Hot)]
    public ComplexLanes GeometricLogTransform(in Contour contour, in ComplexLanes root)
    {
        if (Ratio == 0)
            return default;

        ComplexLanes rise = contour.Step(root) * contour.Inverse(root) * (-Ratio / (1 - Ratio));
        return rise * ComplexFunctions.LogRatio(rise);
    }

    // ψ(ζ) = 0 comes to E[ζ^S*] = u/d, whose left side rises from 0 to 1.
    private static double FindRatio(NetFlow flow)
    {
        double share = flow.Returns / flow.Demand;
        double low = share;
        double high = Math.Min(1, share / flow.Ahead(-1));
        for (int i = 0; i < Halvings && high - low > Tolerances.Epsilon * low; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = middle * flow.Ahead(middle - 1) < share ? (middle, high) : (low, middle);
        }

        return low;
    }

    // Spitzer's (1956) identity: the weights are Laurent coefficients of −ln(1 − exp(R·ψ(1/z))), which is regular for 1 < |z| < 1/ζ.
    private static double[] FindWeights(NetFlow flow, double reviewPeriod, in Contour contour)
    {
        using var transform = new Fft(TableLimits.Count(TableLimits.Depth / Math.Abs(contour.Tilt), nameof(ReorderModel.ReturnRate)));
        for (int j = 0; j <= transform.Size / 2; j += ComplexLanes.Count)
        {
            ComplexLanes exponent = flow.At(contour, transform.Roots.From(j), out _);
            ComplexLanes value = -ComplexFunctions.Log(-ComplexFunctions.Expm1(exponent * reviewPeriod));
            transform.SetBothWays(j, value.Conjugate, value);
        }

        transform.Transform();
        double[] found = new double[transform.Size / 2 + 1];
        for (int k = 1; k < found.Length; k++)
            found[k] = transform.Term(k).Real / transform.Size * Math.Exp(contour.Tilt * k);
        return found;
    }
}
