namespace CircularInventory.Tests.Support;

/// <summary>The papers' profit formulas as printed, in plain doubles, with the best lot by brute force. −∞ is infeasible.</summary>
internal static class Oracle
{
    private const double Infeasible = double.NegativeInfinity;

    /// <summary>The best of 2001 evenly spaced indices, and of ever finer scans around the leader.</summary>
    public static double Scan(Func<double, double> profit, double lower, double upper)
    {
        double best = Infeasible;
        double at = lower;
        for (int zoom = 0, cells = 2000; zoom < 7; zoom++, cells = 40)
        {
            for (int i = 0; i <= cells; i++)
            {
                double x = Math.Min(upper, lower + (upper - lower) * i / cells);
                double value = profit(x);
                if (value > best)
                    (best, at) = (value, x);
            }

            (lower, upper) = (Math.Max(lower, at - (upper - lower) / cells), Math.Min(upper, at + (upper - lower) / cells));
        }

        return best;
    }

    public static double Profit(RemanufacturingModel m, double x, double? cycle = null)
    {
        double d = m.Demand.At(x);
        double u = m.ReturnFraction.At(x) * d;
        double c = m.StorageCarbonCost.At(x);
        double p = m.ManufacturingRate;
        double r = m.RemanufacturingRate;
        if (d > Math.Min(p, r) * (cycle is null ? 1 : 1 + 1e-12))
            return Infeasible;
        double h =
            (m.FinishedHoldingCost + c) * (p * (r - d) * u * u + r * (p - d) * (d - u) * (d - u)) / (2 * r * p * d)
            + (m.UsedHoldingCost + c) * u * (r - u) / (2 * r);
        return m.RemanufacturingMargin.At(x) * u
            + m.ManufacturingMargin.At(x) * (d - u)
            - Cost(m.SetupCost, h, cycle ?? m.MinCycleTime, cycle ?? m.MaxCycleTime);
    }

    public static double Profit(DualMarketModel m, double x, double? cycle = null, Regime? only = null)
    {
        double d1 = m.PrimaryDemand.At(x);
        double d2 = m.SecondaryDemand.At(x);
        double a = m.HighQualityShare * x;
        double u = m.ModerateQualityShare * x * d1;
        double r1 = m.HighQualityRepairRate;
        double r2 = m.ModerateQualityRepairRate;
        double slack = cycle is null ? 1 : 1 + 1e-12;
        Regime regime =
            cycle is not null && only is { } stated ? stated
            : u >= d2 ? Regime.SelfSufficient
            : Regime.Procuring;
        if (d1 > m.ProductionRate * slack || (m.EnforceRepairRates && (d1 > r1 * slack || d2 > r2 * slack)) || regime != (only ?? regime))
            return Infeasible;

        double margin =
            m.HighQualityMargin.At(x) * a * d1 + m.NewMargin.At(x) * d1 * (1 - a) - m.DisposalCost.At(x) * m.LowQualityShare * x * d1;
        double k = m.ProductionSetupCost + m.RepairSetupCost;
        double h =
            m.NewHoldingCost * (1 - a) * (1 - a) * d1 * (1 - d1 / m.ProductionRate)
            + m.ReturnedHoldingCost * a * d1 * (1 - a * d1 / r1)
            + m.RepairedHoldingCost * a * a * d1 * (1 - d1 / r1);
        if (regime == Regime.SelfSufficient)
        {
            margin += m.ModerateQualityMargin.At(x) * d2 - m.DisposalCost.At(x) * (u - d2);
            h += m.ReturnedHoldingCost * d2 * d2 / u * Math.Max(0, 1 - u / r2) + m.RepairedHoldingCost * d2 * (1 - d2 / r2);
        }
        else
        {
            margin +=
                m.ModerateQualityMargin.At(x) * (m.ProcuredUnitsEarn == ProcuredUnitsEarn.BothMargins ? d2 : u)
                + m.ProcuredMargin.At(x) * (d2 - u);
            k += m.ProcurementSetupCost;
            h +=
                m.ProcuredHoldingCost * (d2 - u) * (d2 - u) / d2
                + m.ReturnedHoldingCost * u * (1 - u / r2)
                + m.RepairedHoldingCost * u * u * (1 / d2 - 1 / r2);
        }

        return h < (cycle is null ? 0 : -1e-7) ? Infeasible : margin - Cost(k, h / 2, cycle ?? m.MinCycleTime, cycle ?? m.MaxCycleTime);
    }

    public static (double Profit, double Emissions) At(WeeeModel m, double x, double q)
    {
        double d = m.Demand.At(x);
        double idle = 1 - d / m.ProductionRate;

        // A demand within 1e-12 of the rate is on it by definition, and then no lot builds up stock.
        double stock = Math.Abs(idle) <= 1e-12 ? 0 : idle * q / 2;
        double emissions = m.SetupEmission * d / q + m.UnitEmission * m.UnitEmissionFactor.At(x) * d + m.StorageEmission * stock;
        return (
            d * m.Margin.At(x)
                - d * m.SetupCost / q
                - m.HoldingCost * stock
                - m.CarbonTax * emissions
                - 2 * m.SurplusPenalty * idle * stock,
            emissions
        );
    }

    /// <summary>Tries the free lot, the limits and the two lots that meet the cap, each with its neighbouring packs.</summary>
    public static double Profit(WeeeModel m, double x)
    {
        double d = m.Demand.At(x);
        double idle = 1 - d / m.ProductionRate;
        double cap = m.EmissionCap ?? double.PositiveInfinity;
        if (idle < 0)
            return Infeasible;

        double free = Math.Sqrt(
            d
                * (m.SetupCost + m.CarbonTax * m.SetupEmission)
                / (idle * ((m.HoldingCost + m.CarbonTax * m.StorageEmission) / 2 + m.SurplusPenalty * idle))
        );
        double a = m.SetupEmission * d;
        double b = m.StorageEmission * idle / 2;
        double s = cap - m.UnitEmission * m.UnitEmissionFactor.At(x) * d;
        double sum = s + Math.Sqrt(s * s - 4 * a * b);
        double best = Infeasible;
        double min = m.Lots.Minimum ?? 0;
        double max = m.Lots.Maximum ?? double.PositiveInfinity;
        foreach (double lot in (ReadOnlySpan<double>)[free, min, max, 2 * a / sum, sum / (2 * b)])
        {
            foreach (
                double q in m.Lots.Multiple is { } pack
                    ? [Math.Floor(lot / pack) * pack, Math.Ceiling(lot / pack) * pack]
                    : (ReadOnlySpan<double>)[lot]
            )
            {
                if (
                    q > 0
                    && (double.IsFinite(q) || idle == 0)
                    && q >= min
                    && q <= max
                    && At(m, x, q) is var (profit, emissions)
                    && emissions <= cap * (1 + 1e-15)
                    && profit > best
                )
                {
                    best = profit;
                }
            }
        }

        return best;
    }

    private static double Cost(double k, double h, double? min, double? max)
    {
        double t = Math.Clamp(Math.Sqrt(k / Math.Max(h, 0)), min ?? 0, max ?? double.PositiveInfinity);
        return double.IsInfinity(t) && h < 1e-7 ? 0 : k / t + h * t;
    }
}
