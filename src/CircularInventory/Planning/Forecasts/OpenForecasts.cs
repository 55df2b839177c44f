namespace CircularInventory.Planning;

/// <summary>Keeps the forecast of each period until its horizon has passed, and then gives it back with the total that came.</summary>
internal struct OpenForecasts<T>(int horizon, int periods)
    where T : struct
{
    // A ring with a place for each period of the horizon. It is empty if no horizon passes within the history.
    private readonly (bool IsOpen, double TotalBefore, T Forecast)[] ring = new (bool, double, T)[horizon < periods ? horizon : 0];
    private int place;
    private double total;

    /// <summary>Keeps a forecast that starts with the coming period.</summary>
    public readonly void Open(in T forecast)
    {
        if (ring.Length > 0)
            ring[place] = (true, total, forecast);
    }

    /// <summary>Forgets the open forecasts, whose outcome will not be known or says nothing.</summary>
    public readonly void Clear() => Array.Clear(ring);

    /// <summary>Adds a period's units, and tells whether a forecast ended with it.</summary>
    public bool TryClose(double units, out T forecast, out double outcome)
    {
        (forecast, outcome) = (default, 0);
        if (ring.Length == 0)
            return false;

        total += units;
        place = (place + 1) % ring.Length;
        (bool isOpen, double before, forecast) = ring[place];
        outcome = Math.Max(0, total - before);
        return isOpen;
    }
}
