using CircularInventory.Spreadsheets.Portfolios;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>An open file of models: finds its header and conventions, and then gives its rows.</summary>
internal sealed class ModelFile<TModel, TResult> : IDisposable
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private readonly TableFile file;
    private readonly RowSorter<TModel> sorter;

    public ModelFile(
        ModelSchema<TModel, TResult> schema,
        string path,
        TModel? baseModel,
        SpreadsheetOptions options,
        CancellationToken cancellationToken,
        PortfolioColumns? portfolio = null
    )
    {
        file = new(path, options, cancellationToken);
        try
        {
            // A formula model's schema is that one model's own, whose text already states every parameter.
            baseModel ??= InputNames<TModel>.AreUsersOwn ? schema.Example : null;
            bool hasBaseModel = baseModel is not null;
            (Table, Header) = new HeaderSearch<TModel>(schema.Inputs, hasBaseModel).Find(file, options);
            Header.KeepPlainest(schema.Figures.Select(figure => figure.Name));
            StaleResults = ResultColumns.Find(schema, Header.Names);
            StaleResults.UnionWith(portfolio?.StaleIn(Header.Names) ?? []);
            int[] others = [.. Header.Others.Except(StaleResults)];
            TodayColumn = portfolio?.TodayAmong(others, Header.Names);
            UnreadColumns = [.. others.Where(i => i != TodayColumn && Header.Names[i].Length > 0)];
            string[] unread = Array.ConvertAll(UnreadColumns, i => Header.Names[i]);
            (int Index, string Advice)[] doubted = ColumnCheck.Doubted(Header, schema, UnreadColumns, hasBaseModel);
            char? separator = options.DecimalSeparator ?? FindSeparator();
            sorter = new(Header, StaleResults, separator, hasBaseModel);
            Row[] unitRows = [.. BelowHeader.Take(UnitRows.Most).TakeWhile(sorter.HoldsUnits)];
            var units = new StatedUnits<TModel>(Header, unitRows, schema.Inputs);
            Notices.AddRange(units.Notices);
            Reader = new(schema, Header, baseModel, separator, options, units, new(Header, baseModel, doubted, Table.IsCsv));
            string[] ignored = [.. UnreadColumns.Where(i => i != Reader.NameColumn).Select(i => Header.Names[i])];
            FileNotices = ignored is [] ? [.. Notices] : [.. Notices, $"These columns were not read: {ColumnNames.List(ignored)}."];
            if (unread.Length > 0)
                Notices.Add($"Carried through, but not read as inputs: {string.Join(", ", unread.Select(Text.Quote))}.");
            Dialect = Table.IsCsv
                ? Table.Dialect with { Decimal = separator ?? Table.Dialect.Decimal }
                : new(options.Delimiter ?? ',', options.DecimalSeparator ?? '.');
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public Table Table { get; }

    public Header<TModel> Header { get; }

    public Dialect Dialect { get; }

    public RowReader<TModel, TResult> Reader { get; }

    public List<string> Notices => file.Notices;

    /// <summary>The notices for a reader that carries no columns through.</summary>
    public string[] FileNotices { get; }

    /// <summary>The columns that hold an earlier run's results, which new ones replace.</summary>
    public HashSet<int> StaleResults { get; }

    /// <summary>The user's own columns that have a heading.</summary>
    private int[] UnreadColumns { get; }

    /// <summary>The column of today's circularity, in a portfolio that has one.</summary>
    public int? TodayColumn { get; }

    public IEnumerable<SortedRow> Rows => sorter.Sort(BelowHeader);

    private IEnumerable<Row> BelowHeader => Table.Rows.SkipWhile(row => row.Number <= Header.RowNumber);

    public SpreadsheetException NoModels() =>
        new($"The table has its header in row {Header.RowNumber}, but no product or scenario below it. Add a row for each.");

    public void Dispose() => file.Dispose();

    private char? FindSeparator() =>
        DecimalEvidence.Find(
            BelowHeader,
            [.. Header.NumberColumns.Select(i => (i, Header.Names[i]))],
            isCommaDelimited: Table is { IsCsv: true, Dialect.Delimiter: ',' }
        );
}
