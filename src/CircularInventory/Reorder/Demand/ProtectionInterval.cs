using System.Numerics;
using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>τ: a fixed or gamma lead time, plus an independent uniform part of a review period.</summary>
internal readonly record struct ProtectionInterval(double Lead, double LeadDeviation, double Review)
{
    public bool IsFixed => LeadDeviation == 0 && Review == 0;

    public double Mean => Lead + Review / 2;

    public double Variance => LeadDeviation * LeadDeviation + Review * Review / 12;

    private double GammaScale => LeadDeviation == 0 ? 0 : LeadDeviation * LeadDeviation / Lead;

    /// <summary>ln E[exp(ψ·τ)].</summary>
    public double Cumulant(double exponent)
    {
        // The larger end is taken out of the review period's mean, so that nothing overflows.
        double spread = Math.Abs(Review * exponent);
        double review = spread == 0 ? 0 : Math.Max(0, Review * exponent) + Math.Log(-NearZero.Expm1(-spread) / spread);
        return LeadCumulant(exponent) + review;
    }

    /// <summary>E[exp(ψ·τ)]·exp(shift).</summary>
    [MethodImpl(Compile.Hot)]
    public ComplexLanes Transform(in ComplexLanes exponent, in ComplexLanes shift)
    {
        ComplexLanes lead = exponent * Lead;
        if (GammaScale > 0)
            lead *= ComplexFunctions.LogRatio(exponent * GammaScale);
        if (Review == 0)
            return ComplexFunctions.Exp(lead + shift);

        ComplexLanes review = exponent * Review;
        Vector<long> grows = Vector.GreaterThan(review.Real, LaneVector.Zero);
        lead = ComplexLanes.Select(grows, lead + review, lead);
        return ComplexFunctions.Exp(lead + shift) * ComplexFunctions.ExpRatio(ComplexLanes.Select(grows, -review, review));
    }

    /// <summary>ln E[exp(ψ·lead time)].</summary>
    public double LeadCumulant(double exponent) => Lead * exponent * NearZero.LogRatio(exponent * GammaScale);
}
