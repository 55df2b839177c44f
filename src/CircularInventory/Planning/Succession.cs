namespace CircularInventory.Planning;

/// <summary>Which items replace which. A successor is planned on the sales of all its predecessors too.</summary>
internal sealed class Succession
{
    private const string Replaces = nameof(ItemHistory.Replaces);
    private const int MostNamed = 5;

    private readonly IReadOnlyList<ItemHistory> items;
    private readonly Dictionary<int, int> predecessors = [];
    private readonly Dictionary<int, int> successors = [];
    private readonly Dictionary<int, string> errors = [];

    public Succession(IReadOnlyList<ItemHistory> items)
    {
        this.items = items;
        int[] replacing = [.. Enumerable.Range(0, items.Count).Where(place => !string.IsNullOrWhiteSpace(items[place].Replaces))];
        if (replacing.Length == 0)
            return;

        // As users type them, codes may differ from the history's in letter case and spaces.
        ILookup<string, int> places = Enumerable.Range(0, items.Count).ToLookup(Id, StringComparer.OrdinalIgnoreCase);
        foreach (int place in replacing)
        {
            string wanted = items[place].Replaces!.Trim();
            int[] like = [.. places[wanted]];
            Link(place, wanted, like.Length > 1 ? Array.FindAll(like, other => Id(other) == wanted) : like, like.Length);
        }

        RefuseCircles(replacing);
    }

    /// <summary>What is wrong with an item's <see cref="ItemHistory.Replaces"/>, or null.</summary>
    public string? ErrorOf(int place) => errors.GetValueOrDefault(place);

    /// <summary>The id of the item that replaces one, or null.</summary>
    public string? SuccessorOf(int place) => successors.TryGetValue(place, out int successor) ? Id(successor) : null;

    /// <summary>The items whose sales an item takes over, the latest first. One that is itself replaced takes over none.</summary>
    public IEnumerable<int> PredecessorsOf(int place)
    {
        if (successors.ContainsKey(place) || errors.ContainsKey(place))
            yield break;
        while (predecessors.TryGetValue(place, out place))
            yield return place;
    }

    /// <summary>An item with its predecessors' sales added to its own. A period is promoted as far as its sales were.</summary>
    public static ItemHistory Joined(ItemHistory item, ItemHistory[] earlier)
    {
        ItemHistory[] all = [item, .. earlier];
        IEnumerable<int> periods = Enumerable.Range(0, item.Sales.Count);
        double?[] sales = [.. periods.Select(Sold)];
        return item with { Sales = sales, Promotions = all.Any(each => each.Promotions.Count > 0) ? [.. periods.Select(Promoted)] : [] };

        double? Sold(int period) => all.Any(each => each.Sales[period] is not null) ? all.Sum(each => each.Sales[period]) : null;

        double? Promoted(int period) =>
            sales[period] > 0 ? all.Sum(each => each.Sales[period] * each.Promotions.ElementAtOrDefault(period)) / sales[period] : 0;
    }

    private string Id(int place) => items[place].Id?.Trim() ?? "";

    private void Link(int place, string wanted, int[] found, int alike)
    {
        if (found is not [int replaced])
        {
            errors[place] = $"{Replaces} is {Text.Quote(wanted)}, but {(alike == 0 ? "no" : "more than one")} item has that name.";
        }
        else if (successors.TryGetValue(replaced, out int other))
        {
            errors[place] = errors[other] =
                $"Both {Text.Quote(Id(other))} and {Text.Quote(Id(place))} have {Text.Quote(wanted)} under {Replaces}, but its sales "
                + "can pass to only one. Give the other a forecast of your own.";
        }
        else
        {
            (predecessors[place], successors[replaced]) = (replaced, place);
        }
    }

    // No item has two successors, so a chain that does not end comes back to where it began.
    private void RefuseCircles(int[] replacing)
    {
        HashSet<int> seen = [];
        foreach (int start in replacing)
        {
            List<int> chain = [];
            int place = start;
            while (seen.Add(place) && predecessors.TryGetValue(place, out int replaced))
            {
                chain.Add(place);
                place = replaced;
            }

            if (chain.Count == 0 || place != start)
                continue;

            string names = string.Join(" replaces ", chain.Append(start).Take(MostNamed).Select(each => Text.Quote(Id(each))));
            string error = $"{Replaces} goes round in a circle: {names}{(chain.Count >= MostNamed ? ", and so on" : "")}.";
            chain.ForEach(each => errors[each] = error);
        }
    }
}
