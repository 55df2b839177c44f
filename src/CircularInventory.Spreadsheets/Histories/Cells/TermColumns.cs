using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The optional columns that give an item its own lead time, costs, pack, target or returns.</summary>
internal sealed class TermColumns
{
    // A column with so many cells that cannot be its term is about something else, as "330ml" under "Pack size" is.
    private const double ShareOfMisfits = 1 / 3.0;

    // Days that were typed where weeks or months are due come to at least a working week, and to this share of the history.
    private const double ShortestDoubtedLeadTime = 5;
    private const double DoubtedShareOfHistory = 0.2;

    private static readonly TermColumn[] Terms =
    [
        new(Role.LeadTime, (item, value) => item with { LeadTime = value }) { TimePower = 1 },
        new(Role.LeadTimeDeviation, (item, value) => item with { LeadTimeDeviation = value }) { TimePower = 1 },
        new(Role.ReviewPeriod, (item, value) => item with { ReviewPeriod = value }) { TimePower = 1 },
        new(Role.OrderCost, (item, value) => item with { OrderCost = value }),
        new(Role.HoldingCost, (item, value) => item with { HoldingCost = value }) { TimePower = -1 },
        new(Role.StockoutCost, (item, value) => item with { StockoutCost = value }),
        new(Role.BackorderCost, (item, value) => item with { BackorderCost = value }) { TimePower = -1 },
        new(Role.MinFillRate, (item, value) => item with { MinFillRate = value }) { IsShare = true },
        new(Role.Pack, (item, value) => item with { Lots = (item.Lots ?? new()) with { Multiple = value } }),
        new(Role.MinimumOrder, (item, value) => item with { Lots = (item.Lots ?? new()) with { Minimum = value } }),
        new(Role.MaximumOrder, (item, value) => item with { Lots = (item.Lots ?? new()) with { Maximum = value } }),
        new(Role.ReturnShare, (item, value) => item with { ReturnShare = value }) { IsShare = true },
        new(Role.ReturnDelay, (item, value) => item with { ReturnDelay = value }) { TimePower = 1 },
        new(Role.RecoverableShare, (item, value) => item with { RecoverableShare = value }) { IsShare = true },
    ];

    private readonly List<(int Column, Heading Heading, TermColumn Term)> found = [];
    private readonly ReadingLog log;
    private readonly List<double> bareLeadTimes = [];

    public TermColumns(Heading[] headings, RowSample sample, int[] taken, ReadingLog log)
    {
        this.log = log;
        foreach (TermColumn term in Terms)
        {
            if (Heading.Ranked(headings, term.Role, term.Role).Except(taken).FirstOrDefault(-1) is not (>= 0 and int column))
                continue;

            Heading heading = headings[column];
            string Misfit() => Text.Quote(sample.Stated(column).OrderBy(cell => Fits(cell, heading, term)).FirstOrDefault().Text);
            bool hasScale = heading.Unit is { IsScaled: true } && !term.IsShare;
            double changes = taken is [>= 0 and int id, ..] ? sample.ShareWithSeveral(id, column) : 0;
            double misfits = Math.Max(changes, sample.Share(column, cell => !Fits(cell, heading, term)));
            if (MayBeIncidental(heading) && (hasScale || misfits >= ShareOfMisfits))
                Tell($"The column {heading} is not read as {term.Role}: it changes within an item, or holds the likes of {Misfit()}.");
            else if (hasScale)
                throw new SpreadsheetException($"The column {heading} has a scale, such as thousands or percent. Give plain numbers.");
            else
                found.Add((column, heading, term));
        }
    }

    public IEnumerable<int> Columns => found.Select(each => each.Column);

    /// <summary>The term that an unread heading seems meant to be, or null.</summary>
    public static Role? Resembled(Heading heading) =>
        heading.Role >= Role.LeadTime ? null
        : ColumnNames.Key(heading.Text) is "CASEQTY" or "CASEQUANTITY" or "PACKQTY" or "PACKQUANTITY" ? Role.Pack
        : Array.Find(Terms, term => term.Role <= Role.MinFillRate && ColumnNames.Resembles(heading.Text, term.Role.ToString()))?.Role;

