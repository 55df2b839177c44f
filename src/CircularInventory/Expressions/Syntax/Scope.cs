namespace CircularInventory.Expressions;

/// <summary>The names that a formula may use. A word is a function only before a bracket, so it may name a value as well.</summary>
/// <param name="unknown">What to say of any other name, such as "is not defined above this line".</param>
internal sealed class Scope(string unknown)
{
    /// <summary>The formula of each name.</summary>
    public Dictionary<string, int> Values { get; } = [];

    public Dictionary<string, StatedFunction> Functions { get; } = [];

    /// <summary>The arguments and variables around the place that is being read. Each hides an outer name that is the same.</summary>
    public List<string> Locals { get; } = [];

    /// <summary>The name that is fewest letters away. A difference in letter case alone counts for least.</summary>
    public static string? Nearest(string name, IEnumerable<string> known) =>
        known.MinBy(other => (EditDistance.Between(name.ToUpperInvariant(), other.ToUpperInvariant()), EditDistance.Between(name, other)));

    public Syntax? ValueOf(string name)
    {
        if (Locals.LastIndexOf(name) is >= 0 and int local)
            return new LocalSyntax(local);
        return Values.TryGetValue(name, out int formula) ? new NameSyntax(formula) : null;
    }

    /// <summary>What to say of a name that has no value, given the token after it and the functions of the language.</summary>
    public string Fault(Token name, Token next, IEnumerable<string> builtIn)
    {
        string[] functions = [.. builtIn.Union(Functions.Keys)];
        if (next.Text == "(")
            return $"{name} is not a function. {AdviceOnFunction(name.Text, functions)}";

        string advice = name.Text switch
        {
            "if" => $" Write a choice as {ExpressionParser.IfExample}.",
            "e" when next.Text == "^" => " Write a power of e as exp(…).",
            "pi" or "π" => " The circle's number is 3.141592653589793.",
            _ when name.Text.ToUpperInvariant() is "INF" or "INFINITY" => " A limit must be finite: write a large number, such as 1e6.",
            _ when functions.Contains(name.Text) => $" The function of that name needs brackets, as in {name.Text}(…).",
            _ => Nearest(name.Text, Locals.Concat(Values.Keys)) is { } nearest ? $" The nearest name is '{nearest}'." : "",
        };
        return $"{name} {unknown}.{advice}";
    }

    private static string AdviceOnFunction(string typed, string[] functions)
    {
        string name = typed.ToLowerInvariant();
        if (name is "pow" or "power")
            return "Write a power with ^, as in x^2.";

        string nearest = name == "log" ? "ln" : Nearest(typed, functions)!;
        bool isNear = name == "log" || EditDistance.Between(name, nearest.ToLowerInvariant()) <= nearest.Length / 2;
        return isNear ? $"The nearest is '{nearest}'." : $"The functions are {string.Join(", ", functions)}.";
    }
}
