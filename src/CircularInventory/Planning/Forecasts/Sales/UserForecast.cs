namespace CircularInventory.Planning;

/// <summary>Puts the user's forecasts for the periods after the history in place of the plan's own.</summary>
/// <param name="own">The plan's forecaster.</param>
/// <param name="item">The item with its outlook.</param>
/// <param name="horizon">The periods that an order must cover.</param>
internal sealed class UserForecast(IForecaster own, ItemHistory item, int horizon) : IForecaster
{
    // What a user expects above the plan's forecast is taken to be off by this share. No history holds past forecasts to tell.
    private const double UsualError = 0.25;

    private int now;

    public void Observe(double? units, RangeEvidence range)
    {
        now++;
        own.Observe(units, range);
    }

    public void Predict(Span<PeriodEstimate> path, RangeEvidence range)
    {
        own.Predict(path, range);
        if (now < item.Sales.Count)
            return;

        // The sales that the history does not explain have an error of their own, which is the same share in every period.
        int told = Math.Min(path.Length, item.Outlook.Count);
        double unexplained = 0;
        for (int ahead = 0; ahead < Math.Min(told, horizon); ahead++)
            unexplained += Above(item.Outlook[ahead], path[ahead]);

        for (int ahead = 0; ahead < told; ahead++)
        {
            if (item.Outlook[ahead].Forecast is not { } units)
                continue;

            double above = Above(item.Outlook[ahead], path[ahead]);
            double ofHistory = path[ahead].Mean > 0 ? path[ahead].Variance * (units - above) / path[ahead].Mean : 0;
            path[ahead] = new(units, ofHistory + above * (1 + UsualError * UsualError * Math.Max(above, unexplained)));
        }
    }

    private static double Above(PeriodOutlook outlook, PeriodEstimate own) => Math.Max(0, outlook.Forecast - own.Mean ?? 0);
}
