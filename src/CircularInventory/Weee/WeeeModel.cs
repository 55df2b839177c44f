using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using CircularInventory.Circularity;
using CircularInventory.Curves;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>
/// A product, such as electrical equipment, whose demand and margin depend on its circularity index θ, with an optional carbon tax
/// and emission cap. It chooses the index and the order quantity. After Vennila and Karthikeyan.
/// </summary>
/// <remarks>
/// With the defaults this is the circular EOQ of Rabta (2020), which the paper extends, and with constant curves the textbook EOQ or EPQ.
/// Immutable and safe to share between threads. All rates and costs share one time unit.
/// </remarks>
[JsonConverter(typeof(ModelJsonConverter<WeeeModel>))]
[NestedInJson(typeof(WeeeModel))]
public sealed record WeeeModel : IModel<WeeeModel, WeeeResult>
{
    private static readonly Curve Unchanged = 1;

    /// <summary>The inputs and the result's figures, by name.</summary>
    public static ModelSchema<WeeeModel, WeeeResult> Schema => WeeeSchema.Instance;

    /// <summary>d(θ): demand, in units per time. Above 0.</summary>
    public required Curve Demand { get; init; }

    /// <summary>P(θ): gross profit, in money per unit.</summary>
    public required Curve Margin { get; init; }

    /// <summary>K: the cost of a setup or an order, in money.</summary>
    public required double SetupCost { get; init; }

    /// <summary>H: the cost of holding stock, in money per unit per time.</summary>
    public required double HoldingCost { get; init; }

    /// <summary>R: the speed of production, in units per time. Infinite unless set. An index with more demand is infeasible.</summary>
    public double ProductionRate { get; init; } = double.PositiveInfinity;

    /// <summary>t: the tax, in money per unit of emission. 0 unless set.</summary>
    public double CarbonTax { get; init; }

    /// <summary>e: the emission of one setup. 0 unless set.</summary>
    public double SetupEmission { get; init; }

    /// <summary>F: the emission of making one unit. 0 unless set.</summary>
    public double UnitEmission { get; init; }

    /// <summary>
    /// φ(θ): the factor by which circularity changes <see cref="UnitEmission"/>, so that a unit emits F·φ. 0 or more, and 1 unless set.
    /// </summary>
    public Curve UnitEmissionFactor { get; init; } = Unchanged;

    /// <summary>G: the emission of storing one unit for one unit of time. 0 unless set.</summary>
    public double StorageEmission { get; init; }

    /// <summary>w: the price of the term (1 − d/R)²·Q, in money per unit per time. 0 unless set; 1 gives the paper's equation 2.</summary>
    public double SurplusPenalty { get; init; }

    /// <summary>The most that may be emitted per unit time, or null for no cap.</summary>
    public double? EmissionCap { get; init; }

    /// <summary>The least allowed index. 0 unless set.</summary>
    public double MinCircularity { get; init; }

    /// <summary>The greatest allowed index. 1 unless set. Equal limits fix the index.</summary>
    public double MaxCircularity { get; init; } = 1;

    /// <summary>The allowed order quantities. Any, unless set.</summary>
    [AllowNull]
    public LotRules Lots
    {
        get;
        init => field = value ?? LotRules.None;
    } = LotRules.None;

    ModelSchema<WeeeModel, WeeeResult> IModel<WeeeModel, WeeeResult>.Schema => Schema;

    internal double Cap => EmissionCap ?? double.PositiveInfinity;

    internal RateLimit RateLimit => new(Demand, nameof(Demand), ProductionRate, Limits.ProductionRate);

    internal bool LotMovesEmissions => SetupEmission > 0 || StorageEmission > 0;

    /// <summary>Finds the most profitable circularity and order quantity, and proves that no other does better.</summary>
    /// <remarks>
    /// This is the paper's problem 3, with the profit of its equation 2 when <see cref="SurplusPenalty"/> is 1. The lot solves equation 5,
    /// and the candidates are the points that meet the KKT conditions 5 to 9.
    /// </remarks>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">No allowed policy stays within the production rate and the emission cap.</exception>
    public WeeeResult Solve()
    {
        ThrowIfInvalid();
        Optimum optimum = WeeeSolver.Solve(this);
        return WeeeFigures.Describe(this, optimum.Best, optimum);
    }

    /// <inheritdoc/>
    public WeeeResult Solve(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Solve();
    }

