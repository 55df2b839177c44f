using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Links successors to the items that they replace, and keeps of the items without sales those that can be planned.</summary>
internal static class NewItems
{
    /// <param name="all">The items of the sales, and after them those that only a second table has.</param>
    /// <param name="sold">The number of the first kind.</param>
    /// <param name="log">Is told which items are left out.</param>
    public static PlacedItems Settle(PlacedItems all, int sold, ReadingLog log)
    {
        ItemHistory[] items = all.Items;
        if (Array.Exists(items, item => item.Replaces is not null))
        {
            var match = new ItemMatch(items);
            items = Array.ConvertAll(items, item => item.Replaces is null ? item : item with { Replaces = Predecessor(item, match) });
        }

        HashSet<string?> replaced = [.. items.Select(item => item.Replaces)];
        bool IsKept(ItemHistory item) =>
            item.Replaces is not null || replaced.Contains(item.Id) || item.Outlook.Any(period => period.Forecast is not null);
        if (items.Skip(sold).Where(item => !IsKept(item) && !TotalWords.AreIn(item.Id)).Select(item => item.Id).ToArray() is [_, ..] unsold)
            log.Tell(NoticeCode.UnsoldItems, unsold.Length, unsold);
        return all with { Items = [.. items.Where((item, place) => place < sold || IsKept(item))] };

        // Where sites are apart, an item replaces the other at its own site.
        string Predecessor(ItemHistory item, ItemMatch match)
        {
            int site = log.Options.SiteColumn is null ? -1 : item.Id.LastIndexOf(" @ ", StringComparison.Ordinal);
            string name = site < 0 ? item.Replaces! : item.Replaces + item.Id[site..];
            return match.Find(name, new HashSet<string>()) is [var place] ? all.Items[place].Id : name;
        }
    }
}
