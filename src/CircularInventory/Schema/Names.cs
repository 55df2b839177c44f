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
            .ThenBy(other => Distance(wanted, other.ToUpperInvariant()))
            .Take(4);
        throw new InvalidModelException(name, $"{Text.Quote(name)} is not {what}. The nearest names are {string.Join(", ", nearest)}.");
    }

    /// <summary>How many letters must be added, dropped or changed to turn one text into the other.</summary>
    public static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1)));
        }

        return row[^1];
    }
}
