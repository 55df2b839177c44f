using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>The chances of consecutive whole values of X, and of X + S* − 1.</summary>
/// <param name="First">The value that the first entry stands for.</param>
/// <param name="Own">P(X = value).</param>
/// <param name="WithAhead">P(X + S* − 1 = value). It is the same array where customers take one unit each.</param>
internal readonly record struct Probabilities(long First, ArraySegment<double> Own, ArraySegment<double> WithAhead);

/// <summary>X: demand less returns over a protection interval, less the pile of returns.</summary>
/// <remarks>Its generating function is inverted on a circle (Abate and Whitt, 1992), with exponential tilting for rare tails.</remarks>
internal sealed class NetDemand(NetFlow flow, ReturnPile pile, ProtectionInterval interval, TableMemory memory)
{
    // A transform's noise is near 1e-16 of the whole. Where tails rarer than this decide the policy, they are taken again, tilted.
    private const double PlainRarity = 1e4;

    // The factor by which a tilt is eased when its transform is too long.
    private const double Milder = 0.9;

    // With this many customers, the chance of none is still far from underflow, and Poisson demand fits the buffer at any depth.
    private const int MostCustomersToRecur = 100;
    private const int LongestPoisson = 640;

    // Over a fixed time and without returns, X is Poisson or negative binomial, and each chance follows from the one before.
    private bool HasRecursion => interval.IsFixed && flow.Returns == 0 && flow.Customers * interval.Lead <= MostCustomersToRecur;

    private double Variance =>
        flow.Variance * interval.Mean + flow.Mean * flow.Mean * interval.Variance + pile.Variance + flow.Lumpiness * flow.Lumpiness;

    /// <summary>The chances, accurate relative to a tail whose chance is 1/rarity.</summary>
    public Probabilities Find(double rarity)
    {
        double depth = TableLimits.Depth + (rarity > PlainRarity ? Math.Log(rarity) : 0);
        if (flow.Lumpiness == 0 && HasRecursion)
            return Recur(stackalloc double[LongestPoisson], depth);

        var (first, count) = FindRange(depth);
        ArraySegment<double> own = memory.Take(count);
        var chances = new Probabilities(first, own, flow.Lumpiness == 0 ? own : memory.Take(count));
        Invert(chances, count, tilt: 0, leaveOutOne: false);
        if (rarity > PlainRarity)
            SharpenTail(chances, rarity);

        // In no time nothing is demanded, so what stands above 0 is noise.
        if (interval.Mean == 0)
            own.AsSpan((int)Math.Min(count, 1 - first)).Clear();
        return chances;
    }

    /// <summary>For a fixed interval, the chances of X above 0, accurate however rare that is. The other entries mean nothing.</summary>
    public Probabilities FindPositive()
    {
        double customers = flow.Customers * interval.Lead;
        double depth = TableLimits.Depth - Math.Log(Math.Min(1, customers));
        if (flow.Lumpiness == 0 && HasRecursion)
            return Recur(stackalloc double[LongestPoisson], depth);

        var (first, count) = FindRange(depth);
        if (HasRecursion)
            return Recur(memory.Take((int)first + count), depth);

        ArraySegment<double> own = memory.Take(count);
        var chances = new Probabilities(first, own, own);
        Invert(chances, count, tilt: 0, leaveOutOne: customers < 1);
        return chances;
    }

    private Probabilities Recur(Span<double> buffer, double depth)
    {
        double mean = flow.Demand * interval.Lead;
        double dispersion = 1 + flow.Lumpiness;
        double negligible = Math.Exp(-depth) / dispersion;
        double chance = Math.Exp(-flow.Customers * interval.Lead);
        int count = 0;
        while (count < buffer.Length && (count <= mean || chance >= negligible))
        {
            buffer[count] = chance;
            chance *= (mean + flow.Lumpiness * count) / (dispersion * (count + 1));
            count++;
        }

        ArraySegment<double> chances = memory.Take(count);
        buffer[..count].CopyTo(chances);
        return new(0, chances, chances);
    }

    private (long First, int Count) FindRange(double depth)
    {
        double last = Math.Ceiling(ChernoffBound.Find(UpperCumulant, Variance, depth).Level);
        double first = 0;
        if (flow.Returns > 0 || flow.Demand * interval.Lead > TableLimits.Depth)
            first = Math.Floor(-ChernoffBound.Find(LowerCumulant, Variance, depth).Level);
        if (flow.Returns == 0)
            first = Math.Max(0, first);

        bool isPiled = pile.Variance > Variance / 2;
        int count = TableLimits.Count(last - first + 1, isPiled ? nameof(ReorderModel.ReturnRate) : nameof(ReorderModel.DemandRate));
        return last <= TableLimits.MostUnits
            ? ((long)first, count)
            : throw TableLimits.TooManyUnits(nameof(ReorderModel.DemandRate), "The demand over a lead time and review period");
    }

