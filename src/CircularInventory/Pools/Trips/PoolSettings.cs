using System.Text.Json.Serialization;

namespace CircularInventory.Pools;

/// <summary>What a pool is sized for from a <see cref="TripHistory"/>. Times are in days. Numbers are 0 unless set.</summary>
[JsonConverter(typeof(ModelJsonConverter<PoolSettings>))]
public sealed record PoolSettings
{
    private const double UsualFillRate = 0.95;
    private const double MostDays = 36_500;

    /// <summary>The least share of the units asked for to meet, above 0 and up to 1. If null, costs decide, or else it is 0.95.</summary>
    public double? MinFillRate { get; init; }

    /// <summary>The first scored day, or null for a year before the last. Earlier trips are still replayed, to fill the loop.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last scored day, or null for that of the last trip out.</summary>
    public DateOnly? To { get; init; }

    /// <summary>The days from a unit's return until it can go out again.</summary>
    public double TurnaroundTime { get; init; }

    /// <summary>The days that it takes to replace a unit that is written off.</summary>
    public double LeadTime { get; init; }

    /// <summary>The growth of demand to size for, such as 0.1 for 10 % more. Every trip is that much larger.</summary>
    public double Growth { get; init; }

    /// <summary>The share of the lost units to replay as if they had come back, for what fewer losses would save.</summary>
    public double AvoidedLossShare { get; init; }

    /// <summary>The cost of owning a unit, wherever it is, in money per unit per day. A fee or a stockout cost needs it.</summary>
    public double HoldingCost { get; init; }

    /// <summary>The income from each unit served.</summary>
    public double Fee { get; init; }

    /// <summary>The cost of each unit served, such as transport and cleaning.</summary>
    public double TripCost { get; init; }

    /// <summary>The cost of each replacement.</summary>
    public double PurchaseCost { get; init; }

    /// <summary>The cost of each unit that is not met, beyond any lost fee.</summary>
    public double StockoutCost { get; init; }

    /// <summary>The emission of each unit served.</summary>
    public double TripEmission { get; init; }

    /// <summary>The emission of making each replacement.</summary>
    public double UnitEmission { get; init; }

    internal double? Target => MinFillRate ?? (Fee + StockoutCost > 0 ? null : UsualFillRate);

    internal void Validate()
    {
        var check = default(InputCheck);
        if (MinFillRate is { } fill and not (> 0 and <= 1))
            check.Fail(nameof(MinFillRate), fill, "above 0 and up to 1 (write 95 % as 0.95)");
        if (From > To)
            check.Add(nameof(From), "From is later than PoolSettings.To.");
        if (TurnaroundTime is not (>= 0 and <= MostDays))
            check.Fail(nameof(TurnaroundTime), TurnaroundTime, "from 0 to 36,500 days");
        if (LeadTime is not (>= 0 and <= MostDays))
            check.Fail(nameof(LeadTime), LeadTime, "from 0 to 36,500 days");
        if (Growth is not (> -1 and <= 4))
            check.Fail(nameof(Growth), Growth, "above -1 and up to 4 (write 10 % more as 0.1)");
        check.Share(AvoidedLossShare);
        if (check.NonNegative(HoldingCost) & check.NonNegative(Fee) & check.NonNegative(StockoutCost) && HoldingCost == 0 && Target is null)
            check.Fail(nameof(HoldingCost), 0, "above 0 for costs to decide the size. Otherwise set MinFillRate");
        check.NonNegative(TripCost);
        check.NonNegative(PurchaseCost);
        check.NonNegative(TripEmission);
        check.NonNegative(UnitEmission);
        check.ThrowIfFailed();
    }
}
