using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Reads the lines of a model.</summary>
internal sealed class ModelParser
{
    public const int LongestText = 20_000;

    public const int MostDecisions = 8;

    private const string UnnamedObjective = "Objective";

    private static readonly string[] Openers = ["choose", "maximize", "maximise", "minimize", "minimise", "require"];

    private readonly Tape tape = new();
    private readonly Dictionary<string, int> steps = [];
    private readonly Dictionary<string, int> definedOn = [];
    private readonly List<NamedStep> names = [];
    private readonly List<StatedNumber> parameters = [];
    private readonly List<Decision> decisions = [];
    private readonly List<Requirement> requirements = [];
    private readonly Dictionary<string, string> labels = [];
    private readonly List<bool> varies = [];
    private (NamedStep Named, bool Minimizes, int Line)? objective;
    private Tokens tokens = new("", 1);
    private string line = "";
    private string comment = "";
    private int lineStart;

    public static ModelText Parse(string text)
    {
        if (text.Length > LongestText)
        {
            string[] allowed = text[..LongestText].Split('\n');
            throw Tokens.Error(allowed.Length, allowed[^1].Length, "the text is too long. A model may have up to 20,000 characters.");
        }

        return new ModelParser().Read(text.ReplaceLineEndings("\n"));
    }

    private ModelText Read(string source)
    {
        foreach (var (index, text) in source.Split('\n').Index())
        {
            tape.Line = index + 1;
            string[] parts = text.Split('#', 2);
            line = parts[0];
            comment = parts.Length > 1 ? parts[1].TrimStart('#').Trim() : "";
            tokens = new(line, tape.Line);
            if (tokens.Next.Kind != TokenKind.End)
                Statement();
            tokens.Expect("");
            lineStart += text.Length + 1;
        }

        if (objective is not var (named, minimizes, _))
            throw tokens.Error(tokens.Position, "the model has no objective. Add 'maximize Profit = …' or 'minimize Cost = …'.");
        return new(source, tape, [.. names], [.. parameters], [.. decisions], [.. requirements], named, minimizes, labels.AsReadOnly());
    }

    private void Statement()
    {
        Token first = tokens.Next;
        if (first.Text is "+" or "-" or "*" or "/")
            throw tokens.Error(first.Start, $"a line cannot start with {first}. A formula takes one line, and a comment starts with #.");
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
        else if (Openers.Contains(first.Text))
        {
            Goal(tokens.Take());
        }
        else
        {
            throw tokens.Error(first.Start, $"{first} is neither followed by '=' nor a keyword. {AdviceOnLine(first.Text)}");
        }
    }

    private string AdviceOnLine(string firstWord)
    {
        string nearest = ExpressionParser.Nearest(firstWord, Openers)!;
        bool isShortened = firstWord.Length >= 3 && nearest.StartsWith(firstWord, StringComparison.OrdinalIgnoreCase);
        if (isShortened || (firstWord.Length >= 5 && EditDistance.Between(firstWord.ToLowerInvariant(), nearest) <= 2))
            return $"The nearest keyword is '{nearest}'.";
        return line.AsSpan().ContainsAny("<>≤≥")
            ? "Start a constraint with 'require', as in 'require Q >= 50'."
            : "A line defines a name of one word, as in 'HoldingCost = 2', or starts with choose, maximize, minimize or require.";
    }

    private void Definition()
    {
        string name = NewName();
        tokens.Expect("=");
        Token first = tokens.Next;
        Token digits = first.Text is "-" or "+" ? tokens.AfterNext : first;
        int step = Formula();
        if (digits.Kind == TokenKind.Number && digits.End == tokens.Position)
        {
            parameters.Add(new(name, tape.ConstantAt(step)!.Value, lineStart + first.Start, digits.End - first.Start));
            step = tape.Input(Operation.Parameter, parameters.Count - 1);
        }

        Define(name, step);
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
        NamedStep from = Limit();
        tokens.Expect("to");
        decisions.Add(new(name, tape.Line, from, Limit(), isWhole));
        if (tokens.Next.Text is "integer" or "int" or "whole" or "step")
            throw tokens.Error(tokens.Next.Start, AdviceOnWhole(name));
        Define(name, tape.Input(Operation.Variable, decisions.Count - 1));
    }

    private static string AdviceOnWhole(string name) => $"for whole numbers, start the line with 'choose whole {name} from'.";

    private NamedStep Limit()
    {
        int start = tokens.Next.Start;
        if (tokens.Next.Text.ToUpperInvariant() is "INF" or "INFINITY" && !steps.ContainsKey(tokens.Next.Text))
            throw tokens.Error(start, "a limit must be finite. Write a large number, such as 1e6.");

        int step = Formula();
        foreach (Step added in tape.Steps[varies.Count..])
            varies.Add(Varies(added));
        if (varies[step])
            throw tokens.Error(start, "a limit may use parameters, but not decisions. State this one with 'require'.");
        return new(tokens.Since(start), step);
    }

    private bool Varies(Step step) =>
        step.Operation switch
        {
            Operation.Variable => true,
            Operation.If when varies[step.Condition] => true,
            _ => step.HasOperands && (varies[step.Left] || varies[step.Right]),
        };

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

        NamedStep named;
        Token first = tokens.Next;
        if (tokens.AfterNext.Text == "=")
        {
            string name = NewName();
            tokens.Expect("=");
            named = Define(name, Formula());
        }
        else if (tokens.AfterNext.Kind == TokenKind.End && IsFigure(first.Text))
        {
            named = new(first.Text, Formula());
            if (comment.Length > 0)
                labels.TryAdd(first.Text, comment);
        }
        else if (steps.ContainsKey(UnnamedObjective))
        {
            throw tokens.Error(first.Start, $"the objective needs a name, as in '{keyword.Text} Total = …'.");
        }
        else
        {
            named = Define(UnnamedObjective, Formula());
        }

        objective = (named, keyword.Text.StartsWith("min", StringComparison.Ordinal), tape.Line);
    }

    private bool IsFigure(string name) =>
        steps.ContainsKey(name) && !parameters.Exists(each => each.Name == name) && !decisions.Exists(each => each.Name == name);

    private int Formula() => new ExpressionParser(tokens, tape, steps, "is not defined above this line").Formula();

    private string NewName()
    {
        Token name = tokens.Next;
        if (name.Kind != TokenKind.Name)
            throw tokens.Unexpected("a name");
        if (name.Text is "from" or "to" || Openers.Contains(name.Text) || ExpressionParser.IsReserved(name.Text))
            throw tokens.Error(name.Start, $"{name} is a keyword or a function, so it cannot be a name.");
        if (definedOn.TryGetValue(name.Text, out int earlier))
            throw tokens.Error(name.Start, $"{name} is already defined on line {earlier}.");
        return tokens.Take().Text;
    }

    private NamedStep Define(string name, int step)
    {
        (steps[name], definedOn[name]) = (tape.Require(step), tape.Line);
        if (comment.Length > 0)
            labels[name] = comment;
        names.Add(new(name, step));
        return names[^1];
    }
}
