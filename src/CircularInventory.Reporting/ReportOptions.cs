using System.Diagnostics.CodeAnalysis;
using CircularInventory.ProductAsService;

namespace CircularInventory.Reporting;

/// <summary>What a report is called, and what it sets the recommendation against.</summary>
public sealed class ReportOptions
{
    /// <summary>The page's heading, or null for the model's name. It is shown as plain text.</summary>
    public string? Title { get; init; }

    /// <summary>What to call the units. General words unless set.</summary>
    [AllowNull]
    public UnitNames Units
    {
        get;
        init => field = value ?? new();
    } = new();

    /// <summary>Today's policy, from the model's <c>Evaluate</c>, or null. The page then shows what the change would gain.</summary>
    public IResult? Today { get; init; }

    /// <summary>The selling alternative of a rental model, from its <see cref="PaasModel.CompareWithSelling"/>, or null.</summary>
    public SellingComparison? Selling { get; init; }
}
