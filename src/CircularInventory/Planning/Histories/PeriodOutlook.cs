using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>What is known in advance of an item's sales in one coming period.</summary>
[JsonConverter(typeof(ModelJsonConverter<PeriodOutlook>))]
[NestedInJson(typeof(PeriodOutlook))]
public sealed record PeriodOutlook
{
    /// <summary>The share of the period for which the item is on promotion, from 0 to 1. 0 unless set.</summary>
    public double Promotion { get; init; }

    /// <summary>The units that you expect to sell, with any promotion, in place of the plan's forecast, or null.</summary>
    public double? Forecast { get; init; }
}
