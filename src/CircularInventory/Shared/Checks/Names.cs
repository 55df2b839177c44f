namespace CircularInventory.Checks;

/// <summary>Looks things up by name, and answers a wrong name with the nearest right ones.</summary>
internal static class Names
{
    public static T Find<T>(IReadOnlyList<T> items, Func<T, string> nameOf, string name, string what)
        where T : class
    {
        if (items.FirstOrDefault(item => nameOf(item).Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found)
            return found;

        // A name may be typed as its column is headed, as in "Setup cost".
        if (items.Where(item => Key(nameOf(item)) == Key(name)).ToArray() is [var alike])
            return alike;

        string wanted = name[..Math.Min(name.Length, 100)].ToUpperInvariant();
        var nearest = items.Select(nameOf).OrderBy(other => Distance(wanted, other.ToUpperInvariant())).Take(4);
        throw new InvalidModelException(name, $"{Text.Quote(name)} is not {what}. The nearest names are {string.Join(", ", nearest)}.");
    }

    /// <summary>A name without its spacing and letter case. A dot stays, since DemandRate is not Demand.Rate.</summary>
    public static string Key(string name) => string.Concat(name.Where(letter => letter is not (' ' or '_' or '-'))).ToUpperInvariant();

    // Names that hold the wanted one, or a curve that it starts with, keep their listed order, which puts the main one first.
    // By letters alone, "Demand" would be nearest to DemandCv, and "DemandRate" to the shape coefficient Demand.Rate.
    private static int Distance(string wanted, string name)
    {
        bool startsWithCurve =
            !wanted.Contains('.') && name.Split('.') is [var owner, _] && wanted.StartsWith(owner, StringComparison.Ordinal);
        if (startsWithCurve || name.Contains(wanted, StringComparison.Ordinal))
            return 0;

        // The papers have two words for the same cost.
        return Math.Min(EditDistance.Between(wanted, name), EditDistance.Between(AsSetup(wanted), AsSetup(name)));

        static string AsSetup(string text) => text.Replace("ORDERCOST", "SETUPCOST", StringComparison.Ordinal);
    }
}
