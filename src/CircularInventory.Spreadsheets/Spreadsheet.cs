using System.Globalization;
using CircularInventory.Analysis;
using CircularInventory.Spreadsheets.Files;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads models from CSV, xlsx or xls, one a row, and writes models, results and analysis tables to CSV or xlsx.</summary>
/// <remarks>
/// An input's kind is told from its content, and an output's from its name: <c>.xlsx</c> gives a workbook and anything else CSV.
/// The schema of a formula model is that model's own: it has a column for each parameter, named in the same letter case, and the
/// model is the base model unless another is given.
/// A write that fails or is cancelled leaves an existing file as it was. An output replaces only an earlier output of its kind,
/// unless <see cref="SpreadsheetOptions.Overwrite"/> is set.
/// </remarks>
public static partial class Spreadsheet
{
    private static readonly string[] RowNotes = ["IsCertified", "Warnings", "Reason"];

    /// <summary>
    /// Solves every row on all cores, and writes the input's columns followed by each figure, the warnings and any error.
    /// </summary>
    /// <param name="schema">Which model the rows are, such as <c>RecyclingModel.Schema</c>.</param>
    /// <param name="inputPath">The file to read.</param>
    /// <param name="outputPath">The file to write, which must be another.</param>
    /// <param name="baseModel">Supplies the inputs that have no column or an empty cell, or null for none.</param>
    /// <param name="options">Settings for an ambiguous file, or null to detect everything.</param>
    /// <param name="progress">Receives the count of rows that are done.</param>
    /// <param name="cancellationToken">Stops the job.</param>
    /// <exception cref="SpreadsheetException">
    /// The file as a whole cannot be read or written, or has no row to solve. A bad row is reported in the output instead.
    /// </exception>
    public static SpreadsheetSummary Solve<TModel, TResult>(
        ModelSchema<TModel, TResult> schema,
        string inputPath,
        string outputPath,
        TModel? baseModel = null,
        SpreadsheetOptions? options = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(schema);
        ArgumentException.ThrowIfNullOrEmpty(inputPath);
        ArgumentException.ThrowIfNullOrEmpty(outputPath);
        OutputFile.Check([outputPath], [inputPath]);
        OutputFile.CheckReplaceable(outputPath, options, OutputKind.Solution);
        using var input = new ModelFile<TModel, TResult>(
            schema,
            inputPath,
            baseModel,
            SpreadsheetOptions.Checked(options),
            cancellationToken
        );
        return new SolveJob<TModel, TResult>(schema, input, new(outputPath, input.Dialect)).Run(progress, cancellationToken);
    }

    /// <summary>
    /// Reads the rows as models, one at a time. The file is opened, and any exception thrown, when the enumeration starts.
    /// A row of units, a totals row and notes are left out.
    /// </summary>
    /// <param name="schema">Which model the rows are, such as <c>RecyclingModel.Schema</c>.</param>
    /// <param name="path">The file to read.</param>
    /// <param name="baseModel">Supplies the inputs that have no column or an empty cell, or null for none.</param>
    /// <param name="options">Settings for an ambiguous file, or null to detect everything.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SpreadsheetException">The file as a whole cannot be read. A bad row is returned with its error instead.</exception>
    public static IEnumerable<ModelRow<TModel>> Read<TModel, TResult>(
        ModelSchema<TModel, TResult> schema,
        string path,
        TModel? baseModel = null,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(schema);
        ArgumentException.ThrowIfNullOrEmpty(path);
        return Rows(SpreadsheetOptions.Checked(options));

        IEnumerable<ModelRow<TModel>> Rows(SpreadsheetOptions settings)
        {
            using var input = new ModelFile<TModel, TResult>(schema, path, baseModel, settings, cancellationToken);
            foreach (SortedRow row in input.Rows.Where(row => row.Role == RowRole.Model))
            {
                ModelRow<TModel> read = input.Reader.Read(row);
                read.Notices = input.FileNotices;
                yield return read;
            }
        }
    }