    /// <summary>Takes a row's terms into those known for its item, and gives what is wrong with them or null.</summary>
    /// <param name="row">The row.</param>
    /// <param name="cells">Reads it.</param>
    /// <param name="values">The terms so far.</param>
    public string? Read(Row row, HistoryCells cells, ref double?[]? values)
    {
        string? error = null;
        for (int i = 0; i < found.Count; i++)
        {
            var (column, heading, _) = found[i];
            if (row[column].Value is string text && NumberReader.IsDash(text))
                continue;

            if (cells.Read(row, column, ref error) / PercentOf(row[column], heading) is not { } value)
                continue;

            values ??= new double?[found.Count];
            if ((values[i] ??= value) != value)
                error ??= $"{cells.Name(row, column)}: an earlier line of this item has another value.";
        }

        return error;
    }

    public ItemHistory Apply(ItemHistory item, double?[]? values, PeriodCalendar calendar)
    {
        for (int i = 0; i < values?.Length; i++)
        {
            var (_, heading, term) = found[i];
            if (values[i] is not { } value)
                continue;

            item = term.Set(item, value * Math.Pow(PeriodsIn(heading.Unit?.Time, calendar) ?? 1, term.TimePower));
            if (heading is { Role: Role.LeadTime, Unit: null, Text: not nameof(ItemHistory.LeadTime) })
                bareLeadTimes.Add(value);
        }

        return item;
    }

    /// <summary>Says which terms were read and how, once all rows are.</summary>
    public void Report(PeriodCalendar calendar)
    {
        string[] used = [.. found.Select(each => each.Heading.Text)];
        if (used.Length > 0)
            log.Lines.Add($"Items take their own terms from {ColumnNames.List(used)}, where a cell is filled.");
        DoubtBareLeadTimes(calendar);
        foreach (var (_, heading, _) in found.Where(each => each.Term.TimePower != 0 && Unit.DaysIn(each.Heading.Unit?.Time) is not null))
        {
            string days =
                calendar.OpenDays.Count is > 0 and < 7 && heading.Unit!.Time == "day"
                    ? " Its days are taken for calendar days. If they are not, head it with 'working days'."
                    : "";
            if (PeriodsIn(heading.Unit!.Time, calendar) is not { } periods)
                log.Doubt(NoticeCode.NoPeriodLength, Spacing.Choices, $"The column {heading} has a unit of time");
            else if (periods != 1)
                Tell($"The column {heading} is converted to the history's periods, which are a {calendar.Noun} long.{days}");
        }
    }

    /// <summary>The number of periods in a unit of time, or null if it is none or their length is unknown.</summary>
    private static double? PeriodsIn(string? time, PeriodCalendar calendar) =>
        (time == "workday" && calendar.OpenDays.Count is > 0 and < 7 and int open ? 7.0 / open : Unit.DaysIn(time))
        / (calendar.PeriodsPerYear is 12 or 4 or 1 ? Unit.DaysIn("year") / calendar.PeriodsPerYear : calendar.DaysPerPeriod);

    // The manual's own heading, LeadTime, is in periods. A business system's "Lead time" is more often in days.
    private void DoubtBareLeadTimes(PeriodCalendar calendar)
    {
        double usual = bareLeadTimes.Order().ElementAtOrDefault(bareLeadTimes.Count / 2);
        if (PeriodsIn("day", calendar) < 1 && usual >= Math.Max(ShortestDoubtedLeadTime, DoubtedShareOfHistory * calendar.Count))
            log.Doubt(NoticeCode.LongLeadTime, [], found.Find(each => each.Term.Role == Role.LeadTime).Heading.Text, usual, calendar.Noun);
    }

    private void Tell(string notice) => log.Tell(NoticeCode.ItemTerm, notice);

    // "Lead time" is meant for a plan whatever stands under it. These words have other uses.
    private static bool MayBeIncidental(Heading heading) =>
        heading.Role >= Role.Pack
        || (heading.Role == Role.MinFillRate && !heading.Text.Contains("fill", StringComparison.OrdinalIgnoreCase));

    private static double PercentOf(Cell cell, Heading heading) => heading.Unit is { IsScaled: true } && !cell.IsPercentage ? 100 : 1;

    private static bool Fits(Cell cell, Heading heading, TermColumn term) =>
        HistoryCells.AnyNumberIn(cell) / PercentOf(cell, heading) is { } value
        && !HistoryCells.IsMoney(cell)
        && (!term.IsShare || value is >= 0 and <= 1)
        && (term.Role != Role.Pack || (value >= 1 && double.IsInteger(value) && heading.Unit?.Mass is null));

    private sealed record TermColumn(Role Role, Func<ItemHistory, double, ItemHistory> Set)
    {
        /// <summary>1 for a time, −1 for something per time.</summary>
        public int TimePower { get; init; }

        public bool IsShare { get; init; }
    }
}
