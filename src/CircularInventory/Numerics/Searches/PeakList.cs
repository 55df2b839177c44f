using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Peaks in rising order of x, in a fixed buffer that gives up its lowest peak when full.</summary>
internal ref struct PeakList(Span<Peak> buffer)
{
    private readonly Span<Peak> buffer = buffer;

    public int Count { get; private set; }

    [MethodImpl(Compile.Hot)]
    public void Add(Peak peak)
    {
        int place = Count;
        while (place > 0 && buffer[place - 1].X > peak.X)
            place--;
        if (place > 0 && buffer[place - 1].X == peak.X)
            return;

        if (Count == buffer.Length)
        {
            int lowest = Lowest();
            if (peak.Value < buffer[lowest].Value)
                return;
            buffer[(lowest + 1)..].CopyTo(buffer[lowest..]);
            place -= lowest < place ? 1 : 0;
            Count--;
        }

        for (int i = Count; i > place; i--)
            buffer[i] = buffer[i - 1];
        buffer[place] = peak;
        Count++;
    }

    private readonly int Lowest()
    {
        int lowest = 0;
        for (int i = 1; i < Count; i++)
        {
            if (buffer[i].Value < buffer[lowest].Value)
                lowest = i;
        }

        return lowest;
    }
}
