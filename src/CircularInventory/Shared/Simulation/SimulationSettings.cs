using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>How the <c>Simulate</c> of the recycling model, or of the whole-unit model, runs.</summary>
[JsonConverter(typeof(ModelJsonConverter<SimulationSettings>))]
public sealed record SimulationSettings
{
    /// <summary>The time to measure, after a warm-up. Unless set, 3000 mean cycles or 300 lead times, whichever is longer.</summary>
    public double? Duration { get; init; }

    /// <summary>The seed of the random numbers. The same seed gives the same result. 1 unless set.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The level of the confidence intervals, above 0 and at most 0.999999. 0.95 unless set.</summary>
    public double Confidence { get; init; } = 0.95;

    /// <summary>How many points of the run's start to keep as a trace, up to 1,000,000. 1000 unless set.</summary>
    public int TracePoints { get; init; } = 1000;

    internal static void ThrowIfTooLong(double duration, double events)
    {
        if (!(events <= 1e10))
        {
            throw new InvalidModelException(
                nameof(Duration),
                $"A Duration of {Text.Readable(duration)} takes {Text.Readable(events)} events here, but a run may take 1e10 at most."
            );
        }
    }

    internal void Validate(ref InputCheck check)
    {
        check.Positive(Duration ?? 1, nameof(Duration));
        if (Confidence is not (> 0 and <= 0.999999))
            check.Fail(nameof(Confidence), Confidence, "above 0 and at most 0.999999 (write 95 % as 0.95)");
        check.Count(TracePoints, 0, 1_000_000);
    }
}
