namespace CircularInventory.Numerics;

/// <summary>Branch-free arithmetic, so that one routine serves a single double and a vector of them.</summary>
internal interface IReal<T>
    where T : struct, IReal<T>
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
