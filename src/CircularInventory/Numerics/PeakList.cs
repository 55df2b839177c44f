namespace CircularInventory.Numerics;

/// <summary>Peaks in rising order of x, in a fixed buffer that gives up its lowest peak when full.</summary>
internal ref struct PeakList(Span<Peak> buffer)
{
    private readonly Span<Peak> buffer = buffer;

    public int Count { get; private set; }

    public void Add(Peak peak)
    {
        if (Count > 0 && buffer[Count - 1].X == peak.X)
            return;

        if (Count == buffer.Length)
        {
            int lowest = 0;
            for (int i = 1; i < Count; i++)
            {
                if (buffer[i].Value < buffer[lowest].Value)
                    lowest = i;
            }

            if (peak.Value < buffer[lowest].Value)
                return;
            buffer[(lowest + 1)..].CopyTo(buffer[lowest..]);
            Count--;
        }

        buffer[Count++] = peak;
    }
}
