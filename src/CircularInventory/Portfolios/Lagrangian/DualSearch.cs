using CircularInventory.Numerics;

namespace CircularInventory.Portfolios;

/// <summary>Maximises the dual function, whose peak is at the price where the total usage crosses the limit.</summary>
/// <remarks>Cutting planes (Kelley, Journal of the SIAM 8, 1960), taken in turn with secant steps.</remarks>
internal sealed class DualSearch(LagrangianRelaxation relaxation, Group[] groups)
{
    private const int MostSteps = 120;
    private const double HighestPrice = 1e60;
    private const double WidestStep = 16;

    /// <summary>The point at the highest price tried that breaks the limit, or null if none did.</summary>
    public DualPoint? Infeasible { get; private set; }

    /// <summary>The point at the lowest price tried that keeps it, or null if none did.</summary>
    public DualPoint? Feasible { get; private set; }

    /// <summary>The point with the best bound.</summary>
    public DualPoint Best => Infeasible is null || Feasible?.Bound >= Infeasible.Bound ? Feasible! : Infeasible;

    /// <summary>The greatest of all bounds, each less its gap and the rounding that a high price magnifies.</summary>
    public double Proven { get; private set; } = double.NegativeInfinity;

    // The bound is concave in the price, so its tangents at the two ends meet above its peak.
    private double Crossing => (Feasible!.Cost - Infeasible!.Cost) / (Infeasible.Excess - Feasible.Excess);

    private double Room =>
        Feasible is null || Infeasible is not { Excess: < double.PositiveInfinity }
            ? double.PositiveInfinity
            : Feasible.Cost + Crossing * Feasible.Excess - Best.Bound;

    public void Add(DualPoint point)
    {
        Proven = double.MaxNumber(Proven, point.Bound - point.Gap - Tolerances.Tie * point.Price * relaxation.Limit);
        if (point.Excess > 0)
            Infeasible = point;
        else
            Feasible = point;
    }

    /// <param name="guess">The first price to try, above 0.</param>
    /// <param name="step">The factor by which to move it at first.</param>
    /// <param name="tolerance">How far below its peak the bound may stay.</param>
    /// <param name="enough">A bound at which to stop at once.</param>
    /// <param name="afterStep">Called after each price.</param>
    public void Run(double guess, double step, double tolerance, double enough, Action? afterStep = null)
    {
        for (int i = 0; i < MostSteps && Feasible?.Price != 0; i++)
        {
            double price = i == 0 ? guess : Next(step, bySecant: i % 2 == 0);
            if (!(price > (Infeasible?.Price ?? -1) && price < (Feasible?.Price ?? HighestPrice)))
                return;

            Add(relaxation.Evaluate(groups, price, Infeasible, Feasible));
            afterStep?.Invoke();
            if (Best.Bound >= enough || Room <= tolerance)
                return;

            step = Math.Min(step * step, WidestStep);
        }
    }

    private double Next(double step, bool bySecant)
    {
        if (Feasible is null)
            return Infeasible!.Price * step;
        if (Infeasible is null)
            return step < WidestStep ? Feasible.Price / step : 0;
        if (double.IsInfinity(Infeasible.Excess))
            return Feasible.Price / WidestStep;

        // Tangents find a jump at once but only halve a smooth stretch, where the secant is fast.
        double secant = Infeasible.Price + (Feasible.Price - Infeasible.Price) * Infeasible.Excess / (Infeasible.Excess - Feasible.Excess);
        bool isNarrow = Feasible.Price < 4 * Infeasible.Price;
        bool isInside = secant > Infeasible.Price && secant < Feasible.Price;
        return bySecant && isNarrow && isInside ? secant : Crossing;
    }
}
