using System.Runtime.CompilerServices;

namespace CircularInventory;

/// <summary>What a <see cref="Figure{TResult}"/> says about a result. Later versions may add more.</summary>
public enum FigureRole
{
    /// <summary>Something that the solver decides, such as the order quantity.</summary>
    Decision,

    /// <summary>The profit or cost that is optimised.</summary>
    Objective,

    /// <summary>Which of several alternatives wins.</summary>
    Choice,

    /// <summary>A part that adds to profit.</summary>
    Income,

    /// <summary>A part that adds to cost.</summary>
    Cost,

    /// <summary>Anything else.</summary>
    Detail,
}

/// <summary>One figure of a result, by name.</summary>
/// <typeparam name="TResult">The result's type.</typeparam>
public sealed class Figure<TResult>
{
    private readonly Func<TResult, double?>? number;
    private readonly Func<TResult, object>? other;

    private Figure(string name, string unit, FigureRole role, Func<TResult, double?>? number, Func<TResult, object>? other) =>
        (Name, Unit, Role, this.number, this.other) = (name, unit, role, number, other);

    /// <summary>The property path, such as <c>Profit</c> or <c>InHouse.OrderQuantity</c>.</summary>
    public string Name { get; }

    /// <summary>The unit, such as <c>money/time</c>, or empty for a pure number or text.</summary>
    public string Unit { get; }

    /// <summary>What the figure says about the result.</summary>
    public FigureRole Role { get; }

    /// <summary>Whether the figure is a number. The others are enums, truth values and text.</summary>
    public bool IsNumber => number is not null;

    /// <summary>Whether a sum over products means anything: it does for a rate and a stock, but not for a lot or a share.</summary>
    internal bool IsAdditive =>
        Name is "PoolSize" or "MeanStock" or "UnitsOnRent" || (Unit.Split('/') is [_, Units.Time] && Name != "UpperBound");

    /// <summary>The number in a result, or null if the result has none or the figure is not a number.</summary>
    /// <param name="result">The result.</param>
    public double? GetNumber(TResult result) => number?.Invoke(result);

    /// <summary>The figure in a result: a double, an enum, a truth value, text or null.</summary>
    /// <param name="result">The result.</param>
    public object? GetValue(TResult result) => other is null ? GetNumber(result) : other(result);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static Figure<TResult> Number(
        FigureRole role,
        string unit,
        Func<TResult, double?> get,
        [CallerArgumentExpression(nameof(get))] string lambda = ""
    ) => new(Text.PathOf(lambda), unit, role, get, null);

    internal static Figure<TResult> State(
        FigureRole role,
        Func<TResult, object> get,
        [CallerArgumentExpression(nameof(get))] string lambda = ""
    ) => new(Text.PathOf(lambda), Units.None, role, null, get);

    /// <summary>The same figure, read from a result that holds this one under <paramref name="path"/>.</summary>
    internal Figure<TWhole> Within<TWhole>(string path, Func<TWhole, TResult> part) =>
        new(
            $"{path}.{Name}",
            Unit,
            Role == FigureRole.Objective ? FigureRole.Detail : Role,
            number is null ? null : whole => number(part(whole)),
            other is null ? null : whole => other(part(whole))
        );
}
