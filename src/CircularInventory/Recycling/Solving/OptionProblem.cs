using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>A policy with what its costs and service follow from.</summary>
internal readonly record struct OptionChoice(
    double OrderQuantity,
    double ReorderPoint,
    double OnHand,
    double ShortShare,
    double CycleService,
    Limits Binding
);

/// <summary>One option of a valid model, as a single reorder problem in a delivered lot S.</summary>
internal readonly struct OptionProblem
{
    private readonly OptionTerms<OneLane> terms;
    private readonly RecyclingModel? rules;
    private readonly BatchFormula? batches;

    /// <summary>The problem under the simplest formula and distribution that the model allows.</summary>
    public OptionProblem(RecyclingModel model, RecyclingOption option)
        : this(model, option, model.CostFormula, model.Distribution) { }

    [MethodImpl(Compile.Hot)]
    public OptionProblem(RecyclingModel model, RecyclingOption option, CostFormula formula, DemandDistribution distribution)
    {
        new RecyclingInputs<OneLane>
        {
            DemandRate = model.DemandRate,
            CollectedShare = model.CollectedShare,
            RecoverableShare = model.RecoverableShare,
            LeadTime = model.LeadTime,
            CvPeriod = model.CvPeriod ?? model.LeadTime,
            SpreadTime = model.CvPeriod is { } period ? Math.Sqrt(model.LeadTime * period) : model.LeadTime,
            DemandCv = model.DemandCv,
            ReturnCv = model.ReturnCv,
            NewItemPrice = model.NewItemPrice,
            RecoveredItemPrice = model.RecoveredItemPrice,
            CollectionCost = model.CollectionCost,
            DisposalCost = model.DisposalCost,
            RecoveryCost = model.RecoveryCost,
            HoldingCost = model.HoldingCost,
            StockoutCost = model.StockoutCost,
            OrderCost = model.OrderCost,
        }.Reduce(option, out terms);
        rules = model.HasRules ? model : null;
        IsExact = formula == CostFormula.Exact || distribution == DemandDistribution.Batches;
        Distribution = distribution;
        if (distribution == DemandDistribution.Automatic)
        {
            bool needsGamma = formula == CostFormula.Approximate && IsOftenNegativeIfNormal;
            Distribution = needsGamma ? DemandDistribution.Gamma : DemandDistribution.Normal;
        }
        else if (distribution == DemandDistribution.Batches)
        {
            // Its stock includes what varying deliveries add, and it charges for every unit that waits.
            batches = new(model, option);
            (terms.ExtraStock, terms.Stockout) = (0, terms.Stockout * terms.Demand / terms.Rate);
        }
    }

    /// <summary>The paper's own problem, with none of the options.</summary>
    public OptionProblem(in OptionTerms<OneLane> terms) => this.terms = terms;

    public bool IsExact { get; }

    public DemandDistribution Distribution { get; }

    public LeadTimeDemand Demand => new(MeanDemand, terms.Deviation.Value, Distribution);

    public double MeanDemand => terms.Mean.Value;

    public bool IsOftenNegativeIfNormal => terms.Deviation.Value > MeanDemand / 2;

    public double HoldingCost => terms.Holding.Value;

    public double? MinFillRate => rules?.MinFillRate;

    public double? MinCycleService => rules?.MinCycleServiceLevel;

    public bool HasTarget => rules is { MinFillRate: not null } or { MinCycleServiceLevel: not null };

    public AllowedLots Lots => new(rules?.Lots ?? LotRules.None);

    public double NewShare => terms.NewShare.Value;

    /// <summary>√(2Kλ/h), below which no best lot lies.</summary>
    public double EconomicLot => Math.Sqrt(2 * terms.Order.Value * terms.Rate.Value / terms.Holding.Value);

    /// <summary>pλ/h: beyond this lot, holding a unit through a cycle costs more than being short of it.</summary>
    public double CriticalLot => terms.Stockout.Value * terms.Rate.Value / terms.Holding.Value;

    /// <summary>The stockout cost at which <see cref="CriticalLot"/> has a given value.</summary>
    public double StockoutCostFor(double criticalLot) => criticalLot * terms.Holding.Value / terms.Rate.Value;

    public OptionChoice Choose(double orderQuantity, double point)
    {
        double lot = orderQuantity / NewShare;
        if (batches?.At(lot, point) is var (onHand, shortShare))
            return new(orderQuantity, point, onHand, shortShare, 1 - batches.LateShare(lot, point), Limits.None);

        LeadTimeDemand demand = Demand;
        Performance at = Performance.Of(demand, IsExact, lot, point);
        return new(orderQuantity, point, at.OnHand, at.Short, demand.At(point).Lower, Limits.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FormulaError<OneLane> ErrorAt(in OptionChoice choice, bool isExact) =>
        new(terms, isExact, choice.OrderQuantity / NewShare, choice.ReorderPoint - MeanDemand, choice.OnHand, choice.ShortShare);

    public double PolicyCost(in OptionChoice choice) =>
        terms.PolicyCost(choice.OrderQuantity / NewShare, choice.OnHand, choice.ShortShare).Value;

    public double TotalCost(in OptionChoice choice) =>
        terms.TotalCost(choice.OrderQuantity / NewShare, choice.OnHand, choice.ShortShare).Value;

    public bool BeatsNoStock(in OptionChoice choice) => PolicyCost(choice) < terms.Stockout.Value * terms.Rate.Value;

    /// <summary>Finds the cheapest policy, if there is one.</summary>
    [MethodImpl(Compile.Hot)]
    public bool TrySolve(out OptionChoice best)
    {
        if (rules is not null || IsExact || Distribution != DemandDistribution.Normal)
            return TrySearch(out best);

        var solver = default(SafetyFactorSolver<OneLane>);
        solver.Start(terms);
        for (int i = 0; i < SafetyFactorSolver<OneLane>.MostSteps && !(solver.Margin.Value > 0); i++)
            solver.Step();
        if (!(solver.Margin.Value > 0))
            return TrySearch(out best);

        solver.Finish(terms, out OneLane lot, out OneLane safety, out OneLane shortShare, out OneLane service);
        double cycleService = terms.Deviation.Value > 0 ? service.Value : 1;
        double onHand = 0.5 * lot.Value + safety.Value;
        best = new(lot.Value * NewShare, MeanDemand + safety.Value, onHand, shortShare.Value, cycleService, Limits.None);
        return true;
    }

    /// <summary>The cheapest allowed lot for a given r.</summary>
    public OptionChoice SolveAt(double point) =>
        batches is null ? new OptionSearch(this).AtPoint(point) : new BatchSearch(this, batches).AtPoint(point);

    public RecyclingPolicy Describe(RecyclingModel model, RecyclingOption option, in OptionChoice choice, Limits broken)
    {
        double lot = choice.OrderQuantity / NewShare;
        double mean = terms.Mean.Value;
        double rate = terms.Rate.Value;
        return new(RecyclingWarnings.Of(model, option, this, choice).AndBroken(broken))
        {
            Option = option,
            OrderQuantity = choice.OrderQuantity,
            ReorderPoint = choice.ReorderPoint,
            Cost = TotalCost(choice),
            DeliveredLot = lot,
            CycleTime = lot / rate,
            SafetyStock = choice.ReorderPoint - mean,
            FillRate = Math.Max(0, 1 - choice.ShortShare),
            CycleServiceLevel = choice.CycleService,
            TotalPurchaseCost = terms.PurchaseCost.Value,
            TotalCollectionCost = terms.CollectionCost.Value,
            TotalDisposalCost = terms.DisposalCost.Value,
            TotalRecoveryCost = terms.RecoveryCost.Value,
            TotalOrderCost = terms.Order.Value * rate / lot,
            TotalHoldingCost = terms.Holding.Value * (choice.OnHand + terms.ExtraStock.Value),
            TotalStockoutCost = terms.Stockout.Value * rate * choice.ShortShare,
            BindingLimits = choice.Binding,
            CostFormula = IsExact ? CostFormula.Exact : CostFormula.Approximate,
            Distribution = Distribution,
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TrySearch(out OptionChoice best)
    {
        OptionChoice? found = batches is null ? new OptionSearch(this).Run() : new BatchSearch(this, batches).Run();
        best = found.GetValueOrDefault();
        return found.HasValue;
    }
}
