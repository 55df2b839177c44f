using System.Data;
using System.Globalization;
using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>The table that every analysis gives. It prints well, and converts to Markdown, LaTeX and a <see cref="DataTable"/>.</summary>
/// <remarks>
/// Where some answer is not proven best, a column IsCertified says which. Where one is missing, a last column Reason says why.
/// </remarks>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class ResultTable : IJsonMembers
{
    internal const string Reason = "Reason";

    private const string IsCertified = "IsCertified";

    // The table as it was given, before the columns for proofs and reasons.
    private readonly string[] headings;
    private readonly TableRow[] rows;
    private readonly IReadOnlyList<ModelWarning> commonWarnings;

    internal ResultTable(IEnumerable<string> columns, IEnumerable<TableRow> rows, IReadOnlyList<ModelWarning>? commonWarnings = null)
    {
        (headings, this.rows, this.commonWarnings) = (Distinct(columns), [.. rows], commonWarnings ?? []);
        List<(string Name, Func<TableRow, object?> Cell)> added = [];
        if (!headings.Contains(IsCertified) && this.rows.Any(row => row.IsProven is false))
            added.Add((IsCertified, row => row.IsProven));
        if (this.rows.Any(row => row.Reason is not null))
            added.Add((Reason, row => row.Reason));

        Columns = Distinct(headings.Concat(added.Select(column => column.Name))).AsReadOnly();
        Rows = [.. this.rows.Select(row => (IReadOnlyList<object?>)[.. row.Cells.Concat(added.Select(c => c.Cell(row))).Select(Plain)])];
        IsNumeric = [.. Columns.Select((_, i) => Rows.All(row => row[i] is not string))];
        Warnings = new ValueList<ModelWarning>([.. this.commonWarnings, .. RowWarnings()]);

        static object? Plain(object? cell) =>
            cell switch
            {
                null or double or string => cell,
                int count => (double)count,
                _ => $"{cell}",
            };
    }

    /// <summary>The column names, all different.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The rows. A cell is a double at full precision, a string, or null where there is no value.</summary>
    public IReadOnlyList<IReadOnlyList<object?>> Rows { get; }

    /// <summary>What to know before reading the table, with each kind of its answers' warnings once. They are printed below it.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    (string Name, object? Value)[] IJsonMembers.JsonMembers => JsonMembers;

    internal (string Name, object? Value)[] JsonMembers =>
        [(nameof(Columns), Columns), (nameof(Rows), Rows), (nameof(Warnings), Warnings)];

    internal bool[] IsNumeric { get; }

    /// <summary>The tables of several products as one, with a first column Id. One without a table gets a row with its reason.</summary>
    /// <param name="tables">Each product's name and table, such as <see cref="Batch.Run"/> gives.</param>
    public static ResultTable Stack(IEnumerable<(string Id, Outcome<ResultTable> Table)> tables)
    {
        var products = Batch.Limited(tables, nameof(tables));
        string[] columns = [.. products.SelectMany(product => product.Table.Result?.headings ?? []).Distinct()];
        return new(columns.Prepend("Id"), products.SelectMany(product => RowsOf(product.Id, product.Table)));

        IEnumerable<TableRow> RowsOf(string id, Outcome<ResultTable> outcome)
        {
            if (outcome.Result is not { } table)
                return [new([id, .. new object?[columns.Length]]) { Reason = outcome.Reason }];
            int[] places = Array.ConvertAll(columns, column => Array.IndexOf(table.headings, column));
            return table.rows.Select(row =>
                row with
                {
                    Cells = [id, .. places.Select(place => place < 0 ? null : row.Cells[place])],
                    Warnings = [.. table.commonWarnings, .. row.Warnings],
                }
            );
        }
    }

    /// <summary>
    /// The same table for a spreadsheet, which has no place below it for warnings. It always ends in a column Warnings, with each row's
    /// own, and in the column of reasons.
    /// </summary>
    /// <param name="reasonHeading">What to call the column of reasons.</param>
    public ResultTable WithWarningsInRows(string reasonHeading = Reason)
    {
        ArgumentException.ThrowIfNullOrEmpty(reasonHeading);
        int width = Columns.Count - (rows.Any(row => row.Reason is not null) ? 1 : 0);
        return new(
            [.. Columns.Take(width), nameof(Warnings), reasonHeading],
            rows.Zip(Rows, (row, cells) => new TableRow([.. cells.Take(width), Sentences(row), row.Reason]))
        );

        string? Sentences(TableRow row) =>
            string.Join(' ', commonWarnings.Concat(row.Warnings).Select(each => each.Message)) is [_, ..] text ? text : null;
    }

    /// <summary>A copy with a double or string column for each column, and <see cref="DBNull"/> for missing values.</summary>
    public DataTable ToDataTable()
    {
        var table = new DataTable { Locale = CultureInfo.InvariantCulture };
        for (int i = 0; i < Columns.Count; i++)
            table.Columns.Add(Columns[i], IsNumeric[i] ? typeof(double) : typeof(string));
        foreach (IReadOnlyList<object?> row in Rows)
            table.Rows.Add([.. row.Select(cell => cell ?? DBNull.Value)]);
        return table;
    }

    /// <summary>The table in Markdown, with rounded numbers. Text is escaped, so it stays text.</summary>
    public string ToMarkdown() => TableText.Markdown(this);

    /// <summary>
    /// The table as a LaTeX <c>tabular</c> that needs no package, with rounded numbers, and any warnings as paragraphs after it. Text is
    /// escaped, so it stays text.
    /// </summary>
    public string ToLatex() => TableText.Tabular(this);

    /// <summary>The table in aligned columns, with rounded numbers, the same in every locale.</summary>
    public override string ToString() => TableText.Plain(this);

    // A DataTable refuses two columns of one name, and a user's label can be anything.
    private static string[] Distinct(IEnumerable<string> columns)
    {
        List<string> names = [];
        foreach (string column in columns)
        {
            string name = column;
            for (int copy = 2; name.Length == 0 || names.Contains(name); copy++)
                name = FormattableString.Invariant($"{column} ({copy})");
            names.Add(name);
        }

        return [.. names];
    }

    // A message may hold figures of its own row, so it is quoted for that row alone.
    private IEnumerable<ModelWarning> RowWarnings() =>
        from row in rows.Index()
        from warning in row.Item.Warnings
        group (Number: row.Index + 1, warning.Message) by warning.Code into kind
        let first = kind.First()
        let others = kind.Count() > 1 ? $", and likewise in {Text.Count(kind.Count() - 1, "other row")}" : ""
        select new ModelWarning(kind.Key, $"In row {Text.Rough(first.Number)}{others}: {first.Message}");
}
