using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Places the blocks of one table or several in time, and joins each item's rows.</summary>
internal sealed class GridSums
{
    private static readonly EqualityComparer<PeriodHeading[]> SamePeriods = EqualityComparer<PeriodHeading[]>.Create(
        (one, other) => one!.Select(KeyOf).SequenceEqual(other!.Select(KeyOf)),
        periods => KeyOf(periods[0]).GetHashCode()
    );

    private readonly ReadingLog log;
    private readonly List<Part> parts;
    private readonly Timeline timeline;
    private string? contradicted;

    private GridSums(GridSheet[] sheets, ReadingLog log)
    {
        this.log = log;
        parts = [.. sheets.SelectMany(sheet => sheet.Blocks.Select(block => new Part(sheet, block)))];
        if (parts.Count == 0)
            throw new SpreadsheetException("The file has headings, but no item under them.");

        ChooseByTitle();
        var alike = parts.GroupBy(part => part.Block.Periods, SamePeriods).ToList();
        PeriodHeading[] all =
            alike.Count == 1 ? parts[0].Block.Periods : [.. parts.SelectMany(part => part.Block.Periods).DistinctBy(KeyOf)];
        timeline = Timeline.Of(all, log);
        var placeOf = all.Zip(timeline.Places)
            .DistinctBy(pair => KeyOf(pair.First))
            .ToDictionary(pair => KeyOf(pair.First), pair => pair.Second);
        foreach (var (set, same) in alike.Index())
        {
            int[] places =
                alike.Count == 1 ? timeline.Places : Array.ConvertAll(same.First().Block.Periods, period => placeOf[KeyOf(period)]);
            foreach (Part part in same)
                (part.Set, part.Places) = (set, places);
        }
    }

    public static PlacedItems Of(GridSheet[] sheets, ReadingLog log)
    {
        var sums = new GridSums(sheets, log);
        Timeline[] steps = [.. Regrouping.AsAsked(sums.timeline, log)];
        Timeline periods = steps.LastOrDefault(sums.timeline);
        periods = periods with { Span = periods.Span ?? PeriodSpan.Of(log.Options.Period) };
        List<ItemHistory> items = [];
        foreach (Entry[] entries in sums.EntriesByItem())
        {
            ItemHistory item = steps.Aggregate(sums.Join(entries), Regrouping.Move);

            // The terms of an item's latest year count.
            foreach (var (part, row) in entries.OrderBy(entry => entry.Part.Places.Max()))
                item = part.Sheet.Terms.Apply(item, row.Terms, periods.Span);
            items.Add(item);
            HistoryLimits.Check(items.Count, periods.Names.Length);
        }

        if (items.Count == 0)
            throw new SpreadsheetException("The file has headings, but no item under them.");

        Array.ForEach(sheets, sheet => sheet.Terms.Report(periods.Span));
        if (sums.contradicted is { } twice)
            log.Doubt($"Some items have two figures for one period, such as {Text.Quote(twice)}. The first is taken.");
        if (items.CountBy(item => item.Id).FirstOrDefault(pair => pair.Value > 1).Key is { } repeated)
        {
            log.Doubt(
                $"Some items have more than one row, such as {Text.Quote(repeated)}. Each row is planned by itself.",
                sheets[0].SiteSetting
            );
        }

        return new([.. items], periods);
    }

    private static PeriodHeading KeyOf(PeriodHeading period) => period.Key();

    // "Units" and "Revenue" may each head a block with the same items and periods.
    private void ChooseByTitle()
    {
        Measure best = parts.Min(part => part.Measure);
        var bestIds = parts.Where(part => part.Measure == best).SelectMany(part => part.Block.Rows).Select(row => row.Item.Id);
        foreach (Part other in parts.Where(part => part.Measure > best && !log.IsForReturns).ToList())
        {
            bool hasSamePeriods = parts.Exists(part => part.Measure == best && part.Block.Periods.Intersect(other.Block.Periods).Any());
            if (!hasSamePeriods || !other.Block.Rows.Select(row => row.Item.Id).Intersect(bestIds).Any())
                continue;

            other.HoldsReturns = other.Measure == Measure.Returns;
            log.Doubt(
                $"The rows under {Text.Quote(other.Block.Title)} are "
                    + $"{(other.HoldsReturns ? "taken for returns" : "left out, as no sales")}."
            );
            if (!other.HoldsReturns)
                parts.Remove(other);
        }
    }

