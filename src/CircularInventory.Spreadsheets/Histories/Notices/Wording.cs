using System.Globalization;
using CircularInventory.Planning;
using static CircularInventory.Planning.NoticeCode;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Puts the notices and doubts about a history into words.</summary>
/// <remarks>
/// In a sentence, <c>{0:q}</c> quotes a text, <c>{0:line}</c> counts with that noun, and <c>{0:more}</c> says of how many more the same
/// is true. A list of texts gives the first few, in quotes.
/// </remarks>
internal sealed class Wording : IFormatProvider, ICustomFormatter
{
    // What was found and, for a notice, what was done about it and the setting that changes that.
    private static readonly Dictionary<NoticeCode, Sentence> Sentences = new()
    {
        [Other] = new("{0}"),
        [MissingColumn] = new("There is no column {0}."),
        [RivalItems] = new("The items may be in {0} or in {1}.", "They are taken from {0}.", nameof(HistoryOptions.IdColumn)),
        [RivalDates] = new("The dates may be in {0} or in {1}.", "They are taken from {0}.", nameof(HistoryOptions.DateColumn)),
        [RivalQuantities] = new("The units may be in {0} or in {1}.", "They are taken from {0}.", nameof(HistoryOptions.QuantityColumn)),
        [MayBeMoney] = new("{0} may be money, and a plan needs units."),
        [RivalMeasures] = new("Each period has a column for {0}. Which holds the units sold?"),
        [NoUnitsSold] = new("The columns are headed {0}, so they may hold money, or other figures than the units sold."),
        [OddColumns] = new("These columns are headed unlike the other periods, and are left out: {0}."),
        [ItemTerm] = new("{0}"),
        [LongLeadTime] = new(
            "The column {0:q} holds figures such as {1}, which may be days or {2}s. Head it '{0} (days)', or 'LeadTime' if they are {2}s."
        ),
        [UnitsRow] = new("{0} is taken for units or a second row of headings. The sales are read as they stand.{1:more}"),
        [NoteRow] = new("{0} is taken for a note and left out.{1:more}"),
        [TotalRow] = new("{0} is taken for a total and left out.{1:more}"),
        [LikeATotal] = new("{0} looks like a total of other rows.{1:more}", "It is planned as an item."),
        [AboveTheTotal] = new("The rows add up to more than {0:q} says, so some of them may be groups of others."),
        [UnnamedRow] = new("{0} names no item, and is planned under its number.{1:more}"),
        [LinesWithoutItem] = new("{0} is left out, as it is no line of an item.{1:more}"),
        [FilledIn] = new("Where {0} is empty, on {1:line}, it is taken from the line above."),
        [HiddenRows] = new("The sheet hides {0:row}, from {1} on.", "They are read.", nameof(HistoryOptions.KeepsHiddenRows)),
        [CopiedLines] = new(
            "Exact copies of an earlier line, as where an export was pasted twice: about {0:line}, from {1} on.",
            "They count again.",
            nameof(HistoryOptions.KeepsCopies)
        ),
        [LinesLeftOut] = new("Lines with {0} are left out, as no sales.", "", nameof(HistoryOptions.Only)),
        [LinesReturned] = new("Lines with {0} are taken for returns.", "", nameof(HistoryOptions.Only)),
        [UnclearKinds] = new(
            "The file does not say which of these kinds of line are sales: {0}.",
            "They all count.",
            nameof(HistoryOptions.Only)
        ),
        [UnclearSign] = new("{0} of {1} quantities are negative. They may be returns or, as in a stock ledger, the sales."),
        [NegativeSales] = new("{0} of {1} quantities are negative, and are the sales.", "", nameof(HistoryOptions.SalesAreNegative)),
        [SitesSummed] = new("Each item is summed over {0}: {1}. They can be planned apart.", "", nameof(HistoryOptions.SiteColumn)),
        [SeveralVariants] = new(
            "Rows that {2} have one name, for {0:item}: {1}.",
            "They are added up.",
            nameof(HistoryOptions.SiteColumn)
        ),
        [MixedUnits] = new(
            "Lines in different units, such as {0}, cannot be added up, so there is no plan for {1:item}: {2}. Take a column of "
                + "quantities in one unit, or name the column of units as the site.",
            "",
            nameof(HistoryOptions.SiteColumn)
        ),
        [AlikeNames] = new(
            "Some names are nearly alike, such as {0}.{1:more}",
            "They are planned apart.",
            nameof(HistoryOptions.JoinsAlikeNames)
        ),
        [LostDigits] = new(
            "Names such as {0:q} have lost digits to a spreadsheet program, so several items may have become one. Export them as text."
        ),
        [NoPeriodLength] = new("{0}, so the length of a period is needed."),
        [UnclearDateOrder] = new("Day and month cannot be told apart: {0} may be {1} or {2}, and no date of the file settles it."),
        [UndatedPeriods] = new("The {0}s have no year, and are taken for one year from {0} {1} on. For several years, add a column Year."),
        [FiscalYears] = new("The years are fiscal ones, and are taken to start in {0}."),
        [NumberedPeriods] = new("Numbers such as {0} are taken for {1}.", "", nameof(HistoryOptions.Period)),
        [YearsAlone] = new("The lines are dated by {0} alone, for want of months or weeks.", "", nameof(HistoryOptions.DateColumn)),
        [PeriodsTurned] = new("The periods run backwards, so {0:q} is taken as the oldest."),
        [PeriodsUnsorted] = new("The headings do not run one way. Put the oldest period first, or head the periods with dates."),
        [UnevenPeriods] = new("The dates are all a {0} apart, so they fall unevenly into {1}s.", "", nameof(HistoryOptions.Period)),
        [StrayDates] = new(
            "Left out, as dated far from the others, which run from {0} to {1}: {2} ({3:line}).",
            Setting: nameof(HistoryOptions.LastDate)
        ),
        [MissingPeriods] = new("Periods that have no column are taken as unknown: {0}."),
        [PeriodsWithoutLines] = new(
            "No item has a line in {0}: {1}. Lines may be missing.",
            "All count as selling 0 then.",
            nameof(HistoryOptions.BlanksAreZero)
        ),
        [PeriodsWithoutSales] = new("Nothing at all was sold in {0}: {1}. If figures are missing, leave them empty."),
        [BlankCells] = new(
            "The table has {0:empty cell} but no 0. In a pivot table a blank means that nothing was sold.",
            "They are taken as unknown.",
            nameof(HistoryOptions.BlanksAreZero)
        ),
        [UnfilledEnd] = new("Next to nothing is filled in for the last {0}, which are left out: {1}.", "", nameof(HistoryOptions.LastDate)),
        [FallAtTheEnd] = new(
            "From {0} to the end, all {1} regular sellers are below a tenth of their usual sales. Those periods may hold only "
                + "orders dated ahead, or be incomplete."
        ),
        [NotOverYet] = new("The history runs to {0}, which is not over yet."),
        [SheetsJoined] = new("The sheets {0} are joined into one history.", "", nameof(SpreadsheetOptions.Sheet)),
        [SheetsOverlap] = new("The sheets {0} all hold sales, and do not go on from each other."),
        [SheetLeftOut] = new("The sheet {0:q} cannot be joined to the sales. {1}", "It is left out."),
        [ReturnsInBoth] = new("The sales have returns of their own, to which the second table's are added. Check that none is in both."),
        [ReturnsWithoutSales] = new("There are returns but no sales, which are taken as 0, for {0:item}: {1}."),
        [ReturnsOutside] = new("{0:unit} came back outside the periods of the sales, and are left out."),
        [UnclearStock] = new("{0}"),
        [WrongRow] = new("{0}"),
        [StockLeftOut] = new("{0} The item gets no order for today.{1:more}"),
        [UnsoldItems] = new("There are no sales, and so no plan, for {0:item}: {1}."),
    };

