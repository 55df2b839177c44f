using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Drawing;

/// <summary>The part of the circularity axis to draw: all of it, or a close view where the limits allow only a little.</summary>
/// <param name="Shown">The part to draw.</param>
/// <param name="Note">What a reader should know about the part left out, if there is one.</param>
/// <param name="IsFixed">Whether the limits leave no choice to speak of.</param>
internal sealed record IndexWindow(Extent Shown, string? Note, bool IsFixed)
{
    public static readonly Extent Whole = new(0, 1);

    private const double WideEnough = 0.6;
    private const double MostlyGrey = 0.4;
    private const double OnePoint = 1e-6;

    // Points that close in on each candidate, so that a narrow peak or a stretch's end is drawn as it is.
    private static readonly double[] Offsets = [0, 1e-9, 1e-4, 3e-4, 6e-4, 1e-3, 2e-3];

    /// <summary>The part to draw, with room for a mark at 0 or 1. At any other end, a white margin would look allowed.</summary>
    public Extent Axis
    {
        get
        {
            Extent padded = Shown.Padded(0.02);
            return new(Shown.Min == Whole.Min ? padded.Min : Shown.Min, Shown.Max == Whole.Max ? padded.Max : Shown.Max);
        }
    }

    public static IndexWindow Of<TModel, TResult>(IModel<TModel, TResult> model, TResult best)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        Extent[] stretches = [.. Profile(model, best, Whole, 51).Allowed.DefaultIfEmpty(new(best.Circularity, best.Circularity))];
        var allowed = new Extent(stretches[0].Min, stretches[^1].Max);
        string note = $"The limits allow no circularity outside {Span(allowed)}.";
        if (stretches.Sum(stretch => stretch.Length) < MostlyGrey * allowed.Length)
        {
            allowed = stretches.MinBy(stretch => Math.Abs(stretch.Clamp(best.Circularity) - best.Circularity));
            note = $"The best allowed stretch is drawn: {Span(allowed)}. None of the others earns more.";
        }

        if (allowed.Length >= WideEnough)
            return new(Whole, null, IsFixed: false);
        if (allowed.Length > OnePoint)
            return new(allowed.Padded(0.08).Within(Whole), note, IsFixed: false);
        return new(new Extent(allowed.Min - 0.05, allowed.Max + 0.05).Within(Whole), note, IsFixed: true);
    }

    /// <summary>The best policy at each index of a range, and none where the model's limits allow none.</summary>
    public static Samples<TResult> Profile<TModel, TResult>(IModel<TModel, TResult> model, TResult best, Extent range, int steps)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        Parameter<TModel> min = model.GetParameter("MinCircularity");
        Parameter<TModel> max = model.GetParameter("MaxCircularity");
        Extent limits = LimitsOf(model);
        IEnumerable<double> nearCandidates =
            from candidate in best.Candidates
            from offset in Offsets
            from side in (int[])[-1, 1]
            select candidate.Circularity + side * offset * range.Length;
        return new(range.Steps(steps).Concat(nearCandidates).Append(best.Circularity).Where(range.Contains), SolveAt, _ => true);

        // Outside the limits this puts the least index above the greatest, which the model refuses.
        TResult SolveAt(double index) =>
            min.WithValue(max.WithValue((TModel)model, Math.Min(index, limits.Max)), Math.Max(index, limits.Min)).Solve();
    }

    /// <summary>The model's own circularity limits, or the whole axis if it has none.</summary>
    public static Extent LimitsOf<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        return new(Read("MinCircularity") ?? Whole.Min, Read("MaxCircularity") ?? Whole.Max);

        double? Read(string name) => model.Schema.Inputs.FirstOrDefault(input => input.Name == name)?.GetValue((TModel)model) as double?;
    }

    private static string Span(Extent allowed)
    {
        string from = Numbers.Percent(allowed.Min);
        string to = Numbers.Percent(allowed.Max);
        return from == to ? from : $"{from} to {to}";
    }
}
