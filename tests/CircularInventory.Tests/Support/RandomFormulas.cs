using static System.FormattableString;

namespace CircularInventory.Tests.Support;

/// <summary>A formula as text, and as a function that owes nothing to the library. It is NaN where it is undefined.</summary>
internal sealed record RandomFormula(string Text, Func<double[], double> At)
{
    public override string ToString() => Text;
}

internal static class RandomFormulas
{
    public static readonly string[] Names = ["x", "y", "z", "w"];

    /// <summary>Any formula, with poles, kinks, undefined regions and narrow peaks.</summary>
    public static RandomFormula Wild(Random random, int variables, int depth)
    {
        if (depth == 0)
            return random.Next(4) == 0 ? Number(Round(random, -2, 3)) : Variable(random.Next(variables));

        RandomFormula a = Wild(random, variables, depth - 1);
        RandomFormula b = Wild(random, variables, random.Next(depth));
        double power = ((double[])[2, 3, 4, -1, -2, 0.5, 1.5, -0.5, 0])[random.Next(9)];
        return random.Next(17) switch
        {
            0 or 1 or 2 => Two($"({a} + {b})", a, b, (p, q) => p + q),
            3 or 4 => Two($"({a} - {b})", a, b, (p, q) => p - q),
            5 or 6 => Two($"({a}*{b})", a, b, (p, q) => p * q),
            7 => Two($"({a}/{b})", a, b, Divide),
            8 => Two($"min({a}, {b})", a, b, Math.Min),
            9 => Two($"max({a}, {b})", a, b, Math.Max),
            10 => Two($"abs({a} - {b})", a, b, (p, q) => Math.Abs(p - q)),
            11 => Two($"sqrt({a})", a, a, (p, _) => Math.Sqrt(p)),
            12 => Two($"ln({a})", a, a, (p, _) => p == 0 ? double.NaN : Math.Log(p)),
            13 => Two($"exp(-{a})", a, a, (p, _) => Math.Exp(-p)),
            14 => Two(Invariant($"({a}^{power})"), a, Number(power), Power),
            15 => Two($"({a}^{b})", a, b, Power),
            _ => Two($"({a} + {Peak(random, random.Next(variables), out RandomFormula peak)})", a, peak, (p, q) => p + q),
        };
    }

    /// <summary>A formula that also has cases, rounding and the normal functions, with jumps at plain numbers.</summary>
    public static RandomFormula Jumping(Random random, int variables, int depth)
    {
        if (depth == 0)
            return random.Next(4) == 0 ? Number(random.Next(-4, 13) / 4.0) : Variable(random.Next(variables));

        RandomFormula a = Jumping(random, variables, depth - 1);
        RandomFormula b = Jumping(random, variables, random.Next(depth));
        RandomFormula factor = Number(((double[])[0.1, 0.5, 1, 2, 10])[random.Next(5)]);
        return random.Next(18) switch
        {
            0 or 1 => Two($"({a} + {b})", a, b, (p, q) => p + q),
            2 or 3 => Two($"({a} - {b})", a, b, (p, q) => p - q),
            4 or 5 => Two($"({a}*{b})", a, b, (p, q) => p * q),
            6 => Two($"({a}/{b})", a, b, Divide),
            7 => Two($"min({a}, {b})", a, b, Math.Min),
            8 => Two($"sqrt({a})", a, a, (p, _) => Math.Sqrt(p)),
            9 => Two($"ln({a})", a, a, (p, _) => p == 0 ? double.NaN : Math.Log(p)),
            10 => Two($"floor({a}*{factor})", a, factor, (p, q) => Math.Floor(OnPaper(p * q))),
            11 => Two($"ceil({a}/{factor})", a, factor, (p, q) => Math.Ceiling(OnPaper(p / q))),
            12 => Two($"({a} + {Normal(random, b, out RandomFormula normal)})", a, normal, (p, q) => p + q),
            _ => If(random, Jumping(random, variables, random.Next(2)), Jumping(random, variables, random.Next(2)), a, b),
        };
    }

    /// <summary>A formula with like terms, 0/0 and the differences that cancel in models of deteriorating stock.</summary>
    public static RandomFormula Cancelling(Random random, int variables, int depth)
    {
        if (depth == 0)
            return random.Next(4) == 0 ? Number(Round(random, -2, 3)) : Variable(random.Next(variables));

        RandomFormula a = Cancelling(random, variables, depth - 1);
        RandomFormula b = Cancelling(random, variables, random.Next(depth));
        RandomFormula power = Number(((double[])[2, 3, -1, -2, 0.5, 0.3, -1.7, 0])[random.Next(8)]);
        return random.Next(21) switch
        {
            0 or 1 => Two($"({a} + {b})", a, b, (p, q) => p + q),
            2 or 3 => Two($"({a} - {b})", a, b, (p, q) => p - q),
            4 or 5 or 6 => Two($"({a}*{b})", a, b, (p, q) => p * q),
            7 or 8 or 9 => Two($"({a}/{b})", a, b, Divide),
            10 or 11 => Two($"({a}^{power})", a, power, Power),
            12 => Two($"(exp({a}) - 1)", a, a, (p, _) => Math.Exp(p) - 1),
            13 => Two($"(exp({a}*{b}) - {a}*{b} - 1)", a, b, (p, q) => Math.Exp(p * q) - p * q - 1),
            14 => Two($"({a} - ln(1 + {a}))", a, a, (p, _) => p == -1 ? double.NaN : p - Math.Log(1 + p)),
            15 => Two($"((1 - {a}^{b})/({a} - 1))", a, b, (p, q) => p == 1 ? double.NaN : (1 - Power(p, q)) / (p - 1)),
            16 => Two($"max({a}, {b})", a, b, Math.Max),
            17 => Two($"(abs({a} - {b}) - 3*min({b}, {a}))", a, b, (p, q) => Math.Abs(p - q) - 3 * Math.Min(p, q)),
            18 => Two($"({b}*{Normal(random, Two($"({a}/{b})", a, b, Divide), out RandomFormula normal)})", b, normal, (p, q) => p * q),
            19 => Two($"ln(2 + exp(250*{a}))", a, a, (p, _) => Math.Log(2 + Math.Exp(250 * p))),
            _ => If(random, Variable(random.Next(variables)), Number(0), a, b),
        };
    }

