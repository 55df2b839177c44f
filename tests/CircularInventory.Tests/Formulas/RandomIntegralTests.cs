using CircularInventory.Expressions;
using CircularInventory.Formulas;
using CircularInventory.Numerics;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace CircularInventory.Tests;

/// <summary>Holds seeded random integrals from a to b, with a third decision x, to a tanh-sinh rule that is told of every kink.</summary>
public class RandomIntegralTests
{
    // The second quadrature's own error, as a share of the integral of the integrand's size.
    private const double Slack = 1e-12;

    private const string Decisions = "choose a from 0 to 1\nchoose b from 1.1 to 3\nchoose x from 0.2 to 1.5\n";

    /// <summary>An integrand at t, which lies some distances from a and from b.</summary>
    private delegate double Formula(double t, double fromA, double toB, double x);

    public static TheoryData<string> Kinds => ["smooth", "kink", "singular", "nested"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ValueAndEnclosures_HoldTheSecondQuadrature(string kind) =>
        ForAll(
            kind == "nested" ? 15 : 60,
            random => Draw(kind, random),
            drawn =>
            {
                var random = new Random(drawn.Seed);
                FormulaModel model = drawn.Model;
                Problem problem = model.ToProblem();
                var enclosure = new BoxEnclosure(problem);
                foreach (double width in (double[])[0, 1e-6, 1e-3, 0.3])
                {
                    Interval[] box = [.. problem.Limits.Select(limits => Side(limits, width, random))];
                    double[] places = [.. box.Select(_ => random.Next(3) == 0 ? random.Next(2) * 2 - 1 : 2 * random.NextDouble() - 1)];
                    double[] point = [.. box.Zip(places, Box.At)];
                    var (exact, size) = drawn.Exact(point[0], point[1], point[2]);

                    model.Evaluate(("a", point[0]), ("b", point[1]), ("x", point[2])).Objective.ShouldBeNear(exact, 0, 10 * Slack * size);
                    enclosure.Run(Box.Of(box)).Should().BeTrue();
                    Interval range = enclosure.Ranges[problem.Goal];
                    exact.Should().BeInRange(range.Lower - Slack * size, range.Upper + Slack * size);

                    Affine form = enclosure.Forms[problem.Goal];
                    double line = form.Centre + places.Select((place, i) => place * form.Slopes[i]).Sum();
                    double kinks = Enumerable.Range(3, PerUnknown.Count - 3).Sum(unknown => Math.Abs(form.Slopes[unknown]));
                    Math.Abs(exact - line).Should().BeLessThanOrEqualTo(form.Error + kinks + Slack * size);

                    // Over a small box the error must shrink faster than the box, or no proof could close.
                    if (width <= 1e-6 && !drawn.Text.Contains("if(t^2"))
                        form.Error.Should().BeLessThan(3e-8 * (size + 1));
                }
            }
        );

    [Theory]
    [InlineData("smooth")]
    [InlineData("nested")]
    public void Slope_IsThatOfTheSecondQuadrature(string kind) =>
        ForAll(
            8,
            random => Draw(kind, random),
            drawn =>
            {
                const double Step = 1e-5;
                Problem problem = drawn.Model.ToProblem();
                var jets = new Jet[problem.Tape.Count];
                problem.Tape.Run([new(0.3, 1, 0), new(1.9, 2, 0), new(0.8, -1, 0)], jets);
                var (above, size) = drawn.Exact(0.3 + Step, 1.9 + 2 * Step, 0.8 - Step);
                double below = drawn.Exact(0.3 - Step, 1.9 - 2 * Step, 0.8 + Step).Value;
                jets[problem.Goal].Slope.ShouldBeNear((above - below) / (2 * Step), 1e-5, 1e-5 * size);
            }
        );

    // The first half has a finite range by its leading power, but one of its own halves has none until it is split again.
    [Fact]
    public void PanelWhoseHalvesSayLessThanItDoes_IsStillSplit()
    {
        var drawn = new Drawn(
            "norminv(0.5 + 0.4*cos(ln(0.5 + (0.6*t - 1)^2)))*(t - a)^-0.11/sqrt(b - t)",
            (t, d, e, _) =>
                Normal.InvCDF(0, 1, 0.5 + 0.4 * Math.Cos(Math.Log(0.5 + Math.Pow(0.6 * t - 1, 2)))) / Math.Pow(d, 0.11) / Math.Sqrt(e),
            0
        );
        drawn.Model.Evaluate(("a", 4e-4), ("b", 2.8565), ("x", 1)).Objective.ShouldBeNear(drawn.Exact(4e-4, 2.8565, 1).Value, 1e-11);
    }

    private static Interval Side(Interval limits, double width, Random random)
    {
        double lower = random.Next(4) == 0 ? limits.Lower : limits.Lower + (limits.Width - width) * random.NextDouble();
        return new(lower, lower + width);
    }

    private static Drawn Draw(string kind, Random random)
    {
        var (text, f) = Smooth(random, 3);
        double p = Math.Round(random.NextDouble() * 2.3 - 0.8, random.Next(1, 4));
        (string Text, Formula Value) factor = (kind, random.Next(7)) switch
        {
            ("kink", 0) => ("abs(t - x)", (t, _, _, x) => Math.Abs(t - x)),
            ("kink", 1) => ("min(t*x, x^2)", (t, _, _, x) => Math.Min(t * x, x * x)),
            ("kink", 2) => ("if(2*x - t >= x, 3, -t)", (t, _, _, x) => t <= x ? 3 : -t),
            ("kink", 3) => ("(1 + max(exp(t) - exp(x), 0))", (t, _, _, x) => 1 + Math.Max(Math.Exp(t) - Math.Exp(x), 0)),
            ("kink", 4) => ("if(t^2 < x^2, 1, 2)", (t, _, _, x) => t < x ? 1 : 2),
            ("kink", 5) => ("max(0.9 - t, 0)^1.5", (t, _, _, _) => Math.Pow(Math.Max(0.9 - t, 0), 1.5)),
            ("kink", _) => ("if(t < 0.9, t, 2 - t)", (t, _, _, _) => t < 0.9 ? t : 2 - t),
            ("singular", 0) => (Invariant($"(t - a)^{p}"), (_, d, _, _) => Math.Pow(d, p)),
            ("singular", 1) => (Invariant($"((b - t)/x)^{p}"), (_, _, d, x) => Math.Pow(d / x, p)),
            ("singular", 2) => ("ln(t - a)", (_, d, _, _) => Math.Log(d)),
            ("singular", 3) => (Invariant($"(t - a)^{p}/sqrt(b - t)"), (_, d, e, _) => Math.Pow(d, p) / Math.Sqrt(e)),
            ("singular", 4) => ("(b - t)^(x - 0.9)", (_, _, d, x) => Math.Pow(d, x - 0.9)),
            ("singular", 5) => ("sin(b - t)/(b - t)^1.5", (_, _, d, _) => Math.Sin(d) / d / Math.Sqrt(d)),
            ("singular", _) => ("ln(b - t)^2/(b - t)^0.3", (_, _, d, _) => Math.Pow(Math.Log(d), 2) / Math.Pow(d, 0.3)),
            ("nested", var shape) => Nested(shape, Math.Abs(p) + 0.1),
            _ => ("1", (_, _, _, _) => 1),
        };
        return new($"({text})*{factor.Text}", (t, d, e, x) => f(t, x) * factor.Value(t, d, e, x), random.Next());
    }

    private static (string, Formula) Nested(int shape, double p) =>
        (shape % 4) switch
        {
            0 => ("integral(u, t, 3, exp(x*(u - t))*(2 + x))", (t, _, _, x) => double.ExpM1(x * (3 - t)) / x * (2 + x)),
            1 => (Invariant($"integral(u, 0, t, x*u^{p})"), (t, _, _, x) => x * Math.Pow(t, p + 1) / (p + 1)),
            2 => ("integral(u, 0, t, min(u, 0.9)*t)", (t, _, _, _) => t * (t < 0.9 ? t * t / 2 : 0.9 * t - 0.405)),
            _ => ("integral(u, t*x, 1, cos(u*t + x))*t", (t, _, _, x) => Math.Sin(t + x) - Math.Sin(t * t * x + x)),
        };

    private static (string Text, Func<double, double, double> Value) Smooth(Random random, int depth)
    {
        double c = Math.Round(0.2 + 2 * random.NextDouble(), 2);
        if (depth == 0)
            return random.Next(3) == 0 ? (Invariant($"(x - {c})"), (_, x) => x - c) : (Invariant($"({c}*t - 1)"), (t, _) => c * t - 1);

        var (u, f) = Smooth(random, depth - 1);
        var (v, g) = Smooth(random, random.Next(depth));
        return random.Next(12) switch
        {
            0 => ($"({u} + {v})", (t, x) => f(t, x) + g(t, x)),
            1 or 2 => ($"({u}*{v})", (t, x) => f(t, x) * g(t, x)),
            3 => ($"({u}/(1 + {v}^2))", (t, x) => f(t, x) / (1 + Math.Pow(g(t, x), 2))),
            4 => ($"(exp(sin({u})) - 1)", (t, x) => double.ExpM1(Math.Sin(f(t, x)))),
            5 => ($"cos({u})", (t, x) => Math.Cos(f(t, x))),
            6 => ($"ln(0.5 + {u}^2)", (t, x) => Math.Log(0.5 + Math.Pow(f(t, x), 2))),
            7 => ($"((2 + sin({u}))^(x + 0.1*t))", (t, x) => Math.Pow(2 + Math.Sin(f(t, x)), x + 0.1 * t)),
            8 => ($"normloss({u})", (t, x) => Normal.PDF(0, 1, f(t, x)) - f(t, x) * Normal.CDF(0, 1, -f(t, x))),
            9 => ($"(normcdf({u}) + normpdf({v}))", (t, x) => Normal.CDF(0, 1, f(t, x)) + Normal.PDF(0, 1, g(t, x))),
            10 => ($"norminv(0.5 + 0.4*cos({u}))", (t, x) => Normal.InvCDF(0, 1, 0.5 + 0.4 * Math.Cos(f(t, x)))),
            _ => ($"poissoncdf(1, 2 + sin({u}))", (t, x) => (3 + Math.Sin(f(t, x))) * Math.Exp(-2 - Math.Sin(f(t, x)))),
        };
    }

    private sealed record Drawn(string Text, Formula Integrand, int Seed)
    {
        public FormulaModel Model => FormulaModel.Parse($"{Decisions}maximize integral(t, a, b, {Text})");

        /// <summary>The integral, and that of the integrand's size.</summary>
        public (double Value, double Size) Exact(double a, double b, double x)
        {
            const double Step = 1.0 / 64;
            double[] cuts = [a, .. ((double[])[x, 0.9, 1.3, 1.7, 2.1, 2.5]).Where(cut => cut > a && cut < b).Order(), b];
            var (value, size) = (0.0, 0.0);
            foreach (var (start, end) in cuts.Zip(cuts[1..]))
            {
                for (double s = -5.5; s <= 5.5; s += Step)
                {
                    double odds = Math.Exp(Math.PI * Math.Sinh(s));
                    var (before, after) = ((end - start) / (1 + 1 / odds), (end - start) / (1 + odds));
                    double weight = Step * Math.PI * Math.Cosh(s) * before * after / (end - start);
                    double term = weight * Integrand(start + before, start - a + before, b - end + after, x);
                    (value, size) = (value + term, size + Math.Abs(term));
                }
            }

            return (value, size);
        }
    }
}
