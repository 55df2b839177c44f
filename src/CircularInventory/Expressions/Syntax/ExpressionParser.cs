namespace CircularInventory.Expressions;

/// <summary>Reads a formula into a syntax tree, by recursive descent.</summary>
internal sealed class ExpressionParser(Tokens tokens, Scope scope)
{
    /// <summary>Brackets, signs, powers and calls within each other. It keeps every recursion over a tree shallow.</summary>
    public const int DeepestNesting = 100;

    public const string IfExample = "if(Q >= 500, a, b)";

    // A sum is written out in additions.
    private static readonly Dictionary<string, Operation> BuiltIn = new()
    {
        ["exp"] = Operation.Exp,
        ["ln"] = Operation.Ln,
        ["sqrt"] = Operation.Sqrt,
        ["abs"] = Operation.Abs,
        ["min"] = Operation.Min,
        ["max"] = Operation.Max,
        ["if"] = Operation.If,
        ["floor"] = Operation.Floor,
        ["ceil"] = Operation.Ceil,
        ["sin"] = Operation.Sin,
        ["cos"] = Operation.Cos,
        ["normcdf"] = Operation.NormalCdf,
        ["normpdf"] = Operation.NormalPdf,
        ["normloss"] = Operation.NormalLoss,
        ["norminv"] = Operation.NormalQuantile,
        ["poissoncdf"] = Operation.PoissonCdf,
        ["poissonloss"] = Operation.PoissonLoss,
        ["sum"] = Operation.Add,
        ["integral"] = Operation.Integral,
    };

    private int depth;
    private int deepest;
    private string? defining;

    /// <summary>Why a function of the language is refused, or null if it is not.</summary>
    public Func<string, string?>? Refusal { get; init; }

    /// <summary>Reads as far as the formula goes.</summary>
    public StatedFormula Formula()
    {
        TextPosition start = tokens.PositionOf(tokens.Next.Start);
        return new(Sum(), start);
    }

    /// <summary>Reads the definition of a function, from the bracket after its name.</summary>
    public StatedFunction Function(Token name)
    {
        tokens.Expect("(");
        do
        {
            if (tokens.Next.Kind != TokenKind.Name || scope.Locals.Contains(tokens.Next.Text))
                throw tokens.Unexpected("a new name for an argument, as in D(t) = a + b*t");
            scope.Locals.Add(tokens.Take().Text);
        } while (tokens.TryTake(","));

        tokens.Expect(")");
        tokens.Expect("=");
        defining = name.Text;
        var function = new StatedFunction(scope.Locals.Count, Sum(), tokens.PositionOf(name.Start).Line, deepest);
        scope.Locals.Clear();
        return function;
    }

    private static Syntax Chain(Syntax first, List<(Operation, Syntax)> rest) =>
        rest.Count == 0 ? first : new ChainSyntax(first, [.. rest]);

    private Syntax Sum()
    {
        Syntax first = Product();
        List<(Operation, Syntax)> rest = [];
        while (tokens.Next.Text is "+" or "-")
            rest.Add((tokens.Take().Text == "+" ? Operation.Add : Operation.Subtract, Product()));
        return Chain(first, rest);
    }

    private Syntax Product()
    {
        Syntax first = Signed();
        List<(Operation, Syntax)> rest = [];
        while (tokens.Next.Text is "*" or "/")
            rest.Add((tokens.Take().Text == "*" ? Operation.Multiply : Operation.Divide, Signed()));
        return Chain(first, rest);
    }

    // Every recursion passes through here.
    private Syntax Signed()
    {
        Reach(depth++, tokens.Next);
        Syntax result;
        if (tokens.TryTake("-"))
            result = new UnarySyntax(Operation.Negate, Signed());
        else
            result = tokens.TryTake("+") ? Signed() : Power();
        depth--;
        return result;
    }

    private void Reach(int level, Token place)
    {
        deepest = Math.Max(deepest, level);
        if (level > DeepestNesting)
            throw tokens.Error(place.Start, $"the formula is nested more than {DeepestNesting} deep. Give its parts names.");
    }

    private Syntax Power()
    {
        Syntax result = Operand();
        return tokens.TryTake("^") ? Chain(result, [(Operation.Power, Signed())]) : result;
    }

    private Syntax Operand()
    {
        if (tokens.Next.Kind == TokenKind.Number)
            return new NumberSyntax(tokens.ValueOf(tokens.Take()));
        if (tokens.Next.Kind == TokenKind.Name)
            return Named(tokens.Take());
        if (!tokens.TryTake("("))
            throw tokens.Unexpected("a number, a name or '('");
        return Closed(Sum());
    }

    private Syntax Named(Token name)
    {
        if (tokens.Next.Text == "(")
        {
            if (name.Text == defining)
                throw tokens.Error(name.Start, $"{name} calls itself, but a function may use only those above it.");
            if (scope.Functions.TryGetValue(name.Text, out StatedFunction? stated))
                return Call(name, stated);
            if (BuiltIn.TryGetValue(name.Text, out Operation operation))
                return Call(name, operation);
        }

        return scope.ValueOf(name.Text) ?? throw tokens.Error(name.Start, scope.Fault(name, tokens.Next, BuiltIn.Keys));
    }

