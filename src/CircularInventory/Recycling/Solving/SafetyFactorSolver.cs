using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>The paper's own problem, solved by Halley's method on the safety factor z, for one model or a vector of them.</summary>
/// <remarks>
/// Hadley and Whitin's (1963) two first-order conditions reduce to Q(z)² = α + β·L(z), where Q is the normal tail and L the loss
/// function. The logarithm of their ratio is nearly a parabola, so two steps usually settle it. It falls only at the one local
/// minimum, so a root with a clearly falling slope needs no other test. Anything less clear is left to the bracketed search.
/// </remarks>
internal struct SafetyFactorSolver<T>
    where T : struct, ILaneNumber<T>
{
    public const int MostSteps = 6;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // Convergence is cubic, so the error left after a step this small is about 1e-13.
    private const double LastStep = 3e-5;
    private const double FlattestSlope = -0.3;

    private T alpha;
    private T beta;
    private T z;
    private T step;
    private T density;
    private T tail;
    private T loss;

    /// <summary>Positive once the latest step has settled on the minimum.</summary>
    public T Margin { get; private set; }

    [MethodImpl(Inline)]
    public void Start(in OptionTerms<T> terms)
    {
        T perLot = terms.Holding / (terms.Stockout * terms.Rate);
        (alpha, beta) = (perLot * (2 * terms.Order / terms.Stockout), 2 * perLot * terms.Deviation);

        // With L ≈ 0.35·Q the condition is a quadratic in Q. Hastings's (1955) approximation then turns Q into z, to 3e-3.
        T half = 0.175 * beta;
        T t = T.Sqrt(-2 * T.Log(half + T.Sqrt(half * half + alpha)));
        z = t - T.MultiplyAdd(0.27061, t, 2.30753) / T.MultiplyAdd(T.MultiplyAdd(0.04481, t, 0.99229), t, 1);
        step = 0;
    }

    [MethodImpl(Inline)]
    public void Step()
    {
        z += step;
        T beyond = StandardNormal.Tail(z, out density);
        tail = T.IfNegative(z, 1 - beyond, beyond);
        loss = T.MultiplyAdd(-z, tail, density);

        T weight = tail / T.MultiplyAdd(beta, loss, alpha);
        T ratio = tail * weight;
        T u = density / tail;
        T v = beta * weight;
        T slope = v - 2 * u;
        T halfCurvature = T.MultiplyAdd(0.5 * v, v - u, u * (z - u));

        // The ratio r is near 1, where Padé's 3·(r² − 1)/(r² + 4r + 1) serves as its logarithm and shares the step's division.
        T above = (ratio - 1) * T.MultiplyAdd(3, ratio, 3);
        T below = T.MultiplyAdd(ratio + 4, ratio, 1);
        step = above * slope / (above * halfCurvature - slope * slope * below);
        Margin = T.IfNegative(slope - FlattestSlope, LastStep - T.Abs(step), -1);
    }

    /// <summary>The policy after the latest step, which is small enough for Taylor series to carry Q and L across it.</summary>
    [MethodImpl(Inline)]
    public readonly void Finish(in OptionTerms<T> terms, out T lot, out T safetyStock, out T shortShare, out T cycleService)
    {
        T shortage = terms.Deviation * (loss - step * (tail - 0.5 * step * density));
        lot = T.Sqrt(2 * terms.Rate / terms.Holding * T.MultiplyAdd(terms.Stockout, shortage, terms.Order));
        (safetyStock, shortShare) = (terms.Deviation * (z + step), shortage / lot);
        cycleService = 1 - tail + step * density * (1 - 0.5 * z * step);
    }
}
