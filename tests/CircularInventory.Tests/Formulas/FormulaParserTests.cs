using System.Text.RegularExpressions;
using CircularInventory.Formulas;

namespace CircularInventory.Tests;

public partial class FormulaParserTests
{
    [Theory]
    [InlineData("-x^2", -9)]
    [InlineData("2^x^2", 512)]
    [InlineData("2^-x", 0.125)]
    [InlineData("-2^2 + x", -1)]
    [InlineData("(-x)^3", -27)]
    [InlineData("(x - 3)^0 + 0^0 + 0^(x - 3)", 3)]
    [InlineData("x - 2 - 1", 0)]
    [InlineData("36/x/2*4", 24)]
    [InlineData("1 + 2*x - -1 + +1", 9)]
    [InlineData("min(x, 5, 4) + max(1,2) + abs(-x)", 8)]
    [InlineData("sqrt(x*12) + ln(exp(x - 3))", 6)]
    [InlineData("1.5e1 + .5 + 2. + 1E-1*10 − 2·x × 2 # a comment", 6.5)]
    public void Formula_MeansWhatAPaperMeans(string formula, double value) =>
        WithDecimalCommas(() => FormulaModel.Parse($"choose x from 0 to 9\r\nmaximize {formula}").Evaluate(("x", 3)).Objective)
            .Should()
            .Be(value);

    [Fact]
    public void OnlyPlainNumbers_AreParameters()
    {
        var model = FormulaModel.Parse(
            "a = -5\nα_1 = +2e3\nb = 1/3\nc = (4)\nd = a\ne = -2^2\nchoose B from a to 1\nCost = B\nminimise Cost"
        );
        model.GetParameters().Select(each => (each.Name, each.GetValue(model))).Should().Equal(("a", -5), ("α_1", 2000));
        string.Join(' ', model.Schema.Figures).Should().Be("B Cost b c d e BindingLimits Bound IsCertified");
        model.With("a", -7).Solve().Objective.Should().Be(-7);
    }

