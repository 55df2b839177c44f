namespace CircularInventory.Texts;

/// <summary>The units of inputs and figures. Money, time and quantity are the user's own.</summary>
internal static class Units
{
    public const string None = "";
    public const string IndexUnit = "index";
    public const string Share = "share";
    public const string Time = "time";
    public const string Quantity = "units";
    public const string Rate = "units/time";
    public const string OrdersPerTime = "orders/time";
    public const string Money = "money";
    public const string MoneyPerUnit = "money/unit";
    public const string MoneyPerTime = "money/time";
    public const string Holding = "money/unit/time";
}
