using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Reads the statements of a model.</summary>
/// <remarks>Each formula is lowered as it is read, with the stated parameters, which shows at once if it is too large.</remarks>
internal sealed class ModelParser
{
    public const int LongestText = 20_000;

    public const int MostDecisions = 8;

    private const string UnnamedObjective = "Objective";

    private readonly Scope scope = new("is not defined above this line");
    private readonly List<StatedFormula> formulas = [];
    private readonly List<double> numbers = [];
    private readonly Lowering lowering;
    private readonly Dictionary<string, int> definedOn = [];
    private readonly List<NamedFormula> names = [];
    private readonly List<StatedNumber> parameters = [];
    private readonly List<Decision> decisions = [];
    private readonly List<Requirement> requirements = [];
    private readonly Dictionary<string, string> labels = [];
    private (NamedFormula Named, bool Minimizes, int Line)? objective;
    private Tokens tokens = new("", 1);
    private Statement statement;

    private ModelParser() => lowering = new(numbers);

    public static ModelText Parse(string text)
    {
        if (text.Length > LongestText)
        {
            string[] allowed = text[..LongestText].Split('\n');
            throw new TextPosition(allowed.Length, allowed[^1].Length + 1)
                .Error("the text is too long. A model may have up to 20,000 characters.");
        }

        return new ModelParser().Read(text.ReplaceLineEndings("\n"));
    }

    private ModelText Read(string source)
    {
        foreach (Statement next in Statements.Of(source))
        {
            (statement, tokens) = (next, new(next.Code, next.Line));
            if (tokens.Next.Kind != TokenKind.End)
                ReadStatement();
            tokens.Expect("");
        }

        if (objective is not var (named, minimizes, _))
            throw tokens.Error(tokens.Position, "the model has no objective. Add 'maximize Profit = …' or 'minimize Cost = …'.");
        return new(
            source,
            [.. formulas],
            [.. names],
            [.. parameters],
            [.. decisions],
            [.. requirements],
            named,
            minimizes,
            labels.AsReadOnly()
        );
    }

    private void ReadStatement()
    {
        Token first = tokens.Next;
        if (first.Text is "+" or "-" or "*" or "/")
        {
            const string Advice = "To go on with a formula, end the line above with the operator. A comment starts with #.";
            throw tokens.Error(first.Start, $"a line cannot start with {first}. {Advice}");
        }

        if (first.Kind != TokenKind.Name)
            throw tokens.Unexpected("a name, 'choose', 'maximize', 'minimize' or 'require'");

        if (tokens.AfterNext.Text == "=")
        {
            Definition();
        }
        else if (tokens.TryTake("choose"))
        {
            Choice(first);
        }
        else if (tokens.TryTake("require"))
        {
            Constraint();
        }
        else if (Statement.Openers.Contains(first.Text))
        {
            Goal(tokens.Take());
        }
        else if (IsAtFunctionHead())
        {
            FunctionDefinition(tokens.Take());
        }
        else
        {
            throw tokens.Error(first.Start, $"{first} is neither followed by '=' nor a keyword. {statement.AdviceOn(first.Text)}");
        }
    }

    private bool IsAtFunctionHead() => tokens is { Next.Kind: TokenKind.Name, AfterNext.Text: "(" } && statement.HasEqualsSign;

    private void Definition()
    {
        string name = NewName();
        tokens.Expect("=");
        Token first = tokens.Next;
        Token digits = first.Text is "-" or "+" ? tokens.AfterNext : first;
        StatedFormula formula = Parser().Formula();
        if (digits.Kind == TokenKind.Number && digits.End == tokens.Position)
        {
            numbers.Add((first.Text == "-" ? -1 : 1) * tokens.ValueOf(digits) + 0.0);
            parameters.Add(new(name, numbers[^1], statement.Start + first.Start, digits.End - first.Start));
            formula = formula with { Root = new ParameterSyntax(numbers.Count - 1) };
        }

        Define(name, Add(formula));
    }

    private void FunctionDefinition(Token name)
    {
        if (scope.Functions.TryGetValue(name.Text, out StatedFunction? earlier))
            throw tokens.Error(name.Start, $"the function {name} is already defined on line {earlier.Line}.");
        scope.Functions[name.Text] = Parser().Function(name);
    }

