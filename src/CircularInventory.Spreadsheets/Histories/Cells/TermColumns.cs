using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>The optional columns that give an item its own lead time, costs, pack, target or returns.</summary>
internal sealed class TermColumns
{
    // A column with so many cells that cannot be its term is about something else, as "330ml" under "Pack size" is.
    private const double ShareOfMisfits = 1 / 3.0;

    private const double DaysInYear = 365.25;

    private static readonly Term[] Terms =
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

    private readonly List<(int Column, Heading Heading, Term Term)> found = [];
    private readonly ReadingLog log;
    private (string? First, int Count) unreadable;

    public TermColumns(Heading[] headings, Sample sample, int[] taken, ReadingLog log)
    {
        this.log = log;
        foreach (Term term in Terms)
        {
            if (Heading.Ranked(headings, term.Role, term.Role).Except(taken).FirstOrDefault(-1) is not (>= 0 and int column))
                continue;

            Heading heading = headings[column];
            Cell Misfit() => sample.Stated(column).OrderBy(cell => Fits(cell, heading, term)).FirstOrDefault();
            bool hasScale = heading.Unit is { IsScaled: true } && !term.IsShare;
            if (MayBeIncidental(heading) && (hasScale || sample.Share(column, cell => !Fits(cell, heading, term)) >= ShareOfMisfits))
                Tell($"The column {heading} is not read as {term.Role}, because it holds the likes of {Text.Quote(Misfit().Text)}.");
            else if (hasScale)
                throw new SpreadsheetException($"The column {heading} has a scale, such as thousands or percent. Give plain numbers.");
            else
                found.Add((column, heading, term));
        }
    }

    public IEnumerable<int> Columns => found.Select(each => each.Column);

    /// <summary>The term that an unread heading seems meant to be, or null.</summary>
    public static Role? Resembled(Heading heading) =>
        heading.Role < Role.LeadTime
            ? Array.Find(Terms, term => term.Role <= Role.MinFillRate && ColumnNames.Resembles(heading.Text, term.Role.ToString()))?.Role
            : null;

    /// <summary>Takes a row's terms into those known for its item, and gives what is wrong with them or null.</summary>
    /// <param name="row">The row.</param>
    /// <param name="cells">Reads it.</param>
    /// <param name="values">The terms so far. One under a heading that has other uses is NaN if it cannot be read.</param>
    public string? Read(Row row, HistoryCells cells, ref double?[]? values)
    {
        string? error = null;
        for (int i = 0; i < found.Count; i++)
        {
            var (column, heading, term) = found[i];
            if (row[column].Value is string text && Numbers.IsDash(text))
                continue;

            string? fault = null;
            double? value = cells.Read(row, column, ref fault) / PercentOf(row[column], heading);
            if (value is not null && values?[i] is { } before and not double.NaN && before != value)
                fault = $"{cells.Name(row, column)}: an earlier line of this item has another value.";
            if (fault is not null && MayBeIncidental(heading))
                (value, unreadable) = (double.NaN, (unreadable.First ?? fault, unreadable.Count + 1));
            else
                error ??= fault;
            if (value is not { } known)
                continue;

            values ??= new double?[found.Count];
            if (values[i] is null || double.IsNaN(known))
                values[i] = known;
        }

        return error;
    }

    public ItemHistory Apply(ItemHistory item, double?[]? values, PeriodCalendar calendar)
    {
        for (int i = 0; i < values?.Length; i++)
        {
            var (_, heading, term) = found[i];
            if (values[i] is { } value and not double.NaN)
                item = term.Set(item, value * Math.Pow(PeriodsIn(heading.Unit?.Time, calendar) ?? 1, term.TimePower));
        }

        return item;
    }

    /// <summary>Says which terms were read and how, once all rows are.</summary>
    public void Report(PeriodCalendar calendar)
    {
        string[] used = [.. found.Select(each => each.Heading.Text)];
        if (used.Length > 0)
            log.Lines.Add($"Items take their own terms from {ColumnNames.List(used)}, where a cell is filled.");
        if (unreadable.First is not null)
        {
            Tell(
                $"{unreadable.First} The item is planned without it."
                    + (unreadable.Count > 1 ? $" The same goes for {unreadable.Count - 1} more." : "")
            );
        }

        foreach (var (_, heading, _) in found.Where(each => each.Term.TimePower != 0 && each.Heading.Unit?.Time is not null))
        {
            string days =
                calendar.OpenDays.Count is > 0 and < 7 && heading.Unit!.Time == "day"
                    ? " Its days are taken for calendar days. If they are not, head it with 'working days'."
                    : "";
            if (PeriodsIn(heading.Unit!.Time, calendar) is not { } periods)
                Tell($"The column {heading} is read as it stands, so the history's periods must be of that length.");
            else if (periods != 1)
                Tell($"The column {heading} is converted to the history's periods, which are a {calendar.Noun} long.{days}");
        }
    }

    /// <summary>The number of periods in a unit of time, or null if it is none or their length is unknown.</summary>
    private static double? PeriodsIn(string? time, PeriodCalendar calendar) =>
        time switch
        {
            "hour" => 1 / 24.0,
            "day" => 1,
            "working day" => 7.0 / (calendar.OpenDays.Count is > 0 and < 7 and int open ? open : 5),
            "week" => 7,
            "month" => DaysInYear / 12,
            "quarter" => DaysInYear / 4,
            "year" => DaysInYear,
            _ => (double?)null,
        } / (calendar.PeriodsPerYear is 12 or 4 or 1 ? DaysInYear / calendar.PeriodsPerYear : calendar.DaysPerPeriod);

    private void Tell(string notice) => log.Tell(NoticeCode.ItemTerm, notice);

    // "Lead time" is meant for a plan whatever stands under it. These words have other uses.
    private static bool MayBeIncidental(Heading heading) =>
        heading.Role >= Role.Pack
        || (heading.Role == Role.MinFillRate && !heading.Text.Contains("fill", StringComparison.OrdinalIgnoreCase));

    private static double PercentOf(Cell cell, Heading heading) => heading.Unit is { IsScaled: true } && !cell.IsPercentage ? 100 : 1;

    private static bool Fits(Cell cell, Heading heading, Term term) =>
        HistoryCells.AnyNumberIn(cell) / PercentOf(cell, heading) is { } value
        && !HistoryCells.IsMoney(cell)
        && (!term.IsShare || value is >= 0 and <= 1)
        && (term.Role != Role.Pack || (value >= 1 && double.IsInteger(value) && heading.Unit?.Mass is null));

    private sealed record Term(Role Role, Func<ItemHistory, double, ItemHistory> Set)
    {
        /// <summary>1 for a time, −1 for something per time.</summary>
        public int TimePower { get; init; }

        public bool IsShare { get; init; }
    }
}
