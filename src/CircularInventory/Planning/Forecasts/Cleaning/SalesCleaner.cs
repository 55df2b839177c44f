using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Planning;

/// <summary>One period's sales beside their forecast, which is a rate times a seasonal index.</summary>
internal readonly record struct Observation(int Period, double Sold, double Rate, double Index)
{
    public double Expected => Rate * Index;
}

/// <summary>What a period's sales are taken for.</summary>
internal enum SalesVerdict
{
    Ordinary,
    Outlier,
    Stockout,

    /// <summary>The last of a run of periods that shows a new rate.</summary>
    Shift,

    /// <summary>Back to normal, after a run that had not yet been taken for a shift.</summary>
    EndOfRun,

    /// <summary>Back to normal, after one that had.</summary>
    EndOfShift,
}

/// <summary>The verdict on a period.</summary>
/// <param name="Verdict">What it is taken for.</param>
/// <param name="Counted">Its sales as they count. An outlier counts as high but ordinary.</param>
/// <param name="IsOneOff">Whether its errors say nothing of the future: a stockout, or the first change of rate within a year.</param>
internal readonly record struct Judgement(SalesVerdict Verdict, double Counted, bool IsOneOff);

/// <summary>
/// Holds each period against its forecast, and tells outliers, stockouts, lasting shifts and temporary changes apart (the kinds of
/// Chen and Liu, "Joint estimation of model parameters and outlier effects in time series", 1993).
/// </summary>
internal struct SalesCleaner(ForecastSetup setup, Ledger ledger)
{
    // A pattern foresaw a period if the forecast missed it by so many deviations, and the pattern by only this share of that. It need
    // not come as near if a temporary change ended within the year before, since the edges of a season are blurred.
    private const double MissedDeviations = 3;
    private const double ForeseenShare = 0.5;
    private const double ForeseenShareAgain = 0.8;

    private OutlierFilter outliers;
    private ShiftDetector shifts;
    private Irregularities irregularities;

    // The orders that each of the present zeros lacks, or 0 if they are not suspect.
    private double ordersPerZero;

    public readonly Irregularities Irregularities => irregularities;

    /// <summary>The periods for which sales have strayed one way, up to the latest.</summary>
    public readonly int RunLength => shifts.RunLength;

    /// <param name="seen">The period.</param>
    /// <param name="seasonal">The nearest forecast of a seasonal pattern, with or without weight, or null.</param>
    /// <param name="activity">The item before it.</param>
    [MethodImpl(Compile.Hot)]
    public Judgement Judge(in Observation seen, double? seasonal, in SalesActivity activity)
    {
        double dispersion = outliers.Dispersion(activity.Age);
        bool isForeseen = seasonal is { } forecast && IsForeseen(seen, forecast, dispersion);
        bool isRepeat = IsRepeat(seen, activity) || isForeseen;
        bool isSuspect = !activity.IsNew && !isRepeat;
        bool mayBeStockout = seen.Sold == 0 && isSuspect && OutlierFilter.IsSteady(seen.Expected, dispersion);
        if (seen.Sold > 0 || activity.Silence == 0)
            ordersPerZero = mayBeStockout ? seen.Expected / dispersion : 0;

        var (verdict, isOneOff) = activity.IsNew ? default : JudgeRun(seen, dispersion, activity.Silence, isForeseen);
        bool isOutlier = isSuspect && outliers.IsOutlier(seen.Sold, seen.Expected, activity, setup.Tuning);
        double ceiling = OutlierFilter.CeilingOf(seen.Expected, dispersion);
        if (verdict is SalesVerdict.Ordinary or SalesVerdict.Shift)
            outliers.Learn(isOutlier ? ceiling : seen.Sold, seen.Expected, activity.Age);
        if (verdict == SalesVerdict.Ordinary && isOutlier)
            verdict = SalesVerdict.Outlier;

        if (verdict == SalesVerdict.Outlier || seen.Period == ledger.EarlyOutlier?.Period)
            irregularities.Outlier = seen.Period;
        if (seen.Sold == 0)
            irregularities.NoteZero(seen.Period, activity.Silence + 1, verdict == SalesVerdict.Stockout);
        if (isRepeat)
            irregularities.Withdraw(seen.Period, seen.Sold, setup.PeriodsPerYear);
        return new(verdict, verdict == SalesVerdict.Outlier ? (seen.Expected + ceiling) / 2 : seen.Sold, isOneOff);
    }

    private (SalesVerdict Verdict, bool IsOneOff) JudgeRun(in Observation seen, double dispersion, int silence, bool isForeseen)
    {
        Tuning tuning = setup.Tuning;

        // A noisy pattern may foresee a return to normal by chance, so it overrules only a change that has lasted for half a year.
        double longest = isForeseen ? setup.PeriodsPerYear / 2 : setup.PeriodsPerYear;
        int? runStart = shifts.EndOfRun(seen, tuning);
        if ((runStart ?? shifts.EndOfShift(seen, longest, tuning)) is { } start)
        {
            bool isLone = runStart is null ? irregularities.LoneShift == start : irregularities.IsLone(start, setup.PeriodsPerYear);
            irregularities.NoteEpisode(start, seen.Period);
            ordersPerZero = 0;
            return (runStart is null ? SalesVerdict.EndOfShift : SalesVerdict.EndOfRun, isLone);
        }

        if (isForeseen)
        {
            shifts.Dismiss();
            return default;
        }

        bool isShift = shifts.Add(seen, dispersion, tuning);
        if (ordersPerZero * (silence + 1) >= tuning.MissedOrders)
        {
            if (silence < setup.LongestStockout)
                return (SalesVerdict.Stockout, true);
            (isShift, ordersPerZero) = (shifts.RunLength > 0, 0);
        }

        if (!isShift)
            return default;

        irregularities.NoteShift(shifts.Confirm(), setup.PeriodsPerYear);
        return (SalesVerdict.Shift, irregularities.LoneShift is not null);
    }

    // What a seasonal pattern foresaw and the forecast did not is nothing irregular. It is how the pattern earns its weight.
    private readonly bool IsForeseen(in Observation seen, double seasonal, double dispersion)
    {
        double missed = Math.Abs(OutlierFilter.Deviations(seen.Sold, seen.Expected, dispersion));
        double share = seen.Period - irregularities.Episode?.End <= setup.PeriodsPerYear ? ForeseenShareAgain : ForeseenShare;
        return missed > MissedDeviations && Math.Abs(OutlierFilter.Deviations(seen.Sold, seasonal, dispersion)) < share * missed;
    }

    // Whether the item has done the like before, so that this is no outlier or stockout.
    private bool IsRepeat(in Observation seen, in SalesActivity activity)
    {
        if (ledger.EarlyOutlier is { } early && early.Period == seen.Period)
            return outliers.IsRepeatedPeak(seen.Period, early.Sold, setup.PeriodsPerYear);
        if (seen.Sold > setup.Tuning.OutlierFactor * seen.Expected && activity.Age > 0)
            return outliers.IsRepeatedPeak(seen.Period, seen.Sold, setup.PeriodsPerYear);
        if (seen.Sold > 0 || activity.Silence > 0)
            return false;

        // A first zero is the season if there was one at this time in the turn before.
        foreach (Cycle cycle in setup.Cycles)
        {
            int turnBefore = seen.Period - cycle.Length;
            for (int past = Math.Max(0, turnBefore - cycle.Reach); past <= turnBefore + cycle.Reach; past++)
            {
                if (ledger[past].Sold == 0)
                    return true;
            }
        }

        return false;
    }
}
