namespace CircularInventory.Spreadsheets;

/// <summary>Which way a row of headings runs from left to right.</summary>
internal enum LabelOrder
{
    OldestFirst,
    NewestFirst,
    Unclear,
}

/// <summary>Works out the order of periods whose headings are no whole dates, and so cannot be sorted.</summary>
internal static class LabelOrders
{
    private const int LongestMonth = 31;
    private const int Year = 12 * LongestMonth;

    /// <summary>Headings such as Jan or Feb 5, which go round in a circle. The day is 0 where there is none.</summary>
    public static LabelOrder OfMonths(IEnumerable<(int Month, double Day)> headings)
    {
        double[] steps = Steps([.. headings.Select(heading => heading.Month * LongestMonth + heading.Day)]);
        double[] ahead = Array.ConvertAll(steps, step => (step + Year) % Year);
        if (ahead.All(step => step is > 0 and <= Year / 2))
            return LabelOrder.OldestFirst;
        return ahead.All(step => step >= Year - Year / 4) ? LabelOrder.NewestFirst : LabelOrder.Unclear;
    }

    /// <summary>Headings with one number, such as W7, which may start again in a new year.</summary>
    public static LabelOrder OfCounts(double[] numbers)
    {
        var pairs = numbers.Zip(numbers.Skip(1), (left, right) => (Left: left, Right: right)).ToList();
        bool stepsDown = pairs.Exists(pair => pair.Right == pair.Left - 1);
        if (stepsDown && pairs.TrueForAll(pair => pair.Right == pair.Left - 1 || (pair.Left <= 1 && pair.Right > pair.Left + 1)))
            return LabelOrder.NewestFirst;
        return pairs.TrueForAll(pair => pair.Right > pair.Left || pair.Right <= 1) ? LabelOrder.OldestFirst : LabelOrder.Unclear;
    }

    /// <summary>Headings with several numbers, of which the year is the first or the last, as in 2024 Q1 or Q1 24.</summary>
    public static LabelOrder OfSeveral(double[][] numbers)
    {
        int[] byFirst = Directions(numbers);
        int[] byLast = Directions([.. numbers.Select(label => Enumerable.Reverse(label).ToArray())]);
        if (byFirst.All(direction => direction > 0) || byLast.All(direction => direction > 0))
            return LabelOrder.OldestFirst;

        bool falls = byFirst.All(direction => direction < 0) || byLast.All(direction => direction < 0);
        return falls ? LabelOrder.NewestFirst : LabelOrder.Unclear;
    }

    public static double[] Steps(double[] numbers) => [.. numbers.Skip(1).Zip(numbers, (right, left) => right - left)];

    private static int[] Directions(double[][] labels) =>
        [.. labels.Skip(1).Zip(labels, (right, left) => right.AsSpan().SequenceCompareTo(left))];
}
