using CircularInventory.Formulas;
using static System.FormattableString;

namespace CircularInventory.Tests;

/// <summary>Decimals and thresholds mean what they do on paper, in the search and in <c>Evaluate</c>.</summary>
public class ThresholdTests
{
    private const string Cycle = "D = 29100; choose T from 0 to 10; Q = D*T;";
    private const string Trucks = "choose Q from 0 to 1e5; Freight = 29*ceil(Q/100) - 10*ceil(Q/1100);";
    private const string Product = "choose x from 1 to 100; choose y from 1 to 100; Discount = if(x*y >= 700, 0, 500);";

    [Theory]
    [InlineData("floor(0.3/0.1)", 3)]
    [InlineData("ceil(1.1*400/440)", 1)]
    [InlineData("floor((1000000.3 - 1000000)/0.1)", 3)]
    [InlineData("ceil(3000*(1 - 2999/3000))", 1)]
    [InlineData("floor(ln(1000)/ln(10))", 3)]
    [InlineData("if(0.1 + 0.2 > 0.3, 1, 0)", 0)]
    [InlineData("floor(x/0.1)", 3)]
    [InlineData("floor((x + 5000 - 5000.1)/0.1)", 2)]
    [InlineData("ceil(max(x - 0.1*3, 0)/100)", 0)]
    [InlineData("ceil(1.1*n - 55)", 0)]
    [InlineData("if(1.1*n - 55 > 0, 1, 0)", 0)]
    [InlineData("if(1.1*n - 550*x/3 > 0, 1, 0)", 0)]
    [InlineData("if(n - 50 - 1.1*n < -55, 1, 0)", 0)]
    [InlineData("if(1.1*n - 55 - 1 > -1, 1, 0)", 0)]
    [InlineData("floor(x/0.1 - 1e-12)", 2)]
    [InlineData("ceil(x*1e-30)", 1)]
    [InlineData("floor(1e15 + n)", 1e15 + 50)]
    public void Formula_HasItsValueOnPaper(string formula, double value)
    {
        FormulaModel model = Parse($"choose x from 0.3 to 0.3; choose whole n from 50 to 50; maximize {formula}");
        model.Evaluate(("x", 0.3), ("n", 50)).Objective.Should().Be(value);
        model.Solve().Objective.Should().Be(value);
    }

    [Theory]
    [InlineData("choose Q from 0 to 1e4; minimize 2e7 + 5e6/Q + Q - if(Q > 500, 15, 0); require Q <= 500", 20_010_500)]
    [InlineData("choose Q from 0 to 1e4; minimize 2e7 + 5e6/Q + Q - if(Q > 500, 15, 0); require Q <= 500.000001", 20_010_485)]
    [InlineData("choose whole n from 0 to 99; choose x from 0 to 1; maximize n + x/9; require 1.1*n + x - 55 <= 0", 50)]
    [InlineData(Cycle + "minimize if(Q - 1000 >= 0, 0, 99) + 7*ceil((Q - 1000)/100) + Q/1000; require Q >= 950", 1)]
    [InlineData(Trucks + "minimize 1200*Freight/Q + Q/2", 278)]
    [InlineData(Trucks + "minimize 1200*(5 + Freight)/Q + Q/2", 338)]
    [InlineData(Product + "minimize Discount + 10*ceil(2.3*x*y/230) + x + 7*y", 210)]
    [InlineData(Product + "minimize Discount + 10*floor(2.3*x*y/230) + x + 7*y", 210)]
    [InlineData("choose x from 0 to 152; choose y from 380000 to 380152; require 2.5*x = 0;"
        + "maximize 9*floor((y - x - 380000)/38) - 18*ceil((3.7*x - 3.7*y + 1406000)/140.6)", 108)]
    [InlineData("choose Q from 1 to 5000; require ceil(Q/100) <= 5; minimize 1e6/Q + Q + if(Q > 500, 0, 100)", 2600)]
    [InlineData("choose Q from 1 to 5000; require floor(Q/100) >= 5; minimize 1e4/Q + Q + if(Q < 500, 0, 100)", 620)]
    [InlineData("choose Q from 0 to 100; minimize if(Q > 0, 50/Q + Q, 3)", 3)]
    [InlineData("choose whole n from 0 to 9; minimize if(n >= 1, 50/n + n, 3 + n)", 3)]
    [InlineData("choose x from -1 to 1; minimize if(abs(x) > 0, 1/x^2 + 1/x + 9, 3); require x <= 0.5", 3)]
    [InlineData("choose x from 1 to 3; choose y from 0 to 9; require x*y >= 0.9;"
        + "minimize 22*floor(0.1*x*y/0.09) - if(0.9*x*y + 100000 <= 100000.81, 3, 0) + (x - 2)^2", 19)]
    public void Solve_ProvesTheOptimumOnPaper(string lines, double optimum)
    {
        FormulaResult best = Parse(lines).Solve();
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(optimum, 1e-11);
    }

