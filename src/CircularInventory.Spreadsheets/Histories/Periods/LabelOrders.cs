using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Which way a row of headings runs from left to right.</summary>
internal enum LabelOrder
{
    OldestFirst,
    NewestFirst,
    Unclear,
}

/// <summary>Works out the order of periods whose headings are no whole dates, and so cannot be sorted.</summary>
internal static partial class LabelOrders
{
    private const int LongestMonth = 31;
    private const int Year = 12 * LongestMonth;

    /// <summary>The order of headings that are written alike, or null if they are more like a row of sales.</summary>
    public static LabelOrder? Of(PeriodHeading[] headings)
    {
        string[] names = Array.ConvertAll(headings, heading => heading.Name ?? "");
        if (Array.TrueForAll(headings, heading => heading.Label is { Unit: PeriodUnit.Month or PeriodUnit.Day }) && names.Any(HasMonthName))
            return OfMonths(headings.Select(heading => heading.Label!.Value));

        string form = FormOf(names[0]);
        double[][] labels = Array.ConvertAll(names, NumbersIn);
        if (labels.Any(label => label.Length != 1))
            return form is "#.#" or "#,#" ? null : OfSeveral(labels);

        // M-3, M-2, M-1 counts down to the present, whereas Week-1, Week-2 counts up.
        double[] numbers = Array.ConvertAll(labels, label => label[0]);
        LabelOrder order = form.Contains('-', StringComparison.Ordinal) ? LabelOrder.OldestFirst : OfCounts(numbers);

        // A row of sales is bare numbers too, but does not count in ones, or start again only as weeks do in a new year.
        double[] steps = Steps(numbers);
        int restarts = steps.Count(step => step != (order == LabelOrder.NewestFirst ? -1 : 1));
        return form != "#" || restarts <= steps.Length / 10 ? order : null;
    }

    /// <summary>A text in capitals with # for each number, which is the same for headings that are written alike.</summary>
    public static string FormOf(string text) => Digits().Replace(text, "#").ToUpperInvariant();

    public static bool HasMonthName(string text) => Letters().Matches(text).Any(word => MonthNames.Find(word.Value) > 0);

    /// <summary>Headings such as Jan or Feb 5, which go round in a circle.</summary>
    public static LabelOrder OfMonths(IEnumerable<PeriodLabel> months)
    {
        double[] steps = Steps([.. months.Select(month => month.Number * LongestMonth + (month.DayOfMonth ?? 0))]);
        double[] ahead = Array.ConvertAll(steps, step => (step + Year) % Year);
        if (ahead.All(step => step is > 0 and <= Year / 2))
            return LabelOrder.OldestFirst;
        return ahead.All(step => step >= Year - Year / 4) ? LabelOrder.NewestFirst : LabelOrder.Unclear;
    }

    /// <summary>Headings with one number, such as W7, which may start again in a new year.</summary>
    private static LabelOrder OfCounts(double[] numbers)
    {
        var pairs = numbers.Zip(numbers.Skip(1), (left, right) => (Left: left, Right: right)).ToList();
        bool stepsDown = pairs.Exists(pair => pair.Right == pair.Left - 1);
        if (stepsDown && pairs.TrueForAll(pair => pair.Right == pair.Left - 1 || (pair.Left <= 1 && pair.Right > pair.Left + 1)))
            return LabelOrder.NewestFirst;

        bool wrapsOnce = numbers[^1] < numbers[0] && pairs.Count > 1 && pairs.Count(pair => pair.Right <= pair.Left) == 1;
        bool rises = wrapsOnce || pairs.TrueForAll(pair => pair.Right > pair.Left || pair.Right <= 1);
        return rises ? LabelOrder.OldestFirst : LabelOrder.Unclear;
    }

    /// <summary>Headings with several numbers, of which the year is the first or the last, as in 2024 H1 or H1 24.</summary>
    private static LabelOrder OfSeveral(double[][] numbers)
    {
        int[] byFirst = Directions(numbers);
        int[] byLast = Directions([.. numbers.Select(label => Enumerable.Reverse(label).ToArray())]);
        if (byFirst.All(direction => direction > 0) || byLast.All(direction => direction > 0))
            return LabelOrder.OldestFirst;

        bool falls = byFirst.All(direction => direction < 0) || byLast.All(direction => direction < 0);
        return falls ? LabelOrder.NewestFirst : LabelOrder.Unclear;
    }

    private static double[] NumbersIn(string text) =>
        [.. Digits().Matches(text).Select(digits => double.Parse(digits.Value, CultureInfo.InvariantCulture))];

    private static double[] Steps(double[] numbers) => [.. numbers.Skip(1).Zip(numbers, (right, left) => right - left)];

    private static int[] Directions(double[][] labels) =>
        [.. labels.Skip(1).Zip(labels, (right, left) => right.AsSpan().SequenceCompareTo(left))];

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();
}
