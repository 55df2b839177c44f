using System.Numerics;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>τ: a fixed or gamma lead time, plus an independent uniform part of a review period.</summary>
internal readonly record struct Horizon(double Lead, double LeadDeviation, double Review)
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
        double review = spread == 0 ? 0 : Math.Max(0, Review * exponent) + Math.Log(-NearZero.ExpLessOne(-spread) / spread);
        return LeadCumulant(exponent) + review;
    }

    /// <summary>E[exp(ψ·τ)]·exp(shift).</summary>
    public Complex Transform(Complex exponent, Complex shift)
    {
        Complex lead = exponent * Lead * NearZero.LogRatio(exponent * GammaScale) + shift;
        Complex review = exponent * Review;
        if (review.Real > 0)
            (lead, review) = (lead + review, -review);

        var (sin, cos) = Math.SinCos(lead.Imaginary);
        return new Complex(cos, sin) * Math.Exp(lead.Real) * NearZero.ExpRatio(review);
    }

    /// <summary>ln E[exp(ψ·lead time)].</summary>
    public double LeadCumulant(double exponent) => Lead * exponent * NearZero.LogRatio(exponent * GammaScale);
}
