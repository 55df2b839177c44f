using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>The best policy at each value of a one-way sweep.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class SweepResult<TModel, TResult> : IJsonMembers
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    internal SweepResult(
        ModelSchema<TModel, TResult> schema,
        SweepAxis axis,
        Outcome<TResult> baseCase,
        IReadOnlyList<Outcome<TResult>> outcomes
    ) => (Schema, Axis, BaseCase, Outcomes) = (schema, axis, baseCase, outcomes);

    /// <summary>The model's inputs and figures, by name.</summary>
    public ModelSchema<TModel, TResult> Schema { get; }

    /// <summary>What was varied, and its values.</summary>
    public SweepAxis Axis { get; }

    /// <summary>The outcome of the unchanged model.</summary>
    public Outcome<TResult> BaseCase { get; }

    /// <summary>The outcome at each value.</summary>
    public IReadOnlyList<Outcome<TResult>> Outcomes { get; }

    /// <summary>Whether some answers are not proven best. Each result has warnings of its own.</summary>
    public IReadOnlyList<ModelWarning> Warnings => Proofs.Warnings(Outcomes.Append(BaseCase).Select(outcome => outcome.Result));

    (string Name, object? Value)[] IJsonMembers.JsonMembers => ToTable().JsonMembers;

    /// <summary>A row for each value, with each figure, its change from the base case in percent, and the reason for any failure.</summary>
    /// <param name="figures">The figures' names. With none, the decisions, the objective and the choice.</param>
    public ResultTable ToTable(params string[] figures)
    {
        Figure<TResult>[] shown = [.. Schema.Pick(figures).Where(figure => !Axis.Fixes(figure))];
        return new([Axis.Name, .. shown.NamesWithChanges()], Axis.Values.Zip(Outcomes, Row));

        TableRow Row(double value, Outcome<TResult> outcome) =>
            TableRow.Of([value, .. shown.CellsWithChanges(BaseCase, outcome)], outcome).ComparedWith(BaseCase.Result);
    }

    /// <summary>The default table.</summary>
    public override string ToString() => ToTable().ToString();
}
