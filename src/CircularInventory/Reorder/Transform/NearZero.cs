namespace CircularInventory.Reorder;

/// <summary>Functions that keep all their digits near 0, which .NET's <c>LogP1</c> and <c>ExpM1</c> do not.</summary>
internal static class NearZero
{
    /// <summary>−ln(1 − x)/x, which is 1 at 0 and infinite from 1 on.</summary>
    public static double LogRatio(double x)
    {
        if (x >= 1)
            return double.PositiveInfinity;

        // Dividing by the rounded difference cancels the error of rounding it.
        double rest = 1 - x;
        return rest == 1 ? 1 : Math.Log(rest) / (rest - 1);
    }

    /// <summary>eˣ − 1.</summary>
    public static double Expm1(double x) => Math.Abs(x) > 0.5 ? Math.Exp(x) - 1 : x / LogRatio(1 - Math.Exp(x));
}
