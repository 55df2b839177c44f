using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>One line of a list of transactions.</summary>
/// <param name="Id">The item's name or code.</param>
/// <param name="Date">The day of the sale.</param>
/// <param name="Quantity">The units sold, negative for a return. Null makes the item's sales in that period unknown.</param>
[JsonNumberHandling(JsonRules.Numbers)]
public readonly record struct Sale(string Id, DateOnly Date, double? Quantity);

/// <summary>The length of the periods into which transactions are summed.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<PeriodLength>))]
public enum PeriodLength
{
    /// <summary>Calendar days, weekends included.</summary>
    Day,

    /// <summary>Seven days, counted back from the last date, so that the latest week is whole. It is named by its first day.</summary>
    Week,

    /// <summary>Calendar months.</summary>
    Month,

    /// <summary>Calendar quarters, which start in January, April, July and October.</summary>
    Quarter,
}
