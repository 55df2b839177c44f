namespace CircularInventory.Pools;

/// <summary>A pool whose unmet orders wait. By Palm's theorem the units away are the load X itself, whatever the pool's size.</summary>
/// <remarks>
/// A little more load is a few more customers, so the unmet share is the slope of the backorders E[(X − N)⁺] in the mean a. That slope
/// is E[(X − N)⁺·score(X)], where the score is ∂ ln P(X = n)/∂a. The met share is likewise −E[(N − X)⁺·score(X)].
/// </remarks>
internal static class PalmBackorders
{
    private const double Rounding = 1e-17;
    private const double Negligible = 1e-300;

    public static Service At(Load load, int size)
    {
        Sums sums = Sum(load, size, rarity: 1);
        double met = (sums.MeanScore * sums.Stock - sums.ScoredStock) / sums.Weight;
        double unmet = (sums.ScoredBackorders - sums.MeanScore * sums.Backorders) / sums.Weight;
        return Service.Of(met, unmet, sums.Stock / sums.Weight, sums.Backorders / sums.Weight);
    }

    /// <summary>Offers each size that can be the best. It comes down from the far tail, so that a tiny unmet share is accurate.</summary>
    public static void OfferSizes(Load load, ref SizeChoice choice)
    {
        Sums sums = Sum(load, load.Mode, choice.Rarity);
        double meanScore = sums.MeanScore;
        double step = 0;
        double unmet = 0;
        for (LoadTerm term = sums.Highest; term.Units > sums.Lowest; term = term.Below(load))
        {
            choice.Offer(term.Units, unmet);
            step += term.Weight * (term.Score - meanScore) / sums.Weight;
            unmet += step;
        }

        // No smaller pool meets any demand to speak of, so the smallest is the best of them.
        if (sums.Lowest > 0)
            choice.Offer(1, 1);
    }

    // Each walk from the mode goes on until its terms are lost in rounding, beside those at the mode or, if it passes that, at the size.
    private static Sums Sum(Load load, int size, double rarity)
    {
        var mode = new LoadTerm(load.Mode, 1, 0);
        var sums = new Sums { Highest = mode, Lowest = mode.Units };
        sums.Add(mode, size);

        double floor = size > mode.Units ? Negligible : Rounding / rarity;
        for (LoadTerm term = mode.Above(load); MostLeft(term) > floor && term.Weight > 0; term = term.Above(load))
        {
            sums.Add(term, size);
            sums.Highest = term;
            if (term.Units == size + 1 && size > mode.Units)
                floor = Math.Max(Negligible, Rounding * term.Weight);
        }

        floor = size < mode.Units ? Negligible : Rounding;
        for (LoadTerm term = mode; term.Units > 0 && MostLeft(term) > floor;)
        {
            term = term.Below(load);
            sums.Add(term, size);
            sums.Lowest = term.Units;
            if (term.Units == size - 1 && size < mode.Units)
                floor = Math.Max(Negligible, Rounding * term.Weight);
        }

        return sums;

        // A tail is about as long as its distance from the mode, or as a large order.
        double MostLeft(LoadTerm term) =>
            term.Weight * (1 + Math.Abs(term.Score) * load.Dispersion) * (Math.Abs(term.Units - mode.Units) + load.Dispersion);
    }

    /// <summary>One value of X, with its chance as a multiple of the mode's, and its score less the mode's.</summary>
    private readonly record struct LoadTerm(int Units, double Weight, double Score)
    {
        public LoadTerm Above(Load load) => new(Units + 1, Weight * load.Ratio(Units), Score + 1 / load.Arrivals(Units));

        public LoadTerm Below(Load load)
        {
            double rise = 1 / load.Arrivals(Units - 1);
            return new(Units - 1, Weight * (rise * load.Dispersion * Units), Score - rise);
        }
    }

    private struct Sums
    {
        public LoadTerm Highest;
        public int Lowest;
        public double Weight;
        public double Stock;
        public double ScoredStock;
        public double Backorders;
        public double ScoredBackorders;
        private double scored;

        /// <summary>What to take off each term's score, since a true score has mean 0.</summary>
        public readonly double MeanScore => scored / Weight;

        public void Add(LoadTerm term, int size)
        {
            Weight += term.Weight;
            scored += term.Weight * term.Score;
            double left = term.Weight * (size - term.Units);
            if (term.Units < size)
                (Stock, ScoredStock) = (Stock + left, ScoredStock + left * term.Score);
            else
                (Backorders, ScoredBackorders) = (Backorders - left, ScoredBackorders - left * term.Score);
        }
    }
}
