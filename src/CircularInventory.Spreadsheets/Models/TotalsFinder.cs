using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Finds totals rows by their label and by adding up the rows above, since a product can be called Total too.</summary>
internal sealed class TotalsFinder(int[] columns, char? separator)
{
    // Two columns of a sweep, such as 100, 200, 300 and 1, 2, 3, add up by chance.
    private const int SumsBeyondChance = 3;

    private readonly double?[] numbers = new double?[columns.Length];
    private readonly (double Sum, long Count)[] table = new (double, long)[columns.Length];
    private readonly (double Sum, long Count)[] section = new (double, long)[columns.Length];
    private bool modelsHaveLabels;
    private bool followsTotals;
    private bool hasSections;

    /// <summary>Takes each row in turn, and gives it back as totals, as a model with a doubt, or as it was.</summary>
    /// <param name="row">The row.</param>
    /// <param name="label">Its name, or null.</param>
    /// <param name="isComplete">Whether it states enough to be a model.</param>
    public SortedRow Sort(SortedRow row, string? label, bool isComplete)
    {
        for (int i = 0; i < columns.Length; i++)
            numbers[i] = NumberIn(row.Row[columns[i]]);

        bool hasNumbers = Array.Exists(numbers, number => number.HasValue);
        TotalVerdict verdict = Judge(row.Row, label, isComplete);
        if (verdict == TotalVerdict.Totals)
        {
            Array.Clear(section);
            hasSections = true;
            followsTotals = true;
            return row with { Role = RowRole.Totals };
        }

        if (verdict == TotalVerdict.Doubtful)
            return row with { Doubt = "The row looks like a total or an average of other rows, but was solved as a product." };

        if (hasNumbers)
        {
            Add(table);
            Add(section);
            modelsHaveLabels = label is not null;
            followsTotals = false;
        }

        return row;
    }

    private TotalVerdict Judge(Row row, string? label, bool isComplete)
    {
        if (label is not null && TotalWords.AreIn(label))
        {
            Tally near = Compare(Totals.Rounding);
            bool awaitsValues = columns.Any(column => row[column].Value is UncalculatedFormula);
            if (TotalWords.Is(label))
                return near.Sums > 0 || near.Summarises || !isComplete || awaitsValues ? TotalVerdict.Totals : TotalVerdict.Doubtful;
            if (near.Sums == 0 && !near.Summarises)
                return TotalVerdict.Model;
            return !isComplete || near is { Sums: > 0, Others: 0 } ? TotalVerdict.Totals : TotalVerdict.Doubtful;
        }

        // Beside Low and High, Average is a scenario.
        if (label is not null && TotalWords.IsAverage(label) && Compare(Totals.Rounding) is { Others: 0, Means: > 0 })
            return isComplete && !followsTotals ? TotalVerdict.Doubtful : TotalVerdict.Totals;

        if (Compare(Totals.Exact) is not { Others: 0, Sums: > 0 } exact)
            return TotalVerdict.Model;
        if (label is null && (modelsHaveLabels || !isComplete))
            return TotalVerdict.Totals;
        return exact.Sums >= SumsBeyondChance ? TotalVerdict.Doubtful : TotalVerdict.Model;
    }

    /// <summary>How the row's numbers relate to those of the whole table, or of the rows since the last total if they fit better.</summary>
    private Tally Compare(double tolerance)
    {
        Tally withTable = Compare(table, tolerance);
        Tally withSection = hasSections ? Compare(section, tolerance) : withTable;
        return withSection.Others < withTable.Others ? withSection : withTable;
    }

    private Tally Compare((double Sum, long Count)[] above, double tolerance)
    {
        Tally tally = default;
        for (int i = 0; i < numbers.Length; i++)
        {
            var (sum, count) = above[i];
            if (numbers[i] is not { } number || (number == 0 && sum == 0))
                continue;

            if (count == 0)
                tally.Others++;
            else if (Totals.IsNear(number, sum, tolerance) && count > 1)
                tally.Sums++;
            else if (Totals.IsNear(number, sum / count, tolerance))
                tally.Means++;
            else
                tally.Others++;
        }

        return tally;
    }

    private double? NumberIn(Cell cell)
    {
        // A curve or a word is no number, and trying it as one is slow.
        double? number = cell.Number;
        if (cell.Value is string text && text.AsSpan().ContainsAnyInRange('0', '9') && !text.EndsWith(')'))
            number = NumberReader.ReadAny(text, separator);
        return cell.IsEntered && number is { } finite && double.IsFinite(finite) ? number : null;
    }

    private void Add((double Sum, long Count)[] sums)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            if (numbers[i] is { } number)
                sums[i] = (sums[i].Sum + number, sums[i].Count + 1);
        }
    }

    private enum TotalVerdict
    {
        Model,
        Doubtful,
        Totals,
    }

    /// <summary>How many of a row's numbers are their column's sum, its mean, or neither. The sum of one row counts as its mean.</summary>
    private record struct Tally(int Sums, int Means, int Others)
    {
        public readonly bool Summarises => Others == 0 && Sums + Means > 0;
    }
}
