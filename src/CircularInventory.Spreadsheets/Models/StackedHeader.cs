using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Reads two rows as one header: groups over names, names over units, or names broken in two.</summary>
internal sealed class StackedHeader<TModel>(Row upper, Row lower, InputNames<TModel> names)
{
    private static readonly HashSet<string> Coefficients =
        new(["Intercept", "Slope", "Baseline", "Scale", "Rate", "Steepness", "Midpoint", "Pole"], StringComparer.OrdinalIgnoreCase);

    /// <summary>The two rows as a header, or null unless they are a better one than the best single row.</summary>
    public Header<TModel>? Beating(Header<TModel>? single)
    {
        bool isMerged = lower.Cells.Any(cell => cell.Merge == Merge.FromAbove && IsKnown(cell.Text));
        if (!isMerged && Enumerable.Range(0, upper.Cells.Length).Any(IsValueUnderInput))
            return null;

        var stacked = new Header<TModel>(lower.Number, Headings(), upper, names);
        if (single is null)
            return stacked.Matches > 0 ? stacked : null;
        if (stacked.Matches > single.Matches)
            return stacked;

        // "Demand" merged over "2024" and "2025" names no one column, and "Carbon tax" over "2025" deserves a warning.
        bool splitsInput = single.Overhangs.Exists(overhang => lower[overhang.Index].IsEntered);
        if (isMerged && splitsInput)
            return stacked;

        bool hasInputAbove = single.RowNumber == lower.Number && single.Others.Any(column => names.Find(upper[column].Text) is not null);
        return stacked.Matches == single.Matches && (isMerged || hasInputAbove) ? stacked : null;
    }

    private bool IsKnown(string heading) => names.Find(heading) is not null || InputNames<TModel>.IsId(heading);

    private bool IsValueUnderInput(int column)
    {
        bool isNumber = lower[column].Value is string text ? NumberReader.ReadAny(text, null) is not null : !lower[column].IsEmpty;
        return isNumber && names.Find(upper[column].Text) is not null;
    }

    private string[] Headings()
    {
        string[] headings = new string[Math.Max(upper.Cells.Length, lower.Cells.Length)];
        string group = "";
        for (int column = 0; column < headings.Length; column++)
        {
            // Saved as CSV, a merged group heading stands over its first column alone.
            if (!upper[column].IsEmpty)
                group = Header<TModel>.HeadingOf(upper[column]);
            headings[column] = Heading(column, group);
        }

        return headings;
    }

    private string Heading(int column, string group)
    {
        string above = Header<TModel>.HeadingOf(upper[column]);
        string below = Header<TModel>.HeadingOf(lower[column]);
        if (!lower[column].IsEntered || NumberReader.IsDash(below))
            return upper[column].Merge == Merge.FromLeft ? "" : above;

        if (NameInGroup(group, below) is { } name)
            return name;
        if (IsKnown(below) || above.Length == 0)
            return below;
        return Unit.Parse(below) is not null && below is not ['(' or '[', ..] ? $"{above} ({below})" : $"{above} {below}";
    }

    /// <summary>The input that a group and a heading under it name together, such as "Costs" over "Setup (€)", or null.</summary>
    private string? NameInGroup(string group, string member)
    {
        if (group.Length == 0)
            return null;

        int bracket = member.IndexOfAny(['(', '[']) is >= 0 and int start ? start : member.Length;
        string word = member[..bracket].Trim();
        string unit = member[bracket..];
        if (!word.Any(char.IsLetter))
            return null;
        if (Coefficients.Contains(word) && names.Find(group) is { Part: null } curve && curve.Input.ValueType == typeof(Curve))
            return $"{curve.Name}.{word} {unit}".Trim();

        string singular = group.TrimEnd('s', 'S');
        string[] readings = [$"{group} {word}", $"{word} {group}", $"{singular} {word}", $"{word} {singular}"];
        string? name = Array.Find(readings, reading => names.Find(reading) is { IsExact: true, Part: null });
        return name is null ? null : $"{name} {unit}".Trim();
    }
}
