namespace CircularInventory;

/// <summary>Looks things up by name, and answers a wrong name with the nearest right ones.</summary>
internal static class Names
{
    public static T Find<T>(IReadOnlyList<T> items, Func<T, string> nameOf, string name, string what)
        where T : class
    {
        if (items.FirstOrDefault(item => nameOf(item).Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found)
            return found;

        string wanted = name[..Math.Min(name.Length, 100)].ToUpperInvariant();
        var nearest = items.Select(nameOf)
            .OrderBy(other => !other.Contains(wanted, StringComparison.OrdinalIgnoreCase))
            .ThenBy(other => EditDistance.Between(wanted, other.ToUpperInvariant()))
            .Take(4);
        throw new InvalidModelException(name, $"{Text.Quote(name)} is not {what}. The nearest names are {string.Join(", ", nearest)}.");
    }
}
