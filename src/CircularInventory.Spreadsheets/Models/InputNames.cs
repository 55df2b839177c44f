using System.Text.RegularExpressions;
using CircularInventory.Formulas;

namespace CircularInventory.Spreadsheets;

/// <summary>What a heading names: an input as a whole, or else a number inside one.</summary>
/// <param name="Input">The input.</param>
/// <param name="Part">The path of a number inside it, such as <c>Demand.Scale</c>, or null for the whole.</param>
/// <param name="IsExact">Whether the heading is the bare name.</param>
/// <param name="Unit">The unit that the heading states, or null.</param>
internal sealed record Meaning<TModel>(ModelInput<TModel> Input, string? Part, bool IsExact, Unit? Unit = null)
{
    public string Name => Part ?? Input.Name;
}

/// <summary>Recognises a model's inputs in headings.</summary>
internal sealed partial class InputNames<TModel>(IReadOnlyList<ModelInput<TModel>> inputs)
{
    private readonly Dictionary<string, ModelInput<TModel>> byKey = inputs.ToDictionary(input => Key(input.Name));

    /// <summary>Whether the names are the user's own, from a formula model. There b and B differ, and no unit is known.</summary>
    public static bool AreUsersOwn => typeof(TModel) == typeof(FormulaModel);

    public static StringComparer Comparer => AreUsersOwn ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public static bool IsId(string heading) => ColumnNames.Key(heading) == "ID";

    /// <summary>What a column with this heading is read as, or null if it is only carried through.</summary>
    public Meaning<TModel>? Find(string heading) =>
        FindWithAnyUnit(heading) is { } meaning && (meaning.IsExact || Objection(meaning, meaning.Unit) is null) ? meaning : null;

    /// <summary>What a heading names, even if its unit rules out reading the column as that.</summary>
    public Meaning<TModel>? FindWithAnyUnit(string heading)
    {
        Meaning<TModel>? withUnit = heading.Length <= Unit.LongestText ? FindBeforeUnit(heading) : null;
        if (byKey.TryGetValue(Key(heading), out ModelInput<TModel>? input))
            return new(input, null, IsExact: true, withUnit?.Unit);
        return withUnit ?? FindBare(heading);
    }

    /// <summary>Why numbers in this unit cannot be the input's values as they stand, or null if they can.</summary>
    public static string? Objection(Meaning<TModel> meaning, Unit? unit)
    {
        if (unit is { IsScaled: true })
            return "its unit has a scale, such as thousands, cents or percent, which is not applied";

        // A margin per year is a total, not the margin of a unit.
        bool takesTime = AreUsersOwn || meaning.Part is not null || meaning.Input.Unit.Contains("time", StringComparison.Ordinal);
        return unit is { Time: not null } && !takesTime ? $"its unit has a time, which that of {meaning.Name} has not" : null;
    }

    private static string Key(string name) => AreUsersOwn ? name.Trim() : ColumnNames.Key(name);

    // The dot is needed, since DemandRate is not Demand.Rate.
    [GeneratedRegex(@"^(?<owner>[^.\[]+)(?:\[[0-9]*\])?\.")]
    private static partial Regex PartPath();

    private Meaning<TModel>? FindBeforeUnit(string heading)
    {
        for (int end = 1; end < heading.Length; end++)
        {
            // In a formula model h_m is another name, and not h by the month.
            bool endsName = AreUsersOwn ? heading[end] is ' ' or '(' or '[' : Unit.CanStartAt(heading, end);
            if (endsName && FindBare(heading[..end]) is { } named && Unit.ParseSuffix(heading[end..]) is { } unit)
                return named with { IsExact = false, Unit = unit };
        }

        return null;
    }

    private Meaning<TModel>? FindBare(string name)
    {
        if (byKey.TryGetValue(Key(name), out ModelInput<TModel>? input))
            return new(input, null, IsExact: true);
        if (!name.Contains('.', StringComparison.Ordinal))
            return null;

        string path = string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-')));
        ModelInput<TModel>? owner = byKey.GetValueOrDefault(Key(PartPath().Match(path).Groups["owner"].Value));
        return owner is { ValueType.IsValueType: false } ? new(owner, path, IsExact: true) : null;
    }
}
