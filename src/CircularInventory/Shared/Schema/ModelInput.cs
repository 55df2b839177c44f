namespace CircularInventory;

/// <summary>One input of a model as a whole: a number, a curve, a list of levels or a setting.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
public sealed class ModelInput<TModel>
{
    private readonly Func<TModel, object?> get;
    private readonly Func<TModel, object?, TModel> set;

    internal ModelInput(
        string name,
        string symbol,
        string unit,
        Type valueType,
        Func<TModel, object?> get,
        Func<TModel, object?, TModel> set
    ) => (Name, Symbol, Unit, ValueType, this.get, this.set) = (name, symbol, unit, valueType, get, set);

    /// <summary>The C# path, such as <c>Demand</c> or <c>Lots.Minimum</c>.</summary>
    public string Name { get; }

    /// <summary>The paper's symbol, or empty if the paper has none.</summary>
    public string Symbol { get; }

    /// <summary>The unit, such as <c>money/unit</c>, or empty for a pure number or a setting.</summary>
    public string Unit { get; }

    /// <summary>The property's type.</summary>
    public Type ValueType { get; }

    /// <summary>Whether every model must state this input.</summary>
    public bool IsRequired { get; private set; } = true;

    /// <summary>The value of an optional input when it is not stated.</summary>
    public object? DefaultValue { get; private set; }

    internal Func<TModel, IEnumerable<Parameter<TModel>>> ParametersOf { get; init; } = _ => [];

    /// <summary>Whether this is a rule that the user sets, such as a pack size or a target, rather than a fact to estimate.</summary>
    internal bool IsRule { get; private set; }

    /// <summary>The value in a model.</summary>
    /// <param name="model">The model.</param>
    public object? GetValue(TModel model) => get(model);

    /// <summary>A copy of a model with this input changed.</summary>
    /// <param name="model">The model.</param>
    /// <param name="value">A value of <see cref="ValueType"/>.</param>
    /// <exception cref="InvalidModelException">The value has another type.</exception>
    public TModel WithValue(TModel model, object? value) => set(model, value);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal ModelInput<TModel> Rule(object? defaultValue)
    {
        IsRule = true;
        return Optional(defaultValue);
    }

    internal ModelInput<TModel> Optional(object? defaultValue)
    {
        (IsRequired, DefaultValue) = (false, defaultValue);
        return this;
    }
}
