using CircularInventory.Spreadsheets.Models;

namespace CircularInventory.Spreadsheets;

/// <summary>One row of a file, read as a model. Its values are checked when the model is solved.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
public sealed class ModelRow<TModel>
    where TModel : class
{
    internal ModelRow(long number, string? id, TModel? model, string? error, IReadOnlyList<string> warnings) =>
        (Number, Id, Model, Error, Warnings) = (number, id, model, error, warnings);

    /// <summary>The row's number as a spreadsheet program shows it, counted from 1.</summary>
    public long Number { get; }

    /// <summary>The text in the Id column or, without one, in a column such as SKU or Product. Null if there is none.</summary>
    public string? Id { get; }

    /// <summary>The model, or null if a cell cannot be read.</summary>
    public TModel? Model { get; }

    /// <summary>The row, column and cause of each cell that cannot be read, or null.</summary>
    public string? Error { get; }

    /// <summary>What deserves a second look, such as a row that ends early.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What to know about the whole file, such as units that were converted and columns that were not read.</summary>
    public IReadOnlyList<string> Notices { get; internal set; } = [];

    internal StatedUnits<TModel>? Units { get; init; }

    /// <summary>
    /// The factor that takes a number in the unit of a parameter's column, such as days or thousands, to the unit of the model.
    /// It is 1 for a share, and where nothing is converted.
    /// </summary>
    /// <param name="parameter">One of the model's parameters.</param>
    /// <exception cref="FormatException">The table does not tell the parameter's unit, or it cannot be converted.</exception>
    public double GetScale(Parameter<TModel> parameter)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        return Units?.ScaleOf(parameter) ?? 1;
    }
}
