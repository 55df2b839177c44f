using System.Text.Json.Serialization;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>The cheapest policy for each option of a <see cref="RecyclingModel"/>, and how they compare.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record RecyclingResult : IResult
{
    internal RecyclingResult(RecyclingModel model, RecyclingPolicy outsourced, RecyclingPolicy inHouse)
    {
        (Outsourced, InHouse) = (outsourced, inHouse);
        CostPerCollectedItem =
            model.CollectionCost + (1 - model.RecoverableShare) * model.DisposalCost + model.RecoverableShare * model.RecoveryCost;

        // The supplier's price moves no decision, so the outsourced cost is a straight line in it.
        double recovered = model.CollectedShare * model.RecoverableShare * model.DemandRate;
        BreakEvenRecoveredItemPrice = recovered > 0 ? model.RecoveredItemPrice - (outsourced.Cost - inHouse.Cost) / recovered : null;

        double disposed = model.CollectedShare * (1 - model.RecoverableShare) * model.DemandRate;
        NewItemRate = model.DemandRate - recovered;
        Emissions = NewItemRate * model.NewItemEmission + recovered * model.RecoveredItemEmission + disposed * model.DisposalEmission;
    }

    /// <summary>The cheapest policy when the supplier recycles.</summary>
    public RecyclingPolicy Outsourced { get; }

    /// <summary>The cheapest policy when the firm recycles.</summary>
    public RecyclingPolicy InHouse { get; }

    /// <summary>The option that costs less; outsourcing when they cost the same.</summary>
    public RecyclingOption Cheaper => Best.Option;

    /// <summary>The policy of the cheaper option.</summary>
    public RecyclingPolicy Best => InHouse.Cost < Outsourced.Cost - Tolerances.Tie * Math.Abs(Outsourced.Cost) ? InHouse : Outsourced;

    /// <summary>The cheaper option's cost per unit time.</summary>
    public double Cost => Best.Cost;

    /// <summary>Δ: what recycling in-house saves, as a share of the outsourced cost. Negative when outsourcing is cheaper.</summary>
    public double InHouseSaving => Outsourced.Cost == InHouse.Cost ? 0 : (Outsourced.Cost - InHouse.Cost) / Math.Abs(Outsourced.Cost);

    /// <summary>
    /// The supplier's price for a recovered item above which recycling in-house is cheaper, in money per unit. Negative if in-house
    /// wins at any price, and null if nothing is recovered.
    /// </summary>
    public double? BreakEvenRecoveredItemPrice { get; }

    /// <summary>
    /// c₁ + (1 − θ)·c₂ + θ·c₃, which the paper's condition 4 asks the supplier's price to exceed. It is a cost per collected item,
    /// not per recovered one, so it is no break-even: see <see cref="BreakEvenRecoveredItemPrice"/>.
    /// </summary>
    public double CostPerCollectedItem { get; }

    /// <summary>The new items that are bought per time, (1 − γθ)·d. It is the same for both options.</summary>
    public double NewItemRate { get; }

    /// <summary>The emissions of new, recovered and disposed items, per time. They are the same for both options.</summary>
    public double Emissions { get; }

    /// <summary>The warnings of both options, each led by its option's name.</summary>
    public IReadOnlyList<ModelWarning> Warnings =>
        Outsourced.Warnings.Count + InHouse.Warnings.Count == 0
            ? CommonWarnings.None
            : new([
                .. Outsourced
                    .Warnings.Union(InHouse.Warnings)
                    .Select(warning => warning with { Message = $"{Concerned(warning)}: {warning.Message}" }),
            ]);

    /// <summary>Both options side by side, with their comparison and warnings, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            RecyclingModel.Schema.Title,
            [
                ["", nameof(Outsourced), nameof(InHouse), ""],
                .. RecyclingSchema.PolicyFigures.Select(f =>
                    new[] { f.Name, Summary.Cell(f.GetValue(Outsourced)), Summary.Cell(f.GetValue(InHouse)), f.Unit }
                ),
                .. RecyclingSchema
                    .ComparisonFigures.Where(f => f.Role != FigureRole.Objective)
                    .Select(f => new[] { f.Name, Summary.Cell(f.GetValue(this)), "", f.Unit }),
            ],
            Warnings
        );

    private string Concerned(ModelWarning warning)
    {
        if (!InHouse.Warnings.Contains(warning))
            return "Outsourced";
        return Outsourced.Warnings.Contains(warning) ? "Both options" : "In-house";
    }
}