    [Theory]
    [InlineData("Demand = 5\nmaximize P = 2*Demnad", 2, 16, "'Demnad' is not defined above this line. The nearest name is 'Demand'.")]
    [InlineData("h = 1\nK = 5\nmaximize k", 3, 10, "The nearest name is 'K'.")]
    [InlineData("a = a + 1", 1, 5, "'a' is not defined")]
    [InlineData("a = sqr(2)", 1, 5, "The nearest is 'sqrt'")]
    [InlineData("a = pow(2, 3)", 1, 5, "Write a power with ^")]
    [InlineData("a = 2**3", 1, 7, "Write a power with ^")]
    [InlineData("a = e^3", 1, 5, "as exp(")]
    [InlineData("a = tanh(2)", 1, 5, "The functions are exp, ln")]
    [InlineData("a = 20%", 1, 7, "as a fraction")]
    [InlineData("choose Q from 0 to 9\nrequire Q < 5", 2, 11, "so write <=.")]
    [InlineData("a = log(2)", 1, 5, "The nearest is 'ln'")]
    [InlineData("maximze P = 1", 1, 1, "The nearest keyword is 'maximize'")]
    [InlineData("min C = 1", 1, 1, "The nearest keyword is 'minimize'")]
    [InlineData("Q = 1\nsubject to Q >= 5", 2, 1, "Start a constraint with 'require'")]
    [InlineData("Q = 1\nQ ≤ 5", 2, 1, "Start a constraint with 'require'")]
    [InlineData("holding cost = 2 # > 0", 1, 1, "a name of one word")]
    [InlineData("a = 1\n + 2", 2, 2, "end the line above with the operator")]
    [InlineData("// note", 1, 1, "A comment starts with #")]
    [InlineData("choose n from 1 to 5 integer", 1, 22, "whole numbers")]
    [InlineData("choose n from 1 to Infinity", 1, 20, "must be finite")]
    [InlineData("choose integer n from 1 to 5", 1, 8, "'choose whole n from'")]
    [InlineData("require 1 == 2", 1, 12, "a single '='")]
    [InlineData("a = if(1 = 2, 3, 4)", 1, 10, "expected '<', '<=', '>' or '>='")]
    [InlineData("a = if(1 < 2, 3)", 1, 16, "one comparison and two values")]
    [InlineData("a = if(1 < 2 < 3, 4, 5)", 1, 14, "one comparison and two values")]
    [InlineData("a = if 1 < 2", 1, 5, "Write a choice as if(")]
    [InlineData("choose x from 0 to 1\nchoose y from 0 to if(x < 1, 2, 3)", 2, 20, "not decisions")]
    [InlineData("require 1 <= 2 and 2 <= 3", 1, 16, "line of its own")]
    [InlineData("a = 1\n\n a = 2", 3, 2, "already defined on line 1")]
    [InlineData("to = 1", 1, 1, "cannot be a name")]
    [InlineData("a = 2*exp", 1, 7, "needs brackets")]
    [InlineData("f(t) = t\na = 2*f", 2, 7, "needs brackets")]
    [InlineData("f(t) = 1 +\n  t*f(t - 1)", 2, 5, "'f' calls itself")]
    [InlineData("f(t) = g(t)\ng(t) = f(t)", 1, 8, "'g' is not a function")]
    [InlineData("f(t) = t\nf(u) = 2*u", 2, 1, "already defined on line 1")]
    [InlineData("f(t, t) = t", 1, 6, "a new name for an argument")]
    [InlineData("I(0) = 5", 1, 3, "a new name for an argument")]
    [InlineData("f(t) = t\na = f(1, 2)", 2, 5, "takes one argument, as line 1 defines it, but has 2")]
    [InlineData("f(t) = t\na = t", 2, 5, "'t' is not defined")]
    [InlineData("f(t) = t\nf(2) >= 1", 2, 1, "Start a constraint with 'require'")]
    [InlineData("choose T from 0 to 1\nminimize TC(T) = T", 2, 10, "Write 'minimize TC = …'")]
    [InlineData("a = sum(i, 1, 3, i) + i", 1, 23, "'i' is not defined")]
    [InlineData("a = sum(1, 2, 3)", 1, 9, "a variable, its two limits and a formula")]
    [InlineData("a = sum(i, 1, 3)", 1, 16, "a variable, its two limits and a formula")]
    [InlineData("a = 1\nb = 2*sum(i, 0, 1e4, i)", 2, 7, "can have 10001 terms, but may have up to 10,000")]
    [InlineData("choose whole n from 1 to 1e9\nb = sum(i, 1, n, i)", 2, 5, "may have up to 10,000")]
    [InlineData("a = 1\nb = sum(i, 1, 9000, sum(j, 1, 9000, i*j))", 2, 5, "more than 250,000 parts")]
    [InlineData("a = poissoncdf(3)", 1, 5, "a count and a mean")]
    [InlineData("a = sin(2*pi)", 1, 11, "3.14159")]
    [InlineData("a = 1 + # so far\n\n# more\n  2 + b", 4, 7, "'b' is not defined")]
    [InlineData("a = 1\nb = 2a", 2, 6, "Write a product with *")]
    [InlineData("a = 0,5", 1, 6, "decimal point")]
    [InlineData("a = min(1, 0,5)", 1, 13, "inside a number")]
    [InlineData("a = min(1)", 1, 5, "two or more")]
    [InlineData("a = exp(1, 2)", 1, 10, "one argument")]
    [InlineData("a = (1 + 2", 1, 11, "')', but found the end of the line")]
    [InlineData("a = 1 +", 1, 8, "expected a number")]
    [InlineData("a = 1e999", 1, 5, "too large")]
    [InlineData("a = 2²", 1, 6, "with ^")]
    [InlineData("a = 5 %", 1, 7, "'%' has no meaning")]
    [InlineData("a = \0", 1, 5, "U+0000")]
    [InlineData("require 1 < 2", 1, 11, "allows equality")]
    [InlineData("require 1 <= 2 <= 3", 1, 16, "one to a line")]
    [InlineData("choose x from 0", 1, 16, "expected 'to'")]
    [InlineData("choose x from 0 to 1\nD = 2*x\nchoose y from 0 to D", 3, 20, "not decisions")]
    [InlineData("maximize 1\nminimize 2", 2, 1, "one objective")]
    [InlineData("a = 1", 1, 6, "no objective")]
    [InlineData("", 1, 1, "no objective")]
    public void Error_GivesLineColumnAndCause(string text, int line, int column, string cause) =>
        Assert.Throws<FormatException>(() => FormulaModel.Parse(text))
            .Message.Should()
            .StartWith($"Line {line}, column {column}: ")
            .And.Contain(cause);

