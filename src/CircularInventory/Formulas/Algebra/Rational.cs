using System.Numerics;

namespace CircularInventory.Formulas;

/// <summary>An exact fraction in its lowest terms, so that terms which cancel on paper leave nothing behind.</summary>
internal readonly record struct Rational
{
    private const int MantissaBits = 53;

    private readonly BigInteger numerator;
    private readonly BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator)
    {
        BigInteger common = denominator.IsOne ? 1 : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (this.numerator, this.denominator) = (numerator / common, denominator / common);
    }

    public int Sign => numerator.Sign;

    public bool IsInteger => denominator.IsOne;

    /// <summary>The length of its longer part, which also bounds its size and that of its inverse.</summary>
    public long Bits => Math.Max(numerator.GetBitLength(), denominator.GetBitLength());

    public static implicit operator Rational(int value) => new(value, 1);

    public static Rational operator -(Rational a) => new(-a.numerator, a.denominator);

    public static Rational operator +(Rational a, Rational b) =>
        new(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);

    public static Rational operator *(Rational a, Rational b) => new(a.numerator * b.numerator, a.denominator * b.denominator);

    public static Rational operator /(Rational a, Rational b) => new(a.numerator * b.denominator, a.denominator * b.numerator);

    /// <summary>The exact value of a finite double.</summary>
    public static Rational Of(double value)
    {
        if (double.IsInteger(value))
            return new(new BigInteger(value), 1);

        int shift = MantissaBits - Math.ILogB(value);
        return new(new BigInteger(Math.ScaleB(value, shift)), BigInteger.One << shift);
    }

    public Rational Abs() => Sign < 0 ? -this : this;

    public Rational Pow(int power) =>
        power < 0 ? 1 / Pow(-power) : new(BigInteger.Pow(numerator, power), BigInteger.Pow(denominator, power));

    /// <summary>The nearest double, or its neighbour, if the size is that of a normal one.</summary>
    public double ToDouble()
    {
        // A quotient of 61 or 62 bits fits a long, which converts to the nearest double.
        int shift = (int)(61 + denominator.GetBitLength() - numerator.GetBitLength());
        BigInteger quotient = shift >= 0 ? (numerator << shift) / denominator : numerator / (denominator << -shift);
        return Math.ScaleB((long)quotient, -shift);
    }
}
