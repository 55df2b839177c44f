using System.Runtime.Intrinsics;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Profit on a stretch where the cap raises the lot to its smallest allowed value, or lowers it to its largest.</summary>
internal readonly struct ProfitOnCap(WeeeModel model, double around, TradeOff lots, bool raisesLot) : IReducedProfit
{
    private readonly WeeeTerms profit = new(model, around);
    private readonly EmissionTerms emissions = new(model, around);

    public (double Lot, double Profit, double Turnover) PolicyAt(double x)
    {
        // Rounding can put the root just beyond the cleanest lot, or a lot limit, at the very end of a stretch.
        double lot = LotOnCap<Real>(x).Value,
            cleanest = new ReducedProfit<EmissionTerms>(emissions, lots).PolicyAt(x).Lot;
        lot = Math.Clamp(raisesLot ? double.MinNumber(lot, cleanest) : double.MaxNumber(lot, cleanest), lots.Min, lots.Max);
        return new ReducedProfit<WeeeTerms>(profit, new(lot, lot)).PolicyAt(x);
    }

    public double ValueAt(double x) => PolicyAt(x).Profit;

    public Jet JetAt(double x)
    {
        profit.At(Jet.Variable(x), out Jet m, out Jet k, out Jet h);
        return Net(m, k, h, LotOnCap(Jet.Variable(x))) with { Value = ValueAt(x) };
    }

    public void Enclose(in Enclosure x, out Bounds bounds)
    {
        profit.At(x, out Enclosure m, out Enclosure k, out Enclosure h);
        Enclosure net = Net(m, k, h, LotOnCap(x));

        // Where the cap can barely be met the root has no bounded enclosure, but it is still bounded on the side that matters.
        Enclosure sum = RootSum(x, out Enclosure a, out Enclosure b);
        Lanes unknown = Lanes.One * double.NaN,
            allowance = Lanes.One * (8 * Tolerances.Epsilon);
        bounds = new()
        {
            MostValue = raisesLot
                ? TradeOff.MostNet(m.Value, k.Value, h.Value, 2 * a.Value.Lower / sum.Value.Upper * (Lanes.One - allowance), unknown)
                : TradeOff.MostNet(
                    m.Value,
                    k.Value,
                    h.Value,
                    unknown,
                    sum.Value.Upper / (2 * PositivePart(b.Value.Lower)) * (Lanes.One + allowance)
                ),
            LeastValue = net.Value.Lower,
            LeastSlope = net.Slope.Lower,
            MostSlope = net.Slope.Upper,
            LeastCurvature = net.Curvature.Lower,
            MostCurvature = net.Curvature.Upper,
        };
    }

    private static Lanes PositivePart(Lanes x) => Vector512.Max(x, Lanes.Zero);

    private static T Net<T>(in T m, in T k, in T h, in T lot)
        where T : struct, IFormulaNumber<T> => m - k / lot - h * lot;

    // Each root of b·Q² − s·Q + a in the form that does not cancel.
    private T LotOnCap<T>(in T x)
        where T : struct, IFormulaNumber<T>
    {
        T sum = RootSum(x, out T a, out T b);
        return raisesLot ? 2 * a / sum : sum / (2 * b);
    }

    private T RootSum<T>(in T x, out T a, out T b)
        where T : struct, IFormulaNumber<T>
    {
        emissions.At(x, out T fixedPart, out a, out b);
        T spare = model.Cap + fixedPart;
        return spare + T.Sqrt(T.Square(spare) - 4 * (a * b));
    }
}
