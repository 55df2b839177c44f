namespace CircularInventory.ProductAsService;

/// <summary>The paper's binary parameters of one level after the first, as in its Table 5.</summary>
/// <remarks>Returns arrive at the previous level's demand rate, less that level's losses.</remarks>
public readonly record struct StageIndicators
{
    /// <summary>xᵢ: returns arrive at least as fast as this level's customers.</summary>
    public bool ReturnsCoverDemand { get; internal init; }

    /// <summary>yᵢ: returns arrive at least as fast as they are screened.</summary>
    public bool ReturnsFillScreening { get; internal init; }

    /// <summary>uᵢ: screening is no faster than this level's demand.</summary>
    public bool ScreeningLimitsDemand { get; internal init; }
}
