using System.CommandLine;
using CircularInventory.Planning;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Commands;
using CircularInventory.Tool.Options;

namespace CircularInventory.Tool.Plan;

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
            [("day", PeriodLength.Day), ("week", PeriodLength.Week), ("month", PeriodLength.Month), ("quarter", PeriodLength.Quarter)],
            (options, period) => options with { Period = period }
        );
        history.AddDateOrder();
        history.Column("--id-column", nameof(HistoryOptions.IdColumn), "items, or none", (o, name) => o with { IdColumn = name });
        history.Column("--date-column", nameof(HistoryOptions.DateColumn), "dates", (options, name) => options with { DateColumn = name });
        history.Column("--back-column", nameof(HistoryOptions.BackColumn), "a log's dates back, or none", (options, name) =>
            options with
            {
                BackColumn = name,
            }
        );
        history.Column("--quantity-column", nameof(HistoryOptions.QuantityColumn), "units sold, or none for one a line", (options, name) =>
            options with
            {
                QuantityColumn = name,
            }
        );
        history.Column("--returns-column", nameof(HistoryOptions.ReturnsColumn), "units returned", (options, name) =>
            options with
            {
                ReturnsColumn = name,
            }
        );
        history.Column("--site-column", nameof(HistoryOptions.SiteColumn), "stores, sizes or the like to plan apart, or none", (o, name) =>
            o with
            {
                SiteColumn = name,
            }
        );
        history.AddOnlyAndExcept("Only such lines are sales, as in Status=Shipped.");
        history.Filter("--returned", nameof(HistoryOptions.Returned), "Such lines are returns.", (o, lines) => o with { Returned = lines });
        AddRange();
        AddAnswers();
        AddSecondTables();
        table = TableOptions.AddTo(command);
    }

    public HistoryOptions Read(ParseResult arguments) => history.Read(arguments) with { File = table.Read(arguments) };

    private void AddRange()
    {
        history.Value(
            "--from",
            "DATE",
            nameof(HistoryOptions.FirstDate),
            "The first day to read, such as 2024-01-01.",
            Values.Date,
            (options, date) => options with { FirstDate = date }
        );
        history.Value("--to", "DATE", nameof(HistoryOptions.LastDate), "The last day to read.", Values.Date, (options, date) =>
            options with
            {
                LastDate = date,
            }
        );
    }

    private void AddAnswers()
    {
        // An option of type bool would take only the words true and false.
        void Answer(string name, string setting, string help, string yes, string no, Func<HistoryOptions, bool, HistoryOptions> apply) =>
            history.Choice(name, setting, help, [(yes, true), (no, false)], apply);

        Answer(
            "--sales-sign",
            nameof(HistoryOptions.SalesAreNegative),
            "The sign of a sale. In a stock ledger it is negative.",
            "negative",
            "positive",
            (options, answer) => options with { SalesAreNegative = answer }
        );
        Answer(
            "--other-sign",
            nameof(HistoryOptions.OtherSignIsReturn),
            "What a quantity with the other sign is.",
            "returns",
            "receipts",
            (options, answer) => options with { OtherSignIsReturn = answer }
        );
        Answer(
            "--blanks",
            nameof(HistoryOptions.BlanksAreZero),
            "What an empty cell, or a period without any line, means.",
            "zero",
            "unknown",
            (options, answer) => options with { BlanksAreZero = answer }
        );
        Answer(
            "--copies",
            nameof(HistoryOptions.KeepsCopies),
            "What to do with exact copies of a line.",
            "keep",
            "drop",
            (options, answer) => options with { KeepsCopies = answer }
        );
        history.AddHiddenRows();
        Answer(
            "--sum-rows",
            nameof(HistoryOptions.KeepsSumRows),
            "What to do with a row that is the sum of others.",
            "keep",
            "drop",
            (options, answer) => options with { KeepsSumRows = answer }
        );
        Answer(
            "--alike-names",
            nameof(HistoryOptions.JoinsAlikeNames),
            "Whether names such as Filter and FILTER are one item.",
            "join",
            "apart",
            (options, answer) => options with { JoinsAlikeNames = answer }
        );
    }

    private void AddSecondTables()
    {
        history.File("--returns", nameof(HistoryOptions.ReturnsFile), "A second file with the returns.", (options, path) =>
            options with
            {
                ReturnsFile = path,
            }
        );
        history.Text(
            "--returns-sheet",
            "NAME",
            nameof(HistoryOptions.ReturnsSheet),
            "The sheet of returns, unless it is named like Returns.",
            (options, name) => options with { ReturnsSheet = name }
        );
        StockOptions.AddTo(history);
    }
}
