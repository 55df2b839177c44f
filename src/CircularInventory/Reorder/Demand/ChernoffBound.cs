namespace CircularInventory.Reorder;

/// <summary>
/// Chernoff's (1952) bound: for any tilt θ above 0, X exceeds (ln E[exp(θX)] + depth)/θ with a chance of at most exp(−depth).
/// </summary>
/// <param name="Level">That level, or infinity if no tilt gives one.</param>
/// <param name="Tilt">The θ that gives it.</param>
internal readonly record struct ChernoffBound(double Level, double Tilt)
{
    // Beyond this, one unit weighs more than all the digits of a double.
    private const double SteepestTilt = 40;
    private const double GentlestTilt = 1e-15;
    private const int Refinements = 5;

    /// <summary>Finds a tilt whose level is within a few percent of the least.</summary>
    /// <param name="cumulant">ln E[exp(θX)] or more, and infinite or NaN where that does not exist.</param>
    /// <param name="variance">Roughly the variance of X, for the first guess.</param>
    /// <param name="depth">How rare the tail is to be, as a natural logarithm.</param>
    public static ChernoffBound Find(Func<double, double> cumulant, double variance, double depth)
    {
        ChernoffBound best = At(Math.Min(SteepestTilt, Math.Sqrt(2 * depth / variance)));
        while (best.Tilt > GentlestTilt && At(best.Tilt / 2) is var gentler && gentler.Level <= best.Level)
            best = gentler;

        double factor = 2;
        for (int i = 0; i < Refinements; i++)
        {
            ChernoffBound tried = At(Math.Min(SteepestTilt, best.Tilt * factor));
            if (i > 0 && tried.Level >= best.Level)
                tried = At(best.Tilt / factor);
            if (tried.Level < best.Level)
                best = tried;
            factor = Math.Sqrt(factor);
        }

        return best;

        ChernoffBound At(double tilt)
        {
            double level = (cumulant(tilt) + depth) / tilt;
            return new(double.IsNaN(level) ? double.PositiveInfinity : level, tilt);
        }
    }
}
