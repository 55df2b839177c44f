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
    private static readonly ModelWarning SeveralOrders = new(
        WarningCode.SeveralOrdersOutstanding,
        "A delivery is smaller than the demand over a lead time, so several orders are outstanding at once. The approximate formula "
            + "assumes one; set CostFormula to Exact."
    );

    private static readonly ModelWarning OftenNegative = new(
        WarningCode.DemandOftenNegative,
        "Lead-time demand varies by more than half its mean, so a normal distribution makes it negative over 2 % of the time and "
            + "understates the high tail. Consider setting Distribution to Gamma."
    );

    private static readonly ModelWarning PlannedShortage = new(
        WarningCode.NegativeSafetyStock,
        "The reorder point is below the mean demand over a lead time, so shortages are planned, and the approximate formula "
            + "understates the holding cost. Check StockoutCost, or set a service target."
    );

    private static readonly ModelWarning NoStock = new(
        WarningCode.NoStockIsCheaper,
        "Holding no stock and paying StockoutCost on every unit would cost less than this policy."
    );

    private readonly OptionTerms<OneLane> terms;
    private readonly RecyclingModel? options;

    public OptionProblem(RecyclingModel model, RecyclingOption option)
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
        options = model.IsPlain ? null : model;
    }

    /// <summary>The paper's own problem, with none of the options.</summary>
    public OptionProblem(in OptionTerms<OneLane> terms) => this.terms = terms;

    public LeadTimeDemand Demand => new(terms.Mean.Value, terms.Deviation.Value, options?.Distribution ?? DemandDistribution.Normal);

    public bool IsExact => options?.CostFormula == CostFormula.Exact;

    public double? MinFillRate => options?.MinFillRate;

    public double? MinCycleService => options?.MinCycleServiceLevel;

    public bool HasTarget => MinFillRate.HasValue || MinCycleService.HasValue;

    public AllowedLots Lots => new(options?.Lots ?? LotRules.None);

    public double NewShare => terms.NewShare.Value;

    /// <summary>√(2Kλ/h), below which no best lot lies.</summary>
    public double EconomicLot => Math.Sqrt(2 * terms.Order.Value * terms.Rate.Value / terms.Holding.Value);

    /// <summary>pλ/h: beyond this lot, holding a unit through a cycle costs more than being short of it.</summary>
    public double CriticalLot => terms.Stockout.Value * terms.Rate.Value / terms.Holding.Value;

    /// <summary>The stockout cost at which <see cref="CriticalLot"/> has a given value.</summary>
    public double StockoutCostFor(double criticalLot) => criticalLot * terms.Holding.Value / terms.Rate.Value;

    public OptionChoice Choose(double orderQuantity, double point)
    {
        LeadTimeDemand demand = Demand;
        Performance at = Performance.Of(demand, IsExact, orderQuantity / NewShare, point);
        return new(orderQuantity, point, at.OnHand, at.Short, demand.At(point).Lower, Limits.None);
    }

    public double PolicyCost(in OptionChoice choice) =>
        terms.PolicyCost(choice.OrderQuantity / NewShare, choice.OnHand, choice.ShortShare).Value;

    public double TotalCost(in OptionChoice choice) =>
        terms.TotalCost(choice.OrderQuantity / NewShare, choice.OnHand, choice.ShortShare).Value;

    public bool BeatsNoStock(in OptionChoice choice) => PolicyCost(choice) < terms.Stockout.Value * terms.Rate.Value;

    /// <summary>The cheapest policy, or null if there is none.</summary>
    public OptionChoice? TrySolve()
    {
        if (options is null)
        {
            var solver = default(SafetyFactorSolver<OneLane>);
            solver.Start(terms);
            for (int i = 0; i < SafetyFactorSolver<OneLane>.MostSteps; i++)
            {
                solver.Step();
                if (solver.Margin.Value > 0)
                {
                    solver.Finish(terms, out OneLane lot, out OneLane safetyStock, out OneLane shortShare, out OneLane service);
                    return new(
                        (lot * terms.NewShare).Value,
                        (terms.Mean + safetyStock).Value,
                        (0.5 * lot + safetyStock).Value,
                        shortShare.Value,
                        terms.Deviation.Value > 0 ? service.Value : 1,
                        Limits.None
                    );
                }
            }
        }

        return new OptionSearch(this).Run();
    }

    public RecyclingPolicy Describe(RecyclingModel model, RecyclingOption option, in OptionChoice choice, Limits broken)
    {
        double lot = choice.OrderQuantity / NewShare;
        double mean = terms.Mean.Value;
        double rate = terms.Rate.Value;
        ValueList<ModelWarning> warnings = CommonWarnings
            .None.AndIf(!IsExact && lot < mean, SeveralOrders)
            .AndIf(terms.Deviation.Value > mean / 2 && options?.Distribution != DemandDistribution.Gamma, OftenNegative)
            .AndIf(choice.ReorderPoint < mean, PlannedShortage)
            .AndIf(IsExact && !HasTarget && !BeatsNoStock(choice), NoStock)
            .AndBroken(broken);
        if (new OmittedCosts(model, choice, terms).Check(option, PolicyCost(choice)) is { } tooLow)
            warnings = warnings.And(tooLow);
        return new(warnings)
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
        };
    }
}