    private Wording() { }

    /// <summary>A notice or, given the choices, a doubt.</summary>
    public static Notice Of(NoticeCode code, ReadOnlySpan<object?> facts, SpreadsheetOptions options, Choice[]? choices = null)
    {
        var (finding, outcome, setting) = Sentences[code];
        if (choices is not null)
        {
            var lines = choices.Select(choice => $"\n    {choice.Describe(options)}");
            string request = choices.Length == 0 ? "" : choices.Length == 1 ? " To read it even so, use:" : " Use one of these:";
            return new(code, string.Format(new Wording(), finding, facts) + request + string.Concat(lines));
        }

        string text = string.Format(new Wording(), $"{finding} {outcome}".TrimEnd(), facts);
        string advice = setting is null ? "" : options.Advice(setting);
        return new(code, advice is [var first, .. var rest] ? $"{text} To change that, {char.ToLowerInvariant(first)}{rest}" : text);
    }

    /// <summary>The first few of some texts, in quotes, and how many more there are.</summary>
    public static string Some(IEnumerable<string> texts, int most = 5) => Text.List(texts.Select(Text.Quote), most);

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        (format, arg) switch
        {
            ("q", _) => Text.Quote($"{arg}"),
            ("more", _) => arg is 0 ? "" : $" The same goes for {Format(null, arg, this)} more.",
            (not null, _) => Text.Count(Convert.ToInt64(arg, CultureInfo.InvariantCulture), format),
            (_, IEnumerable<string> texts) => Some(texts),
            (_, int or long) => Text.Count(Convert.ToInt64(arg, CultureInfo.InvariantCulture)),
            _ => FormattableString.Invariant($"{arg}"),
        };

    private sealed record Sentence(string Finding, string Outcome = "", string? Setting = null);
}