    private void Choice(Token keyword)
    {
        if (decisions.Count == MostDecisions)
            throw tokens.Error(keyword.Start, "a model may choose up to eight decisions, and this is the ninth.");

        // In 'choose whole from 1 to 5', the decision's name is 'whole'.
        bool isWhole = tokens.AfterNext.Text != "from" && tokens.TryTake("whole");
        if (tokens.Next.Text is "integer" or "int" && tokens.AfterNext is { Kind: TokenKind.Name, Text: not "from" })
            throw tokens.Error(tokens.Next.Start, AdviceOnWhole(tokens.AfterNext.Text));

        string name = NewName();
        tokens.Expect("from");
        NamedFormula from = Limit();
        tokens.Expect("to");
        NamedFormula to = Limit();
        decisions.Add(new(name, statement.Line, tokens.PositionOf(tokens.Position).Line, from, to, isWhole));
        if (tokens.Next.Text is "integer" or "int" or "whole" or "step")
            throw tokens.Error(tokens.Next.Start, AdviceOnWhole(name));
        var decision = new DecisionSyntax(decisions.Count - 1, from.Formula, to.Formula, isWhole);
        Define(name, Add(new(decision, tokens.PositionOf(keyword.Start))));
    }

    private static string AdviceOnWhole(string name) => $"for whole numbers, start the line with 'choose whole {name} from'.";

    private NamedFormula Limit()
    {
        int start = tokens.Next.Start;
        int formula = Formula();
        if (lowering.Tape.ConstantAt(lowering.Formulas[formula]) is null)
            throw tokens.Error(start, "a limit may use parameters, but not decisions. State this one with 'require'.");
        return new(tokens.Since(start), formula);
    }

    // An equation is kept as two opposite inequalities.
    private void Constraint()
    {
        int start = tokens.Next.Start;
        int left = Formula();
        if (tokens.Next.Text is not ("<=" or ">=" or "="))
            throw tokens.Unexpected("'<=', '>=' or '='");

        string relation = tokens.Take().Text;
        if (relation == "=" && tokens.Next.Text is "=" or "<" or ">")
            throw tokens.Error(tokens.Next.Start, "write '<=', '>=' or a single '='.");

        int right = Formula();
        if (tokens.Next.Text == "and")
            throw tokens.Error(tokens.Next.Start, "a line takes one requirement. Give the next one a 'require' line of its own.");
        if (relation != ">=")
            requirements.Add(new(tokens.Since(start), left, right));
        if (relation != "<=")
            requirements.Add(new(tokens.Since(start), right, left));
    }

    private void Goal(Token keyword)
    {
        if (objective is { Line: var stated })
            throw tokens.Error(keyword.Start, $"a model has one objective, and line {stated} states it already.");

        NamedFormula named;
        Token first = tokens.Next;
        if (IsAtFunctionHead())
            throw tokens.Error(first.Start, $"the objective takes no arguments. Write '{keyword.Text} {first.Text} = …'.");
        if (tokens.AfterNext.Text == "=")
        {
            string name = NewName();
            tokens.Expect("=");
            named = Define(name, Formula());
        }
        else if (tokens.AfterNext.Kind == TokenKind.End && IsFigure(first.Text))
        {
            named = new(first.Text, Formula());
            if (statement.Comment.Length > 0)
                labels.TryAdd(first.Text, statement.Comment);
        }
        else if (scope.Values.ContainsKey(UnnamedObjective))
        {
            throw tokens.Error(first.Start, $"the objective needs a name, as in '{keyword.Text} Total = …'.");
        }
        else
        {
            named = Define(UnnamedObjective, Formula());
        }

        objective = (named, keyword.Text.StartsWith("min", StringComparison.Ordinal), statement.Line);
    }

    private bool IsFigure(string name) =>
        scope.Values.ContainsKey(name) && !parameters.Exists(each => each.Name == name) && !decisions.Exists(each => each.Name == name);

    private ExpressionParser Parser() => new(tokens, scope);

    private int Formula() => Add(Parser().Formula());

    private int Add(StatedFormula formula)
    {
        lowering.Add(formula);
        formulas.Add(formula);
        return formulas.Count - 1;
    }

    private string NewName()
    {
        Token name = tokens.Next;
        if (name.Kind != TokenKind.Name)
            throw tokens.Unexpected("a name");
        if (name.Text is "from" or "to" || Statement.Openers.Contains(name.Text))
            throw tokens.Error(name.Start, $"{name} is a keyword, so it cannot be a name.");
        if (definedOn.TryGetValue(name.Text, out int earlier))
            throw tokens.Error(name.Start, $"{name} is already defined on line {earlier}.");
        return tokens.Take().Text;
    }

    private NamedFormula Define(string name, int formula)
    {
        (scope.Values[name], definedOn[name]) = (formula, statement.Line);
        if (statement.Comment.Length > 0)
            labels[name] = statement.Comment;
        names.Add(new(name, formula));
        return names[^1];
    }
}
