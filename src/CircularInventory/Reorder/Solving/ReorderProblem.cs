namespace CircularInventory.Reorder;

/// <summary>A valid model with its tables, which price any policy in constant time. For one thread at a time.</summary>
internal sealed class ReorderProblem
{
    private readonly NetFlow flow;
    private readonly ReturnPile pile;
    private readonly TableMemory memory;
    private OrderRates? orderRates;

    public ReorderProblem(ReorderModel model, TableMemory memory)
    {
        (Model, this.memory) = (model, memory);
        Rules = PolicyRules.Of(model);
        flow = new(model.DemandRate, model.Dispersion - 1, model.ReturnRate);
        pile = new(flow, model.ReviewPeriod);
        var interval = new ProtectionInterval(model.LeadTime, model.LeadTimeDeviation, model.ReviewPeriod);

        // About one over the chance of a shortage at the best policy, or more.
        double spread = Math.Sqrt(1 + flow.Variance * interval.Mean);
        double costRatio = (model.BackorderCost + model.StockoutCost * model.DemandRate / spread) / model.HoldingCost;
        Table = new(new NetDemand(flow, pile, interval, memory).Find(rarity: Math.Max(costRatio, 1 / Rules.MostUnmet)), memory);
    }

    public ReorderModel Model { get; }

    public PolicyRules Rules { get; }

    public PositionTable Table { get; }

    /// <summary>The costs of positions, with a price added to the model's own on each unit that is not met.</summary>
    public PositionCosts CostsAt(double unmetPrice) =>
        new(Table, Model.HoldingCost, Model.BackorderCost, (Model.StockoutCost + unmetPrice) * Model.DemandRate, memory);

    public double OrderRate(long quantity) => (orderRates ??= new(flow, pile, Model.ReviewPeriod, memory)).For(quantity);

    public double OrderingCost(long quantity) => Model.OrderCost == 0 ? 0 : Model.OrderCost * OrderRate(quantity);

    public double Cost(in WindowSums positionCosts, long quantity, long reorderPoint) =>
        OrderingCost(quantity) + positionCosts.Over(reorderPoint, quantity) / quantity;

    public double Unmet(long quantity, long reorderPoint) => Table.UnmetSums.Over(reorderPoint, quantity) / quantity;

    public PricedPolicy FindBest(PositionCosts costs) => new PolicySearch(this, costs, Rules).FindBest();

    public ReorderResult Solve()
    {
        PositionCosts costs = CostsAt(0);
        PricedPolicy best = FindBest(costs);
        return Describe(best.Quantity, best.ReorderPoint, BindingRules.Find(this, costs, best));
    }

    public ReorderResult Describe(long quantity, long reorderPoint, Limits binding)
    {
        if (quantity > TableLimits.MostUnits)
            throw TableLimits.TooManyUnits(nameof(ReorderModel.OrderCost), "The best order quantity");
        if (Math.Abs(reorderPoint) > TableLimits.MostUnits)
            throw TableLimits.TooManyUnits(nameof(ReorderModel.MinReorderPoint), "The best reorder point");

        var (stock, backorders, unmet) = Table.Means(reorderPoint, quantity);
        double orderRate = OrderRate(quantity);
        return new(Model.ReviewPeriod, Model.Warnings.AndBroken(Rules.BrokenBy(quantity, reorderPoint, Unmet(quantity, reorderPoint))))
        {
            OrderQuantity = (int)quantity,
            ReorderPoint = (int)reorderPoint,
            FillRate = 1 - unmet,
            MeanStock = stock,
            MeanBackorders = backorders,
            OrderRate = orderRate,
            MeanOrderSize = flow.Mean / orderRate,
            TotalOrderCost = Model.OrderCost * orderRate,
            TotalHoldingCost = Model.HoldingCost * stock,
            TotalBackorderCost = Model.BackorderCost * backorders,
            TotalStockoutCost = Model.StockoutCost * Model.DemandRate * unmet,
            BindingLimits = binding,
        };
    }
}
