namespace CircularInventory.Reorder;

/// <summary>How far the tables of whole units reach, and the refusal beyond.</summary>
internal static class TableLimits
{
    /// <summary>A tail is left out where its chance is below exp(−Depth), which is 1e-16.</summary>
    public const double Depth = 36.8;

    /// <summary>The most entries in a table. With this many, a solve takes a few seconds and some 400 MB.</summary>
    public const int MostEntries = 1 << 22;

    /// <summary>The largest order quantity or reorder point.</summary>
    public const int MostUnits = 1_000_000_000;

    private const string Advice = "Count in larger units, such as cases or thousands.";

    /// <summary>The entries that a span of units takes.</summary>
    public static int Count(double span, string input)
    {
        if (span <= MostEntries)
            return (int)Math.Ceiling(span);

        string problem =
            input == nameof(ReorderModel.ReturnRate)
                ? "ReturnRate is so close to DemandRate that the pile of returns"
                : "DemandRate is so large, or demand and lead time vary so much, that the demand over a lead time and review period";
        throw new InvalidModelException(input, $"{problem} spreads over more than the 4,194,304 units that a table holds. {Advice}");
    }

    public static InvalidModelException TooManyUnits(string input, string what) =>
        new(input, $"{what} is beyond 1,000,000,000 units, the most that is planned, with this {input}. {Advice}");
}
