using System.Diagnostics;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Finds the least profitable index between each two neighbouring peaks, each index with its own best lot.</summary>
internal static class TroughSearch
{
    public static IReadOnlyList<WeeeResult> Run(WeeeModel model)
    {
        KktCandidate[] peaks = [.. model.Solve().Candidates.Where(candidate => candidate.IsLocalMaximum)];
        return new ValueList<WeeeResult>([.. peaks.Zip(peaks.Skip(1), (a, b) => Between(model, a, b)).OfType<WeeeResult>()]);
    }

    private static WeeeResult? Between(WeeeModel model, KktCandidate left, KktCandidate right)
    {
        var loss = new Loss(model);
        var lowest = new Peak[1];
        Maximum found = GridMaximizer.Maximize(loss, left.Circularity, right.Circularity, lowest);

        // An infeasible gap has an infinite loss, and a flat profit has no trough.
        double depth = Math.Min(left.Profit, right.Profit) + lowest[0].Value;
        if (found.PeakCount == 0 || !double.IsFinite(depth) || depth <= Tolerances.Accumulated * Math.Abs(left.Profit))
            return null;
        return model.Evaluate(lowest[0].X, loss.BestAt(lowest[0].X)!.OrderQuantity);
    }

    private readonly struct Loss(WeeeModel model) : IObjective
    {
        public WeeeResult? BestAt(double x)
        {
            WeeeModel fixedIndex = model with { MinCircularity = x, MaxCircularity = x };
            if (fixedIndex.RateLimit.IsExceededAt(x) || WeeeSolver.TrySolve(fixedIndex) is not { } optimum)
                return null;
            return WeeeFigures.Describe(fixedIndex, optimum.Best, null);
        }

        public double ValueAt(double x) => -BestAt(x)?.Profit ?? double.PositiveInfinity;

        public Jet JetAt(double x) => throw new UnreachableException("A grid takes values alone.");

        public void Enclose(in Enclosure x, out Bounds bounds) => throw new UnreachableException("A grid takes values alone.");
    }
}
