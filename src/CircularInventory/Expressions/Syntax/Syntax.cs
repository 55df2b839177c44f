namespace CircularInventory.Expressions;

/// <summary>A node of a formula's syntax tree. Its names are resolved, and nothing is worked out yet.</summary>
internal abstract record Syntax;

/// <summary>A line and a column of a text, both from 1.</summary>
internal readonly record struct TextPosition(int Line, int Column)
{
    public FormatException Error(string cause) => new(FormattableString.Invariant($"Line {Line}, column {Column}: {cause}"));
}

/// <summary>A formula of a text, and where it starts. Later ones refer to it by its place in the list of all.</summary>
internal readonly record struct StatedFormula(Syntax Root, TextPosition Start);

/// <summary>A function that the text defines. Its depth is how far its body is nested, with the bodies of those that it calls.</summary>
internal sealed record StatedFunction(int Arity, Syntax Body, int Line, int Depth);

internal sealed record NumberSyntax(double Value) : Syntax;

internal sealed record ParameterSyntax(int Index) : Syntax;

/// <summary>A decision, with the formulas of its limits.</summary>
internal sealed record DecisionSyntax(int Index, int From, int To, bool IsWhole) : Syntax;

/// <summary>The name of an earlier formula.</summary>
internal sealed record NameSyntax(int Formula) : Syntax;

/// <summary>An argument of the function that this stands in, or the variable of a sum or an integral, counted from the outside.</summary>
internal sealed record LocalSyntax(int Index) : Syntax;

internal sealed record UnarySyntax(Operation Operation, Syntax Operand) : Syntax;

/// <summary>Operations from left to right, as in a − b + c. It is a list, so that a long sum is no deep tree.</summary>
internal sealed record ChainSyntax(Syntax First, (Operation Operation, Syntax Operand)[] Rest) : Syntax;

/// <summary>A choice on a comparison. Every comparison is a "less than", so that a ≥ b and a &lt; b are known to be opposites.</summary>
internal sealed record IfSyntax(Syntax Lesser, Syntax Greater, Syntax WhenLess, Syntax Otherwise) : Syntax;

internal sealed record PoissonSyntax(Operation Operation, Syntax Count, Syntax Mean) : Syntax;

internal sealed record CallSyntax(StatedFunction Function, Syntax[] Arguments) : Syntax;

internal sealed record SumSyntax(Syntax From, Syntax To, Syntax Term, TextPosition Start) : Syntax;

internal sealed record IntegralSyntax(Syntax From, Syntax To, Syntax Formula, TextPosition Start) : Syntax;
