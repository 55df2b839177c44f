namespace CircularInventory.Numerics;

/// <summary>An <see cref="ILaneNumber{T}"/> of several lanes, with the ways into and out of them.</summary>
internal interface IVectorNumber<T> : ILaneNumber<T>
    where T : struct, IVectorNumber<T>
{
    static abstract int Count { get; }

    double this[int lane] { get; }

    /// <summary>The first <see cref="Count"/> values.</summary>
    static abstract T Load(ReadOnlySpan<double> values);

    /// <summary>Chooses by whether a number lies between two others, which a NaN does not.</summary>
    static abstract T IfWithin(T test, double least, double most, T within, T otherwise);

    /// <summary>A bit for each lane that is above 0.</summary>
    static abstract ulong Positive(T a);
}
