using System.Globalization;
using CircularInventory.Analysis;
using CircularInventory.Pools;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Plans;

/// <summary>The page of the pools that a log of trips asks for. With several kinds, a table of all comes before the largest.</summary>
internal sealed class PoolPlanPage(PoolPlan plan, Page page)
{
    private const int MostInFull = 6;
    private const int MostListed = 200;

    private bool IsOneKind => plan.Pools.Count + plan.Unsized.Count == 1;

    public string Write()
    {
        SizedPool[] largest = [.. plan.Pools.OrderByDescending(pool => pool.PoolSize)];
        page.Headline(
            IsOneKind
                ? new PoolSections(largest[0].PerYear).Headline(page.Say)
                : $"Own {page.Say.Count(largest.Sum(pool => (double)pool.PoolSize))} of {Text.Count(largest.Length, "kind")}."
        );
        page.Paragraph(Basis());
        if (!IsOneKind)
            List(largest);
        foreach (SizedPool pool in largest.Where(pool => pool.PoolSize > 0).Take(MostInFull))
            Describe(pool);
        return page.ToHtml();
    }

    private static string Name(DateOnly day) => day.ToString("d MMM yyyy", CultureInfo.InvariantCulture);

    private static string Days(double days) => days == 1 ? "1 day" : $"{Numbers.Significant(days, 3)} days";

    private IEnumerable<string> Basis()
    {
        yield return $"This comes from replaying the log, and scoring the trips from {Name(plan.From)} to {Name(plan.To)}.";
        if (plan.Settings.Growth is not 0 and var growth)
            yield return $"Demand is taken as {Numbers.Percent(Math.Abs(growth))} {(growth > 0 ? "higher" : "lower")} than it was.";
        if (plan.Settings.TurnaroundTime > 0)
            yield return $"A unit that comes back is ready again after {Days(plan.Settings.TurnaroundTime)}.";
    }

    private void List(SizedPool[] largest)
    {
        page.Table(
            TableStyle.Figures,
            ["Kind", "Own", "Fill rate", "In the test", "Days away", "Lost"],
            from pool in largest.Take(MostListed)
            select new[]
            {
                pool.Kind,
                Numbers.Count(pool.PoolSize),
                Numbers.Percent(pool.FillRate),
                pool.Backtest is { } test ? Numbers.Percent(test.FillRate) : "",
                Numbers.Significant(pool.UseTime, 3),
                Numbers.Percent(pool.LossShare),
            },
            row => row >= MostInFull && largest[row].Warnings is [_, ..] all ? string.Join(' ', all.Select(each => each.Message)) : null
        );
        string test = "“In the test” is what a pool that was sized on earlier days would have met later.";
        page.Note(largest.Length > MostListed ? $"These are the {MostListed} largest pools. {test}" : test);
        page.Warnings(plan.Unsized.Take(MostListed).Select(pool => $"{Text.Quote(pool.Kind)} cannot be sized. {pool.Reason}"));
    }

    private void Describe(SizedPool pool)
    {
        var sections = new PoolSections(pool.PerYear);
        if (!IsOneKind)
        {
            page.Section(pool.Kind.Length > 0 ? pool.Kind : "No kind");
            page.Paragraph(sections.Headline(page.Say));
        }

        page.Paragraph(sections.Remarks(page.Say).Prepend($"A trip takes {Days(pool.UseTime)} on average."));
        page.Warnings(pool.Warnings.Select(warning => IsOneKind ? warning.Message : $"{Text.Quote(pool.Kind)}: {warning.Message}"));
        if (pool.Warnings.All(warning => warning.Code != WarningCode.BacktestFallsShort))
        {
            Section("How it would have done");
            page.Paragraph(pool.Backtest?.ToString() ?? "The log is too short to test the size on later days.");
        }

        Section("What a change would bring");
        var changes = Changes(pool, sections).ToList();
        CancellationToken token = page.CancellationToken;
        var outcomes = Batch.Run(changes, change => pool.SolveWith(change.Settings, token), cancellationToken: token);
        foreach (var (change, outcome) in changes.Zip(outcomes))
        {
            if (outcome.Result is { } changed)
                page.Paragraph(change.Words, sections.Effect(changed, page.Say));
        }

        Section("Charts");
        IReadOnlyList<double> away = pool.UnitsAwayByDay();
        double reach = Math.Max(Math.Max(3, 0.15 * pool.PoolSize), Math.Min(away.Max() - pool.PoolSize, pool.PoolSize));
        page.Charts(sections.Pictures(reach, pool.Evaluate, token).Prepend(() => AwayOverTime(away, pool.PoolSize)));
    }

    // With several kinds, each has one section.
    private void Section(string heading)
    {
        if (IsOneKind)
            page.Section(heading);
    }

    private IEnumerable<(string Words, PoolSettings Settings)> Changes(SizedPool pool, PoolSections sections)
    {
        PoolSettings now = plan.Settings;
        if (sections.HigherTarget is var (words, target))
            yield return (words, now with { MinFillRate = target });

        // Most logs are in whole days, and a part of one would change nothing there.
        double shorter = (1 - PoolSections.Cut) * now.TurnaroundTime;
        shorter = double.IsInteger(now.TurnaroundTime) ? Math.Floor(shorter) : shorter;
        yield return now.TurnaroundTime > 0
            ? ($"A turnaround of {Days(shorter)} in place of {Days(now.TurnaroundTime)}:", now with { TurnaroundTime = shorter })
            : ("No turnaround is counted. With one of a day:", now with { TurnaroundTime = 1 });

        double avoided = 1 - (1 - now.AvoidedLossShare) * (1 - PoolSections.Cut);
        if (pool.LossShare > 0)
            yield return (PoolSections.FewerLosses, now with { AvoidedLossShare = avoided });
    }

    private Chart AwayOverTime(IReadOnlyList<double> away, int size)
    {
        const int MostPoints = 800;
        const int MostNames = 3;
        int step = 1 + away.Count / MostPoints;
        var canvas = new Canvas("Units away against the pool") { Note = "Wherever the line is above the pool, trips are turned away." };
        var days = canvas.X("", "", new(0, Math.Max(1, away.Count - 1)));
        (days.Title, days.MajorStep) = (null, Math.Ceiling((away.Count + 1.0) / MostNames));
        days.LabelFormatter = day => day < away.Count ? Name(plan.From.AddDays((int)Math.Round(day))) : "";
        canvas.Y("Away", "units", Extent.Around([.. away, size, 0]));
        canvas.Line("Away if all are served", away.Chunk(step).Select((chunk, i) => ((double)i * step, chunk.Max())));
        canvas.Line("Pool", [(0, size), (Math.Max(1, away.Count - 1), size)]);
        return canvas.Finish();
    }
}
