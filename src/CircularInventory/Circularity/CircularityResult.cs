using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory;

/// <summary>What the results of the three models that choose a circularity index have in common.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public abstract record CircularityResult : IResult
{
    [MethodImpl(Compile.Hot)]
    private protected CircularityResult(Optimum? optimum, Limits lotLimits)
    {
        if (optimum is null)
        {
            UpperBound = double.PositiveInfinity;
            return;
        }

        UpperBound = optimum.ProvenBound;
        IsCertified = optimum.IsCertified;
        BindingLimits = optimum.IndexLimits | lotLimits;
        CandidateList = optimum.Candidates;
    }

    /// <summary>The circularity index, from 0 to 1.</summary>
    public double Circularity { get; internal init; }

    /// <summary>Profit per unit time: the incomes less the costs.</summary>
    public double Profit { get; internal init; }

    /// <summary>
    /// No feasible policy earns more than this. It is +∞ when nothing is proven: after <c>Evaluate</c>, or with a custom curve.
    /// </summary>
    public double UpperBound { get; internal init; }

    /// <summary>
    /// Whether this policy is proven best: <see cref="UpperBound"/> is within 1e-8 of <see cref="Profit"/>, relatively. Where
    /// income and cost all but cancel, the gap may be their rounding error, but no more than 1e-6 of a profit that is not 0.
    /// </summary>
    public bool IsCertified { get; internal init; }

    /// <summary>The limits that hold this policy back. None after <c>Evaluate</c>.</summary>
    public Limits BindingLimits { get; internal init; }

    /// <summary>
    /// The peaks of profit and the ends of each feasible stretch, in rising order of circularity. Empty after <c>Evaluate</c>.
    /// </summary>
    public IReadOnlyList<KktCandidate> Candidates => new ValueList<KktCandidate>(AllCandidates.ToArray());

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; internal init; } = CommonWarnings.None;

    internal CandidateList CandidateList { get; init; }

    /// <summary>The candidates of the search that won, and of any others that the model has.</summary>
    private protected virtual CandidateList AllCandidates => CandidateList;

    internal static Figure<TResult>[] ProofFigures<TResult>()
        where TResult : CircularityResult =>
        [
            Figure<TResult>.State(FigureRole.Detail, r => r.BindingLimits),
            Figure<TResult>.Number(FigureRole.Detail, Units.MoneyPerTime, r => r.UpperBound),
            Figure<TResult>.State(FigureRole.Detail, r => r.IsCertified),
        ];
}
