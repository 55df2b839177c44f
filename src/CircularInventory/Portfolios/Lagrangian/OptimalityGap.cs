using System.Globalization;

namespace CircularInventory.Portfolios;

/// <summary>The relative gap between a portfolio's objective and its bound, and what the result says if that is too wide.</summary>
internal static class OptimalityGap
{
    public const double Certified = 1e-6;

    public static bool IsCertified(double reached, double bound) => Between(reached, bound) <= Certified;

    public static ValueList<ModelWarning> Warnings(double reached, double bound)
    {
        if (IsCertified(reached, bound))
            return CommonWarnings.None;

        double gap = Between(reached, bound);
        string size = gap < 1 ? $"{Percent(gap)} %" : Text.Exact(Math.Abs(bound - reached));
        string message = double.IsFinite(bound)
            ? $"The search could not close the gap. No other way of sharing the limit is better by more than {size}."
            : "This is the best way found of sharing the limit, but nothing is proven: a Custom curve can only be sampled.";
        return new([new(WarningCode.NotCertified, message)]);
    }

    private static double Between(double reached, double bound) => reached == bound ? 0 : Math.Abs(reached - bound) / Math.Abs(reached);

    // Rounded up, so that the sentence stays true.
    private static string Percent(double gap) => (Math.Ceiling(gap * 1e6) / 1e4).ToString("0.####", CultureInfo.InvariantCulture);
}
