namespace CircularInventory.Recycling;

/// <summary>A warning that the formula's costs are too low. Each percentage is worded once, since that takes as long as a solve.</summary>
internal sealed class TooLowWarning(WarningCode code, string cause, string remedy)
{
    // The error that users are told of at the least.
    private const int LeastPercent = 5;

    // Two threads may both word one, and then word it alike.
    private readonly ModelWarning?[] byPercent = new ModelWarning[101];

    public static TooLowWarning ReturnsPileUp { get; } =
        new(
            WarningCode.ReturnsPileUp,
            "So much is recovered that returns pile up stock, and customers wait, in ways that the formula leaves out.",
            "ReorderModel counts both."
        );

    public static TooLowWarning DemandComesInSteps { get; } =
        new(
            WarningCode.DemandComesInSteps,
            "Demand that varies this much comes in steps, which the formula takes as a flow.",
            "Check the policy by simulation, or use ReorderModel for whole units."
        );

    /// <param name="error">The share of the true cost that is missing.</param>
    public ModelWarning For(double error)
    {
        int percent = Math.Clamp((int)Math.Round(100 * error), LeastPercent, 100);
        return byPercent[percent] ??= new(
            code,
            $"{cause} The order, holding and stockout costs are likely to be about {percent} % too low. {remedy}"
        );
    }
}
