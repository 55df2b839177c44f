namespace CircularInventory.Recycling;

/// <summary>The stock and service of any policy when demand and returns are Poisson streams of equal batches.</summary>
/// <remarks>
/// These are the equations of Fleischmann, Kuik and Dekker (Eur J Oper Res 138, 2002) for amounts that need not be whole. Net stock is
/// y − X, where y is uniform from r to r + S, and X is demand over a lead time less the in-house returns and their pile. A unit is short
/// if those before it in its own batch leave nothing.
/// </remarks>
internal sealed class BatchFormula
{
    private const int Cells = 768;

    // The parts in which the position before an order is taken, for the cycle service level.
    private const int Strata = 6;

    private readonly ShortageTable net;
    private readonly ShortageTable withoutPile;
    private readonly PiledReturns pile;
    private readonly double batch;
    private readonly double returnBatch;
    private readonly Deliveries deliveries;

    // A search asks about many reorder points for each lot.
    private (double Lot, (double Size, double Share)[] Sizes) latest = (double.NaN, []);

    /// <exception cref="NoSolutionException">The batches are beyond all proportion.</exception>
    public BatchFormula(RecyclingModel model, RecyclingOption option)
    {
        double recovered = model.CollectedShare * model.RecoverableShare;
        double perPeriod = model.DemandRate * (model.CvPeriod ?? model.LeadTime);
        returnBatch = model.ReturnCv * model.ReturnCv * recovered * perPeriod;
        double kept = option == RecyclingOption.InHouse ? recovered : 0;
        batch = model.DemandCv * model.DemandCv * perPeriod;
        deliveries = Deliveries.Of(recovered - kept, batch, returnBatch);
        pile = PiledReturns.Of(kept, batch, returnBatch);

        double mean = model.DemandRate * model.LeadTime;
        var demand = new BatchStream(mean, batch);
        var returns = new BatchStream(kept * mean, returnBatch);
        double most = demand.Least + demand.Width - returns.Least;
        Step = Math.Max((demand.Width + returns.Width + pile.Most) / Cells, 1e-12 * mean + 1e-100);
        if (!(Step + batch + deliveries.Dispersion < 1e100))
            throw NoMinimum.NoFormulaHolds();

        double[] chances = Convolve(demand.OnGrid(Step, fromMost: true), returns.OnGrid(Step, fromMost: false));
        withoutPile = new(chances, most, Step);
        net = pile.Mean > 0 ? new(pile.TakeFrom(chances, Step), most, Step) : withoutPile;
    }

    /// <summary>The grid's step: no finer detail of demand is known.</summary>
    public double Step { get; }

    /// <summary>The size of a batch of demand.</summary>
    public double Batch => batch;

    /// <summary>The least lead-time demand.</summary>
    public double Least => net.Least;

    /// <summary>An r at which nothing is ever short.</summary>
    public double Most => net.Most + batch + Step;

    /// <summary>The mean stock on hand, and the share of demand that is short.</summary>
    public (double OnHand, double Short) At(double lot, double point)
    {
        if (latest.Lot != lot)
            latest = (lot, deliveries.Sizes(lot));

        var (backorders, shortage) = (net.At(point).Second, net.ShortageWithUniform(point, batch));
        foreach (var (size, share) in latest.Sizes)
        {
            backorders -= share * net.At(point + size).Second;
            shortage -= share * net.ShortageWithUniform(point + size, batch);
        }

        double onHand = point + (lot + deliveries.Dispersion) / 2 - net.Mean + backorders / lot;
        return (Math.Max(0, onHand), Math.Clamp(shortage / lot, 0, 1));
    }

    /// <summary>The chance that a delivery finds a backorder waiting.</summary>
    /// <remarks>A batch that finds the position z above r takes it to r + z − batch, from which demand over a lead time follows.</remarks>
    public double LateShare(double lot, double point)
    {
        if (batch < Step)
            return LateFrom(0, batch);
        if (pile.Mean == 0)
        {
            // Orders alone leave z below Q, and a large shipment leaves it anywhere. The share of those was fitted to simulations.
            double recovered = deliveries.Shipped * lot;
            double least = 0.65 * deliveries.Shipped * deliveries.Shipped;
            double anywhere = least + (1 - least) * recovered / (recovered + 1.5 * batch + 2 * returnBatch);
            return anywhere * LateFrom(0, batch) + (1 - anywhere) * LateFrom(0, Math.Min(batch, lot - recovered));
        }

        double reach = Math.Min(batch, lot + pile.Most / 3);
        double late = 0;
        for (int i = 0; i < Strata; i++)
        {
            var (from, to) = (i * reach / Strata, (i + 1) * reach / Strata);
            late += (Below(to) - Below(from)) * LateFrom(from, to);
        }

        // The pile's law is smooth only where returns come in finer batches than demand. Equal batches leave z as if there were none.
        double smooth = Math.Max(0, 1 - returnBatch / batch);
        return smooth * Math.Clamp(late / Below(reach), 0, 1) + (1 - smooth) * LateFrom(0, Math.Min(batch, lot));

        double LateFrom(double from, double to) => withoutPile.ChanceWithUniform(point + to - batch, to - from);

        // The chance that z is below a level, times the lot.
        double Below(double level) => pile.Surplus(level) - pile.Surplus(level - lot);
    }

    private static double[] Convolve(double[] first, double[] second)
    {
        double[] sum = new double[first.Length + second.Length - 1];
        for (int i = 0; i < first.Length; i++)
        {
            for (int j = 0; j < second.Length && first[i] > 0; j++)
                sum[i + j] += first[i] * second[j];
        }

        return sum;
    }
}
