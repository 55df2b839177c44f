using System.Globalization;
using System.Text.RegularExpressions;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads the period in a cell, such as 13/03/2024, Mar-24, 2024-W11, FY24 P03, 202403 or 3.</summary>
internal static partial class PeriodLabels
{
    private const int LongestLabel = 80;
    private const int MostWeeks = 53;

    // Twelve months and the four special periods of closing a year.
    private const int MostAccountingPeriods = 16;

    private static readonly string[] Fillers = GlossaryWords.List("st nd rd th er de del of y t z 年 日 년 일");

    /// <summary>The period that fills a cell, or null. A whole date may have words beside it, such as its weekday.</summary>
    public static PeriodLabel? Of(Cell cell) =>
        Within(cell, out string words) is { } label && (words.Length == 0 || (label.Date is not null && !TotalWords.AreIn(words)))
            ? label
            : null;

    /// <summary>The period in a cell, or null, and the cell's other words.</summary>
    public static PeriodLabel? Within(Cell cell, out string words)
    {
        words = "";
        if (cell.Date is { } date)
            return PeriodLabel.OfDay(WrittenDate.Exactly(date));
        if (cell.Number is { } number && (double.IsInteger(number) || cell.Format is null))
            return OfNumber(number);

        string text = cell.Text;
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly plain))
            return plain.Year < 100 ? null : PeriodLabel.OfDay(new(plain.Year, plain.Month, plain.Day, DateOrder.YearMonthDay));

        words = text.Trim();
        if (text.Length > LongestLabel)
            return null;

        text = TimeOfDay().Replace(NumberReader.InAscii(text), " ").Trim();
        if (BareNumber().IsMatch(text))
        {
            words = "";
            return OfNumber(double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture));
        }

        List<string> tokens = [.. Token().Matches(text).Select(token => token.Value)];
        if (OfTokens(tokens, text) is not { } label)
            return null;

        words = string.Join(' ', tokens.Where(token => !IsNumber(token) && !Fillers.Contains(token.ToUpperInvariant())));
        return label;
    }

    /// <summary>The same in a column. Only its heading can tell that 03/24 and 03-Mar are months, and that 2347 is a week.</summary>
    public static PeriodLabel? Of(Cell cell, Heading heading)
    {
        if (Of(cell) is not { } label)
            return heading.Role is Role.Month or Role.Period ? ShortMonth(cell.Text) : null;
        if (heading.Role == Role.Month && label.DayOfMonth == label.Number)
            return new(PeriodUnit.Month, null, label.Number);

        bool mayHaveShortYear = heading.Role == Role.Week && cell.Text.Length == 4 && cell.Text.All(char.IsAsciiDigit);
        return mayHaveShortYear && Digits(cell.Text[2..]) is >= 1 and <= MostWeeks and int week && cell.Text[0] != '0'
            ? new(PeriodUnit.Week, YearOf(cell.Text[..2]), week)
            : label.Under(heading);
    }

    /// <summary>The month of a text such as 03/24 or 24-03, or null.</summary>
    public static PeriodLabel? ShortMonth(string text)
    {
        if (TwoShortNumbers().Match(text) is not { Success: true } parts)
            return null;

        var (first, second) = (Digits(parts.Groups[1].Value), Digits(parts.Groups[2].Value));
        var (month, year) = (Math.Min(first, second), Math.Max(first, second));
        return month is >= 1 and <= 12 && year > 12 ? new(PeriodUnit.Month, WrittenDate.WholeYear(year), month) : null;
    }

    private static PeriodLabel? OfNumber(double number)
    {
        if (WrittenDate.OfNumber(number) is { } date)
            return PeriodLabel.OfDay(date);
        if (!double.IsInteger(number) || number is < 0 or > int.MaxValue)
            return null;

        int whole = (int)number;
        if (IsYear(whole))
            return PeriodLabel.OfYear(whole);
        if (IsYear(whole / 100) && whole % 100 <= MostWeeks)
            return new(PeriodUnit.Unstated, whole / 100, whole % 100);
        if (IsYear(whole / 1000) && whole % 1000 is >= 1 and <= MostAccountingPeriods)
            return new(PeriodUnit.Period, whole / 1000, whole % 1000);
        return whole <= HistoryLimits.MostPeriods ? new(PeriodUnit.Unstated, null, whole) : null;
    }

    /// <summary>Removes the words that it uses from the tokens.</summary>
    private static PeriodLabel? OfTokens(List<string> tokens, string text)
    {
        string[] numbers = [.. tokens.Where(IsNumber)];

        // Databases write the year 0001 for a date that is not set, and that is no short year.
        if (numbers.Any(number => number is { Length: > 4 } or ['0', '0', _, _]))
            return null;

        bool isFiscal = tokens.RemoveAll(token => RoleOf(token) == Role.FiscalYear) > 0;
        tokens.RemoveAll(token => RoleOf(token) == Role.Year);

        // A weekday stands first, and the French for Tuesday starts like March.
        int named = tokens.FindLastIndex(token => MonthNames.Find(token) > 0);
        if (named >= 0)
        {
            int month = MonthNames.Find(tokens[named]);
            tokens.RemoveAt(named);
            return WithMonthName(numbers, month, isFiscal);
        }

        int marker = tokens.FindIndex(token => UnitOf(token, numbers) != PeriodUnit.Unstated);
        if (numbers.Length == 3 && (marker < 0 || !isFiscal))
            return PeriodLabel.OfDay(WrittenDate.OfDigits(numbers, text));
        if (marker < 0)
            return numbers.Length == 2 && !isFiscal && !YearAndNumber().IsMatch(text) ? null : Unmarked(numbers, isFiscal);

        // M-3 is three months ago.
        if (numbers.Length == 1 && text.StartsWith("M-", StringComparison.OrdinalIgnoreCase))
            return null;

        PeriodUnit unit = UnitOf(tokens[marker], numbers);
        bool marksFirst = !tokens.Take(marker).Any(IsNumber);
        tokens.RemoveAt(marker);
        return Marked(unit, numbers, marksFirst) is { } label ? label with { IsFiscal = isFiscal } : null;
    }

    private static PeriodLabel? WithMonthName(string[] numbers, int month, bool isFiscal)
    {
        var label = new PeriodLabel(PeriodUnit.Month, null, month) { IsFiscal = isFiscal };
        return numbers switch
        {
            [] => label,
            [{ Length: 1 } day] => label with { DayOfMonth = Digits(day) },
            [{ Length: 2 } either] when !isFiscal => label with { Year = YearOf(either), DayOfMonth = Digits(either) },
            [{ Length: 2 or 4 } year] when IsYear(YearOf(year)) => label with { Year = YearOf(year) },
            [{ Length: 4 } year, var day] => PeriodLabel.OfDay(new(Digits(year), month, Digits(day), DateOrder.YearMonthDay)),
            [var day, { Length: 2 or 4 } year] => PeriodLabel.OfDay(new(Digits(year), month, Digits(day), DateOrder.YearMonthDay)),
            _ => null,
        };
    }

    private static PeriodLabel? Unmarked(string[] numbers, bool isFiscal)
    {
        int[] values = Array.ConvertAll(numbers, Digits);
        return values switch
        {
            [var year] when IsYear(year) || (isFiscal && year < 100) => PeriodLabel.OfYear(WrittenDate.WholeYear(year), isFiscal),
            [var year, var next]
                when (IsYear(year) && next == year + 1) || (isFiscal && year > MostAccountingPeriods && next == year + 1) =>
                PeriodLabel.OfYear(WrittenDate.WholeYear(year), isFiscal: true),
            [var year, <= MostWeeks and var number] when IsYear(year) || isFiscal => Within(year, number),
            [<= MostWeeks and var number, var year] when IsYear(year) => Within(year, number),
            _ => null,
        };

        // SAP writes its accounting periods with three digits.
        PeriodLabel Within(int year, int number) =>
            new(numbers.Any(digits => digits.Length == 3) ? PeriodUnit.Period : PeriodUnit.Unstated, WrittenDate.WholeYear(year), number)
            {
                IsFiscal = isFiscal,
            };
    }

    private static PeriodLabel? Marked(PeriodUnit unit, string[] numbers, bool marksFirst)
    {
        if (numbers is [var only])
            return new(unit, null, Digits(only));

        // The middle of FY2023/24 P03 repeats its year.
        if (numbers is not [var first, .., var last] || numbers.Length > 3)
            return null;

        bool yearIsLast = last.Length == 4 || (first.Length < 4 && (marksFirst || first.Length == 1));
        var (year, number) = yearIsLast ? (last, Digits(first)) : (first, Digits(last));
        int most = unit == PeriodUnit.Quarter ? 4 : MostWeeks;
        return year.Length is 2 or 4 && IsYear(YearOf(year)) && number <= most ? new(unit, YearOf(year), number) : null;
    }

    // S is a semaine with two digits and a semestre with one, and T without a year may count any time.
    private static PeriodUnit UnitOf(string token, string[] numbers) =>
        (token.ToUpperInvariant(), RoleOf(token)) switch
        {
            ("W", _) or (_, Role.Week) => PeriodUnit.Week,
            ("S", _) when numbers is [{ Length: > 1 }, { Length: > 1 }] => PeriodUnit.Week,
            ("M" or "月" or "월", _) or (_, Role.Month) => PeriodUnit.Month,
            ("P" or "PER", _) or (_, Role.Period) => PeriodUnit.Period,
            ("Q", _) or (_, Role.Quarter) => PeriodUnit.Quarter,
            ("T", _) when numbers.Length == 2 => PeriodUnit.Quarter,
            _ => PeriodUnit.Unstated,
        };

    private static Role RoleOf(string token) =>
        IsNumber(token) ? Role.None : GlossaryWords.Columns.Whole(GlossaryWords.WordsOf(token))?.Meaning ?? Role.None;

    private static bool IsYear(int number) => number is >= 1900 and <= 2199;

    private static bool IsNumber(string token) => char.IsAsciiDigit(token[0]);

    private static int YearOf(string digits) => WrittenDate.WholeYear(Digits(digits));

    private static int Digits(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"(T|\s+|^)[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?(\s*[AaPp]\.?[Mm]\.?)?(\s*(Z|UTC|GMT))?(\s*[-+][0-9]{2}(:?[0-9]{2})?)?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex TimeOfDay();

    // A count of days may have a time of day as its fraction, and a table library writes a year as 2024.0.
    [GeneratedRegex(@"^([0-9]{1,8}([.,]0)?|[0-9]{5,8}[.,][0-9]+)$", RegexOptions.ExplicitCapture)]
    private static partial Regex BareNumber();

    [GeneratedRegex(@"^\s*([0-9]{1,2})[-/.]([0-9]{2})\s*$")]
    private static partial Regex TwoShortNumbers();

    // Not "H1 2024", in which the number counts something else.
    [GeneratedRegex(@"(?<![\p{L}0-9])[0-9]+[-/._, 年년]+[0-9]|[0-9]{4}[-/._年][0-9]")]
    private static partial Regex YearAndNumber();

    [GeneratedRegex(@"[0-9]+|[\p{L}\p{Mn}]+|[%\p{Sc}]")]
    private static partial Regex Token();
}
