namespace CircularInventory.Planning;

/// <summary>A level in a buyer's words.</summary>
internal static class LevelWords
{
    // Below this, units have a decimal, or a slow mover would be expected to sell 0.
    private const double FewUnits = 10;

    public static string Explain(ItemPlan item)
    {
        double level = item.Level!.Value;
        int decimals = item.ExpectedSales < FewUnits ? 1 : 0;
        double sales = Math.Round(item.ExpectedSales!.Value, decimals);
        double returns = Math.Round(item.ExpectedReturns!.Value, decimals);

        // The rest is taken from the rounded figures, so that the sentence adds up.
        double spare = Math.Round(level - sales + returns, decimals);
        string back = returns > 0 ? $", less {Text.Rough(returns)} to come back" : "";
        string lots = item.Policy!.OrderQuantity > 1 ? " and for whole lots" : "";
        string rest = spare >= 0 ? $"plus {Text.Rough(spare)} as safety stock{lots}" : $"less {Text.Rough(-spare)} that may wait";
        return $"The level of {Text.Rough(level)} is about {Text.Rough(sales)} to sell in "
            + $"{Coming(item.Model!.LeadTime + item.Model.ReviewPeriod, item.PeriodName)}{back}, {rest}.";
    }

    public static string Coming(double periods, string noun) =>
        periods == 1 ? $"the next {noun}" : $"the next {Text.Rough(periods)} {noun}s";

    public static string Units(double units) => Text.Rough(Math.Round(units, Math.Abs(units) < FewUnits ? 1 : 0));
}