    [Fact]
    public void MissedRequirement_BuysNothingOnASteepSlope()
    {
        FormulaModel model = Parse("choose p from 0 to 99; choose T from 0 to 100; maximize 5 - (900 - 30*p)*exp(T); require 30*p <= 900");
        FormulaSolver.Solve(model.ToProblem(), 100_000, default).Objective.ShouldBeNear(5, 1e-6);
    }

    [Fact]
    public void Evaluate_AllowsNoMissThatBuysAJump()
    {
        FormulaModel model = Parse("At = 500; choose Q from 0 to 1e4; minimize Q - if(Q > At, 15, 0); require Q <= 500");
        model.Evaluate(("Q", 500.0000000001)).Warnings.Single().Message.Should().EndWith("limits: Q <= 500.");
        model.With("At", 400).Evaluate(("Q", 500.0000000001)).Warnings.Should().BeEmpty();
    }

    // Every threshold is a whole number of one decimal unit, so the cells' corners and middles can be enumerated in whole numbers.
    [Fact]
    public void RandomLotsWithCoincidingThresholds_AreProven() =>
        ForAll(
            400,
            random => (Unit: Unit(random), Top: random.Next(4, 13), Seed: random.Next()),
            test =>
            {
                var (unit, top, random) = (test.Unit, test.Top, new Random(test.Seed));
                string[] lots =
                [
                    "choose Q from 0 to 1e5",
                    Invariant($"choose T from 0 to 1e7; Q = {Unit(random)}*T"),
                    Invariant($"choose N from 0 to 1e8; Q = {Unit(random)}/N"),
                    Invariant($"choose x from 0 to 1e6; Q = x - {unit * random.Next(99)}"),
                    Invariant($"choose T from 0 to 1e7; choose Q from 0 to 1e5; require Q = {Unit(random)}*T"),
                ];
                Threshold[] jumps = [.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => Threshold.Draw(random, "Q", unit, top, 2))];
                var (slope, setup) = (random.Next(-20, 21), random.Next(2) * random.Next(200));
                string lines = Invariant(
                    $"{lots[random.Next(lots.Length)]}; require 1.1*Q - {1.1m * unit} >= 0; require Q <= {top * unit};"
                ) + Invariant($"minimize 3000 + {slope}*Q/{unit} + {setup * unit}/Q + {string.Join(" + ", jumps)}");

                // An odd number of half units stands for the open stretch around it.
                double expected = Enumerable.Range(2, 2 * top - 1).Min(halves => Least(halves) + jumps.Sum(jump => jump.At(halves)));
                ShouldProve(lines, expected);

                double Least(int halves)
                {
                    var (from, to) = (halves / 2, (halves + 1) / 2);
                    double units = slope > 0 ? Math.Clamp(Math.Sqrt((double)setup / slope), from, to) : to;
                    return 3000 + slope * units + setup / units;
                }
            }
        );

    [Fact]
    public void RandomTruckLimitsThatMeetThresholds_AreProven() =>
        ForAll(
            300,
            random => (Unit: Unit(random), Seed: random.Next()),
            test =>
            {
                var (unit, random) = (test.Unit, new Random(test.Seed));
                var (weight, fewest, most, spare) = (random.Next(1, 40) / 10m, random.Next(1, 3), random.Next(3, 6), random.Next(2) / 2m);
                string[] lots = ["choose Q from 0 to 1e5", Invariant($"choose x from 0 to 1e5; choose y from 0 to {unit}; Q = x + y")];
                Threshold[] jumps = [.. Enumerable.Range(0, 4).Select(_ => Threshold.Draw(random, "Q", unit, most, 2))];
                int slope = random.Next(-20, 21);
                string lines = Invariant($"{lots[random.Next(lots.Length)]}; Loads = {weight}*Q/{weight * unit};")
                    + Invariant($"require floor(Loads) >= {fewest - spare}; require ceil(Loads) <= {most + spare};")
                    + Invariant($"minimize 3000 + {slope}*Q/{unit} + {string.Join(" + ", jumps)}");

                IEnumerable<int> values =
                    from halves in Enumerable.Range(2 * fewest, 2 * (most - fewest) + 1)
                    select 3000 + Math.Min(slope * (halves / 2), slope * ((halves + 1) / 2)) + jumps.Sum(jump => jump.At(halves));
                ShouldProve(lines, values.Min());
            }
        );

    // The lines x, y, x + y and x − y at whole units leave no cell or edge without a point at twelfths of a unit.
    [Fact]
    public void RandomPlanesWithCoincidingThresholds_AreProven() =>
        ForAll(
            300,
            random => (Unit: Unit(random), Seed: random.Next()),
            test =>
            {
                const int Parts = 12;
                var (unit, random) = (test.Unit, new Random(test.Seed));
                decimal far = unit * random.Next(2) * 1000;
                (string Text, int X, int Y)[] forms = [("x", 1, 0), ("y", 0, 1), ("(x + y)", 1, 1), ("(x - y)", 1, -1)];
                var jumps = (
                    from form in random.GetItems(forms, random.Next(2, 5))
                    select (form.X, form.Y, Jump: Threshold.Draw(random, form.Text, unit, 4, Parts))
                ).ToArray();
                var (limited, limit, isEquation) = (forms[random.Next(forms.Length)], random.Next(5), random.Next(2) == 0);
                string lines = Invariant($"choose x from 0 to {4 * unit}; choose z from {far} to {far + 4 * unit}; y = z - {far};")
                    + Invariant($"require {limited.Text} - {limit * unit} {(isEquation ? "=" : "<=")} 0;")
                    + $"minimize 3000 + {string.Join(" + ", jumps.Select(each => each.Jump))}";

                IEnumerable<int> values =
                    from x in Enumerable.Range(0, 4 * Parts + 1)
                    from y in Enumerable.Range(0, 4 * Parts + 1)
                    let excess = limited.X * x + limited.Y * y - limit * Parts
                    where excess == 0 || (excess < 0 && !isEquation)
                    select 3000 + jumps.Sum(each => each.Jump.At(each.X * x + each.Y * y));
                ShouldProve(lines, values.Min());
            }
        );

    private static decimal Unit(Random random) => random.Next(1, 61) * ((decimal[])[0.01m, 0.1m, 0.1m, 1, 100])[random.Next(5)];

    private static void ShouldProve(string lines, double optimum)
    {
        FormulaModel model = Parse(lines);
        FormulaResult best = model.Solve();
        best.IsCertified.Should().BeTrue(lines);
        best.Objective.ShouldBeNear(optimum, 1e-8);
        best.Bound.Should().BeLessThanOrEqualTo(optimum * (1 + 1e-11), lines);

        FormulaResult priced = model.Evaluate(model.GetDecisions().Select(each => (each.Name, best[each.Name])));
        (priced.Objective, priced.Warnings.Count).Should().Be((best.Objective, 0), lines);
    }

    private static FormulaModel Parse(string lines) => FormulaModel.Parse(lines.Replace(';', '\n'));

    /// <summary>A term that jumps at whole units of an amount, as text in decimals and as a function of whole parts of a unit.</summary>
    private sealed record Threshold(string Text, Func<int, int> At)
    {
        public static Threshold Draw(Random random, string amount, decimal unit, int top, int parts)
        {
            var (size, weight, at, load) = (random.Next(-30, 31), random.Next(1, 40) / 10m, random.Next(top + 1), random.Next(1, 4));
            string excess = Invariant($"{weight}*{amount} - {weight * at * unit}");
            string loads = Invariant($"({excess})/{weight * load * unit}");
            return random.Next(6) switch
            {
                0 => new(Invariant($"if({amount} >= {at * unit}, {size}, 0)"), q => q >= at * parts ? size : 0),
                1 => new(Invariant($"if({weight}*{amount} > {weight * at}*{unit}, {size}, 0)"), q => q > at * parts ? size : 0),
                2 => new(Invariant($"if({excess} <= 0, {size}, 0)"), q => q <= at * parts ? size : 0),
                3 => new(Invariant($"if({excess} < 0, {size}, 0)"), q => q < at * parts ? size : 0),
                4 => new(Invariant($"{size}*floor({loads})"), q => size * (int)Math.Floor(Loads(q))),
                _ => new(Invariant($"{size}*ceil({loads})"), q => size * (int)Math.Ceiling(Loads(q))),
            };

            decimal Loads(int q) => (decimal)(q - at * parts) / (load * parts);
        }

        public override string ToString() => Text;
    }
}
