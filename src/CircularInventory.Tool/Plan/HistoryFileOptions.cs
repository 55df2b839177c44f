using System.CommandLine;
using CircularInventory.Planning;
using CircularInventory.Spreadsheets;

namespace CircularInventory.Tool;

/// <summary>The options of the plan command that say how to read a sales history.</summary>
internal sealed class HistoryFileOptions
{
    private readonly OptionGroup<HistoryOptions> history;
    private readonly OptionGroup<SpreadsheetOptions> table;

    public HistoryFileOptions(ToolCommand command)
    {
        history = new(command, new());
        history.Choice(
            "--period",
            nameof(HistoryOptions.Period),
            "What to sum transactions by.",
            [("day", PeriodLength.Day), ("week", PeriodLength.Week), ("month", PeriodLength.Month)],
            (options, period) => options with { Period = period }
        );
        history.Choice(
            "--date-order",
            nameof(HistoryOptions.DateOrder),
            "How to read a date such as 03/04/2025.",
            [("dmy", DateOrder.DayMonthYear), ("mdy", DateOrder.MonthDayYear), ("ymd", DateOrder.YearMonthDay)],
            (options, order) => options with { DateOrder = order }
        );
        Column("--id-column", nameof(HistoryOptions.IdColumn), "items", (options, name) => options with { IdColumn = name });
        Column("--date-column", nameof(HistoryOptions.DateColumn), "dates", (options, name) => options with { DateColumn = name });
        Column(
            "--quantity-column",
            nameof(HistoryOptions.QuantityColumn),
            "units sold",
            (options, name) => options with { QuantityColumn = name }
        );
        Column(
            "--returns-column",
            nameof(HistoryOptions.ReturnsColumn),
            "units returned",
            (options, name) => options with { ReturnsColumn = name }
        );
        table = TableOptions.AddTo(command);
    }

    public HistoryOptions Read(ParseResult arguments) => history.Read(arguments) with { File = table.Read(arguments) };

    private void Column(string name, string setting, string content, Func<HistoryOptions, string, HistoryOptions> apply) =>
        history.Text(name, "HEADING", setting, $"The column of {content}.", apply);
}
