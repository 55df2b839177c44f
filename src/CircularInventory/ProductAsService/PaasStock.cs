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
        double start = 0,
            filling = 0;
        List<StockPath> paths = [];
        for (int i = 0; i < levels.Count; i++)
        {
            double outflow = i == 0 ? levels[i].DemandRate : Math.Min(levels[i].DemandRate, levels[i].ScreeningRate.GetValueOrDefault());
            paths.Add(StockPath.FromFlows(Name(i), 0, 0, new(start, filling, lot), new(start, Math.Max(filling, lot / outflow), -lot)));
            (start, filling) = (start + levels[i].RentalPeriod, lot / levels[i].DemandRate);
        }

        double recycled = start + Math.Max(filling, lot / model.RecyclingRate);
        paths.Add(StockPath.FromFlows(EndOfLife, 0, 0, new(start, filling, lot), new(recycled, 0, -lot)));
        return paths;
    }

    private static string Name(int index) => $"Level {index + 1}";
}
