using System.CommandLine;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Commands;

namespace CircularInventory.Tool.Options;

/// <summary>The options of the pool command that say how to read a log of trips.</summary>
internal sealed class TripFileOptions
{
    private readonly OptionGroup<HistoryOptions> log;
    private readonly OptionGroup<SpreadsheetOptions> table;

    public TripFileOptions(ToolCommand command)
    {
        log = new(command, new());
        log.Column("--out-column", nameof(HistoryOptions.DateColumn), "dates out", (o, name) => o with { DateColumn = name });
        log.Column("--back-column", nameof(HistoryOptions.BackColumn), "dates back", (o, name) => o with { BackColumn = name });
        log.Column("--id-column", nameof(HistoryOptions.IdColumn), "kinds, or none for one pool", (o, name) => o with { IdColumn = name });
        log.Column("--quantity-column", nameof(HistoryOptions.QuantityColumn), "units, or none", (o, name) =>
            o with { QuantityColumn = name }
        );
        log.AddDateOrder();
        log.AddOnlyAndExcept("Only such lines are trips, as in Depot=North.");
        log.AddHiddenRows();
        table = TableOptions.AddTo(command);
    }

    public HistoryOptions Read(ParseResult arguments) => log.Read(arguments) with { File = table.Read(arguments) };
}
