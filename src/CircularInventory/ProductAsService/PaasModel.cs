using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using CircularInventory.Numerics;

namespace CircularInventory.ProductAsService;

/// <summary>
/// A firm that buys products, rents each out at several falling quality levels and then recycles it. It chooses how many new
/// products to order at a time. After Maleki Vishkaei.
/// </summary>
/// <remarks>Immutable and safe to share between threads. All rates and costs share one time unit.</remarks>
[JsonConverter(typeof(ModelJsonConverter<PaasModel>))]
public sealed record PaasModel : IModel<PaasModel, PaasResult>
{
    /// <summary>The inputs and the result's figures, by name.</summary>
    public static ModelSchema<PaasModel, PaasResult> Schema => PaasSchema.Instance;

    /// <summary>The quality levels, from new to most used; at least one. The list is copied.</summary>
    public required IReadOnlyList<QualityLevel> Levels
    {
        get;
        init => field = value as ValueList<QualityLevel> ?? new([.. value ?? []]);
    }

    /// <summary>c: the supplier's price, in money per unit.</summary>
    public required double PurchaseCost { get; init; }

    /// <summary>A: the cost of placing an order, in money.</summary>
    public required double OrderCost { get; init; }

    /// <summary>h: the cost of holding a product at any stage, in money per unit per time.</summary>
    public required double HoldingCost { get; init; }

    /// <summary>R: the speed of recycling, in units per time.</summary>
    public required double RecyclingRate { get; init; }

    /// <summary>c_R: the cost of recycling, in money per unit.</summary>
    public required double RecyclingCost { get; init; }

    /// <summary>p_R: what the recycled material sells for, in money per unit.</summary>
    public required double RecycledPrice { get; init; }

    /// <summary>The allowed order quantities. Any, unless set.</summary>
    [AllowNull]
    public LotRules Lots
    {
        get;
        init => field = value ?? LotRules.None;
    } = LotRules.None;

    ModelSchema<PaasModel, PaasResult> IModel<PaasModel, PaasResult>.Schema => Schema;

    /// <summary>Finds the most profitable order quantity.</summary>
    /// <remarks>
    /// It maximises the profit of the paper's equation 5. Without lot rules the answer is equation 6, with the holding factors F and G of
    /// equations 7 and 8.
    /// </remarks>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    public PaasResult Solve()
    {
        var check = default(InputCheck);
        Validate(ref check);
        return PaasFigures.Describe(this, null);
    }

    /// <inheritdoc/>
    public PaasResult Solve(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Solve();
    }

    /// <summary>The figures of any order quantity. One that breaks the lot rules gets a warning.</summary>
    /// <param name="orderQuantity">The lot Q, in units.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    public PaasResult Evaluate(double orderQuantity)
    {
        var check = default(InputCheck);
        check.Lot(orderQuantity, OrderCost == 0);
        Validate(ref check);
        PaasResult result = PaasFigures.Describe(this, orderQuantity);
        InputCheck.ThrowIfEndless(orderQuantity, result.Profit);
        return result;
    }

    /// <summary>
    /// How long it takes until the last product of a sales period is recycled, and the profit per unit of that time (equation 14).
    /// </summary>
    /// <param name="salesPeriod">T′: the time during which new products are rented out.</param>
    /// <param name="orderQuantity">The lot Q, or null for the best one.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    public PlanningHorizon PlanningHorizon(double salesPeriod = 1, double? orderQuantity = null)
    {
        var check = default(InputCheck);
        check.Positive(salesPeriod);
        Validate(ref check);
        return PaasFigures.Horizon(this, orderQuantity is { } given ? Evaluate(given) : Solve(), salesPeriod);
    }

    /// <summary>
    /// Compares the best rental policy with selling the product outright under the same purchase, order and holding costs and lot
    /// rules: in the long run, and by both of the paper's criteria.
    /// </summary>
    /// <param name="demandRate">D″: the seller's demand, in units per time.</param>
    /// <param name="price">α″: the selling price, in money per unit.</param>
    /// <param name="salesPeriod">T′: the time during which new products are rented out or sold, in the model's time unit.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    public SellingComparison CompareWithSelling(double demandRate, double price, double salesPeriod = 1)
    {
        var check = default(InputCheck);
        check.Positive(demandRate);
        check.NonNegative(price);
        check.Positive(salesPeriod);
        Validate(ref check);

        PaasResult renting = PaasFigures.Describe(this, null);
        double longestTail = new LifeCycle(this, Levels[0].DemandRate).TailOf(renting.OrderQuantity);
        double lot = new AllowedLots(Lots).Best(demandRate * OrderCost, HoldingCost / 2);
        double profit = demandRate * (price - PurchaseCost) - TradeOff.Cost(demandRate * OrderCost, HoldingCost / 2, lot);
        return new(renting, PaasFigures.Horizon(this, renting, salesPeriod), longestTail)
        {
            SalesPeriod = salesPeriod,
            SellerOrderQuantity = lot,
            SellerProfit = profit,
        };
    }

    /// <summary>
    /// The stock of one lot at each level and then at the end of its life, timed from the lot's arrival. With a zero or infinite lot
    /// the paths are flat.
    /// </summary>
    /// <param name="policy">
    /// A result of <see cref="Solve()"/> or <see cref="Evaluate"/>, whose order quantity is applied to this model.
    /// </param>
    public IReadOnlyList<StockPath> StockOverTime(PaasResult policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        return PaasStock.OverTime(this, Evaluate(policy.OrderQuantity).OrderQuantity);
    }

    /// <summary>The inputs as a table, the same in every locale.</summary>
    public override string ToString() => Schema.Describe(this);

    private void Validate(ref InputCheck check)
    {
        if (Levels is null or [])
            check.Add(nameof(Levels), "Levels is empty, but must hold at least one quality level.");
        for (int i = 0; i < Levels?.Count; i++)
        {
            if (Levels[i] is { } level)
                check.Include(Validate(level, isFirst: i == 0), nameof(Levels), i);
            else
                check.Add($"Levels[{i}]", $"Levels[{i}] is null, but must be a quality level.");
        }

        check.NonNegative(PurchaseCost);
        check.NonNegative(OrderCost);
        check.NonNegative(HoldingCost);
        check.Positive(RecyclingRate);
        check.NonNegative(RecyclingCost);
        check.NonNegative(RecycledPrice);
        Lots.Validate(ref check);
        check.ThrowIfFailed();
    }

    private static InputCheck Validate(QualityLevel level, bool isFirst)
    {
        var check = default(InputCheck);
        check.Positive(level.DemandRate, nameof(level.DemandRate));
        check.NonNegative(level.Fee, nameof(level.Fee));
        check.NonNegative(level.RentalPeriod, nameof(level.RentalPeriod));
        check.NonNegative(level.ScreeningCost, nameof(level.ScreeningCost));
        if (level.LossShare is not (>= 0 and < 1))
            check.Fail(nameof(level.LossShare), level.LossShare, "0 or more and below 1 (write 5 % as 0.05)");
        check.NonNegative(level.LossFee, nameof(level.LossFee));
        if (level.ScreeningRate is { } rate)
            check.Positive(rate, nameof(level.ScreeningRate));
        else if (!isFirst)
            check.Add(nameof(level.ScreeningRate), "ScreeningRate is missing, but every level after the first needs one.");
        return check;
    }
}