    /// <summary>A formula in x that stays from 0 to 1, with humps, kinks, flat parts, infinite slopes and narrow peaks.</summary>
    public static string Share(Random random, List<double> features)
    {
        double at = Round(random, 0.05, 0.95);
        double other = Round(random, 0.05, 0.95);
        features.AddRange([at, other]);
        return random.Next(9) switch
        {
            0 => "4*x*(1 - x)",
            1 => Invariant($"abs(x - {at})"),
            2 => Invariant($"min(1, x/{at}, (1 - x)/{other})"),
            3 => Invariant($"exp(-((x - {at})/{Math.Pow(10, -random.Next(1, 7))})^2)"),
            4 => Invariant($"max(exp(-((x - {at})/0.05)^2), 0.9/(1 + ((x - {other})/1e-4)^2))"),
            5 => Invariant($"sqrt(abs(x - {at}))"),
            6 => "(1 + 32*(x - 0.5)^3 - 6*(x - 0.5))/2",
            7 => Invariant($"max(0, 1 - abs(x - {at})/{Math.Pow(10, -random.Next(1, 6))})"),
            _ => Invariant($"{at}*sqrt(x) + {1 - at:F3}*abs(abs(2*x - 1) - {other})"),
        };
    }

    public static double Round(Random random, double least, double most) => Math.Round(least + (most - least) * random.NextDouble(), 3);

    private static RandomFormula Peak(Random random, int variable, out RandomFormula peak)
    {
        double at = Round(random, 0, 1);
        double width = Math.Pow(10, -random.Next(1, 5));
        return peak = new(
            Invariant($"3*exp(-(({Names[variable]} - {at})/{width})^2)"),
            point => 3 * Math.Exp(-((point[variable] - at) / width * ((point[variable] - at) / width)))
        );
    }

    private static RandomFormula If(Random random, RandomFormula left, RandomFormula right, RandomFormula a, RandomFormula b)
    {
        string sign = ((string[])["<", "<=", ">", ">="])[random.Next(4)];
        RandomFormula holds = Two("", left, right, (p, q) => (AreEqual(p, q) ? sign.Length == 2 : p < q == (sign[0] == '<')) ? 1 : 0);
        return new(
            $"if({left} {sign} {right}, {a}, {b})",
            point => holds.At(point) switch
            {
                1 => a.At(point),
                0 => b.At(point),
                _ => double.NaN,
            }
        );
    }

    private static RandomFormula Normal(Random random, RandomFormula z, out RandomFormula normal)
    {
        return normal = random.Next(3) switch
        {
            0 => Two($"normcdf({z})", z, z, (p, _) => Tail(-p)),
            1 => Two($"normpdf({z})", z, z, (p, _) => Density(p)),
            _ => Two($"normloss({z})", z, z, (p, _) => Density(p) - p * Tail(p)),
        };

        static double Density(double p) => Math.Exp(-p * p / 2) / Math.Sqrt(2 * Math.PI);

        static double Tail(double p) => MathNet.Numerics.SpecialFunctions.Erfc(p / Math.Sqrt(2)) / 2;
    }

    // A value within 1e-14 of a threshold is on it.
    private static bool AreEqual(double a, double b) => a == b || Math.Abs(a - b) <= 1e-14 * Math.Min(Math.Abs(a), Math.Abs(b));

    private static double OnPaper(double value) => AreEqual(value, Math.Round(value)) ? Math.Round(value) : value;

    private static double Divide(double a, double b) => b == 0 ? double.NaN : a / b;

    private static double Power(double a, double b)
    {
        // Math.Pow can miss a square by a unit in the last place.
        if (b == 2)
            return a * a;
        return a == 0 && b < 0 ? double.NaN : Math.Pow(a, b);
    }

    private static RandomFormula Number(double value) => new(Invariant($"({value})"), _ => value);

    private static RandomFormula Variable(int index) => new(Names[index], point => point[index]);

    private static RandomFormula Two(string text, RandomFormula a, RandomFormula b, Func<double, double, double> operation) =>
        new(text, point => (a.At(point), b.At(point)) is (not double.NaN, not double.NaN) and var (p, q) ? operation(p, q) : double.NaN);
}
