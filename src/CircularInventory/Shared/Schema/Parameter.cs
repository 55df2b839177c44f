namespace CircularInventory;

/// <summary>One number in a model: a plain input, a curve's coefficient or a field of a quality level.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
public sealed class Parameter<TModel>
{
    private readonly Func<TModel, double?> get;
    private readonly Func<TModel, double, TModel> set;

    internal Parameter(string name, string symbol, string unit, Func<TModel, double?> get, Func<TModel, double, TModel> set) =>
        (Name, Symbol, Unit, this.get, this.set) = (name, symbol, unit, get, set);

    /// <summary>The C# path, such as <c>SetupCost</c>, <c>Demand.Scale</c> or <c>Levels[1].Fee</c>.</summary>
    public string Name { get; }

    /// <summary>The paper's symbol for the input, or empty if the paper has none.</summary>
    public string Symbol { get; }

    /// <summary>The unit, such as <c>money/unit</c>, or empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>The value in a model, or null for an optional input that is not set.</summary>
    /// <param name="model">A model with the same curve kinds and levels as the one that listed this parameter.</param>
    public double? GetValue(TModel model) => get(model);

    /// <summary>A copy of a model with this parameter changed.</summary>
    /// <param name="model">A model with the same curve kinds and levels as the one that listed this parameter.</param>
    /// <param name="value">The new value.</param>
    /// <exception cref="InvalidModelException">The value makes a curve undefined.</exception>
    public TModel WithValue(TModel model, double value) => set(model, value);

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
