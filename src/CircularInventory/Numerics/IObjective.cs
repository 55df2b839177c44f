namespace CircularInventory.Numerics;

/// <summary>A function of one variable to maximise, with a continuous slope.</summary>
internal interface IObjective
{
    double ValueAt(double x);

    Jet JetAt(double x);

    void Enclose(in Enclosure x, out Bounds bounds);
}

/// <summary>Limits on an objective over eight pieces. NaN means that nothing is known.</summary>
internal struct Bounds
{
    public Lanes LeastValue;
    public Lanes MostValue;
    public Lanes LeastSlope;
    public Lanes MostSlope;
    public Lanes LeastCurvature;
    public Lanes MostCurvature;
}

/// <summary>A local maximum inside an interval.</summary>
internal readonly record struct Peak(double X, double Value);

/// <summary>What a search of one interval found. Its peaks are in the caller's buffer, in rising order.</summary>
/// <param name="AtLower">The objective at the lower end, whose slope gives that end's KKT multiplier.</param>
/// <param name="AtUpper">The same at the upper end.</param>
/// <param name="PeakCount">How much of the buffer is filled.</param>
/// <param name="UpperBound">No point of the interval has a higher value.</param>
/// <param name="Passes">How often eight pieces were enclosed.</param>
internal readonly record struct Maximum(Jet AtLower, Jet AtUpper, int PeakCount, double UpperBound, int Passes);
