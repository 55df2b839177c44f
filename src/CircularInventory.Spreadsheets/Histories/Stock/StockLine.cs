using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>What one row says of an item's stock.</summary>
internal sealed record StockLine
{
    // An item with more texts in one column, such as its bins, shows only the first.
    private const int MostTexts = 3;

    public long Row { get; init; }

    public double? OnHand { get; init; }

    /// <summary>The part of the stock on hand that is reserved or blocked.</summary>
    public double? NotFree { get; init; }

    public double? OnOrder { get; init; }

    public double? Backorders { get; init; }

    public double? UnitCost { get; init; }

    public DateOnly? AsOf { get; init; }

    public DateOnly? Due { get; init; }

    public DateOnly? Expiry { get; init; }

    /// <summary>The day from which the item is discontinued: the first of all days for "yes", and the last for "no".</summary>
    public DateOnly? Ending { get; init; }

    /// <summary>What tells its stock from the item's other stock.</summary>
    public (string Location, string Lot, StockState State) Holding { get; init; }

    public string Order { get; init; } = "";

    public string? Replaces { get; init; }

    public ItemDetail[] Details { get; init; } = [];

    public string? Error { get; init; }

    /// <summary>An item with what some lines say of it, of which the latest is last and whose figures add up.</summary>
    /// <param name="item">The item.</param>
    /// <param name="lines">The lines.</param>
    /// <param name="calendar">The history, whose end is today unless a line has a later date.</param>
    public static ItemHistory Apply(ItemHistory item, IReadOnlyList<StockLine> lines, PeriodCalendar calendar)
    {
        DateOnly? today = lines.Select(line => line.AsOf).Append(calendar.HasDates ? calendar[calendar.Count].FirstDay : null).Max();
        if (today is null && lines.FirstOrDefault(line => line.Expiry is not null) is { } dated)
            return item with { Error = $"Row {dated.Row} has an expiry date, but neither the sales nor the stock have a date for today." };

        double? Sum(Func<StockLine, double?> figure) => lines.Any(line => figure(line) is not null) ? lines.Sum(figure) : null;
        double? NotFree(StockLine line) => line.Expiry < today ? Math.Max(line.OnHand ?? 0, line.NotFree ?? 0) : line.NotFree;
        double? onHand = Sum(line => line.OnHand);
        OpenOrder[] orders =
        [
            .. from line in lines
            where line is { Due: not null, OnOrder: > 0 }
            select new OpenOrder { Quantity = line.OnOrder!.Value, Due = line.Due },
        ];
        IEnumerable<ItemDetail> details =
            from detail in lines.SelectMany(line => line.Details).Distinct()
            group detail.Text by detail.Name into texts
            select new ItemDetail { Name = texts.Key, Text = Text.List(texts, MostTexts) };
        return item with
        {
            OnHand = onHand ?? item.OnHand,
            Reserved = onHand is null ? item.Reserved : Sum(NotFree),
            OnOrder = Sum(line => line.OnOrder) ?? item.OnOrder,
            OpenOrders = orders is [] ? item.OpenOrders : orders,
            Backorders = Sum(line => line.Backorders) ?? item.Backorders,
            UnitCost = lines.LastOrDefault(line => line.UnitCost is not null)?.UnitCost ?? item.UnitCost,
            // An item that one warehouse still carries is not ending.
            IsDiscontinued = lines.Max(line => line.Ending) is { } ending ? ending <= (today ?? DateOnly.MinValue) : item.IsDiscontinued,
            Replaces = lines.LastOrDefault(line => line.Replaces is not null)?.Replaces ?? item.Replaces,
            Details = [.. details.UnionBy(item.Details, detail => detail.Name)],
        };
    }
}
