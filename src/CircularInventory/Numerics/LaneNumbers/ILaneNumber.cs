namespace CircularInventory.Numerics;

/// <summary>
/// Branch-free arithmetic on independent problems side by side, so that one routine serves one of them (<see cref="OneLane"/>) and a
/// whole vector of them (<see cref="AllLanes"/>). It gives values alone; <see cref="IFormulaNumber{T}"/> is for derivatives and bounds.
/// </summary>
internal interface ILaneNumber<T>
    where T : struct, ILaneNumber<T>
{
    static abstract implicit operator T(double constant);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator -(T a);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Abs(T a);

    static abstract T Sqrt(T a);

    static abstract T Exp(T a);

    static abstract T Log(T a);

    static abstract T IfNegative(T test, T negative, T otherwise);
}
