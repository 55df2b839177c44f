namespace CircularInventory.Planning;

/// <summary>
/// Sales as a baseline times a lift in promoted periods. The lift is divided out of the past and multiplied into the periods to come,
/// and promoted periods have a variance of their own. Both are the item's as far as that is sure, and otherwise its range's.
/// </summary>
/// <param name="baseline">Forecasts the sales without promotions.</param>
/// <param name="item">Its past and coming promotions, which are known in advance.</param>
/// <param name="tuning">The priors.</param>
internal sealed class PromotedSales(IForecaster baseline, ItemHistory item, Tuning tuning) : IForecaster
{
    private const int Ordinary = 0;
    private const int Promoted = 1;

    // A period's squared error counts as at most so many variances.
    private const double LargestError = 16;

    // The squared errors of the baseline in variances, for each kind of period.
    private readonly DiscountedRatio[] errors = new DiscountedRatio[2];

    // The regression of the sales above the baseline on the promoted share of it, with the promoted periods that it rests on.
    private DiscountedRatio uplift;
    private double promotions;
    private PeriodEstimate next;
    private int now;

    /// <summary>Whether any promotion of the item or its range had been seen at the latest forecast.</summary>
    public bool KnowsLift { get; private set; }

    private double Sureness => promotions / (promotions + tuning.UpliftPrior);

    public void Observe(double? units, RangeEvidence range)
    {
        double share = ShareOf(now++);
        double lift = 1 + share * Uplift(range);
        bool isFirst = promotions < 1;
        if (units is { } sold && next.Mean > 0)
            Learn(sold, share, lift);

        // The lift that was forecast leaves its own error in the baseline's. The first promotion must supply its own, though.
        baseline.Observe(units / (isFirst ? 1 + share * Uplift(range) : lift), range);
    }

    public void Predict(Span<PeriodEstimate> path, RangeEvidence range)
    {
        baseline.Predict(path, range);
        next = path[0];
        range.Uplift.Add(0, Sureness * uplift.Value, Sureness);
        KnowsLift = promotions > 0 || range.Uplift[0].Denominator > 0;

        double rise = Uplift(range);
        var (ordinary, promoted) = (VarianceFactor(Ordinary, range), VarianceFactor(Promoted, range));
        for (int ahead = 0; ahead < path.Length; ahead++)
        {
            double share = ShareOf(now + ahead);
            double lift = 1 + share * rise;
            path[ahead] = new(lift * path[ahead].Mean, lift * lift * (share > 0 ? promoted : ordinary) * path[ahead].Variance);
        }
    }

    private double ShareOf(int period)
    {
        int ahead = period - item.Sales.Count;
        if (ahead >= 0)
            return ahead < item.Outlook.Count ? item.Outlook[ahead].Promotion : 0;
        return item.Promotions.Count > 0 ? item.Promotions[period] ?? 0 : 0;
    }

    // The share by which a promotion for a whole period raises sales. It is never taken to lower them.
    private double Uplift(RangeEvidence range) => Math.Max(0, double.Lerp(range.Uplift[0].ValueOr(uplift.Value), uplift.Value, Sureness));

    // The baseline's variance is that of all periods together. This is the factor on it for those of one kind.
    private double VarianceFactor(int kind, RangeEvidence range)
    {
        double ofAll = errors[Ordinary].Plus(errors[Promoted].Numerator, errors[Promoted].Denominator).Value;
        double own = ofAll > 0 ? errors[kind].Value / ofAll : 1;
        double sureness = errors[kind].Denominator / (errors[kind].Denominator + tuning.PromotionErrorPrior);
        range.PromotionErrors.Add(kind, sureness * own, sureness);
        return double.Lerp(range.PromotionErrors[kind].ShrunkTo(1, tuning.RangePrior), own, sureness);
    }

    private void Learn(double sold, double share, double lift)
    {
        double error = sold / lift - next.Mean;
        ref DiscountedRatio ofKind = ref errors[share > 0 ? Promoted : Ordinary];
        ofKind = ofKind.Discounted(tuning.SlowSmoothing).Plus(Math.Min(LargestError, error * error / next.Variance));
        if (share == 0)
            return;

        // A promotion of an item that hardly sells says little.
        double clarity = next.Mean * next.Mean / (next.Mean * next.Mean + next.Variance);
        uplift = uplift.Discounted(tuning.UpliftDiscount).Plus(share * (sold - next.Mean), share * share * next.Mean);
        promotions = promotions * (1 - tuning.UpliftDiscount) + share * share * clarity;
    }
}