    /// <summary>The figures of any policy. One that breaks the model's circularity limits, lot rules or cap gets a warning.</summary>
    /// <param name="circularity">The index θ, from 0 to 1.</param>
    /// <param name="orderQuantity">The lot Q, in units.</param>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    /// <exception cref="NoSolutionException">Demand exceeds the production rate at that index.</exception>
    public WeeeResult Evaluate(double circularity, double orderQuantity)
    {
        var check = default(InputCheck);
        check.Lot(orderQuantity, SetupCost == 0);
        Validate(ref check, check.Index(circularity, check.CircularityLimits(MinCircularity, MaxCircularity)));
        RateLimit.ThrowIfExceededAt(circularity);

        IndexPolicy policy = IndexPolicy.Of(new WeeeTerms(this, circularity), circularity, new(orderQuantity, orderQuantity));
        InputCheck.ThrowIfEndless(orderQuantity, policy.Profit);
        return WeeeFigures.Describe(this, policy, null);
    }

    /// <summary>
    /// The most that can be earned at each level of emissions: the best policies under evenly spaced caps, from the least emissions
    /// possible to those of the uncapped optimum. The model's own cap is left aside.
    /// </summary>
    /// <param name="points">How many caps to try, from 2 to 10,000. Caps that lead to the same policy give one result.</param>
    /// <returns>Results in rising order of both emissions and profit.</returns>
    /// <exception cref="InvalidModelException">Some inputs or arguments are wrong.</exception>
    /// <exception cref="NoSolutionException">No index is feasible, or the uncapped optimum emits without bound.</exception>
    public IReadOnlyList<WeeeResult> EmissionFrontier(int points = 25)
    {
        var check = default(InputCheck);
        check.Count(points, 2, 10_000);
        Validate(ref check, check.CircularityLimits(MinCircularity, MaxCircularity));
        return WeeeSolver.Frontier(this with { EmissionCap = null }, points);
    }

    /// <summary>
    /// The least profitable index between each two neighbouring peaks of profit, with its own best lot: the indices to stay away from,
    /// as in the paper's section 6.3. They are located by sampling, and are not certified.
    /// </summary>
    /// <returns>Results in rising order of circularity. Empty when profit has one peak.</returns>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">No allowed policy stays within the production rate and the emission cap.</exception>
    public IReadOnlyList<WeeeResult> ProfitTroughs() => TroughSearch.Run(this);

    /// <summary>Stock over one cycle. With a zero or infinite lot no stock builds up, and the path is flat.</summary>
    /// <param name="policy">A result of <see cref="Solve()"/> or <see cref="Evaluate"/>, whose decisions are applied to this model.</param>
    public IReadOnlyList<StockPath> StockOverTime(WeeeResult policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        WeeeResult at = Evaluate(policy.Circularity, policy.OrderQuantity);
        double lot = at.OrderQuantity;
        const string Name = "Finished items";
        return lot is 0 or double.PositiveInfinity
            ? [StockPath.Empty(Name)]
            : [StockPath.FromFlows(Name, at.CycleTime, 0, new(0, lot / ProductionRate, lot), new(0, at.CycleTime, -lot))];
    }

    /// <summary>The inputs as a table, the same in every locale.</summary>
    public override string ToString() => Schema.Describe(this);

    internal void ThrowIfInvalid()
    {
        var check = default(InputCheck);
        Validate(ref check, check.CircularityLimits(MinCircularity, MaxCircularity));
    }

    [MethodImpl(Compile.Hot)]
    private void Validate(ref InputCheck check, (double, double) range)
    {
        check.Curve(Demand, CurveRule.Positive, range);
        check.Curve(Margin, CurveRule.Finite, range);
        check.NonNegative(SetupCost);
        check.NonNegative(HoldingCost);
        check.PositiveOrInfinite(ProductionRate);
        check.NonNegative(CarbonTax);
        check.NonNegative(SetupEmission);
        check.NonNegative(UnitEmission);
        check.Curve(UnitEmissionFactor, CurveRule.NonNegative, range);
        check.NonNegative(StorageEmission);
        check.NonNegative(SurplusPenalty);
        if (!double.IsPositiveInfinity(Cap))
            check.NonNegative(Cap, nameof(EmissionCap));
        Lots.Validate(ref check);
        check.ThrowIfFailed();
    }
}
