namespace CircularInventory.Expressions;

/// <summary>Reads a formula onto a tape, by recursive descent.</summary>
/// <param name="tokens">The line.</param>
/// <param name="tape">Receives the steps.</param>
/// <param name="names">The step of each name that the formula may use.</param>
/// <param name="unknown">What to say of any other name, such as "is not defined above this line".</param>
internal sealed class ExpressionParser(Tokens tokens, Tape tape, IReadOnlyDictionary<string, int> names, string unknown)
{
    /// <summary>Brackets, signs and powers within each other. It keeps the recursion shallow.</summary>
    public const int DeepestNesting = 100;

    private const string IfExample = "if(Q >= 500, a, b)";

    private static readonly Dictionary<string, Operation> Functions = new()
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
        ["normcdf"] = Operation.NormalCdf,
        ["normpdf"] = Operation.NormalPdf,
        ["normloss"] = Operation.NormalLoss,
    };

    private int depth;

    /// <summary>Why the functions that jump are refused, or null if they are not.</summary>
    public string? JumpRefusal { get; init; }

    /// <summary>Whether a word can only be a function. The others may also be names, as they are in stored models.</summary>
    public static bool IsReserved(string name) => name is "exp" or "ln" or "sqrt" or "abs" or "min" or "max";

    /// <summary>The name that is fewest letters away. A difference in letter case alone counts for least.</summary>
    public static string? Nearest(string name, IEnumerable<string> known) =>
        known.MinBy(other => (EditDistance.Between(name.ToUpperInvariant(), other.ToUpperInvariant()), EditDistance.Between(name, other)));

    /// <summary>Reads as far as the formula goes, and returns the step of its result.</summary>
    public int Formula() => tape.Require(Sum());

    private int Sum()
    {
        int result = Product();
        while (tokens.Next.Text is "+" or "-")
            result = tape.Add(tokens.Take().Text == "+" ? Operation.Add : Operation.Subtract, result, Product());
        return result;
    }

    private int Product()
    {
        int result = Signed();
        while (tokens.Next.Text is "*" or "/")
            result = tape.Add(tokens.Take().Text == "*" ? Operation.Multiply : Operation.Divide, result, Signed());
        return result;
    }

    // Every recursion passes through here.
    private int Signed()
    {
        if (depth++ > DeepestNesting)
            throw tokens.Error(tokens.Next.Start, $"the formula is nested more than {DeepestNesting} deep. Give its parts names.");

        int result;
        if (tokens.TryTake("-"))
            result = tape.Add(Operation.Negate, Signed());
        else
            result = tokens.TryTake("+") ? Signed() : Power();
        depth--;
        return result;
    }

    private int Power()
    {
        int result = Operand();
        return tokens.TryTake("^") ? tape.Add(Operation.Power, result, Signed()) : result;
    }

    private int Operand()
    {
        if (tokens.Next.Kind == TokenKind.Number)
            return tape.Constant(tokens.ValueOf(tokens.Take()));
        if (tokens.Next.Kind == TokenKind.Name)
            return Named(tokens.Take());
        if (!tokens.TryTake("("))
            throw tokens.Unexpected("a number, a name or '('");

        int inside = Sum();
        Close();
        return inside;
    }

    private int Named(Token name)
    {
        if (Functions.TryGetValue(name.Text, out Operation function) && (tokens.Next.Text == "(" || IsReserved(name.Text)))
            return Call(name, function);
        if (names.TryGetValue(name.Text, out int step))
            return step;
        if (tokens.Next.Text == "(")
            throw tokens.Error(name.Start, $"{name} is not a function. {AdviceOnFunction(name.Text)}");
        if (name.Text == "if")
            throw tokens.Error(name.Start, $"{name} {unknown}. Write a choice as {IfExample}.");
        if (name.Text == "e" && tokens.Next.Text == "^")
            throw tokens.Error(name.Start, $"{name} {unknown}. Write a power of e as exp(…).");

        string advice = Nearest(name.Text, names.Keys) is { } nearest ? $" The nearest name is '{nearest}'." : "";
        throw tokens.Error(name.Start, $"{name} {unknown}.{advice}");
    }

    private static string AdviceOnFunction(string typed)
    {
        string name = typed.ToLowerInvariant();
        if (name is "pow" or "power")
            return "Write a power with ^, as in x^2.";

        string all = string.Join(", ", Functions.Keys);
        string nearest = name == "log" ? "ln" : Nearest(name, Functions.Keys)!;
        bool isNear = name == "log" || EditDistance.Between(name, nearest) <= nearest.Length / 2;
        return isNear ? $"The nearest is '{nearest}', of {all}." : $"The functions are {all}.";
    }

    private int Call(Token name, Operation function)
    {
        if (JumpRefusal is not null && function is Operation.If or Operation.Floor or Operation.Ceil)
            throw tokens.Error(name.Start, $"{name} {JumpRefusal}");

        tokens.Expect("(");
        int result = Sum();
        if (function == Operation.If)
            result = Branches(result);
        else if (function is Operation.Min or Operation.Max)
            result = OtherArguments(name, function, result);
        else if (tokens.Next.Text == ",")
            throw tokens.Error(tokens.Next.Start, $"{name} takes one argument. Write numbers with a decimal point.");
        else
            result = tape.Add(function, result);
        Close();
        return result;
    }

    // Every comparison becomes "less than", so that a >= b and a < b are known to be opposites.
    private int Branches(int left)
    {
        Token comparison = tokens.Next;
        if (comparison.Text is not ("<" or "<=" or ">" or ">="))
            throw tokens.Error(comparison.Start, $"expected '<', '<=', '>' or '>=', but found {comparison}. Write {IfExample}.");

        tokens.Take();
        int right = Sum();
        int condition = comparison.Text is "<" or ">=" ? tape.Add(Operation.Less, left, right) : tape.Add(Operation.Less, right, left);
        int whenTrue = Branch();
        int whenFalse = Branch();
        return comparison.Text is "<" or ">" ? tape.If(condition, whenTrue, whenFalse) : tape.If(condition, whenFalse, whenTrue);
    }

    private int Branch()
    {
        if (tokens.TryTake(","))
            return Sum();
        throw tokens.Error(
            tokens.Next.Start,
            $"expected ',', but found {tokens.Next}. 'if' takes one comparison and two values, as in {IfExample}, and may hold another."
        );
    }

    private int OtherArguments(Token name, Operation function, int result)
    {
        if (tokens.Next.Text == ")")
            throw tokens.Error(name.Start, $"{name} takes two or more arguments.");

        bool hasSpacedComma = false;
        int? commaInNumber = null;
        while (tokens.Next.Text == ",")
        {
            bool followsDigit = tokens.Position == tokens.Next.Start && char.IsAsciiDigit(tokens.Since(tokens.Position - 1)[0]);
            Token comma = tokens.Take();
            hasSpacedComma |= tokens.Next.Start > comma.End;
            if (followsDigit && tokens.Next.Kind == TokenKind.Number && tokens.Next.Start == comma.End)
                commaInNumber ??= comma.Start;
            result = tape.Add(function, result, Sum());
        }

        // min(x, 0,5) would otherwise pass as three arguments.
        if (hasSpacedComma && commaInNumber is { } position)
            throw tokens.Error(position, "this comma may be inside a number. Write a decimal point, or put a space after it.");
        return result;
    }

    private void Close()
    {
        if (!tokens.TryTake(")"))
            throw tokens.Unexpected("an operator or ')'");
    }
}
