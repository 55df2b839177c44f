using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Gives an integral an interval and an <see cref="Affine"/> form over a box.</summary>
/// <remarks>The Gauss rule is a plain sum of the integrand's forms, and its remainder over the whole box goes into the error.</remarks>
internal sealed class IntegralEnclosure(Integral integral)
{
    private readonly Integrand integrand = integral.Integrand;
    private readonly BoxEnclosure body = new(integral.Integrand.Tape);
    private readonly Interval[] ranges = new Interval[integral.Integrand.Variables];
    private readonly Affine[] forms = new Affine[integral.Integrand.Variables];

    /// <summary>The form over the last box.</summary>
    public Affine Form { get; private set; }

    /// <summary>Returns the range of an integral's step, given the enclosure of the steps before it.</summary>
    public Interval Run(Tape tape, in Step step, BoxEnclosure outer)
    {
        integral.Begin(tape, step, outer.Ranges, ranges);
        integral.Begin(tape, step, outer.Forms, forms);
        Form = Affine.Unknown;
        if (integral.Fit(ranges) is { } known)
            return known;

        PerUnknown causes = outer.Forms[step.Left].Scores;
        Interval total = 0;
        Affine sum = default;
        for (int i = 0; i < integral.Partition.Panels.Count; i++)
        {
            PanelBound panel = integral.Partition.Panels[i];
            var (range, form) = integral.Partition.NeedsRule(panel) ? ByRule(panel, causes) : (panel.Range, Affine.Unknown);
            total += range;
            sum += form.Error <= range.Width ? form : Affine.Within(range, causes);
        }

        Form = sum;
        return total;
    }

    private (Interval Range, Affine Form) ByRule(in PanelBound panel, in PerUnknown causes)
    {
        Interval mean = 0;
        Affine meanForm = default;
        for (int k = 0; k < panel.Panel.Points; k++)
        {
            Abscissa place = panel.Panel[k];
            Integrand.MoveTo(place, ranges);
            forms[Integrand.Position] = place.After * forms[Integrand.From] + place.Before * forms[Integrand.To];
            forms[Integrand.SinceStart] = place.Before * forms[Integrand.Length];
            forms[Integrand.UntilEnd] = place.After * forms[Integrand.Length];
            integrand.Work.Add(integrand.Tape.Count);
            if (!body.Run(ranges, forms))
                return (panel.Range, Affine.Unknown);

            mean += Integrand.Rounded(place.Weight) * body.Ranges[integrand.Result];
            meanForm += place.Weight * body.Forms[integrand.Result];
        }

        var remainder = new Interval(-panel.Remainder, panel.Remainder);
        Affine error = Affine.Within(remainder, meanForm.Spread.Sum > 0 ? meanForm.Spread : causes);
        Interval range = (ranges[Integrand.Length] * mean + remainder).Intersect(panel.Range);
        return (range.IsEmpty ? panel.Range : range, forms[Integrand.Length] * meanForm + error);
    }
}
