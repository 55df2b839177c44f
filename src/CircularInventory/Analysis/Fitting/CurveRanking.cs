namespace CircularInventory.Analysis;

/// <summary>The fits of every curve family to one set of observations.</summary>
public sealed class CurveRanking
{
    // Another fit is worth a look when it has at most half the error, and that error is more than a trifle of the variance.
    private const double MuchCloser = 0.5;
    private const double LeastGainInRSquared = 0.02;

    private readonly (CurveKind Kind, string Reason)[] skipped;

    internal CurveRanking(CurveFit[] fits, (CurveKind, string)[] skipped)
    {
        (Fits, this.skipped) = (fits.AsReadOnly(), skipped);
        CurveFit? closer = fits.FirstOrDefault(IsMuchCloser);
        Warnings = new ValueList<ModelWarning>([
            .. closer is null ? [] : new[] { CloserFit(closer) },
            .. fits.SelectMany(fit => fit.Warnings),
        ]);
    }

    /// <summary>The fits, best first. A family with too many coefficients for the points is left out.</summary>
    public IReadOnlyList<CurveFit> Fits { get; }

    /// <summary>The fit with the lowest score.</summary>
    public CurveFit Best => Fits[0];

    /// <summary>Whether another family follows the points much more closely than the best, and each fit's own warnings.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>A row for each family, with the reason for any that was left out.</summary>
    public ResultTable ToTable() =>
        new(
            ["Curve", nameof(CurveFit.Aicc), nameof(CurveFit.RootMeanSquareError), nameof(CurveFit.RSquared)],
            [
                .. Fits.Select(fit =>
                    new TableRow([CurveFit.Rounded(fit.Curve), fit.Aicc, fit.RootMeanSquareError, Math.Round(fit.RSquared, 14)])
                ),
                .. skipped.Select(family => new TableRow([family.Kind, null, null, null]) { Reason = family.Reason }),
            ],
            Warnings
        );

    /// <summary>The table.</summary>
    public override string ToString() => ToTable().ToString();

    private bool IsMuchCloser(CurveFit fit) =>
        double.IsFinite(fit.Aicc)
        && fit.Warnings.Count == 0
        && fit.RootMeanSquareError <= MuchCloser * Best.RootMeanSquareError
        && fit.RSquared >= Best.RSquared + LeastGainInRSquared;

    private ModelWarning CloserFit(CurveFit closer) =>
        new(
            WarningCode.CloserFitExists,
            FormattableString.Invariant(
                $"The {Best.Curve.Kind} curve (R² {Best.RSquared:F3}) ranks first only because so few points cannot "
            )
                + FormattableString.Invariant($"justify more coefficients. The {closer.Curve.Kind} curve follows them much more closely ")
                + FormattableString.Invariant($"(R² {closer.RSquared:F3}). Solve with both, or add observations.")
        );
}
