namespace CircularInventory.ProductAsService;

/// <summary>Which of the paper's cases holds at each stage of a valid model. The lists are made when they are asked for.</summary>
internal readonly record struct Stages(IReadOnlyList<QualityLevel> Levels, double RecyclingRate)
{
    public bool IsRecyclingSlow => RecyclingRate < Levels[^1].ReturnRate;

    public static Stages Of(PaasModel model) => new(model.Levels, model.RecyclingRate);

    public ValueList<StageIndicators> Indicators() => new([.. Levels.Zip(Levels.Skip(1), IndicatorsOf)]);

    public ValueList<StageCondition> Conditions() =>
        new([
            StageCondition.NewStock,
            .. Indicators().Select(ConditionOf),
            IsRecyclingSlow ? StageCondition.WaitsForRecycling : StageCondition.RecyclingKeepsUp,
        ]);

    private static StageIndicators IndicatorsOf(QualityLevel before, QualityLevel level) =>
        new()
        {
            ReturnsCoverDemand = before.ReturnRate >= level.DemandRate,
            ReturnsFillScreening = before.ReturnRate >= level.ScreeningRate,
            ScreeningLimitsDemand = level.ScreeningRate <= level.DemandRate,
        };

    private static StageCondition ConditionOf(StageIndicators stage) =>
        stage switch
        {
            { ScreeningLimitsDemand: true, ReturnsFillScreening: true } => StageCondition.WaitsForScreening,
            { ScreeningLimitsDemand: false, ReturnsCoverDemand: true } => StageCondition.WaitsForDemand,
            _ => StageCondition.PassesThrough,
        };
}
