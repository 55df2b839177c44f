namespace CircularInventory.Reporting.Wording;

/// <summary>One format for all the sums of a table, so that their digits line up and three columns fit a phone.</summary>
internal sealed class AmountFormat
{
    private readonly double scale = 1;
    private readonly string scaleWord = "";
    private readonly string pattern = "#,0";

    public AmountFormat(IEnumerable<double> amounts)
    {
        double largest = amounts.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty(0).Max();
        if (largest >= 1e10)
            (scale, scaleWord) = (1e6, "million ");
        else if (largest >= 1e7)
            (scale, scaleWord) = (1e3, "thousand ");
        else if (largest is > 0 and < 1000)
            pattern = "#,0." + new string('0', Math.Clamp(2 - (int)Math.Floor(Math.Log10(largest)), 2, 15));
    }

    /// <summary>The unit for the table's head, with the scale: "thousand EUR/year".</summary>
    public string Unit(string unit) => (scaleWord + unit).Trim();

    public string Of(double amount) => double.IsFinite(amount) ? Numbers.Format(amount / scale, pattern) : Numbers.Significant(amount);

    /// <summary>A change, with its sign either way.</summary>
    public string Signed(double change) => change > 0 && Of(change) != Of(0) ? "+" + Of(change) : Of(change);
}
