using OxyPlot.Axes;

namespace CircularInventory.Reporting.Drawing;

/// <summary>An axis that spaces its numbers by their width, so that they never overprint at any size of chart.</summary>
internal sealed class NumberAxis : LinearAxis
{
    private const double LabelGap = 10;
    private const int MostTicks = 1000;

    private static readonly double[] RoundSteps = [1, 2, 5];
    private static readonly double[] FinerSteps = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

    protected override double CalculateActualInterval(
        double availableSize,
        double maxIntervalSize,
        double minIntervalCount,
        double maxIntervalCount
    )
    {
        double pixelsPerUnit = Math.Abs(availableSize / (ClipMaximum - ClipMinimum));
        double least = maxIntervalSize / pixelsPerUnit;
        if (!double.IsNormal(least) || Math.Abs(availableSize) > MostTicks * maxIntervalSize)
            return base.CalculateActualInterval(availableSize, maxIntervalSize, minIntervalCount, maxIntervalCount);

        // One number alone gives no scale, so a less round step is better than that.
        double round = FirstThatFits(RoundSteps);
        return Ticks(round).Count() >= 2 ? round : FirstThatFits(FinerSteps);

        double FirstThatFits(double[] steps) =>
            Enumerable
                .Range((int)Math.Floor(Math.Log10(least)), 4)
                .SelectMany(power => steps.Select(step => step * Math.Pow(10, power)))
                .FirstOrDefault(step => step >= least && step * pixelsPerUnit >= RoomFor(step), ClipMaximum - ClipMinimum);
    }

    private IEnumerable<double> Ticks(double step)
    {
        double first = Math.Ceiling(ClipMinimum / step);
        return Enumerable.Range(0, MostTicks).Select(i => (first + i) * step).TakeWhile(tick => tick <= ClipMaximum);
    }

    private double RoomFor(double step)
    {
        if (!IsHorizontal())
            return 0;
        return LabelGap + Ticks(step).Select(tick => TextMeasurer.Width(FormatValue(tick), ActualFontSize)).DefaultIfEmpty().Max();
    }
}
