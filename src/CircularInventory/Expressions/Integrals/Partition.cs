namespace CircularInventory.Expressions;

/// <summary>What is proven of an integral over one panel.</summary>
/// <param name="Panel">The panel.</param>
/// <param name="Range">It holds the integral, and is empty if there is none.</param>
/// <param name="Remainder">How far the Gauss rule can be from the integral.</param>
/// <param name="Spread">How wide the range would be if only the arguments varied.</param>
/// <param name="IsDefined">Whether the integral surely exists.</param>
internal readonly record struct PanelBound(Panel Panel, Interval Range, double Remainder, double Spread, bool IsDefined)
{
    /// <summary>The remainder of the shorter rule.</summary>
    public double ShortRemainder { get; init; } = double.PositiveInfinity;

    /// <summary>Whether splitting it has stopped helping.</summary>
    public bool IsFinal { get; init; }

    /// <summary>The error of the rule or of the range's middle, whichever is less.</summary>
    public double Error => Math.Min(Remainder, Range.Width / 2);
}

/// <summary>Splits the way between an integral's limits into panels, until the proven error of each is small enough.</summary>
/// <remarks>
/// Self-validating adaptive quadrature (Corliss and Rall, 1987). No estimate from samples is used, so no peak is too narrow to find.
/// The panels hold for every value of the arguments in their ranges.
/// </remarks>
internal sealed class Partition(Integrand integrand)
{
    private const int MostPanels = 4096;

    // The error that a panel may keep, as a share of the integral of the integrand's size.
    private const double FinestShare = 2e-15;

    // Over a box, a straight-line form errs by about the square of the relative spread. A panel may keep this share of that.
    private const double ShareOfCurvature = 1e-4;

    // A kink that a split isolates gains a factor of 4, and one that the arguments smear over both halves gains 2.
    private const double LeastGain = 3;

    private const double NearRounding = 1e-9;

    private readonly List<PanelBound> panels = [];
    private readonly Interval[] variables = new Interval[integrand.Variables];
    private bool isPoint;

    public IReadOnlyList<PanelBound> Panels => panels;

    /// <summary>Whether the integral has no value for any of the arguments, unless its limits are equal.</summary>
    public bool IsEmpty { get; private set; }

    public bool IsDefined => !IsEmpty && panels.TrueForAll(each => each.IsDefined);

    /// <summary>A bound on the integral of the integrand's size.</summary>
    public double Scale { get; private set; }

    /// <summary>The error that a panel may keep.</summary>
    public double Tolerance { get; private set; }

    /// <summary>Whether a panel's rule is worth working out.</summary>
    public bool NeedsRule(in PanelBound panel) =>
        panel.Remainder < panel.Range.Width / 2 && (panel.Range.Width > Tolerance || double.IsInfinity(Tolerance));

    /// <summary>Makes the panels for some ranges of the arguments, unless those are the last ones again.</summary>
    public void Fit(ReadOnlySpan<Interval> arguments)
    {
        if (panels.Count > 0 && arguments.SequenceEqual(variables.AsSpan(Integrand.From)))
            return;

        arguments.CopyTo(variables.AsSpan(Integrand.From));
        (IsEmpty, isPoint) = (false, true);
        foreach (Interval argument in arguments)
            isPoint &= !(argument.Width > 0);
        panels.Clear();
        panels.Add(variables[Integrand.Length] == 0 ? new(Panel.Whole, 0, 0, 0, IsDefined: true) : Bound(Panel.Whole));
        for (bool hasSplit = true; hasSplit && !IsEmpty;)
        {
            Measure();
            hasSplit = false;
            for (int i = panels.Count - 1; i >= 0 && panels.Count < MostPanels && !integrand.Work.IsExhausted && !IsEmpty; i--)
                hasSplit |= panels[i].Error >= Tolerance && !panels[i].IsFinal && TrySplit(i);
        }

        for (int i = 0; i < panels.Count && double.IsFinite(Tolerance); i++)
        {
            if (panels[i].ShortRemainder <= Tolerance)
                panels[i] = panels[i] with { Panel = panels[i].Panel with { HasShortRule = true }, Remainder = panels[i].ShortRemainder };
        }
    }

    // While some panel has no finite range, the tolerance is infinite, and only such panels are split.
    private void Measure()
    {
        var (scale, spread) = (0.0, 0.0);
        foreach (PanelBound panel in panels)
            (scale, spread) = (scale + panel.Range.Size, spread + panel.Spread);

        double share = double.MinNumber(spread / scale, 1);
        (Scale, Tolerance) = (scale, scale * Math.Max(FinestShare, ShareOfCurvature * share * share) + 1e3 * Interval.Tiny);
    }

    private bool TrySplit(int index)
    {
        PanelBound whole = panels[index];
        panels[index] = whole with { IsFinal = true };
        if (!whole.Panel.CanSplit)
            return false;

        var (first, second) = (Bound(whole.Panel.Halves.First), Bound(whole.Panel.Halves.Second));
        double error = first.Error + second.Error;

        // The half beside a singular limit can reach that limit too, by rounding or because the limits may meet.
        bool reachesLimit = whole.Panel.Width < NearRounding || variables[Integrand.Length].Contains(0);
        if (reachesLimit && double.IsFinite(whole.Error) && !double.IsFinite(error))
            return false;

        bool hasGained = LeastGain * error < whole.Error;
        panels[index] = Judged(first);
        panels.Add(Judged(second));
        return true;

        PanelBound Judged(PanelBound half) => half with { IsFinal = !hasGained && half.Range.Width <= 2 * half.Spread };
    }

    private PanelBound Bound(Panel panel)
    {
        Interval length = variables[Integrand.Length] * panel.Width;
        Majorant integrandOnPanel = integrand.On(panel, variables);
        Interval range = integrandOnPanel.Value.IsEmpty ? Interval.Empty : length * integrandOnPanel.Value;
        if (!range.IsEmpty && !range.IsFinite && !integrandOnPanel.IsDefined)
        {
            Interval beside = panel.Before == 0 || panel.After == 0 ? integrand.BesideLimit(panel, variables) : Interval.Whole;
            if (beside.IsFinite)
                return new(panel, beside, double.PositiveInfinity, 0, IsDefined: true);
            if (beside.IsEmpty)
                range = beside;
            else if (!isPoint && integrand.BesideZero(panel, variables) is { IsFinite: true } loose)
                return new(panel, loose, double.PositiveInfinity, loose.Width, IsDefined: true);
        }

        // A range says nothing of where the integrand has no value, so a panel whose middle has none must be split.
        if (isPoint && !range.IsEmpty && !integrandOnPanel.IsDefined && integrand.On(panel.Centre, variables).Value.IsEmpty)
            return new(panel, Interval.Whole, double.PositiveInfinity, 0, IsDefined: false);

        IsEmpty |= range.IsEmpty;
        var (error, shortError) = Panel.RuleErrors(integrandOnPanel);
        double remainder = double.MinNumber(length.Size * error, double.PositiveInfinity);
        double spread = IsEmpty || (isPoint && range.IsFinite) ? 0 : (length * integrand.At(panel.Centre.Start, variables)).Width;
        return new(panel, range, remainder, spread, integrandOnPanel.IsDefined) { ShortRemainder = length.Size * shortError };
    }
}
