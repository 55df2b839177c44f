using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Finds the item that a second table names, even if one of the two tables has lost leading zeros or capitals.</summary>
internal sealed class ItemMatch(ItemHistory[] items)
{
    private readonly ILookup<string, int> byOutline = Enumerable.Range(0, items.Length).ToLookup(i => ItemNames.Outline(items[i].Id));

    /// <summary>The items with that very name or, failing those, with one nearly like it that has no row of its own.</summary>
    /// <param name="id">The name.</param>
    /// <param name="allIds">All the names in the second table.</param>
    public int[] Find(string id, IReadOnlySet<string> allIds)
    {
        int[] alike = [.. byOutline[ItemNames.Outline(id)]];
        int[] same = Array.FindAll(alike, i => items[i].Id == id);
        return same.Length > 0 ? same : Array.FindAll(alike, i => !allIds.Contains(items[i].Id));
    }
}
