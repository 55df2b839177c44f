using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>The kinds of <see cref="Notice"/>. Later versions may add more.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<NoticeCode>))]
public enum NoticeCode
{
    /// <summary>A sentence that came without a code.</summary>
    Other,

    /// <summary>Histories: a first or last period that the lines cover only in part is left out.</summary>
    PartialPeriod,

    /// <summary>Histories: no item has a line for a long time.</summary>
    LongGap,

    /// <summary>Plans: a lead time is long for the history, and may be in another unit of time.</summary>
    LongLeadTime,

    /// <summary>Plans: the season that is set cannot repeat within the history.</summary>
    LongSeason,

    /// <summary>Plans: an item has units on order or owed, but no stock on hand is given.</summary>
    NoStockOnHand,
}
