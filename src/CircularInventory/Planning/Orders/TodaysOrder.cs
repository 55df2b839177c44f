namespace CircularInventory.Planning;

/// <summary>Adds to an item's plan what it means for the stock that the item has today.</summary>
internal sealed class TodaysOrder(SalesHistory history, PlanSettings settings)
{
    // Stock is far above need once it is this many times that need, and lasts for this many times the lead time and review period.
    private const double SurplusLevels = 2;
    private const double SurplusCovers = 3;

    // Quantities with decimals do not add up exactly, and 1e-15 must not cost a whole pack.
    private const int Decimals = 6;

    private readonly PeriodCalendar calendar = history.Calendar;
    private readonly bool anyHasStock = history.Items.Any(item => item.OnHand is not null);

    public ItemPlan AddTo(ItemPlan plan, ItemTerms item, ReadOnlySpan<PeriodForecast> path)
    {
        ItemHistory told = item.History;
        if (told.OnHand - (told.Reserved ?? 0) - (told.Backorders ?? 0) is not { } free)
            return anyHasStock && plan.Policy is not null ? Noted(plan, "Its stock is not known, so it gets no order for today.") : plan;

        var projection = new StockProjection(item.Model, free, ArrivalsOf(told), path);
        double position = Math.Round(projection.Position, Decimals) + 0.0;
        double order = OrderFor(plan, projection, position);
        double? cover = projection.TimeToRunOut();
        double need = plan.Level ?? Math.Ceiling(plan.ExpectedSales ?? 0);
        bool isFarAbove = position > SurplusLevels * need && !(cover <= SurplusCovers * Math.Max(1, item.Cover));
        string? runsOut = cover < Math.Max(path.Length, item.Cover) && cover < SalesHistory.MostPeriods
            ? calendar.NameOf(calendar.Count + (int)cover.Value)
            : null;
        return Noted(plan, OnLateOrders(told, projection, runsOut)) with
        {
            StockPosition = position,
            OrderNow = order,
            OrderValue = order * told.UnitCost,
            PeriodsOfCover = cover,
            RunsOut = runsOut,
            RunsOutBeforeDelivery = cover < item.Model.LeadTime && plan.Status != ItemStatus.Discontinued,
            Surplus = isFarAbove && plan.Status != ItemStatus.NoData ? position - need : 0,
        };
    }

    private static ItemPlan Noted(ItemPlan plan, string? sentence) =>
        sentence is null ? plan : plan with { Note = $"{plan.Note} {sentence}".TrimStart() };

    private Arrival[] ArrivalsOf(ItemHistory item)
    {
        double undated = Math.Max(0, (item.OnOrder ?? 0) - item.OpenOrders.Sum(order => order.Quantity));
        return [new(0, undated), .. item.OpenOrders.Select(order => Arrival.Of(order, calendar)).OrderBy(arrival => arrival.Time)];
    }

    private double OrderFor(ItemPlan plan, in StockProjection projection, double position)
    {
        if (plan.Status == ItemStatus.Discontinued)
            return 0;

        // Without a policy, only waiting customers are ordered for, as far as returns will not serve them.
        if (plan.Policy is not { } solved)
            return projection.InPacks(-position - Math.Max(0, plan.ExpectedReturns - plan.ExpectedSales ?? 0));

        var policy = new ReorderPolicy(solved.OrderQuantity, solved.ReorderPoint, solved.FillRate);
        return settings.LostSales
            ? projection.OrderWithLostSales(policy, settings.SharesFillRate)
            : StockProjection.OrderUnder(policy, position);
    }

    private string? OnLateOrders(ItemHistory item, in StockProjection projection, string? runsOut)
    {
        List<(OpenOrder Order, double Time)> late = [];
        foreach (OpenOrder order in item.OpenOrders)
        {
            if (Arrival.Of(order, calendar) is { Units: > 0 } arrival && projection.IsLate(arrival))
                late.Add((order, arrival.Time));
        }

        if (late.Count == 0)
            return null;

        var (earliest, time) = late.MinBy(each => each.Time);
        string when = earliest.Due is { } due ? $"on {new Period(due, due)}" : $"in {Text.Rough(time)} {calendar.Noun}s";
        string units = Text.Rough(late.Sum(each => each.Order.Quantity));
        string orders = late.Count == 1
            ? $"An open order of {units} is due {when}, too late to count."
            : $"{Text.Count(late.Count, "open order")} of {units} in all are due too late to count, the first {when}.";
        bool isTooLate = projection.TimeToRunOut() < time && runsOut is not null;
        return isTooLate ? $"{orders} Today's stock runs out in {(calendar.HasDates ? "" : "period ")}{runsOut}." : orders;
    }
}
