using System.CommandLine;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Commands;
using CircularInventory.Tool.Plan;

namespace CircularInventory.Tool.Options;

/// <summary>The options of the pool command that say how to read a log of trips.</summary>
internal sealed class TripFileOptions
{
    private readonly OptionGroup<HistoryOptions> log;
    private readonly OptionGroup<SpreadsheetOptions> table;
    private readonly Option<LineFilter[]> only;
    private readonly Option<LineFilter[]> except;

    public TripFileOptions(ToolCommand command)
    {
        log = new(command, new());
        Column("--out-column", nameof(HistoryOptions.DateColumn), "dates out", (o, name) => o with { DateColumn = name });
        Column("--back-column", nameof(HistoryOptions.BackColumn), "dates back", (o, name) => o with { BackColumn = name });
        Column("--id-column", nameof(HistoryOptions.IdColumn), "kinds, or none for one pool", (o, name) => o with { IdColumn = name });
        Column("--quantity-column", nameof(HistoryOptions.QuantityColumn), "units, or none", (o, name) => o with { QuantityColumn = name });
        HistoryFileOptions.AddDateOrder(log);
        only = HistoryFileOptions.Filter(command, "--only", nameof(HistoryOptions.Only), "Only such lines are trips, as in Depot=North.");
        except = HistoryFileOptions.Filter(command, "--except", nameof(HistoryOptions.Except), "Leave out such lines.");
        log.Choice(
            "--hidden-rows",
            nameof(HistoryOptions.KeepsHiddenRows),
            "What to do with the rows that a workbook hides.",
            [("keep", true), ("drop", false)],
            (options, keeps) => options with { KeepsHiddenRows = keeps }
        );
        table = TableOptions.AddTo(command);
    }

    public HistoryOptions Read(ParseResult arguments) =>
        log.Read(arguments) with
        {
            File = table.Read(arguments),
            Only = arguments.GetValue(only) is [_, ..] kept ? kept : null,
            Except = arguments.GetValue(except) is [_, ..] leftOut ? leftOut : null,
        };

    private void Column(string name, string setting, string content, Func<HistoryOptions, string, HistoryOptions> apply) =>
        log.Text(name, "HEADING", setting, $"The column of {content}.", apply);
}
