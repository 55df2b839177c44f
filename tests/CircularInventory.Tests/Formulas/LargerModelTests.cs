using CircularInventory.Formulas;
using static System.FormattableString;

namespace CircularInventory.Tests;

/// <summary>The bounds that prove larger models, and the gap and effort that a caller may set.</summary>
public class LargerModelTests
{
    // Colville's test function, whose least value is K.
    private static readonly FormulaModel Valley = FormulaModel.Parse(
        """
        K = 1
        choose w from -5 to 5
        choose x from -5 to 5
        choose y from -5 to 5
        choose z from -5 to 5
        Bends = 100*(x - w^2)^2 + 90*(z - y^2)^2 + (1 - w)^2 + (1 - y)^2
        minimize Cost = K + Bends + 10.1*((x - 1)^2 + (z - 1)^2) + 19.8*(x - 1)*(z - 1)
        """
    );

    // Sides of every size, since a wrong remainder shows only where the bound is tight.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void QuadraticBound_IsAboveEveryAllowedPoint(int kind)
    {
        Func<Random, int, int, RandomFormula>[] kinds = [RandomFormulas.Wild, RandomFormulas.Jumping, RandomFormulas.Cancelling];
        int tighter = 0;
        ForAll(
            1000,
            random => (Goal: kinds[kind](random, 3, random.Next(2, 5)), Rule: RandomFormulas.Wild(random, 3, 2), Seed: random.Next()),
            test =>
            {
                var random = new Random(test.Seed);
                double width = Math.Pow(10, -3 * random.NextDouble());
                double[] from = [.. Enumerable.Range(0, 3).Select(_ => RandomFormulas.Round(random, -1, 2))];
                double limit = test.Rule.At([.. from.Select(x => x + width / 2)]);
                string sides = string.Concat(from.Select((x, i) => Invariant($"choose {"xyz"[i]} from {x} to {x + width}\n")));
                string rule = double.IsFinite(limit) && random.Next(2) == 0 ? Invariant($"\nrequire {test.Rule} <= {limit}") : "";
                Problem typed = FormulaModel.Parse($"{sides}maximize {test.Goal}{rule}").ToProblem();
                Relaxation relaxation = new Subproblem(typed, reformulates: true, new(Budget.Default, default)).Relaxation;
                double straight = relaxation.Bound(Box.Of(typed.Limits));
                if (!double.IsFinite(straight) || !relaxation.IsFinite)
                    return;

                double curved = relaxation.CurvedBound();
                tighter += curved < straight ? 1 : 0;
                var point = new PointEnclosure(typed);
                for (int i = 0; i < 60; i++)
                {
                    double[] at = [.. typed.Limits.Select(side => Box.At(side, 2.8 * random.NextDouble() - 1.4))];
                    if (typed.Allows(at, new double[typed.Tape.Count]) && point.MoveTo(at) is var value)
                        Assert.True(curved >= value.Lower - 1e-13 * value.Size, $"{curved} is below {value}.");
                }
            }
        );
        tighter.Should().BeGreaterThan(30);
    }

    // Whole lots make it a knapsack, which a dynamic programme over the space solves.
    [Fact]
    public void ProductsUnderOneLimit_AreBoundedByTheirParts() =>
        ForAll(
            12,
            random => Enumerable.Range(0, 6)
                .Select(_ => (Setup: random.Next(99, 999), Load: random.Next(3, 9), Space: random.Next(1, 4)))
                .ToArray(),
            items =>
            {
                const int Store = 120;
                double[] least = new double[Store + 1];
                foreach (var (setup, load, space) in items)
                {
                    least = [.. Enumerable.Range(0, Store + 1).Select(left => Lots(left).DefaultIfEmpty(double.PositiveInfinity).Min())];

                    IEnumerable<double> Lots(int left) =>
                        from lot in Enumerable.Range(1, Math.Min(60, left / space))
                        select least[left - lot * space] + (setup + 70.0 * ((lot + load - 1) / load)) / lot + lot;
                }

                IEnumerable<string> costs = items.Select((each, k) => $"({each.Setup} + 70*ceil(Q{k}/{each.Load}))/Q{k} + Q{k}");
                FormulaModel model = FormulaModel.Parse(
                    string.Concat(items.Select((_, k) => $"choose whole Q{k} from 1 to 60\n"))
                        + $"require {string.Join(" + ", items.Select((each, k) => $"{each.Space}*Q{k}"))} <= {Store}\n"
                        + $"minimize {string.Join(" + ", costs)}"
                );
                Problem problem = model.ToProblem();
                var poor = new Incumbent(problem);
                poor.Offer([1, 1, 1, 1, 1, 1]);
                Box box = Box.Of(problem.Limits);
                double bound = -IndependentParts.Of(problem, poor, new(Budget.Default, default))!.Bound(ref box, poor.Reached);
                bound.Should().BeInRange(0.97 * least[Store], least[Store] * (1 + 1e-12));

                FormulaResult best = model.Solve();
                best.IsCertified.Should().BeTrue();
                best.Objective.ShouldBeNear(least[Store]);
            }
        );

    [Fact]
    public void LittleEffort_LeavesATrueBound_AndAWideGapAcceptsIt()
    {
        Valley.Solve().Bound.ShouldBeNear(1, 1e-8);
        FormulaResult hurried = (Valley with { Search = new() { Effort = 0.001 } }).Solve();
        hurried.IsCertified.Should().BeFalse();
        hurried.Bound.Should().BeLessThanOrEqualTo(1);

        FormulaModel loose = Valley with { Search = new() { Effort = 0.001, Gap = 0.01 } };
        FormulaResult best = loose.With("K", 1e5).Solve();
        best.IsCertified.Should().BeTrue();
        best.Bound.Should().BeInRange(0.99 * best.Objective, 1e5);
    }

    [Fact]
    public void NarrowGap_IsClosed() => (Valley with { Search = new() { Gap = 1e-11 } }).Solve().Bound.ShouldBeNear(1, 1e-11);

    [Fact]
    public void Options_ReachTheModelsOfAnAnalysis()
    {
        Valley.Schema.Example.Search.Effort.Should().Be(1);
        FormulaModel hurried = Valley with { Search = new() { Effort = 0.5 } };
        FormulaModel[] derived =
        [
            hurried.Schema.Example,
            hurried.With("K", 2),
            hurried.Minimizing("Bends"),
            hurried.Schema.LimitOn!(hurried, "Bends")!.AtMost(1),
            hurried.Schema.FixableDecisions[0].WithValue(hurried, 1),
        ];
        derived.Should().OnlyContain(model => model.Search == hurried.Search);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(101)]
    [InlineData(double.NaN)]
    public void OptionOutOfRange_IsNamed(double value)
    {
        WrongInputs(() => _ = new SearchOptions { Gap = value }).Should().Equal("Gap");
        WrongInputs(() => _ = new SearchOptions { Effort = value }).Should().Equal("Effort");
    }
}
