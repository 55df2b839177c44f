using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>The numbers of one model, or of eight, and the formulas that turn either option into one reorder problem.</summary>
internal struct RecyclingInputs<T>
    where T : struct, ILaneNumber<T>
{
    public T DemandRate;
    public T CollectedShare;
    public T RecoverableShare;
    public T LeadTime;
    public T DemandCv;
    public T ReturnCv;

    /// <summary>P.</summary>
    public T CvPeriod;

    /// <summary>√(L·P), which turns a cv times a rate into the deviation over a lead time.</summary>
    public T SpreadTime;

    public T NewItemPrice;
    public T RecoveredItemPrice;
    public T CollectionCost;
    public T DisposalCost;
    public T RecoveryCost;
    public T HoldingCost;
    public T StockoutCost;
    public T OrderCost;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Reduce(RecyclingOption option, out OptionTerms<T> terms)
    {
        T collected = CollectedShare * DemandRate;
        T recovered = CollectedShare * RecoverableShare;
        T returns = recovered * DemandRate;
        T newShare = 1 - recovered;
        T demandSpread = DemandCv * DemandRate;
        T returnSpread = ReturnCv * returns;
        (terms.Holding, terms.Stockout, terms.Order) = (HoldingCost, StockoutCost, OrderCost);

        // A stream's batch is its ratio of variance to mean.
        T demandBatch = demandSpread * DemandCv * CvPeriod;
        T returnBatch = returnSpread * ReturnCv * CvPeriod;
        (terms.Demand, terms.DemandBatch) = (DemandRate, demandBatch);
        if (option == RecyclingOption.Outsourced)
        {
            (terms.Rate, terms.NewShare, terms.Deviation) = (DemandRate, newShare, demandSpread * SpreadTime);
            terms.PurchaseCost = newShare * DemandRate * NewItemPrice + returns * RecoveredItemPrice;
            terms.ExtraStock = 0.5 * returnSpread * ReturnCv * recovered * CvPeriod;
            terms.CollectionCost = terms.DisposalCost = terms.RecoveryCost = 0;

            // A delivery holds what was recovered in the cycle before, whose length varies too.
            terms.OmittedStock = recovered * (returnBatch + recovered * demandBatch) / (2 - 2 * recovered * recovered) - terms.ExtraStock;
            terms.Skew = demandBatch;
        }
        else
        {
            (terms.Rate, terms.NewShare) = (newShare * DemandRate, 1);
            terms.Deviation = T.Sqrt(demandSpread * demandSpread + returnSpread * returnSpread) * SpreadTime;
            (terms.PurchaseCost, terms.ExtraStock) = (terms.Rate * NewItemPrice, 0);
            terms.CollectionCost = collected * CollectionCost;
            terms.DisposalCost = collected * (1 - RecoverableShare) * DisposalCost;
            terms.RecoveryCost = returns * RecoveryCost;

            // Returns lift the position above r + Q, by Kingman's mean length of a queue.
            terms.OmittedStock = recovered * (demandBatch + returnBatch) / (2 * newShare);
            T ofReturns = recovered * returnBatch;
            terms.Skew = (demandBatch * demandBatch + ofReturns * returnBatch) / (demandBatch + ofReturns + 1e-300);
        }

        terms.Mean = terms.Rate * LeadTime;
    }
}

/// <summary>One reorder problem in a delivered lot S, and the costs that do not depend on the policy.</summary>
internal struct OptionTerms<T>
    where T : struct, ILaneNumber<T>
{
    // λ, and μ and σ of demand over a lead time.
    public T Rate;
    public T Mean;
    public T Deviation;

    // h, p and K.
    public T Holding;
    public T Stockout;
    public T Order;

    /// <summary>Q/S: the share of a delivery that is ordered new.</summary>
    public T NewShare;

    /// <summary>The mean stock that deliveries of varying size add.</summary>
    public T ExtraStock;

    // What the formulas for a flow leave out: d, the size of a batch of demand, the most that the third cumulant of lead-time demand
    // can be over its variance, and the stock that returns add.
    public T Demand;
    public T DemandBatch;
    public T Skew;
    public T OmittedStock;

    public T PurchaseCost;
    public T CollectionCost;
    public T DisposalCost;
    public T RecoveryCost;

    /// <summary>The costs that the policy decides: K·λ/S + h·stock + p·λ·(share of demand that is short).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T PolicyCost(T lot, T onHand, T shortShare) => Order * Rate / lot + Holding * onHand + Stockout * Rate * shortShare;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T TotalCost(T lot, T onHand, T shortShare) =>
        PolicyCost(lot, onHand, shortShare) + (Holding * ExtraStock + PurchaseCost + CollectionCost + DisposalCost + RecoveryCost);
}