    private double UpperCumulant(double tilt) => interval.Cumulant(flow.Exponent(tilt)) + Math.Log(flow.Ahead(NearZero.Expm1(tilt)));

    private double LowerCumulant(double tilt) => interval.Cumulant(flow.Exponent(-tilt)) + pile.Cumulant(tilt);

    private void SharpenTail(Probabilities chances, double rarity)
    {
        var tail = ChernoffBound.Find(UpperCumulant, Variance, Math.Log(rarity));
        double tilt = tail.Tilt;
        double span = TiltedSpan(chances, tilt);

        // A long tail grows many times longer under the best tilt. A milder one will do while it is as accurate as an untilted table.
        while (span > TableLimits.MostEntries && IsSharpEnough(Milder * tilt))
        {
            tilt *= Milder;
            span = TiltedSpan(chances, tilt);
        }

        Invert(chances, TableLimits.Count(span, nameof(ReorderModel.DemandRate)), tilt, leaveOutOne: false);

        bool IsSharpEnough(double milder) => UpperCumulant(milder) - milder * tail.Level < Math.Log(PlainRarity / rarity);
    }

    // What the tilted law has beyond the table wraps around onto its start, so the transform must be long enough for it.
    private double TiltedSpan(Probabilities chances, double tilt)
    {
        double scale = UpperCumulant(tilt);
        double reach = ChernoffBound.Find(more => UpperCumulant(tilt + more) - scale, Variance, TableLimits.Depth).Level;
        return Math.Max(chances.Own.Count, reach - chances.First + 1);
    }

    // Both laws are real, so one transform gives X as its real part and X + S* − 1 as its imaginary part.
    [MethodImpl(Compile.Hot)]
    private void Invert(Probabilities chances, int span, double tilt, bool leaveOutOne)
    {
        var contour = new Contour(tilt);
        double scale = tilt == 0 ? 0 : UpperCumulant(tilt);
        using var transform = new Fft(span);
        using Fft? weights = pile.TransformWeights(span, contour);
        for (int j = 0; j <= transform.Size / 2; j += ComplexLanes.Count)
        {
            ComplexLanes root = transform.Roots.From(j);
            ComplexLanes exponent = flow.At(contour, root, out ComplexLanes ahead);

            // The real part of ψ only falls from here on.
            if (!leaveOutOne && IsNegligible(exponent.Real[0], scale))
                break;

            // The 1 adds only to the chances of 0 and below, and would drown a rare demand in rounding.
            ComplexLanes logPile = weights?.TermsFrom(j) ?? pile.GeometricLogTransform(contour, root);
            ComplexLanes own = leaveOutOne
                ? ComplexFunctions.Expm1(exponent * interval.Lead) * ComplexFunctions.Exp(logPile)
                : interval.Transform(exponent, logPile + -scale);
            ComplexLanes withAhead = own * ahead;
            transform.SetBothWays(j, own + withAhead.TimesI, own.Conjugate + withAhead.Conjugate.TimesI);
        }

        transform.Transform();
        Read(transform, chances, tilt, scale);
    }

    private bool IsNegligible(double exponent, double scale)
    {
        double least = scale - 2 * TableLimits.Depth;
        return exponent < 0 && interval.Lead * exponent < least && interval.LeadCumulant(exponent) < least;
    }

    [MethodImpl(Compile.Hot)]
    private static void Read(Fft transform, Probabilities chances, double tilt, double scale)
    {
        double share = 1.0 / transform.Size;
        Span<double> owns = chances.Own;
        Span<double> withAheads = chances.WithAhead;
        for (int i = 0; i < owns.Length; i++)
        {
            // Without a tilt every entry is set. With one, only those that it makes more accurate.
            long value = chances.First + i;
            double logWeight = scale - tilt * value;
            if (logWeight > 0)
                continue;

            double weight = tilt == 0 ? share : share * Math.Exp(logWeight);
            var (own, withAhead) = transform.Term(value);
            withAheads[i] = double.MaxNative(0, withAhead * weight);
            owns[i] = double.MaxNative(0, own * weight);
        }
    }
}
