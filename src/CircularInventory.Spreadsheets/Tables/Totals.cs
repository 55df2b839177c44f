namespace CircularInventory.Spreadsheets.Tables;

/// <summary>How closely a total must agree with the rows that it sums, in any kind of table.</summary>
internal static class Totals
{
    /// <summary>For a row that is called a total. In a CSV file it is rounded as it was shown, and so are its terms.</summary>
    public const double Rounding = 5e-3;

    /// <summary>For a row that only its figures show to be one.</summary>
    public const double Exact = 1e-9;

    public static bool IsNear(double stated, double computed, double tolerance) =>
        Math.Abs(stated - computed) <= tolerance * Math.Abs(computed);
}
