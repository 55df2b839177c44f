namespace CircularInventory.Numerics;

/// <summary>
/// What a formula may do with its numbers. A formula written once against this gives values (<see cref="PlainValue"/>),
/// exact derivatives (<see cref="Jet"/>) and bounds over whole intervals (<see cref="Enclosure"/>).
/// </summary>
internal interface IFormulaNumber<T>
    where T : struct, IFormulaNumber<T>
{
    static abstract implicit operator T(double constant);

    static abstract T operator +(in T a, in T b);

    static abstract T operator +(double a, in T b);

    static abstract T operator -(in T a, in T b);

    static abstract T operator -(double a, in T b);

    static abstract T operator *(in T a, in T b);

    static abstract T operator *(double a, in T b);

    static abstract T operator /(in T a, in T b);

    /// <summary>a·b + c, which encloses in fewer steps than the two operators.</summary>
    static abstract T MultiplyAdd(in T a, in T b, in T c);

    static abstract T Square(in T a);

    /// <summary>The square root of max(0, a).</summary>
    static abstract T Sqrt(in T a);

    /// <summary>weight·(1 − a/limit), and exactly 0 for a weight of 0.</summary>
    static abstract T Headroom(double weight, in T a, double limit);

    /// <summary>weight·a·(1 − a/limit), and exactly 0 for a weight of 0.</summary>
    /// <remarks>As one operation it encloses tightly. Separate ones would let each use of a take a different value.</remarks>
    static abstract T TimesHeadroom(double weight, in T a, double limit);

    /// <summary>share·a + (1 − share)·b, which is one operation for the same reason.</summary>
    static abstract T Blend(in T share, in T a, in T b);

    /// <summary>The shape at <paramref name="x"/>, which must be the formula's own variable.</summary>
    static abstract T Of(Shape shape, in T x);
}

/// <summary>A twice differentiable function of one variable, for any kind of number.</summary>
internal interface IFormula
{
    T At<T>(in T x)
        where T : struct, IFormulaNumber<T>;
}
