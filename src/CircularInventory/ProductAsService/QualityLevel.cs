namespace CircularInventory.ProductAsService;

/// <summary>One rental period in a product's life. The first level rents it out new; each later one screens it and rents it again.</summary>
public sealed record QualityLevel
{
    /// <summary>Dᵢ: demand for this level, in units per time. Products come back at the same rate.</summary>
    public required double DemandRate { get; init; }

    /// <summary>pᵢ: the fee for the whole rental, in money per unit.</summary>
    public required double Fee { get; init; }

    /// <summary>mᵢ: how long a customer keeps the product.</summary>
    public required double RentalPeriod { get; init; }

    /// <summary>rᵢ: the speed of screening and repair before this level, in units per time. Needed from the second level on.</summary>
    public double? ScreeningRate { get; init; }

    /// <summary>vᵢ: the cost of screening and repair before this level, in money per unit. 0 unless set. Not paid at the first level.</summary>
    public double ScreeningCost { get; init; }

    /// <summary>The level's numbers, the same in every locale.</summary>
    public override string ToString() => $"(DemandRate {Text.Exact(DemandRate)}, Fee {Text.Exact(Fee)}, RentalPeriod {Text.Exact(RentalPeriod)}"
        + (ScreeningRate is { } rate ? $", ScreeningRate {Text.Exact(rate)}, ScreeningCost {Text.Exact(ScreeningCost)})" : ")");
}
