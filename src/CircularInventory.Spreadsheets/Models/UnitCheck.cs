namespace CircularInventory.Spreadsheets;

/// <summary>Warns of units that the inputs' columns state and that do not go together, since no number is converted.</summary>
internal static class UnitCheck
{
    public static IEnumerable<string> Doubts<TModel>(Header<TModel> header, IReadOnlyList<Row> unitRows)
    {
        List<(string Column, Unit Unit, bool IsEmission)> stated = [];
        foreach (var (index, meaning) in header.Columns)
        {
            string name = header.Names[index];
            bool isEmission = meaning.Input.Unit.Contains("emission", StringComparison.Ordinal);
            if (meaning.Unit is not null)
                stated.Add((Text.Quote(name), meaning.Unit, isEmission));

            foreach (string text in unitRows.Select(row => row[index].Text).Where(text => text != name))
            {
                if (Unit.Parse(text) is not { } unit)
                    continue;

                string column = $"{Text.Quote(name)} in {Text.Quote(text)}";
                stated.Add((column, unit, isEmission));
                if (InputNames<TModel>.Objection(meaning, unit) is { } objection)
                    yield return $"The column {column} was read as it stands, though {objection}.";
            }
        }

        string?[] conflicts =
        [
            Conflict("units of time", stated.Select(each => (each.Column, each.Unit.Time))),
            Conflict("units of emissions", stated.Where(each => each.IsEmission).Select(each => (each.Column, each.Unit.Mass))),
            Conflict("currencies", stated.Select(each => (each.Column, each.Unit.Currency))),
        ];
        foreach (string conflict in conflicts.OfType<string>())
            yield return conflict;
    }

    private static string? Conflict(string kind, IEnumerable<(string Column, string? Unit)> stated)
    {
        var firstUses = stated.Where(each => each.Unit is not null).DistinctBy(each => each.Unit);
        string[] different = [.. firstUses.Select(each => $"{each.Unit} for {each.Column}")];
        return different.Length < 2
            ? null
            : $"The columns name different {kind}: {string.Join(", ", different)}. Nothing was converted, so state all inputs alike.";
    }
}
