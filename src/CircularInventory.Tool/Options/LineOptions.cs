using System.CommandLine;
using CircularInventory.Spreadsheets;

namespace CircularInventory.Tool.Options;

/// <summary>The options that a sales history and a log of trips are both read by.</summary>
internal static class LineOptions
{
    public static void Column(
        this OptionGroup<HistoryOptions> group,
        string name,
        string setting,
        string content,
        Func<HistoryOptions, string, HistoryOptions> apply
    ) => group.Text(name, "HEADING", setting, $"The column of {content}.", apply);

    public static void AddDateOrder(this OptionGroup<HistoryOptions> group) =>
        group.Choice(
            "--date-order",
            nameof(HistoryOptions.DateOrder),
            "How to read a date such as 03/04/2025.",
            [("dmy", DateOrder.DayMonthYear), ("mdy", DateOrder.MonthDayYear), ("ymd", DateOrder.YearMonthDay)],
            (options, order) => options with { DateOrder = order }
        );

    public static void AddHiddenRows(this OptionGroup<HistoryOptions> group) =>
        group.Choice(
            "--hidden-rows",
            nameof(HistoryOptions.KeepsHiddenRows),
            "What to do with the rows that a workbook hides.",
            [("keep", true), ("drop", false)],
            (options, keeps) => options with { KeepsHiddenRows = keeps }
        );

    public static void AddOnlyAndExcept(this OptionGroup<HistoryOptions> group, string helpOfOnly)
    {
        group.Filter("--only", nameof(HistoryOptions.Only), helpOfOnly, (options, lines) => options with { Only = lines });
        group.Filter("--except", nameof(HistoryOptions.Except), "Leave out such lines.", (o, lines) => o with { Except = lines });
    }

    public static void Filter(
        this OptionGroup<HistoryOptions> group,
        string name,
        string setting,
        string help,
        Func<HistoryOptions, LineFilter[], HistoryOptions> apply
    )
    {
        var option = new Option<LineFilter[]>(name)
        {
            Description = $"{help} It may be repeated.",
            HelpName = "HEADING=TEXT",
            CustomParser = result =>
            {
                string[][] pairs = [.. result.Tokens.Select(token => token.Value.Split('=', 2))];
                if (Array.Find(pairs, pair => pair.Length < 2) is [var word])
                    result.AddError($"{name} needs a heading and a text, such as Status=Shipped, not '{word}'.");
                return Array.ConvertAll(pairs, pair => new LineFilter(pair[0], pair[^1]));
            },
        };
        group.Repeated(option, setting, apply);
    }
}