    [Fact]
    public void NinthDecision_IsRefused() =>
        Assert.Throws<FormatException>(() => FormulaModel.Parse(string.Concat("abcdefghi".Select(name => $"choose {name} from 0 to 1\n"))))
            .Message.Should()
            .StartWith("Line 9, column 1: a model may choose up to eight");

    [Theory]
    [InlineData("(", 5000, "nested more than 100 deep")]
    [InlineData("-", 5000, "nested more than 100 deep")]
    [InlineData("2^", 5000, "nested more than 100 deep")]
    [InlineData("ln(", 5000, "nested more than 100 deep")]
    [InlineData("n", 5000, "up to 100 characters")]
    [InlineData("1+", 500_000, "up to 20,000 characters")]
    public void TextPastALimit_IsRefused(string part, int times, string cause) =>
        Assert.Throws<FormatException>(() => FormulaModel.Parse($"maximize {string.Concat(Enumerable.Repeat(part, times))}1"))
            .Message.Should()
            .Contain(cause);

    [Fact]
    public void TextWithinTheLimits_IsSolved()
    {
        string deep = $"{new string('(', 100)}x{new string(')', 100)}";
        string terms = string.Concat(Enumerable.Repeat("+x", 9000));
        FormulaModel.Parse($"choose x from 0 to 1\nmaximize {deep}{terms}").Solve().Objective.Should().Be(9001);
    }

    [Fact]
    public void Fuzzing_GivesOnlyClearErrors()
    {
        const string Model = "K = -1.5\nchoose x from 0 to 2*K^2\nD = min(x, 3)/sqrt(1 + x)\nmaximize P = D*exp(-x) # c\nrequire D <= 1";
        const string Calculus = "choose x from 0 to 2\nf(t) = min(t, x)*\nt^0.5\nminimize sum(i, 1, x, i) + integral(t, 0, x, f(t)/2)";
        const string Letters = "()^*/-+,.=<>#\n\r e0xDθ≤\0\ud835\u2028";
        string[] parts = [.. Letters.Select(letter => $"{letter}"), "choose ", " to ", "1e308", "ln(", "maximize "];
        int parsed = 0;
        ForAll(
            6000,
            random =>
            {
                string text = random.GetItems(["min(x, 3)/sqrt(1 + x)", Model, Calculus], 1)[0];
                for (int edits = random.Next(1, 4); edits > 0; edits--)
                {
                    int at = random.Next(text.Length + 1);
                    string added = random.Next(3) == 0 ? "" : parts[random.Next(parts.Length)];
                    text = text[..at] + added + text[Math.Min(text.Length, at + random.Next(3))..];
                }

                return text;
            },
            text =>
            {
                try
                {
                    object result = text.Length < Model.Length / 2
                        ? Curve.Formula(text)
                        : FormulaSolver.Solve(FormulaModel.Parse(text).ToProblem(), 5000, default);
                    result.ToString().Should().NotContain("NaN");
                    parsed++;
                }
                catch (FormatException error)
                {
                    Assert.Matches(Located(), error.Message);
                }
                catch (Exception error) when (error is InvalidModelException or NoSolutionException)
                {
                    error.Message.Should().EndWith(".");
                }
            }
        );
        parsed.Should().BeGreaterThan(100);
    }

    [GeneratedRegex(@"^Line [1-9]\d*, column [1-9]\d*: .{10,300}\.$")]
    private static partial Regex Located();

    [Theory]
    [InlineData("Q", "Q is a decision")]
    [InlineData("h", "h is worked out by a formula")]
    [InlineData("k", "The nearest name is 'K'")]
    public void With_SaysWhyANameIsNoParameter(string name, string cause)
    {
        var model = FormulaModel.Parse("K = 5\nh = 1/4\nchoose Q from 1 to 9\nminimize K/Q + h*Q");
        Assert.Throws<InvalidModelException>(() => model.With(name, 2)).Message.Should().Contain(cause);
    }
}
