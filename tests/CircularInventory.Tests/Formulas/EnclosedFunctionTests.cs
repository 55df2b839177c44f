using System.Globalization;
using CircularInventory.Expressions;
using CircularInventory.Formulas;

namespace CircularInventory.Tests;

/// <summary>Holds each enclosed function to values worked out at 60 digits by Data/enclosures.py.</summary>
public class EnclosedFunctionTests
{
    private static readonly ILookup<string, Row> Table = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Data", "enclosures.csv"))
        .Skip(1)
        .Select(line => line.Split(','))
        .ToLookup(cells => cells[0], cells => new Row(Number(cells[1]), Number(cells[2]), Number(cells[3]), Number(cells[4])));

    public static TheoryData<string> Functions => [.. Table.Select(rows => rows.Key)];

    [Fact]
    public void Table_HasEveryFunctionThatRounds()
    {
        // Arithmetic is held to exact fractions elsewhere, integrals to a second quadrature, and the rest round nothing.
        const string Others = "Add Subtract Multiply Divide Min Max Negate Abs Floor Ceil Less If Intersect Argument Integral";
        Enum.GetValues<Operation>()
            .Where(operation => new Step(operation, 0, 0).HasOperands)
            .Select(operation => $"{operation}")
            .Except(Others.Split(' '))
            .Should()
            .BeEquivalentTo(Table.Select(rows => rows.Key));
    }

    [Theory]
    [MemberData(nameof(Functions))]
    public void Interval_HoldsTheExactValue_AtEitherEnd(string function)
    {
        var step = new Step(Enum.Parse<Operation>(function), 0, 0);

        // Doubles fall on both sides of the exact values, so neither end can do without its outward rounding.
        Table[function].Select(row => Math.Sign(row.Rest)).Should().Contain([-1, 1]);
        foreach (Row row in Table[function])
        {
            Interval atPoint = step.Apply((Interval)row.Left, row.Right);
            row.ShouldLieIn(atPoint);
            atPoint.Width.Should().BeLessThan(Allowance(step.Operation, row) * Math.Abs(row.Value) + 3 * Interval.Tiny);
            foreach (Interval side in Beside(row.Left))
                row.ShouldLieIn(step.Apply(side, row.Right));
        }
    }

    // An enclosure must hold the values that doubles give near its ends too, so the true error may use only half of the stated one.
    [Theory]
    [InlineData("NormalCdf")]
    [InlineData("NormalPdf")]
    [InlineData("NormalLoss")]
    [InlineData("NormalQuantile")]
    [InlineData("ExpRemainder")]
    [InlineData("PoissonCdf")]
    [InlineData("PoissonLoss")]
    public void Value_IsWithinHalfOfItsStatedError(string function)
    {
        var step = new Step(Enum.Parse<Operation>(function), 0, 0);
        foreach (Row row in Table[function])
        {
            double stated = Function.Of(step.Operation) switch
            {
                ExpRemainder => ExpRemainder.RelativeError * row.Value,
                NormalQuantile => NormalQuantile.ErrorUnit * (1 + Math.Abs(row.Value)),
                PoissonFunction => PoissonFunction.RelativeError(row.Left) * row.Value,
                _ => NormalFunction.RelativeError(row.Left) * row.Value,
            };
            double error = Math.Abs(step.Apply(row.Left, row.Right) - row.Value - row.Rest);
            error.Should().BeLessThan(stated / 2 + Interval.Tiny, $"that is the bound at {row}");
        }
    }

    [Theory]
    [MemberData(nameof(Functions))]
    public void AffineForm_HoldsTheExactValue_AtEitherEnd(string function)
    {
        var operation = Enum.Parse<Operation>(function);
        Problem problem = FormulaModel.Parse("choose x from 0 to 1\nmaximize x").ToProblem();
        foreach (Row row in Table[function].Where(row => operation != Operation.ExpRemainder || row.Right < 3))
        {
            var tape = new Tape();
            int x = tape.Variable(0);
            int right = operation is Operation.Power or >= Operation.ExpRemainder ? tape.Constant(row.Right) : x;
            int result = tape.Require(tape.Add(operation, x, right));
            var enclosure = new BoxEnclosure(problem.On(tape, new int[problem.Tape.Count]));
            foreach (Interval side in Beside(row.Left))
            {
                enclosure.Run(Box.Of([side])).Should().BeTrue();
                Affine form = enclosure.Forms[result];
                double line = form.Centre + (side.Lower == row.Left ? -1 : 1) * form.Slopes[0];
                row.ShouldLieIn(form.IsFinite ? new(line - form.Error, line + form.Error) : enclosure.Ranges[result]);
            }
        }
    }

    [Fact]
    public void Derivatives_AreExactAtAPoint_AndBoundedBesideIt()
    {
        string file = Path.Combine(AppContext.BaseDirectory, "Data", "coefficients.csv");
        string[][] rows = [.. File.ReadLines(file).Select(row => row.Split(','))];
        rows.Select(row => row[0]).Distinct().Should().BeEquivalentTo(Table.Select(each => each.Key).Except(["Square", "Power"]));
        foreach (string[] row in rows)
        {
            Function function = Function.Of(Enum.Parse<Operation>(row[0]), Number(row[2]));
            double x = Number(row[1]);
            double[] exact = [.. row[2..].Select(Number)];
            function.JetAt(x).Slope.ShouldBeNear(exact[1], 1e-12, 1e-40);
            function.JetAt(x).Curvature.ShouldBeNear(2 * exact[2], 1e-12, 1e-40);
            foreach (Interval side in Beside(x).Where(function.IsDefinedOn))
            {
                var (slope, curvature) = function.DerivativesOver(side, function.Over(side));
                Assert.True(slope.Contains(exact[1]) && curvature.Contains(2 * exact[2]), $"{row[0]} on {side}");

                double[] bounds = new double[Majorant.Order + 1];
                function.BoundCoefficients(side, function.Over(side), 0.25, bounds);
                for (int k = 1; k < bounds.Length; k++)
                    Math.Abs(exact[k] * Math.Pow(0.25, k)).Should().BeLessThan(bounds[k] * (1 + 1e-13), $"{row[0]} has it on {side}");
            }
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Allowance(Operation operation, Row row) =>
        operation switch
        {
            Operation.NormalCdf or Operation.NormalPdf or Operation.NormalLoss => 1e-14 * (2 + row.Left * row.Left),
            Operation.ExpRemainder => 3e-14,
            Operation.NormalQuantile => 2e-14 * (1 + 1 / Math.Abs(row.Value)),
            Operation.PoissonCdf or Operation.PoissonLoss => 4e-12 + 2e-13 * Math.Sqrt(row.Left),
            Operation.ExpLessOne => 1e-14,
            _ => 2.5e-15,
        };

    private static IEnumerable<Interval> Beside(double x) =>
        from share in (double[])[1e-15, 1e-8, 1e-3, 0.5]
        from side in (Interval[])[new(x, x + share * Math.Abs(x)), new(x - share * Math.Abs(x), x)]
        select side;

    /// <summary>The exact result is the value plus the rest.</summary>
    private sealed record Row(double Left, double Right, double Value, double Rest)
    {
        public void ShouldLieIn(Interval range) =>
            Assert.True(range.Lower - Value <= Rest && Rest <= range.Upper - Value, $"{range} does not hold {this}.");
    }
}
