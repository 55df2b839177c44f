using CircularInventory.Formulas;

namespace CircularInventory.Reporting.Wording;

/// <summary>The names of one model in words. A name that its user chose stays as typed, since h and H may be two things.</summary>
internal sealed class Vocabulary
{
    private readonly Func<string, bool> isProperty;
    private readonly HashSet<string> names;
    private readonly HashSet<string> settings;

    private Vocabulary(Func<string, bool> isProperty, IEnumerable<string> names, IEnumerable<string> settings)
    {
        this.isProperty = isProperty;
        this.names = [.. names];
        this.settings = [.. settings];
    }

    // What a user's own model calls its names.
    private IReadOnlyDictionary<string, string>? Comments { get; init; }

    /// <summary>For text that belongs to no one model: whatever is shaped like a property path is taken for one.</summary>
    public static Vocabulary General { get; } = new(_ => true, [], []);

    public static Vocabulary Of<TModel, TResult>(ModelSchema<TModel, TResult> schema)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        HashSet<string> properties = [.. typeof(TModel).GetProperties().Concat(typeof(TResult).GetProperties()).Select(each => each.Name)];
        var choices = schema.Inputs.Where(input => input.ValueType.IsEnum || input.ValueType == typeof(bool)).ToList();
        var options = choices.Where(input => input.ValueType.IsEnum).SelectMany(input => Enum.GetNames(input.ValueType));
        return new(
            properties.Contains,
            schema.Inputs.Select(input => input.Name).Concat(schema.Figures.Select(figure => figure.Name)),
            choices.Select(input => input.Name).Concat(options)
        )
        {
            Comments = (schema.Example as FormulaModel)?.Labels,
        };
    }

    /// <summary>Whether the library, and not its user, chose a name.</summary>
    public bool IsBuiltIn(string name) => Labels.IsPath(name) && isProperty(name.Split('.', '[')[0]);

    /// <summary>Whether a name is that of an input or a figure.</summary>
    public bool Has(string name) => names.Contains(name);

    /// <summary>Whether a name is that of a setting, or of one of its options.</summary>
    public bool IsSetting(string name) => settings.Contains(name);

    /// <summary>A name for a heading, a row or an axis.</summary>
    public string Label(string name) => Commented(name) ?? (IsBuiltIn(name) ? Labels.Words(name) : name);

    /// <summary>A name for the middle of a sentence.</summary>
    public string InSentence(string name) => Commented(name) ?? (IsBuiltIn(name) ? Labels.Words(name).ToLowerInvariant() : name);

    // The name stays beside its label, since the equations and the warnings use it.
    private string? Commented(string name) => Comments?.GetValueOrDefault(name) is { } comment ? $"{comment} ({name})" : null;
}
