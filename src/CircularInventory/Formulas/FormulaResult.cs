using System.Text.Json.Serialization;

namespace CircularInventory.Formulas;

/// <summary>A policy of a <see cref="FormulaModel"/>, with the value of every name in the model.</summary>
[JsonConverter(typeof(FormulaResultJsonConverter))]
public sealed record FormulaResult : IResult
{
    internal FormulaResult(
        double objective,
        double bound,
        bool isCertified,
        KeyValuePair<string, double>[] values,
        string[] bindingLimits,
        ValueList<ModelWarning> warnings
    )
    {
        (Objective, Bound, IsCertified, Warnings) = (objective, bound, isCertified, warnings);
        Values = new ValueList<KeyValuePair<string, double>>(values);
        BindingLimits = new ValueList<string>(bindingLimits);
    }

    /// <summary>The value that is maximised or minimised.</summary>
    public double Objective { get; }

    /// <summary>
    /// No allowed policy does better than this: an upper bound when maximising, and a lower one when minimising. It is infinite when
    /// nothing is proven, as after <c>Evaluate</c>.
    /// </summary>
    public double Bound { get; }

    /// <summary>
    /// Whether this policy is proven best: <see cref="Bound"/> is within the model's <see cref="SearchOptions.Gap"/> of
    /// <see cref="Objective"/>, which is 1e-8 of it by default. Where the objective's terms all but cancel, rounding may widen that to
    /// 1e-6, which for an objective of 0 is absolute.
    /// </summary>
    public bool IsCertified { get; }

    /// <summary>Every parameter, decision and figure, in the order of the model's lines.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Values { get; }

    /// <summary>The limits and then the requirements that this policy lies on, such as <c>x &lt;= 1</c> and <c>D &lt;= R</c>.</summary>
    public IReadOnlyList<string> BindingLimits { get; }

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    internal string BindingText => BindingLimits.Count == 0 ? nameof(Limits.None) : string.Join("; ", BindingLimits);

    /// <summary>The value of a parameter, decision or figure.</summary>
    /// <param name="name">Its name, in the model's letter case.</param>
    /// <exception cref="InvalidModelException">The model has no such name. The message offers the nearest.</exception>
    public double this[string name] =>
        Find(name) ?? throw ExactNames.Unknown([.. Values.Select(pair => pair.Key)], name, "a name in this model");

    /// <summary>The values and warnings as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            FormulaSchema.Title,
            [
                .. Values.Select(pair => Row(pair.Key, pair.Value)),
                Row(nameof(BindingLimits), BindingText),
                Row(nameof(Bound), Bound),
                Row(nameof(IsCertified), IsCertified),
            ],
            Warnings
        );

    internal double? Find(string name) => Values.Where(pair => pair.Key == name).Select(pair => (double?)pair.Value).FirstOrDefault();

    private static string[] Row(string name, object value) => [name, Summary.Cell(value), Units.None];
}
