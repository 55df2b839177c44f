using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>The best policy under each of a series of limits on one figure.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class FrontierResult<TModel, TResult> : IJsonMembers
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private readonly ValueList<ModelWarning> warningsOfLeast;

    internal FrontierResult(
        ModelSchema<TModel, TResult> schema,
        Figure<TResult> against,
        IReadOnlyList<double> limits,
        IReadOnlyList<Outcome<TResult>> outcomes,
        bool isLeastProven
    )
    {
        (Schema, Against, Limits, Outcomes) = (schema, against, limits, outcomes);
        string unproven = $"The last limit is the least {against.Name} that was found, but it is not proven least.";
        warningsOfLeast = CommonWarnings.None.AndIf(!isLeastProven, new(WarningCode.NotCertified, unproven));
        Warnings = [.. warningsOfLeast, .. Proofs.Warnings(outcomes.Select(outcome => outcome.Result))];
        CostsPerUnitSaved = [null, .. outcomes.Zip(outcomes.Skip(1), CostPerUnitSaved)];
    }

    /// <summary>The model's inputs and figures, by name.</summary>
    public ModelSchema<TModel, TResult> Schema { get; }

    /// <summary>The figure that is held down.</summary>
    public Figure<TResult> Against { get; }

    /// <summary>The limits on that figure, from its value at the model's own optimum down to its least.</summary>
    public IReadOnlyList<double> Limits { get; }

    /// <summary>The outcome under each limit.</summary>
    public IReadOnlyList<Outcome<TResult>> Outcomes { get; }

    /// <summary>
    /// At each point, the cost added or the profit lost since the point before, for each unit by which the figure fell. Null at the
    /// first point, and where the figure did not fall or an answer is missing.
    /// </summary>
    public IReadOnlyList<double?> CostsPerUnitSaved { get; }

    /// <summary>Whether some answers, or the figure's least value, are not proven. Each result has warnings of its own.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    (string Name, object? Value)[] IJsonMembers.JsonMembers => ToTable().JsonMembers;

    /// <summary>A row for each limit, with the figure, the objective, the cost of each unit saved, and further figures.</summary>
    /// <param name="figures">The further figures' names. With none, the decisions.</param>
    public ResultTable ToTable(params string[] figures)
    {
        Figure<TResult>[] further = [.. Schema.Pick(figures).Except([Against, Schema.Objective])];
        return new(
            [$"{Against.Name} limit", Against.Name, Schema.Objective.Name, "CostPerUnitSaved", .. further.Select(figure => figure.Name)],
            Outcomes.Select(Row),
            warningsOfLeast
        );

        TableRow Row(Outcome<TResult> at, int i) =>
            TableRow.Of([Limits[i], at.ValueOf(Against), at.ValueOf(Schema.Objective), CostsPerUnitSaved[i], .. at.ValuesOf(further)], at);
    }

    /// <summary>The default table.</summary>
    public override string ToString() => ToTable().ToString();

    private double? CostPerUnitSaved(Outcome<TResult> before, Outcome<TResult> after)
    {
        double? saved = -FigureChoice.Difference(before.NumberOf(Against), after.NumberOf(Against));
        double? rise = FigureChoice.Difference(before.NumberOf(Schema.Objective), after.NumberOf(Schema.Objective));
        return saved > 0 ? (Schema.Minimizes ? rise : 0 - rise) / saved : null;
    }
}
