using CircularInventory.Numerics;

namespace CircularInventory.Analysis;

/// <summary>Scans a range for changes of state, a side of the target or a choice, and narrows each by bisection.</summary>
/// <remarks>Bisection asks nothing of the figure, which may jump, be infinite or have no answer in places.</remarks>
internal sealed class CrossingScan(
    double from,
    double to,
    double target,
    Func<double, CrossingScan.Reading> read,
    CancellationToken cancellationToken
)
{
    public const string OnTarget = "on target";

    private const int Points = 257;
    private const int Budget = 100_000;

    // Doubles crowd towards 0, so bisection stops at this share of the range.
    private const double Finest = 1e-30;

    // A figure that moves by this share of a cell's change between neighbouring doubles is not continuous there.
    private const double LeastJump = 1e-4;

    // A decision is accurate to about this share, and may cross back and forth within it.
    private const double SameCrossing = 1e-9;

    private readonly List<BreakEvenPoint> found = [];
    private int evaluations;

    public BreakEvenResult Run(string label, IProgress<double>? progress)
    {
        ArgumentNullException.ThrowIfNull(label);
        var check = default(InputCheck);
        if (check.Finite(from) & check.Finite(to) && from >= to)
            check.Fail(nameof(from), from, $"below to, which is {Text.Exact(to)}");
        check.Finite(target);
        check.ThrowIfFailed();

        IEnumerable<double> geometric =
            from > 0 ? Sweeps.Range(Math.Log(from), Math.Log(to), Points).Skip(1).SkipLast(1).Select(Math.Exp) : [];
        double[] values = [.. Sweeps.Range(from, to, Points).Union(geometric.Where(value => value > from && value < to)).Order()];
        ScanPoint[] samples = Workers.Map(values.Length, i => At(values[i]), null, progress, cancellationToken);
        ScanPoint[] turns =
            [.. samples.Skip(2).Select((right, i) => TurnBeyondTarget(samples[i], samples[i + 1], right)).OfType<ScanPoint>()];
        samples = [.. samples.Concat(turns).OrderBy(sample => sample.Value)];
        if (samples[0].State == OnTarget)
            found.Add(new(from, OnTarget, OnTarget, isJump: false));
        foreach (var (left, right) in samples.Zip(samples.Skip(1)))
            Narrow(left, right, Math.Abs(Finite(left) - Finite(right)));

        return new(
            label,
            from,
            to,
            found,
            [.. samples.Where(s => s.State is null).Select(s => KeyValuePair.Create(s.Value, s.Outcome.Error!))],
            [.. samples.Select(sample => sample.State).OfType<string>().Distinct()]
        );
    }

    private static double Finite(ScanPoint sample) => sample.Outcome.Result?.Level is { } level && double.IsFinite(level) ? level : 0;

    private ScanPoint At(double value) => new(value, Outcome<Reading>.Of(value, read));

    // A figure that turns back near its target may cross it twice between two samples. Halving the wider side closes in on the turn, for
    // as long as the slope beside it could still carry the figure across.
    private ScanPoint? TurnBeyondTarget(ScanPoint left, ScanPoint nearest, ScanPoint right)
    {
        while (left.State == nearest.State && right.State == nearest.State && Distance(nearest) is > 0 and double distance)
        {
            var (before, after) = (nearest.Value - left.Value, right.Value - nearest.Value);
            var (fall, rise) = (Distance(left) - distance, Distance(right) - distance);
            double value = before > after ? nearest.Value - before / 2 : nearest.Value + after / 2;
            bool mayCross = fall >= 0 && rise >= 0 && (fall * after / before >= distance || rise * before / after >= distance);
            if (!mayCross || Math.Max(before, after) <= SameCrossing * Math.Max(to - from, Math.Abs(value)))
                break;

            cancellationToken.ThrowIfCancellationRequested();
            ScanPoint next = At(value);
            if (next.State != nearest.State)
                return next;
            if (Distance(next) < distance)
                (left, nearest, right) = before > after ? (left, next, nearest) : (nearest, next, right);
            else
                (left, right) = before > after ? (next, right) : (left, next);
        }

        return null;

        double? Distance(ScanPoint sample) => sample.Outcome.Result?.Level is { } level ? Math.Abs(level - target) : null;
    }

    private void Narrow(ScanPoint left, ScanPoint right, double changeOverCell)
    {
        if (left.State == right.State)
            return;

        cancellationToken.ThrowIfCancellationRequested();
        double middle = left.Value + (right.Value - left.Value) / 2;
        if (middle > left.Value && middle < right.Value && right.Value - left.Value > Finest * (to - from))
        {
            if (++evaluations > Budget)
                throw new NoSolutionException("The figure or choice changes too often to list every change. Search a narrower range.");
            ScanPoint between = At(middle);
            Narrow(left, between, changeOverCell);
            Narrow(between, right, changeOverCell);
        }
        else if (left.State is { } before && right.State is { } after)
        {
            double? step = right.Outcome.Result?.Level - left.Outcome.Result?.Level;
            bool isJump = step is { } size && Math.Abs(size) > LeastJump * changeOverCell + Tolerances.Accumulated * Math.Abs(target);
            Add(new(before == OnTarget ? left.Value : right.Value, before, after, isJump));
        }
    }

    // Rounding can flip the state back and forth around one crossing, or hold the figure on target for a few doubles.
    private void Add(BreakEvenPoint point)
    {
        if (
            found is [.., var last]
            && point.Value - last.Value <= SameCrossing * Math.Min(to - from, Math.Abs(point.Value)) + Tolerances.Rounding * (to - from)
        )
        {
            found[^1] = new(last.Value, last.Before, point.After, last.IsJump || point.IsJump);
        }
        else
        {
            found.Add(point);
        }
    }

    internal sealed record Reading(string State, double? Level);

    private readonly record struct ScanPoint(double Value, Outcome<Reading> Outcome)
    {
        public string? State => Outcome.Result?.State;
    }
}
