using System.Numerics;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Profit on a stretch where the cap raises the lot to its smallest allowed value, or lowers it to its largest.</summary>
internal readonly struct ProfitOnCap(WeeeModel model, double around, TradeOff lots, bool raisesLot) : IReducedProfit
{
    private readonly WeeeTerms profit = new(model, around);
    private readonly EmissionTerms emissions = new(model, around);

    public IndexPolicy PolicyAt(double x) => IndexPolicy.Of(profit.Around(x), x, Fixed(x));

    public double ValueAt(double x) => IndexPolicy.Of(profit, x, Fixed(x)).Profit;

    public Jet JetAt(double x)
    {
        profit.At(Jet.Variable(x), out Jet m, out Jet k, out Jet h);
        return Net(m, k, h, LotOnCap(Jet.Variable(x))) with { Value = ValueAt(x) };
    }

    public void Enclose(in Enclosure x, out Bounds bounds)
    {
        profit.At(x, out Enclosure m, out Enclosure k, out Enclosure h);
        Enclosure sum = RootSum(x, out Enclosure a, out Enclosure b);
        bounds = Bounds.Of(Net(m, k, h, Root(sum, a, b)));

        // Where the cap can barely be met the root has no bounded enclosure, but it is still bounded on the side that matters.
        const double Allowance = 2 * Tolerances.Rounding;
        LaneVector least = 2 * a.Value.Lower / sum.Value.Upper * (1 - Allowance);
        LaneVector most = sum.Value.Upper / (2 * Vector.Max(b.Value.Lower, LaneVector.Zero)) * (1 + Allowance);
        LaneVector none = LaneVector.One * double.NaN;
        lots.Cap(m, k.Value, h.Value, raisesLot ? least : none, raisesLot ? none : most, ref bounds);
    }

    /// <summary>The root alone, which is NaN or beyond the cleanest lot where the cap cannot be met.</summary>
    public T LotOnCap<T>(in T x)
        where T : struct, IFormulaNumber<T> => Root(RootSum(x, out T a, out T b), a, b);

    private static T Net<T>(in T m, in T k, in T h, in T lot)
        where T : struct, IFormulaNumber<T> => m - k / lot - h * lot;

    // Rounding can put the root just beyond a lot limit at the very end of a stretch.
    private TradeOff Fixed(double x)
    {
        double lot = Math.Clamp(LotOnCap<PlainValue>(x).Value, lots.Min, lots.Max);
        return new(lot, lot);
    }

    // Each root of b·Q² − s·Q + a in the form that does not cancel.
    private T Root<T>(in T sum, in T a, in T b)
        where T : struct, IFormulaNumber<T> => raisesLot ? 2 * a / sum : sum / (2 * b);

    private T RootSum<T>(in T x, out T a, out T b)
        where T : struct, IFormulaNumber<T>
    {
        emissions.At(x, out T fixedPart, out a, out b);
        T spare = model.Cap + fixedPart;
        return emissions.FallsWithLot && emissions.RisesWithLot ? spare + T.Sqrt(T.Square(spare) - 4 * (a * b)) : 2 * spare;
    }
}
