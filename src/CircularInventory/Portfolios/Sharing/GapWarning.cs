using System.Globalization;

namespace CircularInventory.Portfolios;

/// <summary>What a portfolio's result says when it is not certified.</summary>
internal static class GapWarning
{
    public static ValueList<ModelWarning> For(double gap)
    {
        if (gap <= LimitSharing.Certified)
            return CommonWarnings.None;

        string message = double.IsFinite(gap)
            ? $"The search ran out of budget. No other way of sharing the limit is more than {Percent(gap)} % better."
            : "This is the best way found of sharing the limit, but nothing is proven: a Custom curve can only be sampled.";
        return new([new(WarningCode.NotCertified, message)]);
    }

    // Rounded up, so that the sentence stays true.
    private static string Percent(double gap) => (Math.Ceiling(gap * 1e6) / 1e4).ToString("0.####", CultureInfo.InvariantCulture);
}
