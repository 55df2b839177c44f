using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets;

/// <summary>A date as it was written: three numbers in the order given, which the text itself may or may not settle.</summary>
/// <param name="First">The first number.</param>
/// <param name="Second">The second.</param>
/// <param name="Third">The third.</param>
/// <param name="Order">Their order, or null if only the file as a whole can tell.</param>
internal readonly partial record struct WrittenDate(int First, int Second, int Third, DateOrder? Order)
{
    private const int LongestDate = 80;

    // As in spreadsheet programs, a short year up to this is in the 2000s.
    private const int LastShortYear = 49;

    // A bare number in this range is a workbook's count of days, from 1954 to 2119.
    private const int FirstSerial = 20_000;
    private const int LastSerial = 80_000;

    /// <summary>
    /// The date in a cell, or null if it holds none. A month or a week stands for its first day, and a time of day is dropped.
    /// </summary>
    public static WrittenDate? Of(Cell cell)
    {
        if (cell.Date is { } date)
            return Exactly(date);
        if (cell.Number is { } number)
            return OfNumber(number);
        return cell.Value is string { Length: <= LongestDate } text ? Parse(text) : null;
    }

    /// <summary>The date under an order, or null if there is no such day.</summary>
    public DateOnly? Under(DateOrder fileOrder)
    {
        var (year, month, day) = (Order ?? fileOrder) switch
        {
            DateOrder.DayMonthYear => (Third, Second, First),
            DateOrder.MonthDayYear => (Third, First, Second),
            _ => (First, Second, Third),
        };
        if (year < 100)
            year += year <= LastShortYear ? 2000 : 1900;
        bool exists = year is >= 1900 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new(year, month, day) : null;
    }

    private static WrittenDate Exactly(DateTime date) => new(date.Year, date.Month, date.Day, DateOrder.YearMonthDay);

    private static WrittenDate? OfNumber(double number) =>
        number switch
        {
            >= FirstSerial and <= LastSerial => Exactly(DayCounts.ToDate(number)!.Value),
            _ when !double.IsInteger(number) => null,
            >= 1900_01 and <= 2199_12 => new((int)number / 100, (int)number % 100, 1, DateOrder.YearMonthDay),
            >= 1900_01_01 and <= 2199_12_31 => new(
                (int)number / 10_000,
                (int)number / 100 % 100,
                (int)number % 100,
                DateOrder.YearMonthDay
            ),
            _ => null,
        };

    private static WrittenDate? Parse(string text)
    {
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly plain))
            return plain.Year < 100 ? null : new(plain.Year, plain.Month, plain.Day, DateOrder.YearMonthDay);

        text = TimeOfDay().Replace(Numbers.InAscii(text), " ").Trim();
        if (BareNumber().IsMatch(text))
            return OfNumber(double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture));
        if (YearAndWeek().Match(text) is { Success: true } week)
        {
            var (year, number) = (Digits(week.Groups["year"].Value), Digits(week.Groups["week"].Value));
            return number >= 1 && number <= ISOWeek.GetWeeksInYear(year)
                ? Exactly(ISOWeek.ToDateTime(year, number, DayOfWeek.Monday))
                : null;
        }

        if (YearAndQuarter().Match(text) is { Success: true } quarter)
            return new(Digits(quarter.Groups["year"].Value), 3 * Digits(quarter.Groups["quarter"].Value) - 2, 1, DateOrder.YearMonthDay);

        string[] numbers = [.. Number().Matches(text).Select(found => found.Value)];
        string[] words = [.. Word().Matches(text).Select(found => found.Value)];

        // Databases write the year 0001 for a date that is not set, and that is no short year.
        if (numbers.Any(number => number is { Length: > 4 } or ['0', '0', _, _]))
            return null;

        // A weekday stands first, and the French for Tuesday starts like March.
        int month = words.Select(MonthNames.Find).LastOrDefault(found => found > 0);
        if (month > 0)
            return WithMonthName(numbers, month);
        return numbers.Length == 3 || words.All(word => word is "M" or "年" or "月" or "년" or "월") ? AllDigits(numbers, text) : null;
    }

    private static WrittenDate? WithMonthName(string[] numbers, int month) =>
        numbers switch
        {
            [{ Length: 2 or 4 } year] => new(Digits(year), month, 1, DateOrder.YearMonthDay),
            [{ Length: 4 } year, var day] => new(Digits(year), month, Digits(day), DateOrder.YearMonthDay),
            [var day, { Length: 2 or 4 } year] => new(Digits(year), month, Digits(day), DateOrder.YearMonthDay),
            _ => null,
        };

    private static WrittenDate? AllDigits(string[] numbers, string text) =>
        numbers switch
        {
            [{ Length: 4 } year, var month] => new(Digits(year), Digits(month), 1, DateOrder.YearMonthDay),
            [var month, { Length: 4 } year] => new(Digits(year), Digits(month), 1, DateOrder.YearMonthDay),
            [{ Length: 4 } year, var month, var day] => new(Digits(year), Digits(month), Digits(day), DateOrder.YearMonthDay),

            // Nobody who writes dots puts the month first.
            [var day, var month, { Length: 4 } year] when text.Count(letter => letter == '.') >= 2 && Digits(month) <= 12 => new(
                Digits(day),
                Digits(month),
                Digits(year),
                DateOrder.DayMonthYear
            ),
            [var first, var second, var third] => new(Digits(first), Digits(second), Digits(third), null),
            _ => null,
        };

    private static int Digits(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"(T|\s+|^)[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?(\s*[AaPp]\.?[Mm]\.?)?(\s*(Z|UTC|GMT))?(\s*[-+][0-9]{2}(:?[0-9]{2})?)?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex TimeOfDay();

    [GeneratedRegex("^[0-9]{5,8}([.,][0-9]+)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex BareNumber();

    [GeneratedRegex(
        @"^((?<year>(19|2[01])[0-9]{2})[-/ ]?(W|WK|CW|KW|Week)[- ]?(?<week>[0-9]{1,2})"
            + @"|(W|WK|CW|KW|Week)[- ]?(?<week>[0-9]{1,2})[-/, ]+(?<year>(19|2[01])[0-9]{2}))$",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex YearAndWeek();

    [GeneratedRegex("^((?<year>[0-9]{4})[-/ ]?Q(?<quarter>[1-4]))$", RegexOptions.ExplicitCapture)]
    private static partial Regex YearAndQuarter();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
