using System.Text.Json.Serialization;

namespace CircularInventory;

/// <summary>The limits that can hold a decision back. Most are named after the input that sets them.</summary>
[Flags]
[JsonConverter(typeof(JsonStringEnumConverter<Limits>))]
public enum Limits
{
    /// <summary>No limit.</summary>
    None = 0,

    /// <summary>The least allowed circularity, which is 0 unless set.</summary>
    MinCircularity = 1 << 0,

    /// <summary>The greatest allowed circularity, which is 1 unless set.</summary>
    MaxCircularity = 1 << 1,

    /// <summary>The shortest allowed cycle.</summary>
    MinCycleTime = 1 << 2,

    /// <summary>The longest allowed cycle.</summary>
    MaxCycleTime = 1 << 3,

    /// <summary><see cref="LotRules.Minimum"/>.</summary>
    LotMinimum = 1 << 4,

    /// <summary><see cref="LotRules.Maximum"/>.</summary>
    LotMaximum = 1 << 5,

    /// <summary><see cref="LotRules.Multiple"/>.</summary>
    LotMultiple = 1 << 6,

    /// <summary>Demand has reached the production rate.</summary>
    ProductionRate = 1 << 7,

    /// <summary>Demand has reached the manufacturing rate.</summary>
    ManufacturingRate = 1 << 8,

    /// <summary>Demand has reached the remanufacturing rate.</summary>
    RemanufacturingRate = 1 << 9,

    /// <summary>Primary demand has reached the repair rate of high-quality returns.</summary>
    HighQualityRepairRate = 1 << 10,

    /// <summary>Secondary demand has reached the repair rate of moderate-quality returns.</summary>
    ModerateQualityRepairRate = 1 << 11,

    /// <summary>Moderate-quality returns just meet secondary demand, where one regime ends and the other begins.</summary>
    RegimeThreshold = 1 << 12,

    /// <summary>With repair rates not enforced, the holding cost has fallen to 0 and would be negative beyond.</summary>
    NonNegativeHolding = 1 << 13,

    /// <summary>The emission cap.</summary>
    EmissionCap = 1 << 14,

    /// <summary>The fill-rate target.</summary>
    MinFillRate = 1 << 15,

    /// <summary>The cycle-service target.</summary>
    MinCycleServiceLevel = 1 << 16,

    /// <summary>The least allowed reorder point.</summary>
    MinReorderPoint = 1 << 17,
}