    private CallSyntax Call(Token name, StatedFunction function)
    {
        tokens.Expect("(");
        Reach(depth + function.Depth, name);
        Syntax[] arguments = Arguments();
        if (arguments.Length == function.Arity)
            return new(function, arguments);

        string wanted = function.Arity == 1 ? "one argument" : $"{function.Arity} arguments";
        throw tokens.Error(name.Start, $"{name} takes {wanted}, as line {function.Line} defines it, but has {arguments.Length} here.");
    }

    private Syntax Call(Token name, Operation function)
    {
        if (Refusal?.Invoke(name.Text) is { } reason)
            throw tokens.Error(name.Start, $"{name} {reason}");

        tokens.Expect("(");
        switch (function)
        {
            case Operation.If:
                return Closed(Branches());
            case Operation.Add or Operation.Integral:
                return Closed(OverRange(name, isSum: function == Operation.Add));
            case Operation.Min or Operation.Max:
                return Arguments() is [var first, .. { Length: > 0 } others]
                    ? Chain(first, [.. others.Select(other => (function, other))])
                    : throw tokens.Error(name.Start, $"{name} takes two or more arguments.");
            case Operation.PoissonCdf or Operation.PoissonLoss:
                return Arguments() is [var count, var mean]
                    ? new PoissonSyntax(function, count, mean)
                    : throw tokens.Error(name.Start, $"{name} takes a count and a mean, as in {name.Text}(S, 7.3).");
            default:
                Syntax operand = Sum();
                return tokens.Next.Text == ","
                    ? throw tokens.Error(tokens.Next.Start, $"{name} takes one argument. Write numbers with a decimal point.")
                    : Closed(new UnarySyntax(function, operand));
        }
    }

    private IfSyntax Branches()
    {
        const string Advice = $"'if' takes one comparison and two values, as in {IfExample}, and may hold another.";
        Syntax left = Sum();
        Token comparison = tokens.Next;
        if (comparison.Text is not ("<" or "<=" or ">" or ">="))
            throw tokens.Error(comparison.Start, $"expected '<', '<=', '>' or '>=', but found {comparison}. Write {IfExample}.");

        tokens.Take();
        var (right, whenTrue, whenFalse) = (Sum(), AfterComma(Advice), AfterComma(Advice));
        var (lesser, greater) = comparison.Text is "<" or ">=" ? (left, right) : (right, left);
        return comparison.Text is "<" or ">" ? new(lesser, greater, whenTrue, whenFalse) : new(lesser, greater, whenFalse, whenTrue);
    }

    private Syntax OverRange(Token name, bool isSum)
    {
        string example = isSum ? "sum(i, 1, n, 1/i)" : "integral(t, 0, T, exp(t))";
        string advice = $"{name} takes a variable, its two limits and a formula, as in {example}.";
        if (tokens.Next.Kind != TokenKind.Name || tokens.AfterNext.Text != ",")
            throw tokens.Error(tokens.Next.Start, advice);

        string variable = tokens.Take().Text;
        var (from, to) = (AfterComma(advice), AfterComma(advice));
        scope.Locals.Add(variable);
        Syntax body = AfterComma(advice);
        scope.Locals.RemoveAt(scope.Locals.Count - 1);
        TextPosition start = tokens.PositionOf(name.Start);
        return isSum ? new SumSyntax(from, to, body, start) : new IntegralSyntax(from, to, body, start);
    }

    private Syntax AfterComma(string advice) =>
        tokens.TryTake(",") ? Sum() : throw tokens.Error(tokens.Next.Start, $"expected ',', but found {tokens.Next}. {advice}");

    private Syntax[] Arguments()
    {
        List<Syntax> arguments = [Sum()];
        bool hasSpacedComma = false;
        int? commaInNumber = null;
        while (tokens.Next.Text == ",")
        {
            bool followsDigit = tokens.Position == tokens.Next.Start && char.IsAsciiDigit(tokens.Since(tokens.Position - 1)[0]);
            Token comma = tokens.Take();
            hasSpacedComma |= tokens.Next.Start > comma.End;
            if (followsDigit && tokens.Next.Kind == TokenKind.Number && tokens.Next.Start == comma.End)
                commaInNumber ??= comma.Start;
            arguments.Add(Sum());
        }

        // min(x, 0,5) would otherwise pass as three arguments.
        if (hasSpacedComma && commaInNumber is { } position)
            throw tokens.Error(position, "this comma may be inside a number. Write a decimal point, or put a space after it.");
        return Closed(arguments.ToArray());
    }

    private T Closed<T>(T inside) => tokens.TryTake(")") ? inside : throw tokens.Unexpected("an operator or ')'");
}
