using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>A list of candidates that keeps the usual three, two ends and a peak, inside its owner.</summary>
/// <remarks>
/// A batch that keeps its results is limited by the garbage collector, which stops all cores, and this makes a result one object
/// instead of three. Only the search that builds a list adds to it; copies are read-only.
/// </remarks>
internal struct CandidateList : IEquatable<CandidateList>
{
    private const int Inline = 3;

    private Three first;
    private List<KktCandidate>? rest;

    public int Count { get; private set; }

    public readonly KktCandidate this[int index] => index < Inline ? first[index] : rest![index - Inline];

    public static CandidateList Of(IEnumerable<KktCandidate> candidates)
    {
        var list = default(CandidateList);
        foreach (KktCandidate candidate in candidates)
            list.Add(candidate);
        return list;
    }

    /// <summary>Two lists in rising order of circularity, as one.</summary>
    [MethodImpl(Compile.Hot)]
    public static CandidateList Merge(in CandidateList a, in CandidateList b)
    {
        var list = default(CandidateList);
        for (int i = 0, j = 0; i < a.Count || j < b.Count;)
            list.Add(j == b.Count || (i < a.Count && a[i].Circularity <= b[j].Circularity) ? a[i++] : b[j++]);
        return list;
    }

    /// <summary>The list with one candidate replaced.</summary>
    [MethodImpl(Compile.Hot)]
    public readonly CandidateList With(KktCandidate old, KktCandidate replacement)
    {
        if (old == replacement)
            return this;

        var list = default(CandidateList);
        for (int i = 0; i < Count; i++)
            list.Add(this[i] == old ? replacement : this[i]);
        return list;
    }

    public void Add(in KktCandidate candidate)
    {
        if (Count < Inline)
            first[Count] = candidate;
        else
            (rest ??= new(2)).Add(candidate);
        Count++;
    }

    public readonly KktCandidate[] ToArray()
    {
        var all = new KktCandidate[Count];
        for (int i = 0; i < all.Length; i++)
            all[i] = this[i];
        return all;
    }

    public readonly bool Equals(CandidateList other) => ToArray().SequenceEqual(other.ToArray());

    public override readonly bool Equals(object? obj) => obj is CandidateList other && Equals(other);

    public override readonly int GetHashCode() => Count;

    [InlineArray(Inline)]
    private struct Three
    {
        private KktCandidate element;
    }
}
