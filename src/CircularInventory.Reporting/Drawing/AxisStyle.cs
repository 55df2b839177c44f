using CircularInventory.Reporting.Wording;
using OxyPlot.Axes;

namespace CircularInventory.Reporting.Drawing;

/// <summary>The house style of an axis: its title, unit and numbers.</summary>
internal static class AxisStyle
{
    private const int TickDigits = 10;

    private static readonly (double Size, string Suffix)[] Magnitudes = [(1e12, "tn"), (1e9, "bn"), (1e6, "M")];

    public static T Styled<T>(this T axis, AxisPosition position, string title, string unit, Extent range)
        where T : Axis
    {
        bool isAcross = position == AxisPosition.Bottom;
        bool isPercent = Phrases.IsPercent(unit);
        axis.Position = position;
        axis.Title = Labels.ForChart(title);
        if (unit.Length > 0)
            axis.Unit = isPercent ? "%" : Labels.ForChart(unit);
        axis.Minimum = range.Min;
        axis.Maximum = range.Max;
        axis.TitleFormatString = "{0} ({1})";
        axis.LabelFormatter = isPercent ? share => Tick(100 * share) : TicksFor(range);
        axis.ClipTitle = false;
        axis.MinorTickSize = 0;
        axis.AxisTitleDistance = isAcross ? 8 : 15;
        axis.IntervalLength = isAcross ? 40 : 30;
        return axis;
    }

    private static Func<double, string> TicksFor(Extent range)
    {
        double largest = Math.Max(Math.Abs(range.Min), Math.Abs(range.Max));
        foreach (var (size, suffix) in Magnitudes)
        {
            if (largest >= size && largest < 1000 * size)
                return value => value == 0 ? "0" : Tick(value / size) + suffix;
        }

        return Tick;
    }

    private static string Tick(double value) => Numbers.Significant(value, TickDigits);
}
