using CircularInventory.Expressions;
using CircularInventory.Formulas;
using static System.FormattableString;

namespace CircularInventory.Tests;

/// <summary>Random models with whole decisions and jumps, against enumeration by functions that owe nothing to the library.</summary>
public class RandomModelTests
{
    // Eighths and tenths of the way are where the random formulas jump.
    private const int GridSteps = 40;

    [Fact]
    public void WholeDecisions_GiveWhatEnumerationGives()
    {
        var (solved, certified) = Run(300, wholeShare: 1);
        solved.Should().BeGreaterThan(180);
        certified.Should().BeGreaterThan(solved * 97 / 100);
    }

    [Fact]
    public void MixedDecisions_AreNeverBeatenOnAGrid()
    {
        var (solved, certified) = Run(200, wholeShare: 0.4);
        solved.Should().BeGreaterThan(110);
        certified.Should().BeGreaterThan(solved * 85 / 100);
    }

    [Fact]
    public void SecondForms_EqualTheTypedOnes()
    {
        int compared = 0;
        ForAll(
            1500,
            random => (Formula: RandomFormulas.Cancelling(random, 3, random.Next(2, 5)), Seed: random.Next()),
            test =>
            {
                var random = new Random(test.Seed);
                Interval[] limits = [.. Enumerable.Range(0, 3).Select(_ => new Interval(-random.Next(3) / 2, random.Next(1, 4)))];
                Problem typed = Model(test.Formula, limits, [false, false, false], []).ToProblem();
                Tape tape = Reformulation.Of(typed, default).Problem.Tape;
                double[] values = new double[tape.Count];
                var ranges = new Interval[tape.Count];
                for (int i = 0; i < 12; i++)
                {
                    Interval[] point = [.. limits.Select(side => (Interval)Draw(side))];
                    if (tape.Run([.. point.Select(x => x.Lower)], values) >= 0 || values.Any(double.IsInfinity))
                        continue;

                    tape.Run(point, ranges, values);
                    foreach (int both in tape.Where(step => step.Operation == Operation.Intersect).Where(tape.IsRequired))
                    {
                        var (_, first, second, _) = tape.Steps[both];
                        Assert.False(ranges[first].Intersect(ranges[second]).IsEmpty, $"{ranges[first]} misses {ranges[second]}.");
                        compared += ranges[second].Width < 1e-9 * ranges[second].Size ? 1 : 0;
                    }
                }

                double Draw(Interval side) =>
                    random.Next(4) == 0 ? random.Next((int)side.Lower, (int)side.Upper + 1) : side.Lower + side.Width * random.NextDouble();
            }
        );
        compared.Should().BeGreaterThan(3000);
    }

    // The typed formula's own interval at a point tells a value from rounding noise.
    [Fact]
    public void BoundFromSecondForms_IsNeverBeatenOnAGrid()
    {
        int bounded = 0;
        ForAll(
            250,
            random => (Goal: RandomFormulas.Cancelling(random, 2, random.Next(2, 5)), Rule: RandomFormulas.Cancelling(random, 2, 2)),
            test =>
            {
                Interval[] limits = [new(0, 2), new(-1, 3)];
                Problem problem = Model(test.Goal, limits, [false, false], [test.Rule]).ToProblem();
                var budget = new Budget(30_000, default);
                var search = new BranchAndBound(problem, new(problem), budget) { IsTrial = true };
                if (Record.Exception(() => search.Run(new(problem, reformulates: true, budget))) is { } refusal)
                {
                    Assert.IsType<NoSolutionException>(refusal);
                    return;
                }

                var typed = new PointEnclosure(problem);
                IEnumerable<double[]> defined = Grid(limits, [false, false]).Where(point => !double.IsNaN(test.Goal.At(point)));
                foreach (double[] point in defined.Where(point => test.Rule.At(point) <= 1.4))
                {
                    Interval value = typed.MoveTo(point);
                    if (!typed.IsBlurred(problem.Requirements[0].Lesser))
                        Assert.True(search.Bound >= value.Lower - 1e-12 * value.Size, $"{search.Bound} is below {value}.");
                }

                bounded += double.IsFinite(search.Bound) ? 1 : 0;
            }
        );
        bounded.Should().BeGreaterThan(100);
    }

