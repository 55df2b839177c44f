using System.Numerics;
using CircularInventory.Expressions;
using CircularInventory.Formulas;
using static System.FormattableString;

namespace CircularInventory.Tests;

public class FormulaProofTests
{
    [Fact]
    public void IntervalArithmetic_HoldsTheExactResult() =>
        ForAll(
            3000,
            random => (A: Draw(random), B: Draw(random)),
            pair =>
            {
                Interval a = pair.A;
                Interval b = pair.B;
                BigInteger one = Exact(1);
                Holds(a + b, end => Exact(end) - Exact(pair.A) - Exact(pair.B));
                Holds(a * b, end => Exact(end) * one - Exact(pair.A) * Exact(pair.B));
                Holds(a / b, end => (Exact(end) * Exact(pair.B) - Exact(pair.A) * one) * Math.Sign(pair.B));
                Holds(a.Abs().Sqrt(), end => Exact(end) * Exact(end) - BigInteger.Abs(Exact(pair.A)) * one);
            }
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Enclosures_ContainTheirPoints(bool jumps)
    {
        Func<Random, int, int, RandomFormula> draw = jumps ? RandomFormulas.Jumping : RandomFormulas.Wild;
        int checkedPoints = 0;
        ForAll(
            2500,
            random => (Formula: draw(random, 3, random.Next(1, 5)), Seed: random.Next()),
            test =>
            {
                var random = new Random(test.Seed);
                Problem problem = Model(test.Formula, [.. Enumerable.Range(0, 3).Select(_ => Side(random))], "").ToProblem();
                var enclosure = new BoxEnclosure(problem);
                bool hasPoints = enclosure.Run(Box.Of(problem.Limits));
                double[] values = new double[problem.Tape.Count];
                bool isEverUndefined = false;
                for (int i = 0; i < 30; i++)
                {
                    double[] place = [.. problem.Limits.Select(_ => Math.Clamp(2.6 * random.NextDouble() - 1.3, -1, 1))];
                    double[] point = [.. problem.Limits.Zip(place, Box.At)];
                    if (problem.Tape.Run(point, values) >= 0)
                    {
                        isEverUndefined |= !values.Any(double.IsInfinity);
                        continue;
                    }

                    checkedPoints++;
                    Assert.True(hasPoints);
                    foreach (int step in Enumerable.Range(0, values.Length).Where(problem.Tape.IsRequired))
                        ShouldHold(enclosure.Ranges[step], enclosure.Forms[step], place, values[step]);
                }

                if (isEverUndefined)
                    Assert.NotNull(UndefinedPoints.FindLine(problem, new(Budget.Default, default)));
            }
        );
        checkedPoints.Should().BeGreaterThan(30_000);
    }

    [Fact]
    public void SlopeAndCurvatureEnclosures_ContainThoseOfTheirPoints() =>
        ForAll(
            2000,
            random => (Formula: RandomFormulas.Wild(random, 1, random.Next(1, 4)), Side: Side(random)),
            test =>
            {
                Problem problem = Model(test.Formula, [test.Side], "").ToProblem();
                if (problem.Tape.Run([test.Side], new Interval[problem.Tape.Count]) >= 0)
                    return;

                var jets = new IntervalJet[problem.Tape.Count];
                IntervalJet.Run(problem.Tape, test.Side, jets);
                var (value, slope, curvature) = jets[problem.Goal];

                // By the mean value theorem a difference quotient is a slope somewhere, and a second one a curvature.
                double half = test.Side.Width / 2;
                double[] at = [.. new[] { test.Side.Lower, test.Side.Middle, test.Side.Upper }.Select(x => test.Formula.At([x]))];
                double noise = 1e-12 * (1 + jets.Max(jet => jet.Value.Size)) * (1 + slope.Size);
                if (!double.IsFinite(noise))
                    return;
                at[1].Should().BeInRange(value.Lower - noise, value.Upper + noise);
                (at[1] - at[0]).Should().BeInRange(slope.Lower * half - noise, slope.Upper * half + noise);
                double bend = at[2] - 2 * at[1] + at[0];
                bend.Should().BeInRange(curvature.Lower * half * half - noise, curvature.Upper * half * half + noise);
            }
        );

    [Fact]
    public void NoSampledPoint_BeatsTheBound()
    {
        var (solved, certified) = (0, 0);
        ForAll(
            500,
            random =>
            {
                int count = random.Next(1, 5);
                Interval[] limits = [.. Enumerable.Range(0, count).Select(_ => new Interval(-random.Next(2), random.Next(1, 4)))];
                RandomFormula goal = RandomFormulas.Wild(random, count, random.Next(2, 5));
                RandomFormula[] rules = [.. Enumerable.Range(0, random.Next(3)).Select(_ => RandomFormulas.Wild(random, count, 2))];
                return (Model(goal, limits, string.Concat(rules.Select(rule => $"\nrequire {rule} <= 0.7"))), goal, rules, limits);
            },
            test =>
            {
                var (model, goal, rules, limits) = test;
                double sampled = BestSample(limits, point => rules.All(rule => rule.At(point) <= 0.7) ? goal.At(point) : double.NaN);
                FormulaResult best;
                try
                {
                    best = FormulaSolver.Solve(model.ToProblem(), steps: 200_000, default);
                }
                catch (NoSolutionException error)
                {
                    if (error.Message.StartsWith("No point is allowed", StringComparison.Ordinal))
                        sampled.Should().Be(double.NegativeInfinity);
                    return;
                }

                double[] found = [.. limits.Select((_, i) => best[RandomFormulas.Names[i]])];
                best.Objective.ShouldBeNear(goal.At(found), 1e-9, 1e-12);
                rules.Should().NotContain(rule => !(rule.At(found) <= 0.7 * (1 + 1.01e-12)));

                // The samples work out constants in doubles, which can pass their exact value in the last digit.
                best.Bound.Should().BeGreaterThanOrEqualTo(Math.Max(sampled - 1e-14 * (1 + Math.Abs(sampled)), best.Objective));
                best.Codes().Contains(WarningCode.NotCertified).Should().Be(!best.IsCertified);
                if (best.IsCertified)
                    best.Bound.ShouldBeNear(best.Objective, 1e-8, 1e-10);
                solved++;
                certified += best.IsCertified ? 1 : 0;
            }
        );
        solved.Should().BeGreaterThan(250);
        certified.Should().BeGreaterThan(solved * 8 / 10);
    }

    private static FormulaModel Model(RandomFormula goal, Interval[] limits, string rest) =>
        FormulaModel.Parse(
            string.Concat(limits.Select((side, i) => Invariant($"choose {RandomFormulas.Names[i]} from {side.Lower} to {side.Upper}\n")))
                + $"maximize Goal = {goal}{rest}"
        );

    private static Interval Side(Random random)
    {
        double from = random.Next(4) == 0 ? 0 : RandomFormulas.Round(random, -1, 2);
        return new(from, from + 3 * Math.Pow(10, -random.Next(5)) * (0.1 + random.NextDouble()));
    }

    // Points all over the box and on its faces, and then ever nearer to the leader.
    private static double BestSample(Interval[] limits, Func<double[], double> value)
    {
        var random = new Random(1);
        double best = double.NegativeInfinity;
        double[] leader = [.. limits.Select(side => side.Middle)];
        for (int i = 0; i < 2000; i++)
        {
            double reach = i < 1000 ? 2 : Math.Pow(10, (1000 - i) / 120.0);
            double Near(Interval side, double x) =>
                Math.Clamp(x + reach * side.Width * (random.NextDouble() - 0.5), side.Lower, side.Upper);

            double[] point = [.. limits.Zip(leader, Near)];
            if (value(point) is var here && here > best && double.IsFinite(here))
                (best, leader) = (here, point);
        }

        return best;
    }

    private static void ShouldHold(Interval range, Affine form, double[] place, double value)
    {
        if (!range.Contains(value))
            Assert.Fail($"{value} is outside {range}.");
        if (!form.IsFinite)
            return;

        double line = form.Centre + place.Select((at, i) => at * form.Slopes[i]).Sum();
        double kinks = Enumerable.Range(place.Length, PerUnknown.Count - place.Length).Sum(i => Math.Abs(form.Slopes[i]));
        if (!(Math.Abs(value - line) <= form.Error + kinks))
            Assert.Fail($"{value} is not within {form.Error + kinks} of {line}.");
    }

    private static double Draw(Random random) =>
        random.Next(3) == 0 ? random.Next(1, 20) / 4.0 : (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-20, 20));

    // A double as a whole number of 2⁻⁴⁰⁰.
    private static BigInteger Exact(double value) => new(Math.ScaleB(value, 400));

    private static void Holds(Interval result, Func<double, BigInteger> excess) =>
        Assert.True(excess(result.Lower) <= 0 && excess(result.Upper) >= 0 && result.Width <= 1e-14 * result.Size, $"{result}");
}
