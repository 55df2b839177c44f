using CircularInventory.DualMarket;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Weee;
using static CircularInventory.Reporting.Labels;

namespace CircularInventory.Reporting;

/// <summary>A result in plain sentences.</summary>
internal sealed class Recommendation(UnitNames units)
{
    public string Of(IResult result) =>
        result switch
        {
            PaasResult r => $"{Capital(Ordering(r.OrderQuantity, r.CycleTime))}, {Earning(r.Profit)}.",
            RemanufacturingResult r => $"{Index(r)} and "
                + Cycling(r.CycleTime, $"remanufacture {Count(r.RemanufacturingLot)} and make {Number(r.ManufacturingLot)} new ones")
                + $", {Earning(r.Profit)}.",
            DualMarketResult r => $"{Index(r)} and "
                + Cycling(
                    r.CycleTime,
                    $"make {Count(r.NewLot)}, repair {Number(r.HighQualityLot + r.ModerateQualityLot)} and procure "
                        + $"{(r.ProcuredLot > 0 ? Number(r.ProcuredLot) : "none")}"
                )
                + $", {Earning(r.Profit)}.",
            WeeeResult r => $"{Index(r)} and {Ordering(r.OrderQuantity, r.CycleTime)}, {Earning(r.Profit)}.",
            RecyclingResult r =>
                $"{(r.Cheaper == RecyclingOption.InHouse ? "Recycle in-house" : "Let the supplier recycle")}, and order "
                    + $"{Count(r.Best.OrderQuantity)} whenever "
                    + $"stock on hand and on order falls to {Number(r.Best.ReorderPoint)}, at a cost of {PerTime(r.Cost)}.",
            _ => throw new NotSupportedException($"There is no report for a {result.GetType().Name}."),
        };

    /// <summary>How sure the result is, what holds it back and how it compares.</summary>
    public IEnumerable<string> Remarks(IResult result)
    {
        if (result is CircularityResult { IsCertified: true } or PaasResult)
            yield return "Within the model, and for the inputs below, it is proven that no other policy earns more.";
        if (result is RecyclingResult r)
        {
            yield return $"The other option would cost {PerTime(Math.Abs(r.Outsourced.Cost - r.InHouse.Cost))} more.";
            yield return $"{Number(Math.Floor(1e4 * r.Best.FillRate) / 100)} % of demand is met from stock.";
            if (r.BreakEvenRecoveredItemPrice is > 0 and var price)
                yield return $"The options cost the same when the supplier charges {Amount(price)} for a recovered item.";
        }

        if (result is WeeeResult { Emissions: > 0 } emitting)
        {
            yield return "Emissions come to "
                + $"{Number(emitting.Emissions)}{(units.Emission == new UnitNames().Emission ? "" : " " + units.Emission)} "
                + $"per {units.Time}.";
        }

        if (result is WeeeResult { EmissionShadowPrice: > 0 } capped)
            yield return $"Each further unit of emission that the cap allowed would earn {Amount(capped.EmissionShadowPrice)}.";
        Limits binding = result switch
        {
            CircularityResult c => c.BindingLimits,
            PaasResult p => p.BindingLimits,
            RecyclingResult o => o.Best.BindingLimits,
            _ => Limits.None,
        };
        if (binding != Limits.None)
            yield return $"Limits that hold it back: {string.Join(", ", binding.ToString().Split(", ").Select(Words)).ToLowerInvariant()}.";
    }

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private static string Index(CircularityResult result) =>
        $"Aim for a circularity of {Number(Math.Round(100 * result.Circularity, 1))} %";

    private string Count(double quantity) => $"{Number(quantity)} {units.Quantity}";

    private string Amount(double money) => units.Money == new UnitNames().Money ? Money(money) : $"{Money(money)} {units.Money}";

    private string PerTime(double money) => $"{Amount(money)} per {units.Time}";

    private string Earning(double profit) =>
        profit >= 0 ? $"for a profit of {PerTime(profit)}" : $"which keeps the loss to {PerTime(-profit)}";

    private string Ordering(double lot, double cycle) => Cycling(cycle, $"order {Count(lot)}");

    private string Cycling(double cycle, string action) =>
        cycle == 0 ? "supply continuously, in lots as small as possible"
        : double.IsInfinity(cycle) ? "keep supply running without a stop"
        : $"{action} at a time, {Number(1 / cycle)} times per {units.Time}";
}
