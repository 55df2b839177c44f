using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>What a range of items sold, period by period. It makes a plan for all of them, and tests any plan on their past.</summary>
/// <remarks>Immutable and safe to share between threads. The spreadsheet package reads one from a file.</remarks>
[JsonConverter(typeof(ModelJsonConverter<SalesHistory>))]
public sealed record SalesHistory
{
    internal const int MostPeriods = 20_000;
    internal const int MostItems = 2_000_000;
    internal const long MostFigures = 2_000_000_000;

    /// <summary>The items, whose sales all cover the same periods.</summary>
    public required IReadOnlyList<ItemHistory> Items
    {
        get;
        init => field = new ValueList<ItemHistory>([.. value ?? []]);
    }

    /// <summary>The names of the periods, oldest first, or an empty list to number them from 1.</summary>
    public IReadOnlyList<string> Periods
    {
        get;
        init => field = new ValueList<string>([.. value ?? []]);
    } = ValueList<string>.Empty;

    /// <summary>The first day of each period, or an empty list if they are unknown. A plan takes its seasons from them.</summary>
    /// <remarks>In a copy with more or fewer periods than dates, they tell only how long a period is.</remarks>
    public IReadOnlyList<DateOnly> Dates
    {
        get;
        init => field = new ValueList<DateOnly>([.. value ?? []]);
    } = ValueList<DateOnly>.Empty;

    /// <summary>How many periods make a year, where they have no <see cref="Dates"/>: 13 for four-week periods. Null if unknown.</summary>
    public int? PeriodsPerYear { get; init; }

    /// <summary>How a file was read, in a few lines: its sheet, header and columns, the span of periods and the total units.</summary>
    public IReadOnlyList<string> Reading
    {
        get;
        init => field = new ValueList<string>([.. value ?? []]);
    } = ValueList<string>.Empty;

    /// <summary>The sentences of <see cref="CodedNotices"/>. Any that are set here get <see cref="NoticeCode.Other"/>.</summary>
    public IReadOnlyList<string> Notices
    {
        get => Notice.MessagesOf(CodedNotices);
        init
        {
            if (!Notices.SequenceEqual(value ?? []))
                CodedNotices = [.. (value ?? []).Select(message => new Notice(NoticeCode.Other, message))];
        }
    }

    /// <summary>What to know of how the history was read or summed, such as a period that is left out.</summary>
    public IReadOnlyList<Notice> CodedNotices
    {
        get;
        init => field = new ValueList<Notice>([.. value ?? []]);
    } = ValueList<Notice>.Empty;

    /// <summary>The periods as <see cref="Periods"/>, <see cref="Dates"/> and <see cref="PeriodsPerYear"/> describe them.</summary>
    /// <remarks>Each call works it out anew.</remarks>
    public PeriodCalendar Calendar => new(Items is [{ } first, ..] ? first.Sales.Count : 0, Dates, Periods, PeriodsPerYear);

    internal int PeriodCount => Items[0].Sales.Count;

    /// <summary>
    /// Sums transactions by item and period. A period without a line is 0, but those before an item's first line are unknown.
    /// A first or last period that the lines clearly do not cover is left out, with a notice.
    /// </summary>
    /// <param name="sales">The lines, in any order.</param>
    /// <param name="period">The length of a period.</param>
    /// <exception cref="InvalidModelException">There is no line, a line is wrong, or the dates span over 20,000 periods.</exception>
    public static SalesHistory FromTransactions(IEnumerable<Sale> sales, PeriodLength period)
    {
        ArgumentNullException.ThrowIfNull(sales);
        var check = default(InputCheck);
        check.Defined(period);
        check.ThrowIfFailed();
        return TransactionSums.Build(sales, period);
    }

    /// <summary>Forecasts each item's sales and returns, finds its policy for the coming period, and backtests all that.</summary>
    /// <param name="settings">The lead time, costs and target of the items that have none of their own.</param>
    /// <param name="threads">The most threads to use, or null for one a core. The plan does not depend on it.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">
    /// The settings or the history as a whole are wrong. A wrong item gets a reason instead.
    /// </exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public StockPlan Plan(
        PlanSettings settings,
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Validate(settings);
        return new Planner(this, settings, Tuning.Default, threads, cancellationToken).Run(progress);
    }

    /// <summary>Replays the latest periods under a rule of your own, beside the textbook rule.</summary>
    /// <remarks>An item that a plan marks <see cref="ItemStatus.Invalid"/> for a wrong figure or term is not scored.</remarks>
    /// <param name="settings">The lead time and review period to replay with, and the target for the textbook rule.</param>
    /// <param name="rule">
    /// Gives an item's policy for the coming period, or null to keep no stock. It is handed the earlier periods alone, on the calling
    /// thread.
    /// </param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">
    /// The settings, the history as a whole or a policy of the rule is wrong, or no period can be scored.
    /// </exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public Backtest Backtest(
        PlanSettings settings,
        Func<ItemHistory, ReorderPolicy?> rule,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(rule);
        Validate(settings);
        return OwnRuleTrial.Run(this, settings, rule, progress, cancellationToken);
    }

    /// <summary>The numbers of items and periods.</summary>
    public override string ToString() =>
        $"Sales of {Text.Count(Items.Count, "item")} over {Text.Count(Items is [{ } first, ..] ? first.Sales.Count : 0, "period")}";

    internal string NameOf(int period) => Periods.Count > 0 ? Periods[period] : $"period {Text.Exact(period + 1)}";

    private void Validate(PlanSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        var check = default(InputCheck);
        settings.Validate(ref check);
        int missing = Items.TakeWhile(item => item is not null).Count();
        if (missing < Items.Count)
            check.Add($"Items[{missing}]", $"Items[{missing}] is null.");
        else if (check.Count(Items.Count, 1, MostItems, "Items.Count") && check.Count(PeriodCount, 1, MostPeriods, "Items[0].Sales.Count"))
            CheckLengths(ref check);

        // Where no item has a cost of its own, a fault in the costs is one of the settings.
        if (Items.All(item => (item?.HoldingCost ?? item?.BackorderCost) is null))
            settings.ValidateCosts(ref check, new() { Id = "", Sales = [] });
        check.ThrowIfFailed();
    }

    private void CheckLengths(ref InputCheck check)
    {
        int count = PeriodCount;
        check.Count((long)Items.Count * count, 1, MostFigures, "Items × periods");
        if (Periods.Count > 0)
            check.Count(Periods.Count, count, count, "Periods.Count");
        if (CodedNotices.Contains(null))
            check.Add(nameof(CodedNotices), "CodedNotices holds a null.");
        if (Dates.Zip(Dates.Skip(1)).Any(pair => pair.Second <= pair.First))
            check.Add(nameof(Dates), "Dates must rise from each period to the next.");
        check.Count(PeriodsPerYear ?? 1, 1, MostPeriods, nameof(PeriodsPerYear));
        if (Items.FirstOrDefault(item => item.Sales.Count != count || (item.Returns.Count > 0 && item.Returns.Count != count)) is { } odd)
        {
            check.Add(
                nameof(Items),
                $"Item {Text.Quote(odd.Id ?? "")} has {odd.Sales.Count} periods of sales and {odd.Returns.Count} of "
                    + "returns, but the first item has "
                    + $"{count}. Put null for the periods that are unknown."
            );
        }
    }
}
