using System.Text.Json.Serialization;

namespace CircularInventory.ProductAsService;

/// <summary>The time from the first rental of a sales period until its last product is recycled.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record PlanningHorizon
{
    internal PlanningHorizon(double length, double lastLot, double profitPerUnitTime) =>
        (Length, LastLot, ProfitPerUnitTime) = (length, lastLot, profitPerUnitTime);

    /// <summary>T_PH: the length of the horizon.</summary>
    public double Length { get; }

    /// <summary>Q_fp: the part of the last lot that is needed within the sales period, in units.</summary>
    public double LastLot { get; }

    /// <summary>The sales period's whole profit spread over the horizon, Z·T′/T_PH, in money per time.</summary>
    public double ProfitPerUnitTime { get; }

    /// <summary>The figures as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            "Planning horizon",
            [
                [nameof(Length), Text.Readable(Length), Units.Time],
                [nameof(LastLot), Text.Readable(LastLot), Units.Quantity],
                [nameof(ProfitPerUnitTime), Text.Readable(ProfitPerUnitTime), Units.MoneyPerTime],
            ],
            []
        );
}
