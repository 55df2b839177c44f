using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>A shape as a formula, or with <paramref name="negated"/> its negative.</summary>
internal readonly struct CurveValue(Shape shape, bool negated = false) : IFormula
{
    public T At<T>(in T x)
        where T : struct, IFormulaNumber<T> => negated ? -1 * T.Of(shape, x) : T.Of(shape, x);
}
