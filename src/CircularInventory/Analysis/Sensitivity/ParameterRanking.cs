using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>Every parameter of a model, ranked by its effect.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class ParameterRanking<TModel, TResult> : IJsonMembers
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private readonly ParameterEffect<TModel, TResult>[] effects;

    internal ParameterRanking(
        ModelSchema<TModel, TResult> schema,
        TResult baseCase,
        double swing,
        ParameterEffect<TModel, TResult>[] effects
    ) => (Schema, BaseCase, Swing, this.effects) = (schema, baseCase, swing, effects);

    /// <summary>The model's inputs and figures, by name.</summary>
    public ModelSchema<TModel, TResult> Schema { get; }

    /// <summary>The best policy of the unchanged model.</summary>
    public TResult BaseCase { get; }

    /// <summary>How far each parameter was moved, as a share of its value.</summary>
    public double Swing { get; }

    /// <summary>Whether some answers are not proven best. Each result has warnings of its own.</summary>
    public IReadOnlyList<ModelWarning> Warnings =>
        Proofs.Warnings(effects.SelectMany(effect => effect.Results).Where(each => each != BaseCase).Append(BaseCase));

    (string Name, object? Value)[] IJsonMembers.JsonMembers => ToTable().JsonMembers;

    /// <summary>Every parameter's effect, from the one that moves a figure most to the one that moves it least.</summary>
    /// <param name="figure">The figure's name, such as <c>OrderQuantity</c>, or null for the objective.</param>
    public IReadOnlyList<ParameterEffect<TModel, TResult>> Effects(string? figure = null) =>
        [.. effects.OrderByDescending(effect => effect.Range(figure))];

    /// <summary>
    /// A row for each parameter: a figure at both ends of the swing, its elasticity, and those of the objective and the decisions.
    /// </summary>
    /// <param name="figure">The figure to rank by, or null for the objective.</param>
    public ResultTable ToTable(string? figure = null)
    {
        Figure<TResult> ranked = Schema.Number(figure);
        Figure<TResult>[] elastic = [.. Schema.Pick([]).Where(other => other.IsNumber).Prepend(ranked).Distinct()];
        string percent = Text.Exact(Math.Round(100 * Swing, 10));
        return new(
            [
                "Parameter",
                "Value",
                $"{ranked.Name} at -{percent}%",
                $"{ranked.Name} at +{percent}%",
                .. elastic.Select(f => $"{f.Name} elasticity"),
            ],
            Effects(figure).Select(Row)
        );

        TableRow Row(ParameterEffect<TModel, TResult> effect)
        {
            IEnumerable<object?> elasticities = elastic.Select(each => (object?)effect.Elasticity(each.Name));
            object?[] cells = [effect.Parameter.Name, effect.Value, effect.Low.ValueOf(ranked), effect.High.ValueOf(ranked)];
            return TableRow.Of([.. cells, .. elasticities], effect.Low, effect.High).ComparedWith(BaseCase);
        }
    }

    /// <summary>The default table.</summary>
    public override string ToString() => ToTable().ToString();
}
