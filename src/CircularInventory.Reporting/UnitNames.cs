namespace CircularInventory.Reporting;

/// <summary>What a report or a chart calls the model's units. The numbers are not converted.</summary>
public sealed record UnitNames
{
    /// <summary>The currency, such as "EUR".</summary>
    public string Money { get; init; } = "money";

    /// <summary>The unit of time in the singular, such as "month".</summary>
    public string Time { get; init; } = "period";

    /// <summary>What is counted, in the plural, such as "bottles".</summary>
    public string Quantity { get; init; } = "units";

    /// <summary>The unit of emissions, such as "t CO₂e".</summary>
    public string Emission { get; init; } = "emission";

    /// <summary>A schema's unit, such as money/time, in these names.</summary>
    internal string Rename(string unit) =>
        string.Join(
            '/',
            unit.Split('/')
                .Select(part =>
                    part switch
                    {
                        "money" => Money,
                        "time" => Time,
                        "units" => Quantity,
                        "emission" => Emission,
                        _ => part,
                    }
                )
        );
}
