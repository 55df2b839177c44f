using CircularInventory.Planning;
using CircularInventory.Pools;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Tells each item of a log how many periods its returns take, and what share comes back at all.</summary>
internal static class TripDelays
{
    public static PlacedItems AddTo(PlacedItems sales, TableRecords[] tables)
    {
        var trips = tables
            .OfType<TripRecords>()
            .SelectMany(table => table.Trips.Select(trip => (Item: table.ItemOf(trip), Trip: trip)))
            .ToLookup(each => each.Item, each => each.Trip);
        return sales with { Items = Array.ConvertAll(sales.Items, item => WithDelays(item, trips[item.Id], sales.Calendar)) };
    }

    // Kaplan and Meier's estimate in whole periods. A trip that is still away when the history ends counts for as long as it was seen.
    private static ItemHistory WithDelays(ItemHistory item, IEnumerable<Trip> trips, PeriodCalendar calendar)
    {
        int PeriodOf(DateTime time) => calendar.IndexOf(DateOnly.FromDateTime(time));
        double[] returned = new double[calendar.Count];
        double[] lastSeen = new double[calendar.Count];
        foreach (Trip trip in trips)
        {
            var (first, last) = (PeriodOf(trip.Out), trip.Back is { } back ? PeriodOf(back) : calendar.Count);
            if (first < 0 || first >= calendar.Count)
                continue;
            lastSeen[Math.Min(last, calendar.Count - 1) - first] += trip.Quantity;
            if (last < calendar.Count)
                returned[last - first] += trip.Quantity;
        }

        double[] delays = new double[Array.FindLastIndex(returned, units => units > 0) + 1];
        var (atRisk, away) = (lastSeen.Sum(), 1.0);
        for (int delay = 0; delay < delays.Length; atRisk -= lastSeen[delay++])
        {
            delays[delay] = away * (returned[delay] / atRisk);
            away -= delays[delay];
        }

        return delays.Length == 0 ? item : item with { ReturnDelays = delays, ReturnShare = 1 - away };
    }
}
