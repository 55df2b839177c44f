using System.Globalization;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>A date as it was written: three numbers in the order given, which the text itself may or may not settle.</summary>
/// <param name="First">The first number.</param>
/// <param name="Second">The second.</param>
/// <param name="Third">The third.</param>
/// <param name="Order">Their order, or null if only the file as a whole can tell.</param>
internal readonly record struct WrittenDate(int First, int Second, int Third, DateOrder? Order)
{
    // As in spreadsheet programs, a short year up to this is in the 2000s.
    private const int LastShortYear = 49;

    // A bare number in this range is a workbook's count of days, from 1954 to 2119.
    private const int FirstSerial = 20_000;
    private const int LastSerial = 80_000;

    /// <summary>Whether there is such a day under any order.</summary>
    public bool CanExist => (Under(DateOrder.DayMonthYear) ?? Under(DateOrder.MonthDayYear) ?? Under(DateOrder.YearMonthDay)) is not null;

    public static int WholeYear(int year) => year >= 100 ? year : year + (year <= LastShortYear ? 2000 : 1900);

    public static WrittenDate Exactly(DateTime date) => new(date.Year, date.Month, date.Day, DateOrder.YearMonthDay);

    /// <summary>The date of a count of days or of a number such as 20240313, or null.</summary>
    public static WrittenDate? OfNumber(double number)
    {
        if (number is > FirstSerial and <= LastSerial)
            return Exactly(DayCounts.ToDate(number)!.Value);
        if (!double.IsInteger(number) || number is < 1900_01_01 or > 2199_12_31)
            return null;

        int digits = (int)number;
        return new(digits / 10_000, digits / 100 % 100, digits % 100, DateOrder.YearMonthDay);
    }

    /// <summary>The date of the three numbers in a text.</summary>
    public static WrittenDate OfDigits(string[] numbers, string text)
    {
        int[] parts = Array.ConvertAll(numbers, digits => int.Parse(digits, CultureInfo.InvariantCulture));
        var date = new WrittenDate(parts[0], parts[1], parts[2], null);
        if (numbers[0].Length == 4)
            return date with { Order = DateOrder.YearMonthDay };

        // Nobody who writes dots puts the month first.
        bool hasDots = numbers[2].Length == 4 && text.Count(letter => letter == '.') >= 2 && date.Second <= 12;
        return hasDots ? date with { Order = DateOrder.DayMonthYear } : date;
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
        year = WholeYear(year);
        bool exists = year is >= 1900 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new(year, month, day) : null;
    }
}
