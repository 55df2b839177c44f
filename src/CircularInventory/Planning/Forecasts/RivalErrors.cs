namespace CircularInventory.Planning;

/// <summary>
/// The past errors of two forecasts of one item. They give the weight that the rival has earned against the incumbent, and the errors
/// that any mix of the two would have made (Bates and Granger, "The combination of forecasts", 1969).
/// </summary>
internal struct RivalErrors
{
    // An item starts at the weight of its range, as if that were known to within about 0.3.
    private const double RangePrecision = 10;

    // A range starts at its usual weight, as if it had an item that was a third sure of it.
    private const double UsualVote = 0.5;

    // Sums of the products of the incumbent's error and of the gap from the incumbent to the rival.
    private double errorSquares;
    private double errorTimesGap;
    private double gapSquares;

    // The squared errors of the forecasts in which the rival had nothing of its own to say, as in a season's first year.
    private double agreedSquares;

    // The regression of the error on the gap, with each outcome weighted by one over the size that was forecast.
    private FadingRatio regression;

    /// <summary>The units that the errors relate to: the sum of the means of forecast and outcome.</summary>
    public double Size { get; private set; }

    /// <summary>The number of errors, with old ones counting less.</summary>
    public double Count { get; private set; }

    /// <summary>The item's say in the weight of its range, which is the greater the surer it is.</summary>
    public readonly FadingRatio Vote
    {
        get
        {
            double doubt = regression.Denominator + RangePrecision * LeastDispersion;
            return new(regression.Numerator / doubt, regression.Denominator / doubt);
        }
    }

    private readonly double LeastDispersion => Math.Max(1, Dispersion(Math.Clamp(regression.Value, 0, 1)));

    /// <summary>The rival's weight in a range, from the sum of its items' votes.</summary>
    public static double RangeWeight(FadingRatio votes, double usual) => Math.Clamp(votes.Plus(usual * UsualVote, UsualVote).Value, 0, 1);

    /// <summary>The rival's weight for this item: its own as far as that is sure, and otherwise the range's.</summary>
    public readonly double Weight(double rangeWeight)
    {
        double prior = RangePrecision * LeastDispersion;
        return Math.Clamp(regression.Plus(prior * rangeWeight, prior).Value, 0, 1);
    }

    /// <summary>
    /// The squared errors per unit, had the rival always had this weight. Where it had nothing to say, it is taken to have done as much
    /// good as elsewhere.
    /// </summary>
    public readonly double Dispersion(double weight)
    {
        double mixed = Math.Max(0, errorSquares - weight * (2 * errorTimesGap - weight * gapSquares));
        double shareLeft = mixed < errorSquares ? mixed / errorSquares : 1;
        return Size > 0 ? (mixed + shareLeft * agreedSquares) / Size : 0;
    }

    public void Fade(double errorShare, double weightShare)
    {
        double kept = 1 - errorShare;
        errorSquares *= kept;
        agreedSquares *= kept;
        errorTimesGap *= kept;
        gapSquares *= kept;
        Size *= kept;
        Count *= kept;
        regression = regression.Faded(weightShare);
    }

    /// <param name="forecasts">What each said.</param>
    /// <param name="outcome">What came.</param>
    /// <param name="size">The units that the error relates to.</param>
    /// <param name="horizon">The periods that were forecast. So many forecasts overlap, and count as one.</param>
    public void Add(RivalForecasts forecasts, double outcome, double size, int horizon)
    {
        double error = outcome - forecasts.Incumbent;
        double gap = (double)forecasts.Rival - forecasts.Incumbent;
        Size += size;
        Count++;
        if (gap == 0)
        {
            agreedSquares += error * error;
            return;
        }

        double scale = horizon * (1 + forecasts.Incumbent + gap / 2);
        regression = regression.Plus(error * gap / scale, gap * gap / scale);
        errorSquares += error * error;
        errorTimesGap += error * gap;
        gapSquares += gap * gap;
    }
}

/// <summary>Two forecasts of the same periods. Every item keeps several, so they have single precision.</summary>
internal readonly record struct RivalForecasts(float Incumbent, float Rival)
{
    public RivalForecasts(double incumbent, double rival)
        : this((float)incumbent, (float)rival) { }
}
