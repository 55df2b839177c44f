using System.Globalization;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Brings the columns of a table to the same units where that is certain, and says why where it is not.</summary>
/// <remarks>Each kind of unit becomes that of the model's first input to state one, which is its demand as a rule.</remarks>
internal sealed class StatedUnits<TModel>
    where TModel : class
{
    // An hour is left out, as a day may have 8 or 24 of them, and so is a working day.
    private static readonly Dictionary<string, double> Sizes = new()
    {
        ["day"] = Unit.DaysIn("day")!.Value,
        ["week"] = Unit.DaysIn("week")!.Value,
        ["month"] = Unit.DaysIn("month")!.Value,
        ["quarter"] = Unit.DaysIn("quarter")!.Value,
        ["year"] = Unit.DaysIn("year")!.Value,
        ["g"] = 1e-3,
        ["kg"] = 1,
        ["t"] = 1e3,
        ["kt"] = 1e6,
    };

    private readonly Dictionary<int, UnitColumn> columns;
    private readonly Dictionary<int, double> factors = [];
    private readonly Dictionary<int, string> faults = [];
    private readonly List<Conversion> conversions = [];

    public StatedUnits(Header<TModel> header, IReadOnlyList<Row> unitRows, IReadOnlyList<ModelInput<TModel>> inputs)
    {
        List<ModelInput<TModel>> order = [.. inputs];
        UnitColumn[] stated =
        [
            .. from column in header.Columns
               let below = unitRows.Select(row => row[column.Index].Text).Where(text => text != header.Names[column.Index])
               let text = below.FirstOrDefault(text => Unit.Parse(text, column.Meaning.IsDuration) is not null)
               let unit = column.Meaning.Unit ?? (text is null ? null : Unit.Parse(text, column.Meaning.IsDuration))
               where unit is not null
               orderby order.IndexOf(column.Meaning.Input)
               let label = Text.Quote(header.Names[column.Index]) + (column.Meaning.Unit is null ? $" in {Text.Quote(text!)}" : "")
               select new UnitColumn(column.Index, label, column.Meaning, unit),
        ];
        columns = stated.ToDictionary(column => column.Index);
        foreach (UnitColumn column in stated)
        {
            if (InputNames<TModel>.Objection(column.Meaning, column.Unit) is { } objection)
                faults[column.Index] = $"{column.Label} cannot be read as {column.Meaning.Name}: {objection}.";
            else if (column.Unit.IsScaled)
                factors[column.Index] = column.Unit.Scale!.Value;
        }

        foreach (string kind in (string[])["time", "unit", "emission", "money"])
            Align(kind, stated, inputs);
    }

    /// <summary>A sentence for each kind of unit that is converted.</summary>
    public IEnumerable<string> Notices =>
        conversions.Select(conversion =>
            $"Converted from {string.Join(" and ", conversion.Columns.Select(column => column.MeasureOf(conversion.Kind)).Distinct())} "
                + $"to {conversion.Target}, which is also the results' unit: {string.Join(", ", conversion.Columns.Select(c => c.Label))}."
                + (conversion.Kind == "time" ? " A year has 365 days." : "")
        );

    /// <summary>The value of a cell in the table's common units.</summary>
    /// <exception cref="FormatException">The column's unit cannot be converted.</exception>
    public object? Convert(int index, Cell cell, object? value)
    {
        if (!columns.TryGetValue(index, out UnitColumn? column) || IsNothing(value) || InputCells.SaysNone(cell))
            return value;
        if (faults.TryGetValue(index, out string? fault))
            throw new FormatException(fault);
        if (!factors.TryGetValue(index, out double factor) || (column.Unit.IsPercent && cell.IsPercentage))
            return value;
        if (column.Unit.IsPercent && value is <= 1.0 && column.Meaning.Input is { Name: ['M', 'i', 'n', ..], Unit: "share" })
            throw new FormatException($"{Text.Quote(cell.Text)} is too low a target in percent. Write 95 for 95 %.");

        // Rounding keeps 1.1 thousand a whole number.
        if (value is double number)
            return double.Parse((number * factor).ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return value is Curve curve ? factor * curve : throw new FormatException($"the scale of {column.Label} cannot be applied.");
    }

    /// <inheritdoc cref="ModelRow{TModel}.GetScale"/>
    public double ScaleOf(Parameter<TModel> parameter)
    {
        if (parameter.Unit is "share" or "index")
            return 1;

        // A curve's column gives its unit to the coefficients that have the curve's, and not to those of its shape.
        UnitColumn? column =
            columns.Values.FirstOrDefault(each => each.Meaning.Name == parameter.Name)
            ?? columns.Values.FirstOrDefault(each => each.Meaning is { Part: null, Input: var input } && Owns(input));
        if (column is not null && faults.TryGetValue(column.Index, out string? fault))
            throw new FormatException(fault);
        if (conversions.Find(each => Array.Exists(each.Inputs, Owns) && column?.MeasureOf(each.Kind) is null) is { } mixed)
        {
            throw new FormatException(
                $"{Difference(mixed.Kind, mixed.First, mixed.Columns[0])}, and nothing tells which holds for {parameter.Name}. "
                    + "Give it a column with its unit in the heading."
            );
        }

        return column is null ? 1 : factors.GetValueOrDefault(column.Index, 1);

        bool Owns(ModelInput<TModel> input) =>
            input.Unit == parameter.Unit && $"{parameter.Name}.".StartsWith($"{input.Name}.", StringComparison.Ordinal);
    }

    /// <summary>Why a row whose columns differ in a unit cannot be solved, or null: it has an input that could be in either.</summary>
    public string? Ambiguity(Row row, TModel model)
    {
        foreach (Conversion conversion in conversions)
        {
            if (Array.Find(conversion.Columns, column => !row[column.Index].IsEmpty) is not { } converted)
                continue;

            ModelInput<TModel>[] unclear = Array.FindAll(conversion.Inputs, input => IsUsed(input) && !IsStated(input, conversion.Kind));
            if (unclear.Length > 0)
            {
                return $"{Difference(conversion.Kind, conversion.First, converted)}, and nothing tells which holds for "
                    + $"{string.Join(", ", unclear.AsEnumerable())}. Add the unit to each heading, or state all alike.";
            }
        }

        return null;

        bool IsUsed(ModelInput<TModel> input) =>
            input.GetValue(model) is var value && !IsNothing(value) && !value!.Equals(input.DefaultValue);

        bool IsStated(ModelInput<TModel> input, string kind) =>
            columns.Values.Any(c => c.Meaning.Name == input.Name && !row[c.Index].IsEmpty && c.MeasureOf(kind) is not null);
    }

    private static bool IsNothing(object? value) => value is null or 0.0 or double.PositiveInfinity || Curve.Constant(0).Equals(value);

    private static string Difference(string kind, UnitColumn first, UnitColumn other) =>
        $"The units differ: {first.MeasureOf(kind) ?? "unit"} for {first.Label}, but {other.MeasureOf(kind)} for {other.Label}";

    /// <summary>The power of a kind of unit in an input's unit: 1 for a time, −1 for a rate, and 0 if it has none.</summary>
    private static int PowerOf(string kind, ModelInput<TModel> input) =>
        Array.FindIndex(input.Unit.Split('/'), part => part.TrimEnd('s') == kind) switch
        {
            < 0 => 0,
            0 => 1,
            _ => -1,
        };

    private void Align(string kind, UnitColumn[] stated, IReadOnlyList<ModelInput<TModel>> inputs)
    {
        UnitColumn[] named = Array.FindAll(stated, column => column.WordFor(kind) is not null);
        if (named is not [var first, ..])
            return;

        string target = first.MeasureOf(kind) ?? "piece";
        if (kind == "unit" && target != "piece" && first.Meaning.Name.StartsWith("Lots.", StringComparison.Ordinal))
            faults.TryAdd(first.Index, $"{first.Label} counts by the {target}, but the demand has no unit. State both alike.");

        List<UnitColumn> converted = [];
        foreach (UnitColumn column in named.Where(column => column.MeasureOf(kind) is { } measure && measure != target))
        {
            double ratio = Sizes.GetValueOrDefault(column.MeasureOf(kind)!, double.NaN) / Sizes.GetValueOrDefault(target, double.NaN);
            if (!double.IsNaN(ratio) && !InputNames<TModel>.AreUsersOwn && !InputCells.IsList(column.Meaning.Input.ValueType))
            {
                // The variance of demand grows with the time over which it is measured.
                double power = kind == "time" && column.Meaning.IsDeviation ? -0.5 : PowerOf(kind, column.Meaning.Input);
                factors[column.Index] = factors.GetValueOrDefault(column.Index, 1) * Math.Pow(ratio, power);
                converted.Add(column);
            }
            else
            {
                string fix = InputNames<TModel>.AreUsersOwn ? ", or take the unit out of the heading if the formulas convert it" : "";
                faults.TryAdd(column.Index, $"{Difference(kind, first, column)}. State both alike{fix}.");
            }
        }

        // A list, such as the levels of a rental, holds units of every kind.
        bool Has(ModelInput<TModel> input) => PowerOf(kind, input) != 0 || (kind != "emission" && InputCells.IsList(input.ValueType));
        if (converted.Count > 0)
            conversions.Add(new(kind, target, first, [.. converted], [.. inputs.Where(Has)]));
    }

    private sealed record UnitColumn(int Index, string Label, Meaning<TModel> Meaning, Unit Unit)
    {
        /// <summary>The same as <see cref="WordFor"/>, but null for "unit", which may stand for whatever the first column counts.</summary>
        public string? MeasureOf(string kind) => WordFor(kind) is not "unit" and var word ? word : null;

        public string? WordFor(string kind) =>
            (kind, PowerOf(kind, Meaning.Input)) switch
            {
                ("time", _) => Unit.Time,
                ("money", _) => Unit.Currency,
                (_, 0) => null,
                (_, var power) => power > 0 ? Unit.Counted : Unit.Per,
            };
    }

    /// <param name="Kind">The kind of unit.</param>
    /// <param name="Target">The unit that all are brought to.</param>
    /// <param name="First">The column that states it.</param>
    /// <param name="Columns">The columns that state another.</param>
    /// <param name="Inputs">All inputs that have a unit of this kind.</param>
    private sealed record Conversion(string Kind, string Target, UnitColumn First, UnitColumn[] Columns, ModelInput<TModel>[] Inputs);
}
