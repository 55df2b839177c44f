using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>The best policy at each point of a two-way grid.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class GridResult<TModel, TResult> : IJsonMembers
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private readonly Outcome<TResult>[] outcomes;

    internal GridResult(ModelSchema<TModel, TResult> schema, SweepAxis first, SweepAxis second, Outcome<TResult>[] outcomes) =>
        (Schema, First, Second, this.outcomes) = (schema, first, second, outcomes);

    /// <summary>The model's inputs and figures, by name.</summary>
    public ModelSchema<TModel, TResult> Schema { get; }

    /// <summary>The first thing that was varied, and its values.</summary>
    public SweepAxis First { get; }

    /// <summary>The second thing that was varied, and its values.</summary>
    public SweepAxis Second { get; }

    /// <summary>Whether some answers are not proven best. Each result has warnings of its own.</summary>
    public IReadOnlyList<ModelWarning> Warnings => Proofs.Warnings(outcomes.Select(outcome => outcome.Result));

    (string Name, object? Value)[] IJsonMembers.JsonMembers => ToTable().JsonMembers;

    /// <summary>The outcome at one point.</summary>
    /// <param name="first">The position among the first values.</param>
    /// <param name="second">The position among the second values.</param>
    public Outcome<TResult> this[int first, int second]
    {
        get
        {
            var check = default(InputCheck);
            check.Count(first, 0, First.Values.Count - 1);
            check.Count(second, 0, Second.Values.Count - 1);
            check.ThrowIfFailed();
            return outcomes[first * Second.Values.Count + second];
        }
    }

    /// <summary>A row for each point, with each figure and the reason for any failure.</summary>
    /// <param name="figures">The figures' names. With none, the decisions, the objective and the choice.</param>
    public ResultTable ToTable(params string[] figures)
    {
        Figure<TResult>[] shown = [.. Schema.Pick(figures).Where(figure => !First.Fixes(figure) && !Second.Fixes(figure))];
        int width = Second.Values.Count;
        return new(
            [First.Name, Second.Name, .. shown.Select(figure => figure.Name)],
            outcomes.Select((at, i) => TableRow.Of([First.Values[i / width], Second.Values[i % width], .. at.ValuesOf(shown)], at))
        );
    }

    /// <summary>
    /// One figure, with the first values down and the second across. A failed point is blank, and its row gives the first reason.
    /// </summary>
    /// <param name="figure">The figure's name, or null for the objective.</param>
    public ResultTable ToMatrix(string? figure = null)
    {
        Figure<TResult> shown = figure is null ? Schema.Objective : Schema.GetFigure(figure);
        return new(
            [First.Name, .. Second.Values.Select(value => $"{Second.Name} = {Text.Readable(value)}")],
            outcomes
                .Chunk(Second.Values.Count)
                .Select((row, i) => TableRow.Of([First.Values[i], .. row.Select(at => at.ValueOf(shown))], row))
        );
    }

    /// <summary>The default table.</summary>
    public override string ToString() => ToTable().ToString();
}
