using CircularInventory.Recycling;

namespace CircularInventory.Simulation;

/// <summary>Keeps the first points of a simulated stock.</summary>
/// <param name="most">How many to keep.</param>
/// <param name="step">The time after which another point is due, if no order or delivery has brought one.</param>
internal sealed class TraceRecorder(int most, double step)
{
    private readonly List<TracePoint> points = [];

    public double NextDue { get; private set; }

    public IReadOnlyList<TracePoint> Points => new ValueList<TracePoint>([.. points]);

    public void Record(double time, double netStock, double position)
    {
        NextDue = points.Count < most ? time + step : double.PositiveInfinity;
        if (points.Count < most)
            points.Add(new(time, netStock, position));
    }
}