    /// <summary>The rows of each item. Its second row for the same periods starts another item, as it may be another site's.</summary>
    private IEnumerable<Entry[]> EntriesByItem()
    {
        IEnumerable<Entry> entries =
            from part in parts
            from kind in part.Block.Rows.Where(row => row.Group.Treatment != Treatment.LeftOut).GroupBy(part.Returns)
            from row in TotalRows.LeaveOut([.. kind], row => new(row.Item, row.Number, row.Label), part.Sheet.Layout.Source, log)
            select new Entry(part, row);
        if (parts.TrueForAll(part => part.Set == 0 && !part.Block.Rows.Exists(part.Returns)))
            return entries.Select(entry => new[] { entry });

        Dictionary<(string, string, int, bool), int> seen = [];
        return entries
            .GroupBy(entry =>
            {
                var key = (Id: ItemNames.Composed(entry.Row.Item.Id), entry.Row.Site, entry.Part.Set, entry.Part.Returns(entry.Row));
                return (key.Id, key.Site, seen[key] = seen.GetValueOrDefault(key) + 1);
            })
            .Select(same => same.ToArray());
    }

    private ItemHistory Join(Entry[] entries)
    {
        int count = timeline.Names.Length;
        var (part, row) = entries[0];
        bool isInPlace = part.Places.Length == count && part.Places.Index().All(each => each.Index == each.Item);
        if (entries.Length == 1 && isInPlace && row.Group.Treatment == Treatment.AsItStands && !part.HoldsReturns)
            return row.Item;

        var sales = new double?[count];
        double?[] returns = [.. Enumerable.Repeat<double?>(0, count)];
        foreach (Entry entry in entries)
            AddTo(sales, returns, entry);
        return row.Item with
        {
            Sales =
                log.Options.BlanksAreZero == true
                    ? [.. sales.Select((sold, i) => sold ?? (timeline.Names[i] == Timeline.Missing ? null : 0))]
                    : sales,
            Returns = Array.Exists(returns, back => back > 0) ? returns : null,
            Error = entries.Select(entry => entry.Row.Item.Error).FirstOrDefault(error => error is not null),
        };
    }

    private void AddTo(double?[] sales, double?[] returns, Entry entry)
    {
        var (part, row) = entry;
        foreach (var (i, figure) in row.Item.Sales.Index())
        {
            if (part.Places[i] is not (>= 0 and int place) || figure is not { } positive)
                continue;

            double negative = row.Item.Returns.Count > 0 ? -row.Item.Returns[i] ?? 0 : 0;
            var (one, other) = part.HoldsReturns ? (-positive, negative) : (row.Group.Apply(positive), row.Group.Apply(negative));
            double? sold = part.Returns(row) ? null : Math.Max(0, one) + Math.Max(0, other);
            if (sold is not null && sales[place] is { } earlier)
            {
                contradicted ??= earlier == sold ? null : row.Item.Id;
                continue;
            }

            sales[place] ??= sold;
            returns[place] += Math.Max(0, -one) + Math.Max(0, -other);
        }
    }

    private readonly record struct Entry(Part Part, GridRow Row);

    private sealed class Part(GridSheet sheet, GridBlock block)
    {
        public GridSheet Sheet => sheet;

        public GridBlock Block => block;

        public Measure Measure { get; } = Heading.Of(block.Title).Measure;

        /// <summary>The same for blocks that have the same periods.</summary>
        public int Set { get; set; }

        /// <summary>The period of each of its columns.</summary>
        public int[] Places { get; set; } = [];

        public bool HoldsReturns { get; set; }

        public bool Returns(GridRow row) => HoldsReturns || row.Group.Treatment == Treatment.Returned || row.Group.Kind == LineKind.Return;
    }
}
