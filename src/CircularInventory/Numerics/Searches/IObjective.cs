using System.Numerics;
using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>A function of one variable to maximise, with a continuous slope.</summary>
internal interface IObjective
{
    double ValueAt(double x);

    Jet JetAt(double x);

    void Enclose(in Enclosure x, out Bounds bounds);
}

/// <summary>Limits on an objective over a vector of pieces. NaN means that nothing is known.</summary>
internal struct Bounds
{
    public LaneVector LeastValue;
    public LaneVector MostValue;
    public LaneVector LeastSlope;
    public LaneVector MostSlope;
    public LaneVector LeastCurvature;
    public LaneVector MostCurvature;

    /// <summary>A function above the objective that stays smooth where the objective's own slope has no bound.</summary>
    public Enclosure Overestimator;

    /// <summary>The objective is at least this far below <see cref="Overestimator"/>.</summary>
    public LaneVector LeastGap;

    /// <summary>A bit for each piece that is monotone or convex.</summary>
    public readonly ulong WithoutPeak
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => AllLanes.Positive(new(LeastSlope)) | AllLanes.Positive(new(-MostSlope)) | AllLanes.Positive(new(LeastCurvature));
    }

    /// <summary>A bit for each piece that is concave, or stays below a level.</summary>
    public readonly ulong ConcaveOrBelow(double level) =>
        AllLanes.Bits(Vector.LessThanOrEqual<double>(MostCurvature, LaneVector.Zero) | Vector.LessThan<double>(MostValue, new(level)));

    /// <summary>Takes another upper bound on one piece's value, if it is the better.</summary>
    public void LowerMostValue(int lane, double most) => MostValue = MostValue.WithElement(lane, double.MinNumber(MostValue[lane], most));

    /// <summary>What the bounds at a single point say of the objective there, or null if they leave its slope in doubt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Jet? JetIfTight(int lane)
    {
        var (least, most) = (LeastSlope[lane], MostSlope[lane]);
        double curvature = (LeastCurvature[lane] + MostCurvature[lane]) / 2;
        bool isTight = most - least < Tolerances.Accumulated * Math.Abs(least) && double.IsFinite(curvature);
        return isTight ? new((LeastValue[lane] + MostValue[lane]) / 2, (least + most) / 2, curvature) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds Of(in Enclosure function) =>
        new()
        {
            LeastValue = function.Value.Lower,
            MostValue = function.Value.Upper,
            LeastSlope = function.Slope.Lower,
            MostSlope = function.Slope.Upper,
            LeastCurvature = function.Curvature.Lower,
            MostCurvature = function.Curvature.Upper,
            Overestimator = function,
        };
}

/// <summary>A formula as an objective.</summary>
internal struct FormulaObjective<TFormula>(TFormula formula) : IObjective
    where TFormula : struct, IFormula
{
    private TFormula formula = formula;

    public double ValueAt(double x) => formula.At<PlainValue>(x).Value;

    public Jet JetAt(double x) => formula.At(Jet.Variable(x));

    public void Enclose(in Enclosure x, out Bounds bounds) => bounds = Bounds.Of(formula.At(x));
}
