namespace CircularInventory.Spreadsheets;

/// <summary>What each column of a file means for one kind of model.</summary>
internal sealed class Header<TModel>
{
    public Header(Row row, IReadOnlyList<ModelInput<TModel>> inputs)
    {
        RowNumber = row.Number;
        Names = [.. row.Cells.Select(cell => Row.TextOf(cell).Trim().Trim('\uFEFF'))];
        var byKey = inputs.ToDictionary(input => ColumnNames.Key(input.Name));
        foreach (var (index, name) in Names.Index())
        {
            // "Demand.Scale" or "Levels[1].Fee": a number inside an input. The dot is needed, since DemandRate is not Demand.Rate.
            string compact = string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-'))),
                key = ColumnNames.Key(name);
            int end = compact.IndexOfAny(['.', '[']);
            if (byKey.TryGetValue(key, out ModelInput<TModel>? input))
            {
                Inputs.Add((index, input));
            }
            else if (
                end > 0
                && compact.Contains('.', StringComparison.Ordinal)
                && byKey.GetValueOrDefault(ColumnNames.Key(compact[..end])) is { } owner
                && HasParts(owner)
            )
            {
                Parameters.Add((index, compact));
            }
            else if (key == "ID")
            {
                Id ??= index;
            }
        }
    }

    public long RowNumber { get; }

    public string[] Names { get; }

    public int? Id { get; }

    public List<(int Index, ModelInput<TModel> Input)> Inputs { get; } = [];

    public List<(int Index, string Name)> Parameters { get; } = [];

    /// <summary>How much this row looks like the header.</summary>
    public int Matches => Inputs.Count + Parameters.Count + (Id is null ? 0 : 1);

    public IEnumerable<int> NumberColumns =>
        Inputs.Where(c => Cells.HoldsNumbers(c.Input.ValueType)).Select(c => c.Index).Concat(Parameters.Select(c => c.Index));

    /// <summary>The user's own columns.</summary>
    public IEnumerable<int> Others =>
        Enumerable.Range(0, Names.Length).Except(Inputs.Select(c => c.Index)).Except(Parameters.Select(c => c.Index)).Where(i => i != Id);

    private static bool HasParts(ModelInput<TModel> input) => !input.ValueType.IsValueType;
}
