using CircularInventory.Numerics;

namespace CircularInventory.Analysis;

/// <summary>What the analyses share in reading figures from outcomes.</summary>
internal static class FigureChoice
{
    // Two searches for the same policy can differ by this share, above all in a decision at a flat peak.
    private const double SearchError = 1e-7;

    /// <summary>The named figures or, when none is named, the decisions, the objective and the choice.</summary>
    public static Figure<TResult>[] Pick<TModel, TResult>(this ModelSchema<TModel, TResult> schema, string[] names)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult =>
        names is null or []
            ? [.. schema.Figures.Where(figure => figure.Role is FigureRole.Decision or FigureRole.Objective or FigureRole.Choice)]
            : [.. names.Select(schema.GetFigure)];

    /// <summary>The named figure, which must be a number, or the objective for null.</summary>
    public static Figure<TResult> Number<TModel, TResult>(this ModelSchema<TModel, TResult> schema, string? name)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        Figure<TResult> figure = name is null ? schema.Objective : schema.GetFigure(name);
        return figure.IsNumber ? figure : throw new InvalidModelException(name!, $"{name} is not a number.");
    }

    public static double? NumberOf<TResult>(this Outcome<TResult> outcome, Figure<TResult> figure)
        where TResult : class => outcome.IsSolved ? figure.GetNumber(outcome.Result) : null;

    public static object? ValueOf<TResult>(this Outcome<TResult> outcome, Figure<TResult> figure)
        where TResult : class => outcome.IsSolved ? figure.GetValue(outcome.Result) : null;

    public static IEnumerable<object?> ValuesOf<TResult>(this Outcome<TResult> outcome, IEnumerable<Figure<TResult>> figures)
        where TResult : class => figures.Select(figure => outcome.ValueOf(figure));

    /// <summary>The second value less the first, which is 0 where it is only the error of the searches.</summary>
    public static double? Difference(double? from, double? to) => IsNoise(Change(from, to)) ? 0 : to - from;

    /// <summary>The change in percent, which is 0 where it is only the error of the searches.</summary>
    public static double? PercentChange(double? from, double? to) => Change(from, to) is var change && IsNoise(change) ? 0 : 100 * change;

    /// <summary>The change as a share of the base's size, or null where that is undefined.</summary>
    public static double? Change(double? from, double? to)
    {
        if (from is not { } start || to is not { } end)
            return null;
        if (start == end)
            return 0;
        return start != 0 && double.IsFinite(start) ? (end - start) / Math.Abs(start) : null;
    }

    /// <summary>A column for each figure, and after each number one for its change in percent.</summary>
    public static IEnumerable<string> NamesWithChanges<TResult>(this IEnumerable<Figure<TResult>> figures) =>
        figures.SelectMany(figure => figure.IsNumber ? [figure.Name, $"{figure.Name} %"] : new[] { figure.Name });

    /// <summary>An outcome's cells in those columns.</summary>
    public static IEnumerable<object?> CellsWithChanges<TResult>(
        this Figure<TResult>[] figures,
        Outcome<TResult> baseCase,
        Outcome<TResult> outcome
    )
        where TResult : class
    {
        foreach (Figure<TResult> figure in figures)
        {
            // A figure that is 0 on paper can come out as the rounding of its terms, whose size the base case shows.
            bool isRounding = Math.Abs(outcome.NumberOf(figure) / baseCase.NumberOf(figure) ?? 1) is > 0 and < Tolerances.Tie;
            yield return isRounding ? 0.0 : outcome.ValueOf(figure);
            if (figure.IsNumber)
                yield return PercentChange(baseCase.NumberOf(figure), outcome.NumberOf(figure));
        }
    }

    private static bool IsNoise(double? change) => change is > -SearchError and < SearchError;
}
