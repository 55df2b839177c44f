using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Searches under an emission cap, by cutting the range into stretches on which the cap plays one part throughout.</summary>
/// <remarks>
/// At one index, emissions are a/Q + b·Q + F·φ·d, so the cap allows the lots between the roots of b·Q² − s·Q + a, with
/// s = cap − F·φ·d. It rules the index out, is only just met by the cleanest lot, leaves the best lot alone, or moves it to a root.
/// </remarks>
internal readonly struct EmissionCapSearch(WeeeModel model, TradeOff lots)
{
    private readonly WeeeModel model = model;
    private readonly TradeOff lots = lots;

    private Band Cap => Band.Around(model.Cap);

    public Optimum? Run(SearchRange feasible)
    {
        EmissionCapSearch self = this;
        SearchRange range = feasible.Copy();

        // With a constant φ and a given lot, emissions are a straight line in demand. The least of such lines rises, and then falls.
        bool followDemand = model.UnitEmissionFactor.Kind == CurveKind.Constant && model.Demand.Shape.IsMonotone;
        if (followDemand && DirtiestDemand() is { } dirtiest)
            range.SplitAtCurve(model.Demand, new(double.NegativeInfinity, dirtiest));

        // Emissions are never below a cap of 0, which their enclosures could not show.
        Band band = model.Cap > 0 ? Cap : Cap with { Low = double.NegativeInfinity };
        range.SplitAtBand(x => new ReducedProfit<EmissionTerms>(new(self.model, x), self.lots), band.Negated(), followDemand);
        range.Keep(x => self.IsFeasible(x), Limits.EmissionCap);
        if (model.LotMovesEmissions && lots.Max > lots.Min)
        {
            // The best lot without a cap is a limit or the free one.
            if (lots.Min > 0)
                range.SplitAtSign(x => new Overshoot(self.model, x, self.lots.Min), followDemand);
            if (double.IsFinite(lots.Max))
                range.SplitAtSign(x => new Overshoot(self.model, x, self.lots.Max), followDemand);
            range.SplitAtSign(x => new Overshoot(self.model, x, null));
        }

        var search = new CircularitySearch(range);
        for (int i = 0; i < range.Count; i++)
            Add(ref search, range[i]);
        return search.Finish();
    }

    private void Add(ref CircularitySearch search, Stretch stretch)
    {
        double x = stretch.Middle;
        var terms = new WeeeTerms(model, x);
        IndexPolicy cleanest = Cleanest(x);
        if (Cap.SideOf(-cleanest.Profit) == Side.On)
        {
            search.Add(new ReducedProfit<WeeeTerms>(terms, JustWithinCap(stretch)), stretch);
            return;
        }

        double free = IndexPolicy.Of(terms, x, lots).Lot;
        if (Cap.SideOf(new EmissionTerms(model, x).With(x, free)) == Side.Above)
            search.Add(new ProfitOnCap(model, x, lots, raisesLot: free < cleanest.Lot), stretch);
        else
            search.Add(new ReducedProfit<WeeeTerms>(terms, lots), stretch);
    }

    // The demand at which the least emissions turn, if they do. Its cleanest lot Q is the one whose line is level: F·φ + e/Q = G·Q/(2R).
    private double? DirtiestDemand()
    {
        double perDemand = model.StorageEmission / model.ProductionRate;
        if (perDemand == 0 || model.SetupEmission == 0)
            return null;

        double perUnit = model.UnitEmission * Math.Max(0, model.UnitEmissionFactor.Least);
        double lot = (perUnit + Math.Sqrt(perUnit * perUnit + 2 * model.SetupEmission * perDemand)) / perDemand;
        double demand = model.ProductionRate / (1 + 2 * model.SetupEmission / (perDemand * lot) / lot);
        return lot > lots.Min && lot < lots.Max && !(demand <= model.Demand.Least) ? demand : null;
    }

    private IndexPolicy Cleanest(double x) => IndexPolicy.Of(new EmissionTerms(model, x), x, lots);

    // A cap that only a lot of 0 or ∞ can meet is out of reach, unless that lot costs nothing.
    private bool IsFeasible(double x) =>
        Cap.SideOf(-Cleanest(x).Profit) switch
        {
            Side.Below => true,
            Side.On => IndexPolicy.Of(new WeeeTerms(model, x), x, JustWithinCap(x)).Exists,
            _ => false,
        };

    // Where the least emissions are on the cap, its two roots all but meet and have no bounded slope. So they are taken as numbers.
    private TradeOff JustWithinCap(Stretch stretch)
    {
        TradeOff lower = JustWithinCap(stretch.Lower);
        TradeOff middle = JustWithinCap(stretch.Middle);
        TradeOff upper = JustWithinCap(stretch.Upper);
        return new(Math.Min(middle.Min, Math.Min(lower.Min, upper.Min)), Math.Max(middle.Max, Math.Max(lower.Max, upper.Max)));
    }

    private TradeOff JustWithinCap(double x)
    {
        var emissions = new EmissionTerms(model, x);
        if (!emissions.FallsWithLot && !emissions.RisesWithLot)
            return lots;

        double cleanest = Cleanest(x).Lot;
        if (!emissions.FallsWithLot || !emissions.RisesWithLot)
            return new(cleanest, cleanest);

        double least = new ProfitOnCap(model, x, lots, raisesLot: true).LotOnCap<PlainValue>(x).Value;
        double most = new ProfitOnCap(model, x, lots, raisesLot: false).LotOnCap<PlainValue>(x).Value;
        if (!(least > 0 && least < most))
            return new(cleanest, cleanest);

        // A root that misses a lot limit by rounding alone is that limit.
        least = Math.Clamp(least, lots.Min, cleanest);
        most = Math.Clamp(most, cleanest, lots.Max);
        return Band.Breaks(most, least) ? new(least, most) : new(cleanest, cleanest);
    }

    /// <summary>Positive where a given lot, or else the most profitable one without limits, breaks the cap.</summary>
    private readonly struct Overshoot(WeeeModel model, double around, double? lot) : IFormula
    {
        private readonly WeeeTerms profit = new(model, around);
        private readonly EmissionTerms emissions = new(model, around);
        private readonly Shape demand = model.Demand.Around(around);

        public T At<T>(in T x)
            where T : struct, IFormulaNumber<T>
        {
            // A free lot of 0 or ∞ is held by a limit, which has a cut of its own. Without one it breaks the cap always or never.
            if (lot is null && (profit.SetupCost == 0 || !profit.HasHoldingCost))
                return 0;

            emissions.At(x, out T fixedPart, out T a, out T b);
            T spare = Band.Around(model.Cap).High + fixedPart;
            return (lot is { } given ? 1 / given * a + given * b : OfFreeLot(x)) - spare;
        }

        // a/Q + b·Q at Q² = K·d/(ρ·η), with ρ divided out so that it stays bounded where ρ reaches 0.
        private T OfFreeLot<T>(in T x)
            where T : struct, IFormulaNumber<T>
        {
            T d = T.Of(demand, x);
            T idle = profit.Production.Idle(d);
            T ratio = T.Sqrt(1 / profit.SetupCost * profit.HoldingCost(idle));
            return T.Sqrt(d * idle) * (model.SetupEmission * ratio + (T)(model.StorageEmission / 2) / ratio);
        }
    }
}
