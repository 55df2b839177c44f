using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>What moving one parameter does to the best policy.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed class ParameterEffect<TModel, TResult>
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    // A figure that moves this many times further on one side of a tiny step than on the other, and than the step, has jumped.
    private const double Jump = 100;

    // Dividing by the tiny step blows a decision's last digits up to an elasticity of nearly this size.
    private const double Noise = 1e-6;

    private readonly ModelSchema<TModel, TResult> schema;
    private readonly TResult baseCase;
    private readonly (Outcome<TResult> Below, Outcome<TResult> Above, double Step) near;

    internal ParameterEffect(
        ModelSchema<TModel, TResult> schema,
        Parameter<TModel> parameter,
        double? value,
        TResult baseCase,
        Outcome<TResult> low,
        Outcome<TResult> high,
        (Outcome<TResult> Below, Outcome<TResult> Above, double Step) near
    ) => (this.schema, Parameter, Value, this.baseCase, Low, High, this.near) = (schema, parameter, value, baseCase, low, high, near);

    /// <summary>The parameter.</summary>
    public Parameter<TModel> Parameter { get; }

    /// <summary>
    /// Its value in the base case, or null if it is not set. A percentage cannot move a value that is unset, 0 or infinite.
    /// </summary>
    public double? Value { get; }

    /// <summary>The outcome with the value multiplied by 1 − swing.</summary>
    public Outcome<TResult> Low { get; }

    /// <summary>The outcome with the value multiplied by 1 + swing.</summary>
    public Outcome<TResult> High { get; }

    /// <summary>Every answer that the effect rests on.</summary>
    internal IEnumerable<TResult?> Results => new[] { Low, High, near.Below, near.Above }.Select(outcome => outcome.Result).Distinct();

    /// <summary>
    /// The percent by which a figure changes for each percent that the parameter grows, by a central difference, or a one-sided one
    /// at the edge of what is valid. A whole-unit policy moves in steps, so its difference is taken over the whole swing.
    /// Null where the figure has no relative change, or jumps at this very value.
    /// </summary>
    /// <param name="figure">The figure's name, or null for the objective.</param>
    public double? Elasticity(string? figure = null)
    {
        Figure<TResult> chosen = schema.Number(figure);
        double? basis = chosen.GetNumber(baseCase);
        double? down = -FigureChoice.Change(basis, near.Below.NumberOf(chosen));
        double? up = FigureChoice.Change(basis, near.Above.NumberOf(chosen));
        if ((down, up) is ({ } a, { } b) && Math.Abs(a - b) > Jump * Math.Max(near.Step, Math.Min(Math.Abs(a), Math.Abs(b))))
            return null;

        double? change = (down + up) / 2 ?? down ?? up;
        return change is { } known && !double.IsNaN(known) ? (Math.Abs(known) < Noise * near.Step ? 0 : known / near.Step) : null;
    }

    /// <summary>
    /// The distance between a figure's least and greatest value among the base case and the two moved ones that were solved.
    /// </summary>
    /// <param name="figure">The figure's name, or null for the objective.</param>
    public double Range(string? figure = null)
    {
        Figure<TResult> chosen = schema.Number(figure);
        double?[] values = [chosen.GetNumber(baseCase), Low.NumberOf(chosen), High.NumberOf(chosen)];
        return values.Max() > values.Min() ? (values.Max() - values.Min()).GetValueOrDefault() : 0;
    }
}
