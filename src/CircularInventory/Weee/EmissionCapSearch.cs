using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Searches under an emission cap, by cutting the range into stretches on which the cap plays one part throughout.</summary>
/// <remarks>
/// At one index, emissions are a/Q + b·Q + F·d, so the cap allows the lots between the roots of b·Q² − s·Q + a, with s = cap − F·d.
/// The cap rules the index out, leaves the best lot alone, or moves it to one of those roots. That can change only where the cap is
/// just met by a lot limit, by the best free lot or by the cleanest lot.
/// </remarks>
internal static class EmissionCapSearch
{
    private enum Lot
    {
        Fixed,
        MostProfitable,
        Cleanest,
    }

    public static Optimum? Solve(WeeeModel model, SearchRange feasible, TradeOff lots)
    {
        SearchRange range = feasible.Copy();
        bool lotMatters = model.LotMovesEmissions,
            lotIsFree = lots.Max > lots.Min;
        if (lotMatters && lots.Min > 0)
            Cut(Lot.Fixed, lots.Min);
        if (lotMatters && lotIsFree && double.IsFinite(lots.Max))
            Cut(Lot.Fixed, lots.Max);
        if (lotMatters && lotIsFree)
            Cut(Lot.MostProfitable, 0);
        if (!lotMatters || lotIsFree)
            Cut(Lot.Cleanest, 0);

        range.Keep(x => IsWithinCap(model, new EmissionTerms(model, x).Least(x, lots)), Limits.EmissionCap);
        var search = new CircularitySearch(range);
        for (int i = 0; i < range.Count; i++)
        {
            double x = range[i].Middle;
            var free = new ReducedProfit<WeeeTerms>(new(model, x), lots);
            var emissions = new EmissionTerms(model, x);
            double lot = free.PolicyAt(x).Lot;

            // On a plateau that just meets the cap the middle cannot tell, but the ends can.
            bool isFree = emissions.With(x, lot) < model.Cap * (1 - Tolerances.Limit);
            if (
                isFree
                || Array.TrueForAll([x, range[i].Lower, range[i].Upper], at =>
                    IsWithinCap(model, emissions.With(at, free.PolicyAt(at).Lot))
                )
            )
            {
                search.Add(free, range[i]);
            }
            else
            {
                search.Add(
                    new ProfitOnCap(model, x, lots, raisesLot: lot < new ReducedProfit<EmissionTerms>(emissions, lots).PolicyAt(x).Lot),
                    range[i]
                );
            }
        }

        return search.Finish();

        void Cut(Lot which, double lot) => range.SplitAt(range.Crossings(x => new Overshoot(model, x, which, lot)), Limits.None);
    }

    private static bool IsWithinCap(WeeeModel model, double emissions) => emissions <= model.Cap * (1 + 1e-13);

    /// <summary>Emissions less the cap for one way of choosing the lot.</summary>
    private readonly struct Overshoot(WeeeModel model, double around, Lot which, double lot) : IFormula
    {
        private readonly Shape demand = model.Demand.Around(around, model.ProductionRate);
        private readonly WeeeTerms profit = new(model, around);

        public T At<T>(in T x)
            where T : struct, IFormulaNumber<T>
        {
            T d = T.Of(demand, x),
                idle = T.Headroom(d, model.ProductionRate),
                spare = model.Cap - model.UnitEmission * d;
            double e = model.SetupEmission,
                g = model.StorageEmission / 2;
            if (which == Lot.Fixed)
                return e / lot * d + g * lot * idle - spare;
            if (which == Lot.Cleanest)
                return e * g == 0 ? 0 - spare : 2 * T.Sqrt(e * g * (d * idle)) - spare;

            // a/Q + b·Q = s at Q² = K·d/(ρ·η), squared and cleared of fractions so that it stays smooth where ρ reaches 0.
            T holding = profit.HoldingCost(idle);
            return d * idle * T.Square(g * profit.SetupCost + e * holding) - profit.SetupCost * (holding * T.Square(spare));
        }
    }
}
