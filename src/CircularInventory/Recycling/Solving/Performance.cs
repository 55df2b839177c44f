namespace CircularInventory.Recycling;

/// <summary>
/// The mean stock and the share of demand that is short under a delivered lot S and a reorder point r, with their slopes.
/// </summary>
/// <param name="OnHand">The stock on which holding is charged.</param>
/// <param name="Short">The share of demand that is backordered.</param>
/// <param name="OnHandByLot">∂OnHand/∂S.</param>
/// <param name="OnHandByPoint">∂OnHand/∂r.</param>
/// <param name="ShortByLot">∂Short/∂S.</param>
/// <param name="ShortByPoint">∂Short/∂r.</param>
/// <param name="ShortCurvature">∂²Short/∂r², which only steers searches and so need not keep its digits.</param>
internal readonly record struct Performance(
    double OnHand,
    double Short,
    double OnHandByLot,
    double OnHandByPoint,
    double ShortByLot,
    double ShortByPoint,
    double ShortCurvature
)
{
    public static Performance Of(in LeadTimeDemand demand, bool isExact, double lot, double point) =>
        isExact ? Exact(demand, lot, point) : Approximate(demand, lot, point);

    /// <summary>The paper's formula: S/2 + r − μ and n(r)/S.</summary>
    private static Performance Approximate(in LeadTimeDemand demand, double lot, double point)
    {
        DemandPoint at = demand.At(point);
        return new(lot / 2 + at.Gap, at.Shortage / lot, 0.5, 1, -at.Shortage / lot / lot, -at.Upper / lot, at.Density / lot);
    }

    /// <summary>Averages of E[(y − X)⁺] and P(X > y) over an inventory position y that is uniform from r to r + S.</summary>
    private static Performance Exact(in LeadTimeDemand demand, double lot, double point)
    {
        DemandPoint bottom = demand.At(point);
        DemandPoint top = demand.At(point + lot);
        var (onHand, filled, unfilled, density) =
            lot < 0.01 * demand.SmoothReach(point) ? ByQuadrature(demand, lot, point) : ByLossFunctions(bottom, top, lot);
        double shortByLot = unfilled < 0.5 ? top.Upper - unfilled : filled - top.Lower;
        double shortCurvature = (bottom.Density - top.Density) / lot;
        return new(onHand, unfilled, (top.Surplus - onHand) / lot, filled, shortByLot / lot, -density, shortCurvature);
    }

    // Each difference is taken in the nearer tail, where its terms are small.
    private static (double OnHand, double Filled, double Unfilled, double Density) ByLossFunctions(
        in DemandPoint bottom,
        in DemandPoint top,
        double lot
    )
    {
        double meanGap = bottom.Gap + lot / 2;
        if (meanGap > 0)
        {
            double unfilled = Math.Max(0, bottom.Shortage - top.Shortage) / lot;
            return (
                meanGap + (bottom.SecondShortage - top.SecondShortage) / lot,
                1 - unfilled,
                unfilled,
                Math.Max(0, bottom.Upper - top.Upper) / lot
            );
        }

        double filled = Math.Max(0, top.Surplus - bottom.Surplus) / lot;
        return (
            Math.Max(0, top.SecondSurplus - bottom.SecondSurplus) / lot,
            filled,
            1 - filled,
            Math.Max(0, top.Lower - bottom.Lower) / lot
        );
    }

    // For a lot far smaller than σ those differences cancel, and three-point Gauss–Legendre is exact to rounding.
    private static (double OnHand, double Filled, double Unfilled, double Density) ByQuadrature(
        in LeadTimeDemand demand,
        double lot,
        double point
    )
    {
        const double Offset = 0.3872983346207417;
        DemandPoint a = demand.At(point + (0.5 - Offset) * lot);
        DemandPoint b = demand.At(point + 0.5 * lot);
        DemandPoint c = demand.At(point + (0.5 + Offset) * lot);
        return (
            Mean(a.Surplus, b.Surplus, c.Surplus),
            Mean(a.Lower, b.Lower, c.Lower),
            Mean(a.Upper, b.Upper, c.Upper),
            Mean(a.Density, b.Density, c.Density)
        );

        static double Mean(double left, double middle, double right) => (5 * (left + right) + 8 * middle) / 18;
    }
}
