using OxyPlot;

namespace CircularInventory.Reporting.Drawing;

/// <summary>Keeps a chart from showing an unproven answer as the best there is.</summary>
internal static class ProofMarks
{
    /// <summary>The warning that a result is not proven best, or none.</summary>
    public static IEnumerable<ModelWarning> ProofWarnings(this IResult? result) =>
        result?.Warnings.Where(warning => warning.Code == WarningCode.NotCertified) ?? [];

    public static string OptimumLabel(this IResult best) => best.ProofWarnings().Any() ? "Best found, not proven" : "Optimum";

    public static void MarkUnproven(this Canvas canvas, IEnumerable<(double X, double Y, IResult? Result)> points)
    {
        var unproven = points.Where(point => double.IsFinite(point.Y) && point.Result.ProofWarnings().Any());
        canvas.Marks("Not proven best", MarkerType.Square, OxyColors.White, unproven.Select(point => (point.X, point.Y)));
    }
}
