using System.Text.RegularExpressions;
using CircularInventory.Formulas;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>What a heading names: an input as a whole, or else a number inside one.</summary>
/// <param name="Input">The input.</param>
/// <param name="Part">The path of a number inside it, such as <c>Demand.Scale</c>, or null for the whole.</param>
/// <param name="IsExact">Whether the heading is the bare name, and neither has a unit nor is another word for it.</param>
/// <param name="Unit">The unit that the heading states, or null.</param>
internal sealed record Meaning<TModel>(ModelInput<TModel> Input, string? Part, bool IsExact, Unit? Unit = null)
{
    public string Name => Part ?? Input.Name;

    /// <summary>Whether it is the deviation of the demand in one unit of time.</summary>
    public bool IsDeviation => Name == "DemandDeviation";

    public bool IsDuration => Part is null && Input.Unit == "time";
}

/// <summary>Recognises a model's inputs in headings.</summary>
internal sealed partial class InputNames<TModel>(IReadOnlyList<ModelInput<TModel>> inputs)
{
    private readonly Dictionary<string, ModelInput<TModel>> byKey = inputs.ToDictionary(input => Key(input.Name));
    private readonly ILookup<string, ModelInput<TModel>> byUsualHeading = inputs
        .SelectMany(input => AreUsersOwn ? [] : ColumnNames.UsualKeys(input.Name), (input, key) => (input, key))
        .ToLookup(pair => pair.key, pair => pair.input);

    /// <summary>Whether the names are the user's own, from a formula model. There b and B differ, and no unit is known.</summary>
    public static bool AreUsersOwn => typeof(TModel) == typeof(FormulaModel);

    public static StringComparer Comparer => AreUsersOwn ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public static bool IsId(string heading) => ColumnNames.Key(heading) == "ID";

    /// <summary>What a column with this heading is read as, or null if it is only carried through.</summary>
    public Meaning<TModel>? Find(string heading)
    {
        Meaning<TModel>? withUnit = heading.Length <= Unit.LongestText ? FindBeforeUnit(heading) ?? FindAfterTime(heading) : null;
        if (byKey.TryGetValue(Key(heading), out ModelInput<TModel>? input))
            return new(input, null, IsExact: true, withUnit?.Unit);
        return withUnit ?? FindBare(heading) ?? FindUsual(ResultColumns.WithoutMark(heading));
    }

    /// <summary>Why numbers in this unit cannot be made the input's values, and what to do, or null if they can.</summary>
    public static string? Objection(Meaning<TModel> meaning, Unit? unit)
    {
        bool isUnknown = AreUsersOwn || meaning.Part is not null;
        if (unit is { Scale: null })
            return "its scale can be read in several ways. Write it in full, as in 1000 or million";
        if (unit is { IsScaled: true } && AreUsersOwn)
            return "the formulas may or may not expect its scale. State its numbers as they expect them, and take the unit out";
        if (unit is { IsPercent: true } && !isUnknown && !IsPureNumber(meaning.Input))
            return $"that is an amount in {meaning.Input.Unit}, not a percentage. State the amount itself";

        // A margin per year is a total, not the margin of a unit.
        bool takesTime = isUnknown || meaning.IsDeviation || meaning.Input.Unit.Contains("time", StringComparison.Ordinal);
        return unit is { Time: not null } && !takesTime ? "that does not depend on the unit of time. Correct it, or rename it" : null;
    }

    public static bool IsPureNumber(ModelInput<TModel> input) => input.Unit is "" or "share" or "index";

    private static string Key(string name) => AreUsersOwn ? name.Trim() : ColumnNames.Key(name);

    // The dot is needed, since DemandRate is not Demand.Rate.
    [GeneratedRegex(@"^(?<owner>[^.\[]+)(?:\[[0-9]*\])?\.")]
    private static partial Regex PartPath();

    // The longest name counts, since "Lead time std (days)" is no lead time. But any text can pass for the name of a part.
    private Meaning<TModel>? FindBeforeUnit(string heading)
    {
        (Meaning<TModel>? Meaning, int Letters) longest = default;
        for (int end = 1; end < heading.Length && longest.Meaning?.Part is null; end++)
        {
            // In a formula model h_m is another name, and not h by the month.
            bool endsName = AreUsersOwn ? heading[end] is ' ' or '(' or '[' : Unit.CanStartAt(heading, end);
            if (!endsName || Key(heading[..end]).Length <= longest.Letters || FindBare(heading[..end]) is not { } named)
                continue;
            if (Unit.ParseSuffix(heading[end..], named.IsDuration) is { } unit)
                longest = (named with { IsExact = false, Unit = unit }, Key(heading[..end]).Length);
        }

        return longest.Meaning;
    }

    // Such as "Annual demand (units)".
    private Meaning<TModel>? FindAfterTime(string heading)
    {
        if (AreUsersOwn || heading.ToLowerInvariant().Split([' ', '_'], 2) is not [var first and ("annual" or [.., 'l', 'y']), var rest])
            return null;
        if (Unit.Parse(first) is not { } time || (FindBeforeUnit(rest) ?? FindBare(rest)) is not { } named)
            return null;
        return named with { IsExact = false, Unit = (named.Unit ?? time) with { Time = named.Unit?.Time ?? time.Time } };
    }

    private Meaning<TModel>? FindBare(string name)
    {
        if (byKey.TryGetValue(Key(name), out ModelInput<TModel>? input))
            return new(input, null, IsExact: true);

        string path = string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-')));
        ModelInput<TModel>? owner = byKey.GetValueOrDefault(Key(PartPath().Match(path).Groups["owner"].Value));
        return owner is { ValueType.IsValueType: false } ? new(owner, path, IsExact: true) : FindUsual(name);
    }

    private Meaning<TModel>? FindUsual(string name) =>
        byUsualHeading[Key(name)].Concat(byUsualHeading[ColumnNames.WordKey(name)]).FirstOrDefault() is { } input
            ? new(input, null, IsExact: false)
            : null;
}
