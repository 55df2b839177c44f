namespace CircularInventory.Planning;

/// <summary>
/// Finds a run of periods whose sales stray one way, by a cumulative sum (Page, "Continuous inspection schemes", 1954). A run that goes
/// on is a shift to a new rate. If sales then come back to the former rate, it was a temporary change.
/// </summary>
internal struct ShiftDetector
{
    // Sales are back if they have come within so many deviations of the former rate, two thirds of the way to it, or past it.
    private const double UsualDeviations = 3;

    // A run is marked from this cumulative sum on, which takes two outlying periods.
    private const double MarkedSum = 4;

    private double cumulativeSum;
    private double slack;
    private Run run;
    private Run? shift;

    /// <summary>The periods for which sales have strayed one way, up to the latest.</summary>
    public int RunLength { get; private set; }

    /// <summary>Adds a period, and tells whether it confirms a shift. The run then ends with the next period.</summary>
    /// <param name="seen">The period.</param>
    /// <param name="dispersion">The item's dispersion.</param>
    /// <param name="tuning">The slack and the threshold.</param>
    public bool Add(in Observation seen, double dispersion, Tuning tuning)
    {
        // A run is measured by the item as it was before, since the run itself inflates the dispersion.
        if (cumulativeSum == 0 || Reach(seen) == 0)
        {
            (cumulativeSum, RunLength) = (0, 0);
            slack = OutlierFilter.IsSteady(seen.Expected, dispersion) ? tuning.SteadySlack : tuning.LumpySlack;
            run = new(seen.Period, seen.Rate, dispersion, default);
        }

        double reach = Reach(seen);
        cumulativeSum = Math.CopySign(reach, cumulativeSum == 0 ? seen.Sold - seen.Expected : cumulativeSum);
        RunLength = reach > 0 ? RunLength + 1 : 0;
        run = run.With(seen);
        shift = shift?.With(seen);
        return reach >= tuning.ShiftThreshold;
    }

    /// <summary>Takes the present run for a shift, and gives its first period.</summary>
    public int Confirm()
    {
        (shift, cumulativeSum) = (run, 0);
        return run.Start;
    }

    /// <summary>Forgets the present run and the latest shift, which have turned out to be a season.</summary>
    public void Dismiss() => (shift, cumulativeSum, RunLength) = (null, 0, 0);

    /// <summary>Ends a marked run if a period is back at the rate before it, and then gives the run's first period.</summary>
    public int? EndOfRun(in Observation seen, Tuning tuning)
    {
        if (Math.Abs(cumulativeSum) < MarkedSum || !run.IsEndedBy(seen, tuning))
            return null;

        (cumulativeSum, RunLength) = (0, 0);
        return run.Start;
    }

    /// <summary>The same for the latest shift, if that began within so many periods.</summary>
    public int? EndOfShift(in Observation seen, double within, Tuning tuning)
    {
        if (shift is not { } latest || seen.Period - latest.Start > within || !latest.IsEndedBy(seen, tuning))
            return null;

        (shift, cumulativeSum, RunLength) = (null, 0, 0);
        return latest.Start;
    }

    private readonly double Reach(in Observation seen)
    {
        double deviations = OutlierFilter.Deviations(seen.Sold, seen.Expected, run.Dispersion);
        double onward = cumulativeSum == 0 ? Math.Abs(deviations) : Math.Sign(cumulativeSum) * deviations;
        return Math.Max(0, Math.Abs(cumulativeSum) + Math.Min(onward, OutlierFilter.OutlyingDeviations) - slack);
    }

    /// <param name="Start">Its first period.</param>
    /// <param name="FormerRate">The rate before it, without the season.</param>
    /// <param name="Dispersion">The dispersion before it.</param>
    /// <param name="Rate">The rate since.</param>
    private readonly record struct Run(int Start, double FormerRate, double Dispersion, DiscountedRatio Rate)
    {
        public Run With(in Observation seen) => this with { Rate = Rate.Plus(seen.Sold, seen.Index) };

        // A likelihood-ratio test of the former rate against the run's, whose dispersion may have grown with it.
        public bool IsEndedBy(in Observation seen, Tuning tuning)
        {
            double fromFormer = OutlierFilter.Deviations(seen.Sold, FormerRate * seen.Index, Dispersion);
            double rise = Math.Max(1, Rate.Value / (FormerRate + MeanModel.LeastRate));
            double runDispersion = Dispersion * Math.Pow(rise, tuning.TaylorExponent);
            double fromRun = OutlierFilter.Deviations(seen.Sold, Rate.Value * seen.Index, runDispersion);
            bool isBack = Math.Sign(Rate.Value - FormerRate) * fromFormer < Math.Max(UsualDeviations, Math.Abs(fromRun) / 2);
            return isBack && fromRun * fromRun - fromFormer * fromFormer > tuning.EpisodeEvidence;
        }
    }
}
