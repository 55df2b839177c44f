namespace CircularInventory.Spreadsheets;

/// <summary>An open file of models: finds its header and conventions, and then gives its rows.</summary>
internal sealed class ModelFile<TModel, TResult> : IDisposable
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private const int RowsToSearch = 50;

    private readonly FileStream file;
    private readonly RowSource source;

    public ModelFile(
        ModelSchema<TModel, TResult> schema,
        string path,
        TModel? baseModel,
        SpreadsheetOptions options,
        CancellationToken cancellationToken
    )
    {
        // A spreadsheet program keeps its file open for writing.
        file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1 << 16);
        try
        {
            (source, Header) = FindHeader(schema, Sources(options, cancellationToken));
            string[] doubts = CheckColumns(schema, hasBaseModel: baseModel is not null);
            bool isCommaDelimited = source is { Sheet: null, Dialect.Delimiter: ',' };
            char? separator = options.DecimalSeparator
                ?? DecimalEvidence.Find(Rows, [.. Header.NumberColumns.Select(i => (i, Header.Names[i]))], isCommaDelimited);
            Dialect = source.Sheet is null
                ? source.Dialect with
                {
                    Decimal = separator ?? source.Dialect.Decimal,
                }
                : new(options.Delimiter ?? ',', options.DecimalSeparator ?? '.');
            Reader = new(schema, Header, baseModel, separator, doubts, source.Sheet is null);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public Header<TModel> Header { get; }

    public Dialect Dialect { get; }

    public RowReader<TModel, TResult> Reader { get; }

    public List<string> Notices { get; } = [];

    /// <summary>The columns that hold an earlier run's results, which new ones replace.</summary>
    public HashSet<int> StaleResults { get; } = [];

    public IEnumerable<Row> Rows => source.Rows.SkipWhile(row => row.Number <= Header.RowNumber);

    public void Dispose() => file.Dispose();

    private IEnumerable<RowSource> Sources(SpreadsheetOptions options, CancellationToken cancellationToken)
    {
        if (!file.CanSeek)
            throw new SpreadsheetException("The input must be a file that can be read twice, not a pipe or a device.");

        var (first, second) = (file.ReadByte(), file.ReadByte());
        bool isZip = first == 'P' && second == 'K' && file.ReadByte() < 8;
        file.Position = 0;
        return (first, second) switch
        {
            (-1, _) => throw new SpreadsheetException("The file is empty."),
            (0xD0, 0xCF) => throw new SpreadsheetException(
                "The file is an old xls workbook, or has a password. Save it as xlsx without one, or as CSV."
            ),
            _ => isZip ? Workbook.Open(file, options, cancellationToken) : CsvFile.Open(file, options, Notices, cancellationToken),
        };
    }

    // Every delimiter or sheet is tried on the first rows. The header is the row that names the most inputs.
    private (RowSource, Header<TModel>) FindHeader(ModelSchema<TModel, TResult> schema, IEnumerable<RowSource> sources)
    {
        SpreadsheetException? firstFailure = null;
        List<(RowSource Source, Header<TModel> Header, int Overflows)> found = [];
        foreach (RowSource candidate in sources)
        {
            List<Row> rows = [];
            try
            {
                rows.AddRange(candidate.Rows.Take(RowsToSearch));
            }
            catch (SpreadsheetException failure)
            {
                firstFailure ??= failure;
            }

            if (rows.Select(row => new Header<TModel>(row, schema.Inputs)).MaxBy(header => header.Matches) is { Matches: > 0 } best)
                found.Add((candidate, best, rows.Count(row => row.Number > best.RowNumber && row.Cells.Length > best.Names.Length)));
        }

        if (found.Count == 0)
        {
            throw firstFailure
                ?? new SpreadsheetException(
                    $"No header was found in the first {RowsToSearch} rows. "
                        + $"A {typeof(TModel).Name} needs one with the columns "
                        + $"{string.Join(", ", schema.Inputs.Where(input => input.IsRequired))}."
                );
        }

        var (source, header, _) = found.OrderByDescending(each => each.Header.Matches).ThenBy(each => each.Overflows).First();
        if (source.Sheet is not null && found.Count > 1)
        {
            Notices.Add(
                $"Only the sheet {Row.Quote(source.Sheet)} was read, though others have input columns too. To read another, "
                    + "set Sheet in SpreadsheetOptions."
            );
        }

        return (source, header);
    }

    /// <summary>Refuses doubled and missing columns, and returns a warning for each column that looks like a misspelt input.</summary>
    private string[] CheckColumns(ModelSchema<TModel, TResult> schema, bool hasBaseModel)
    {
        var meanings = Header.Inputs.Select(c => c.Input.Name).Concat(Header.Parameters.Select(c => c.Name));
        if (meanings.CountBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(name => name.Value > 1).Key is { } doubled)
            throw new SpreadsheetException($"Row {Header.RowNumber} has more than one column for {doubled}. Keep one.");

        string[] results = ResultColumns.Names(schema);
        if (!results.Except(Header.Names).Any())
            StaleResults.UnionWith(results.Select(name => Array.LastIndexOf(Header.Names, name)));
        string[] others = [.. Header.Others.Except(StaleResults).Select(i => Header.Names[i]).Where(name => name.Length > 0)];
        ModelInput<TModel>[] absent = [.. schema.Inputs.Except(Header.Inputs.Select(column => column.Input))];
        string[] doubts =
        [
            .. from column in others
            let meant = absent.Where(input => ColumnNames.Resembles(column, input.Name)).ToList()
            where meant.Count > 0
            select $"The column {Row.Quote(column)} was not read as an input. If it means {string.Join(" or ", meant)}, rename it.",
        ];

        if (!hasBaseModel && absent.Where(input => input.IsRequired).ToList() is [_, ..] missing)
        {
            throw new SpreadsheetException(
                string.Join(
                    ' ',
                    doubts.Prepend(
                        $"The header in row {Header.RowNumber} has no column for {string.Join(", ", missing)}. Add what is "
                            + "missing, or pass a base model to take it from."
                    )
                )
            );
        }

        if (Header.Inputs.Count + Header.Parameters.Count == 0)
        {
            throw new SpreadsheetException(
                string.Join(
                    ' ',
                    doubts.Prepend($"The header in row {Header.RowNumber} names no input, so every row would be the base model.")
                )
            );
        }

        Notices.AddRange(doubts);
        if (others.Length > 0)
            Notices.Add($"Carried through, but not read as inputs: {string.Join(", ", others.Select(Row.Quote))}.");
        return doubts;
    }
}
