namespace CircularInventory.ProductAsService;

/// <summary>Follows one lot through the stages by its flows alone, without the holding factors.</summary>
internal static class PaasStock
{
    private const string EndOfLife = "End of life";

    public static IReadOnlyList<StockPath> OverTime(PaasModel model, double lot)
    {
        IReadOnlyList<QualityLevel> levels = model.Levels;
        if (lot is 0 or double.PositiveInfinity)
            return [.. levels.Select((_, i) => StockPath.Empty(Name(i))), StockPath.Empty(EndOfLife)];

        // The first product of a lot never waits, so each stage starts one rental period after the one before.
        double start = 0;
        double filling = 0;
        double left = lot;
        List<StockPath> paths = [];
        foreach (var (i, level) in levels.Index())
        {
            double draining = Math.Max(filling, left / (i == 0 ? level.DemandRate : level.Outflow));
            paths.Add(StockPath.FromFlows(Name(i), 0, 0, new(start, filling, left), new(start, draining, -left)));
            start += level.RentalPeriod;
            filling = left / level.DemandRate;
            left *= 1 - level.LossShare;
        }

        double recycled = start + Math.Max(filling, left / model.RecyclingRate);
        paths.Add(StockPath.FromFlows(EndOfLife, 0, 0, new(start, filling, left), new(recycled, 0, -left)));
        return paths;
    }

    private static string Name(int index) => $"Level {index + 1}";
}
