using System.Globalization;

namespace CircularInventory.Portfolios;

/// <summary>What a portfolio's result says when it is not certified.</summary>
internal static class GapWarning
{
    public static ValueList<ModelWarning> For(double reached, double bound)
    {
        double gap = LimitSharing.Gap(reached, bound);
        if (gap <= LimitSharing.Certified)
            return CommonWarnings.None;

        string size = gap < 1 ? $"{Percent(gap)} %" : Text.Exact(Math.Abs(bound - reached));
        string message = double.IsFinite(bound)
            ? $"The search could not close the gap. No other way of sharing the limit is better by more than {size}."
            : "This is the best way found of sharing the limit, but nothing is proven: a Custom curve can only be sampled.";
        return new([new(WarningCode.NotCertified, message)]);
    }

    // Rounded up, so that the sentence stays true.
    private static string Percent(double gap) => (Math.Ceiling(gap * 1e6) / 1e4).ToString("0.####", CultureInfo.InvariantCulture);
}