    /// <summary>Writes models, one a row and numbered from 1 in the Id column, so that <see cref="Read"/> gives equal ones.</summary>
    /// <param name="schema">Which model they are, such as <c>RecyclingModel.Schema</c>.</param>
    /// <param name="models">The models.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="options">The delimiter and decimal separator of a CSV file, or null for a comma and a dot.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="SpreadsheetException">A model has a custom curve, or the file cannot hold the models.</exception>
    public static void WriteModels<TModel, TResult>(
        ModelSchema<TModel, TResult> schema,
        IEnumerable<TModel> models,
        string path,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(schema);
        ArgumentNullException.ThrowIfNull(models);
        string[] header = ["Id", .. schema.Inputs.Select(input => input.Name)];
        OutputFile.CheckReplaceable(path, options, () => EarlierOutput.IsTable(path, rows => rows.Select(IsAsWritten).All(same => same)));
        Save(header, models.Select(CellsOf), path, options, cancellationToken);

        // Names or columns of the user's own would be lost.
        bool IsAsWritten(string[] row, int index) =>
            index == 0 ? row is ["Id", _, ..] && row.All(header.Contains) : row[0] == index.ToString(CultureInfo.InvariantCulture);

        object?[] CellsOf(TModel model, int index)
        {
            if (model is null)
                throw new SpreadsheetException($"Row {index + 2}: the model is null.");
            if (InputNames<TModel>.AreUsersOwn && !DiffersInInputsAlone(schema, model))
                throw new SpreadsheetException($"Row {index + 2}: the model's text is not the schema's, and a row holds only numbers.");
            return [index + 1.0, .. schema.Inputs.Select(input => InputCells.Write(input.GetValue(model), input.Name, index + 2))];
        }
    }

    /// <summary>Writes a file to start from: a column for every input, filled with an example.</summary>
    /// <remarks>A template that has been changed is the user's own file, and is not replaced unless the options say so.</remarks>
    /// <param name="schema">Which model it is for, such as <c>RecyclingModel.Schema</c>.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="options">The delimiter and decimal separator of a CSV file, or null for a comma and a dot.</param>
    public static void WriteTemplate<TModel, TResult>(ModelSchema<TModel, TResult> schema, string path, SpreadsheetOptions? options = null)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(schema);

        // An example states its paper's conventions, which a user's own products should not inherit.
        TModel start = schema
            .Inputs.Where(input => input.DefaultValue is Enum)
            .Aggregate(schema.Example, (model, input) => input.WithValue(model, input.DefaultValue));
        OutputFile.CheckReplaceable(path, options, IsUntouched);
        WriteModels(schema, [start], path, options);

        bool IsUntouched()
        {
            try
            {
                return Read(schema, path, null, options).Take(2).ToArray() is [var only]
                    && (start.Equals(only.Model) || schema.Example.Equals(only.Model));
            }
            catch (SpreadsheetException)
            {
                return false;
            }
        }
    }

    /// <summary>Writes an analysis table at full precision. If it has warnings, a column gives each row's.</summary>
    /// <param name="table">The table.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="options">The delimiter and decimal separator of a CSV file, or null for a comma and a dot.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="SpreadsheetException">The file cannot hold the table.</exception>
    public static void WriteTable(
        ResultTable table,
        string path,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(table);
        if (table.Warnings.Count > 0)
            table = table.WithWarningsInRows();
        Write([.. table.Columns], table.Rows.Select(row => row.ToArray()), path, options, cancellationToken);
    }

    private static bool DiffersInInputsAlone<TModel, TResult>(ModelSchema<TModel, TResult> schema, TModel model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult =>
        model.Schema.Inputs.Select(input => input.Name).SequenceEqual(schema.Inputs.Select(input => input.Name))
        && model.Equals(schema.Inputs.Aggregate(schema.Example, (other, input) => input.WithValue(other, input.GetValue(model))));

    /// <summary>Writes results. They may replace an earlier output of their kind, or a table with the same headings.</summary>
    private static void Write(
        object?[] header,
        IEnumerable<object?[]> rows,
        string path,
        SpreadsheetOptions? options,
        CancellationToken cancellationToken
    )
    {
        string[] headings = Array.ConvertAll(header, heading => $"{heading}");
        if (EarlierOutput.KindOf([headings]) is { } kind)
            OutputFile.CheckReplaceable(path, options, kind);
        else
            OutputFile.CheckReplaceable(path, options, () => EarlierOutput.IsTable(path, old => old.Take(1).Any(AreTheSame)));
        Save(header, rows, path, options, cancellationToken);

        // An analysis has these columns only where some row needs them.
        bool AreTheSame(string[] old) => old.Except(RowNotes).SequenceEqual(headings.Except(RowNotes));
    }

    private static void Save(
        object?[] header,
        IEnumerable<object?[]> rows,
        string path,
        SpreadsheetOptions? options,
        CancellationToken cancellationToken
    )
    {
        options = SpreadsheetOptions.Checked(options);
        char delimiter = options.Delimiter ?? (options.DecimalSeparator == ',' ? ';' : ',');
        var output = new TableWriter(path, new(delimiter, options.DecimalSeparator ?? '.'));
        output.Write(rows.Prepend(header).Select(output.Prepare), cancellationToken);
    }
}
