using CircularInventory.Numerics;

namespace CircularInventory.Portfolios;

/// <summary>Finds the common price on the limit that gives the best bound: the one at which the total load crosses the limit.</summary>
internal sealed class PriceSearch(Market market, Group[] groups)
{
    private const int MostSteps = 120;
    private const double HighestPrice = 1e60;
    private const double WidestStep = 16;

    /// <summary>The response at the highest price tried that breaks the limit, or null if none did.</summary>
    public Response? Over { get; private set; }

    /// <summary>The response at the lowest price tried that keeps it, or null if none did.</summary>
    public Response? Within { get; private set; }

    /// <summary>The response with the best bound.</summary>
    public Response Best => Over is null || Within?.Bound >= Over.Bound ? Within! : Over;

    /// <summary>The greatest of all bounds, each less its doubt and the rounding that a high price magnifies.</summary>
    public double Proven { get; private set; } = double.NegativeInfinity;

    // The bound is concave in the price, so its tangents at the two ends meet above its peak.
    private double Crossing => (Within!.Cost - Over!.Cost) / (Over.Excess - Within.Excess);

    private double Room =>
        Within is null || Over is not { Excess: < double.PositiveInfinity }
            ? double.PositiveInfinity
            : Within.Cost + Crossing * Within.Excess - Best.Bound;

    public void Add(Response response)
    {
        Proven = double.MaxNumber(Proven, response.Bound - response.Doubt - Tolerances.Tie * response.Price * market.Limit);
        if (response.Excess > 0)
            Over = response;
        else
            Within = response;
    }

    /// <param name="guess">The first price to try, above 0.</param>
    /// <param name="step">The factor by which to move it at first.</param>
    /// <param name="tolerance">How far below its peak the bound may stay.</param>
    /// <param name="enough">A bound at which to stop at once.</param>
    /// <param name="afterStep">Called after each price.</param>
    public void Run(double guess, double step, double tolerance, double enough, Action? afterStep = null)
    {
        for (int i = 0; i < MostSteps && Within?.Price != 0; i++)
        {
            double price = i == 0 ? guess : Next(step, bySecant: i % 2 == 0);
            if (!(price > (Over?.Price ?? -1) && price < (Within?.Price ?? HighestPrice)))
                return;

            Add(market.Ask(groups, price, Over, Within));
            afterStep?.Invoke();
            if (Best.Bound >= enough || Room <= tolerance)
                return;

            step = Math.Min(step * step, WidestStep);
        }
    }

    private double Next(double step, bool bySecant)
    {
        if (Within is null)
            return Over!.Price * step;
        if (Over is null)
            return step < WidestStep ? Within.Price / step : 0;
        if (double.IsInfinity(Over.Excess))
            return Within.Price / WidestStep;

        // Tangents find a jump at once but only halve a smooth stretch, where the secant is fast.
        double secant = Over.Price + (Within.Price - Over.Price) * Over.Excess / (Over.Excess - Within.Excess);
        return bySecant && Within.Price < 4 * Over.Price && secant > Over.Price && secant < Within.Price ? secant : Crossing;
    }
}
