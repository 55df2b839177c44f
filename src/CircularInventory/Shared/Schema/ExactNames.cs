using CircularInventory.Expressions;

namespace CircularInventory.Schemas;

/// <summary>Looks up the names that users give in formulas, where b and B are two things.</summary>
internal static class ExactNames
{
    private const int LongestCompared = 100;

    public static int IndexOf(string[] names, string name, string what) =>
        Array.IndexOf(names, name) is >= 0 and int index ? index : throw Unknown(names, name, what);

    public static T Find<T>(IReadOnlyList<T> items, Func<T, string> nameOf, string name, string what) =>
        items[IndexOf([.. items.Select(nameOf)], name, what)];

    public static InvalidModelException Unknown(string[] names, string name, string what)
    {
        ArgumentNullException.ThrowIfNull(name);
        string? nearest = Scope.Nearest(name[..Math.Min(name.Length, LongestCompared)], names);
        string advice = nearest is null ? "There are none." : $"The nearest name is '{nearest}'.";
        return new(name, $"{Text.Quote(name)} is not {what}. {advice}");
    }
}
