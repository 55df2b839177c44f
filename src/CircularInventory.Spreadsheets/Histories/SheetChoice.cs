namespace CircularInventory.Spreadsheets;

/// <summary>Finds the table that holds a history, and reads it together with the sheets that go on from it.</summary>
internal static class SheetChoice
{
    private const string Setting = nameof(SpreadsheetOptions.Sheet);

    // A summary has far fewer items or periods than the table that it sums.
    private const int FinerBy = 2;

    /// <summary>The layout of each table that holds a history. A CSV file gives only that of its likeliest delimiter.</summary>
    /// <exception cref="SpreadsheetException">None does.</exception>
    public static List<Layout> Layouts(IReadOnlyList<Table> tables, bool namesSheets, ReadingLog log)
    {
        bool hasSeveral = tables.Count(table => table is { IsCsv: false, IsHidden: false }) > 1;
        List<Layout> layouts = [];
        LayoutSearch? nearest = null;
        foreach (Table table in tables.TakeWhile(table => !table.IsHidden || layouts.Count == 0))
        {
            var source = new Source(table, namesSheets && !table.IsCsv) { Time = hasSeveral ? GridBlock.TimeIn(table.Sheet!) : null };
            var search = new LayoutSearch(source, log);
            nearest = nearest is null || search.Merit.CompareTo(nearest.Merit) > 0 ? search : nearest;
            if (search.Layout is { } layout && !table.IsCsv)
                layouts.Add(layout);
        }

        return layouts.Count > 0 ? layouts : [nearest!.Layout ?? throw nearest.Refusal()];
    }

    /// <summary>Reads the best of some layouts, with those that add other periods or other items to it.</summary>
    public static PlacedItems Read(List<Layout> layouts, ReadingLog log)
    {
        List<SheetFigures> sheets = [];
        foreach (Layout layout in layouts)
        {
            try
            {
                sheets.Add(SheetFigures.Read(layout));
            }
            catch (SpreadsheetException fault) when (layout != layouts[0])
            {
                log.Doubt($"{layout.Source.Name} cannot be read. {fault.Problem}");
            }
        }

        SheetFigures best = sheets.Aggregate((first, later) => IsFiner(later, first) ? later : first);
        List<SheetFigures> chosen = [best];
        foreach (SheetFigures sheet in sheets.Where(sheet => sheet != best && chosen.TrueForAll(other => GoesOn(sheet, other))))
            chosen.Add(sheet);

        chosen = [.. sheets.Intersect(chosen)];
        PlacedItems placed =
            best is GridSheet ? GridSums.Of([.. chosen.Cast<GridSheet>()], log) : ListSums.Of([.. chosen.Cast<ListSheet>()], log);

        // Sheets that are alike need to be described only once.
        log.Lines.InsertRange(0, chosen[0].Log.Lines);
        if (chosen.Count > 1)
            log.Lines.Insert(0, $"The sheets {NamesOf(chosen, int.MaxValue)} are read.");
        log.Notices.InsertRange(0, chosen.SelectMany(sheet => sheet.Log.Notices));
        if (chosen.Count > 1)
            log.Doubt($"The sheets {NamesOf(chosen)} have different periods or items, and are joined into one history.", Setting);
        if (sheets.Except(chosen).ToList() is [_, ..] others)
            log.Doubt($"Only {NamesOf(chosen)} was read, though there are sales in {NamesOf(others)} too.", Setting);
        return placed;
    }

    private static string NamesOf(List<SheetFigures> sheets, int most = 12) =>
        ReadingLog.Some([.. sheets.Select(sheet => sheet.Layout.Source.Table.Sheet!)], most);

    private static bool IsFiner(SheetFigures one, SheetFigures other)
    {
        if (IsSummary(one) != IsSummary(other))
            return IsSummary(other);

        int items = one.Ids.Distinct().Count();
        int otherItems = other.Ids.Distinct().Count();
        bool hasMorePeriods = one.Periods.Distinct().Count() >= FinerBy * other.Periods.Distinct().Count();

        // Sales by month are as good as the lines that they sum, but those by year, or by groups of items, are not.
        bool isCoarse =
            other.Periods.All(period => period.Label?.Unit is PeriodUnit.Year or PeriodUnit.Quarter) || one.GetType() == other.GetType();
        bool hasOtherNames = !one.Ids.Intersect(other.Ids).Any();
        return items >= FinerBy * otherItems
            || (items > otherItems && hasOtherNames)
            || (items >= otherItems && hasMorePeriods && isCoarse);
    }

    private static bool IsSummary(SheetFigures sheet) =>
        sheet.Layout.Source.Table.Sheet is { } name && (Heading.Of(name).Has(Role.Summary) || TotalWords.Is(name));

    /// <summary>Whether two sheets are of one kind, and no item has the same period in both.</summary>
    private static bool GoesOn(SheetFigures one, SheetFigures other)
    {
        static IEnumerable<(PeriodUnit?, bool?)> Units(SheetFigures sheet) =>
            sheet.Periods.Select(period => (period.Label?.Unit, period.Label?.IsComplete));
        static string IdHeading(SheetFigures sheet) =>
            ColumnNames.Key(sheet.Layout.Headings.ElementAtOrDefault(sheet.Layout.Id)?.Text ?? "");

        if (one.GetType() != other.GetType() || IsSummary(one) != IsSummary(other) || !Units(one).Intersect(Units(other)).Any())
            return false;

        // The same total in another shape is a summary.
        bool sharesPeriods = one.Periods.IntersectBy(other.Periods.Select(period => period.Key()), period => period.Key()).Any();
        if (Math.Round(one.Units - other.Units) == 0 && (sharesPeriods || one.Periods.Count() != other.Periods.Count()))
            return false;
        return one.Ids.Intersect(other.Ids).Any() ? !sharesPeriods : IdHeading(one) == IdHeading(other);
    }
}
