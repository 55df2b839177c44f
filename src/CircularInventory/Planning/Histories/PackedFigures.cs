using System.Runtime.InteropServices;

namespace CircularInventory.Planning;

/// <summary>A list of figures, each in the fewest bytes that give all of them back exactly.</summary>
/// <remarks>
/// Figures with up to three decimals are kept as whole numbers of 1, 2 or 4 bytes (fixed point), and any others as doubles.
/// At every width, a code with all its bits set is an unknown figure.
/// </remarks>
internal readonly struct PackedFigures
{
    private const int FinestScale = 1000;

    private readonly byte[] bytes;
    private readonly int width;
    private readonly int scale;

    public PackedFigures(ReadOnlySpan<double?> figures)
    {
        (width, scale) = Narrowest(figures);
        bytes = figures.IsEmpty ? [] : new byte[figures.Length * width];
        for (int i = 0; i < figures.Length; i++)
            Store(i, figures[i] is { } known ? CodeOf(known) : ulong.MaxValue);
    }

    public double? this[int index] =>
        width switch
        {
            sizeof(byte) => FixedPoint(bytes[index], byte.MaxValue),
            sizeof(ushort) => FixedPoint(Codes<ushort>()[index], ushort.MaxValue),
            sizeof(uint) => FixedPoint(Codes<uint>()[index], uint.MaxValue),
            _ => Codes<ulong>()[index] == ulong.MaxValue ? null : Codes<double>()[index],
        };

    /// <summary>The bytes that each of some figures would take.</summary>
    public static int WidthOf(ReadOnlySpan<double?> figures) => Narrowest(figures).Width;

    private static (int Width, int Scale) Narrowest(ReadOnlySpan<double?> figures)
    {
        int scale = 1;
        double largest = 0;
        foreach (double? figure in figures)
        {
            double known = figure ?? 0;
            while (scale <= FinestScale && Math.Round(known * scale) / scale != known)
                scale *= 10;
            if (scale > FinestScale || known < 0)
                return (sizeof(double), 1);
            largest = Math.Max(largest, known);
        }

        return Math.Round(largest * scale) switch
        {
            < byte.MaxValue => (sizeof(byte), scale),
            < ushort.MaxValue => (sizeof(ushort), scale),
            < uint.MaxValue => (sizeof(uint), scale),
            _ => (sizeof(double), 1),
        };
    }

    private Span<T> Codes<T>()
        where T : struct => MemoryMarshal.Cast<byte, T>(bytes.AsSpan());

    private double? FixedPoint(uint code, uint unknown)
    {
        if (code == unknown)
            return null;
        return scale == 1 ? code : code / (double)scale;
    }

    // The code for an unknown figure is one of the NaNs, so a figure that is NaN is kept as another of them.
    private ulong CodeOf(double figure) =>
        width == sizeof(double)
            ? BitConverter.DoubleToUInt64Bits(double.IsNaN(figure) ? double.NaN : figure)
            : (ulong)Math.Round(figure * scale);

    private void Store(int index, ulong code)
    {
        switch (width)
        {
            case sizeof(byte):
                bytes[index] = (byte)code;
                break;
            case sizeof(ushort):
                Codes<ushort>()[index] = (ushort)code;
                break;
            case sizeof(uint):
                Codes<uint>()[index] = (uint)code;
                break;
            default:
                Codes<ulong>()[index] = code;
                break;
        }
    }
}
