namespace CircularInventory.Analysis;

/// <summary>The fits of every curve family to one set of observations.</summary>
public sealed class CurveRanking
{
    private readonly (CurveKind Kind, string Reason)[] skipped;

    internal CurveRanking(CurveFit[] fits, (CurveKind, string)[] skipped) => (Fits, this.skipped) = (fits.AsReadOnly(), skipped);

    /// <summary>The fits, best first. A family with too many coefficients for the points is left out.</summary>
    public IReadOnlyList<CurveFit> Fits { get; }

    /// <summary>The fit with the lowest score.</summary>
    public CurveFit Best => Fits[0];

    /// <summary>A row for each family, with the reason for any that was left out.</summary>
    public ResultTable ToTable() =>
        new(
            ["Curve", nameof(CurveFit.Aicc), nameof(CurveFit.RootMeanSquareError), nameof(CurveFit.RSquared), "Reason"],
            [
                .. Fits.Select(fit =>
                    new object?[] { CurveFit.Rounded(fit.Curve), fit.Aicc, fit.RootMeanSquareError, Math.Round(fit.RSquared, 14), null }
                ),
                .. skipped.Select(family => new object?[] { family.Kind, null, null, null, family.Reason }),
            ]
        );

    /// <summary>The table.</summary>
    public override string ToString() => ToTable().ToString();
}