    private static (int Solved, int Certified) Run(int count, double wholeShare)
    {
        var (solved, certified) = (0, 0);
        ForAll(
            count,
            random =>
            {
                int decisions = random.Next(1, 4);
                bool[] isWhole = [.. Enumerable.Range(0, decisions).Select(i => i == 2 || random.NextDouble() < wholeShare)];
                Interval[] limits = [.. isWhole.Select(whole => new Interval(-random.Next(2), random.Next(1, whole ? 8 : 5)))];
                RandomFormula goal = RandomFormulas.Jumping(random, decisions, random.Next(2, 5));
                RandomFormula[] rules = [.. Enumerable.Range(0, random.Next(3)).Select(_ => RandomFormulas.Jumping(random, decisions, 2))];
                return (Model(goal, limits, isWhole, rules), goal, rules, limits, isWhole);
            },
            test =>
            {
                var (model, goal, rules, limits, isWhole) = test;
                double[] allowed = [.. Grid(limits, isWhole).Where(point => rules.All(rule => rule.At(point) <= 1.5)).Select(goal.At)];
                double enumerated = allowed.Where(value => !double.IsNaN(value)).Append(double.NegativeInfinity).Max();
                FormulaResult best;
                try
                {
                    best = FormulaSolver.Solve(model.ToProblem(), 400_000, default);
                }
                catch (NoSolutionException error)
                {
                    if (error.Message.StartsWith("No point is allowed", StringComparison.Ordinal) || !isWhole.Contains(false))
                        Assert.True(enumerated is double.NegativeInfinity or > 1e299, error.Message);
                    return;
                }

                double[] found = [.. limits.Select((_, i) => best[RandomFormulas.Names[i]])];
                double noise = 1e-11 * (1 + Math.Abs(best.Objective));
                Assert.DoesNotContain(found.Zip(isWhole), pair => pair.Second && !double.IsInteger(pair.First));
                rules.Should().NotContain(rule => !(rule.At(found) <= 1.5 * (1 + 1.01e-12)));
                best.Bound.Should().BeGreaterThanOrEqualTo(enumerated - noise);
                if (best.IsCertified)
                {
                    // These functions do not know that 1 − y ≤ x holds at y = 1 and x = −1e-14, where it is within rounding of its terms.
                    bool isAsFound = Math.Abs(goal.At(found) - best.Objective) <= 1e-6 * (1 + Math.Abs(best.Objective));
                    best.Objective.ShouldBeNear(goal.At(isAsFound ? found : [.. found.Select(x => Math.Round(x, 12))]), 1e-9, 1e-12);
                    best.Bound.ShouldBeNear(best.Objective, 1e-8, 1e-9);
                }

                solved++;
                certified += best.IsCertified ? 1 : 0;
            }
        );
        return (solved, certified);
    }

    private static IEnumerable<double[]> Grid(Interval[] limits, bool[] isWhole) =>
        limits.Index().Aggregate(
            (IEnumerable<double[]>)[[]],
            (points, side) => from point in points from x in Values(side.Item, isWhole[side.Index]) select (double[])[.. point, x]
        );

    private static IEnumerable<double> Values(Interval side, bool isWhole)
    {
        int steps = isWhole ? (int)side.Width : GridSteps;
        return Enumerable.Range(0, steps + 1).Select(step => (side.Lower * steps + side.Width * step) / steps);
    }

    private static FormulaModel Model(RandomFormula goal, Interval[] limits, bool[] isWhole, RandomFormula[] rules)
    {
        IEnumerable<string> choices = limits.Select(
            (side, i) => Invariant($"choose {(isWhole[i] ? "whole " : "")}{RandomFormulas.Names[i]} from {side.Lower} to {side.Upper}")
        );
        string[] lines = [.. choices, $"maximize Goal = {goal}", .. rules.Select(rule => $"require {rule} <= 1.5")];
        return FormulaModel.Parse(string.Join('\n', lines));
    }
}
