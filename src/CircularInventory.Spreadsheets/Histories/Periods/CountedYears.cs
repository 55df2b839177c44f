using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Counts through years whose periods have no dates: fiscal years, years of 13 periods, and weeks that are not ISO.</summary>
internal sealed class CountedYears
{
    private const int LongYearOfWeeks = 53;

    private readonly Dictionary<(int Year, int Number), int> places = [];
    private readonly List<string> names = [];

    public CountedYears(PeriodLabel[] labels, PeriodUnit unit, int perYear, ReadingLog log)
    {
        (int Year, int Number)[] seen = [.. labels.Select(label => (label.Year!.Value, label.Number))];
        int start = unit == PeriodUnit.Period || !labels.Any(label => label.IsFiscal) ? 1 : Start(seen, perYear);
        if (unit == PeriodUnit.Month && labels.All(label => label.Unit == PeriodUnit.Month))
            log.Tell(NoticeCode.FiscalYears, DateTimeFormatInfo.InvariantInfo.GetMonthName(start));

        HashSet<(int, int)> extra = unit == PeriodUnit.Week ? [.. seen.Where(week => week.Number is 0 or LongYearOfWeeks)] : [];
        for (int year = seen.Min().Year, last = seen.Max().Year; year <= last; year++)
        {
            var numbers = Enumerable.Range(0, perYear + 2).Where(n => (n >= 1 && n <= perYear) || extra.Contains((year, n)));
            foreach (int number in numbers.OrderBy(number => start > 1 && number < start))
            {
                places[(year, number)] = names.Count;
                names.Add(FormattableString.Invariant($"{year}-{unit.ToString()[0]}{number:00}"));
            }
        }
    }

    /// <summary>
    /// The number with which a year starts: the one that leaves the fewest gaps and, of those, best fits the order of the file.
    /// </summary>
    public static int Start((int Year, int Number)[] seen, int perYear)
    {
        return Enumerable
            .Range(1, perYear)
            .MinBy(start =>
            {
                int[] places = Array.ConvertAll(seen, each => each.Year * perYear + (each.Number - start + perYear) % perYear);
                return (
                    Extent: places.Max() - places.Min(),
                    Jumps: places.Zip(places.Skip(1)).Count(pair => pair.Second != pair.First + 1)
                );
            });
    }

    public int? PlaceOf(PeriodLabel label) => places.TryGetValue((label.Year!.Value, label.Number), out int place) ? place : null;

    public string NameOf(int place) => names[place];
}
