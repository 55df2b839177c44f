using System.Runtime.CompilerServices;
using CircularInventory.Curves;

namespace CircularInventory.Schemas;

/// <summary>Builds the entries of a model's input list. Each takes its name from its getter, so the two cannot disagree.</summary>
internal static class Inputs<TModel>
{
    public static ModelInput<TModel> Number(
        string symbol,
        string unit,
        Func<TModel, double> get,
        Func<TModel, double, TModel> set,
        [CallerArgumentExpression(nameof(get))] string lambda = ""
    ) => Compound(symbol, unit, get, set, _ => [new(Text.PathOf(lambda), symbol, unit, model => get(model), set)], lambda);

    /// <summary>A limit or target that is null until it is set.</summary>
    public static ModelInput<TModel> Limit(
        string unit,
        Func<TModel, double?> get,
        Func<TModel, double?, TModel> set,
        [CallerArgumentExpression(nameof(get))] string lambda = ""
    ) =>
        Compound("", unit, get, set, _ => [new(Text.PathOf(lambda), "", unit, get, (model, value) => set(model, value))], lambda)
            .Rule(null);

    public static ModelInput<TModel> Setting<T>(
        T defaultValue,
        Func<TModel, T> get,
        Func<TModel, T, TModel> set,
        [CallerArgumentExpression(nameof(get))] string lambda = ""
    ) => Compound("", Units.None, get, set, _ => [], lambda).Optional(defaultValue);

    public static ModelInput<TModel> Shaped(
        string symbol,
        string unit,
        Func<TModel, Curve> get,
        Func<TModel, Curve, TModel> set,
        [CallerArgumentExpression(nameof(get))] string lambda = ""
    ) => Compound(symbol, unit, get, set, model => Coefficients(get(model), Text.PathOf(lambda), symbol, unit, get, set), lambda);

    public static IEnumerable<ModelInput<TModel>> Lots(Func<TModel, LotRules> get, Func<TModel, LotRules, TModel> set) =>
        [
            Limit(Units.Quantity, m => get(m).Minimum, (m, v) => set(m, get(m) with { Minimum = v }), "m.Lots.Minimum"),
            Limit(Units.Quantity, m => get(m).Maximum, (m, v) => set(m, get(m) with { Maximum = v }), "m.Lots.Maximum"),
            Limit(Units.Quantity, m => get(m).Multiple, (m, v) => set(m, get(m) with { Multiple = v }), "m.Lots.Multiple"),
        ];

    public static ModelInput<TModel> Compound<T>(
        string symbol,
        string unit,
        Func<TModel, T> get,
        Func<TModel, T, TModel> set,
        Func<TModel, IEnumerable<Parameter<TModel>>> parametersOf,
        [CallerArgumentExpression(nameof(get))] string lambda = ""
    )
    {
        string name = Text.PathOf(lambda);
        bool acceptsNull = Nullable.GetUnderlyingType(typeof(T)) is not null;
        return new(name, symbol, unit, typeof(T), model => get(model), (model, value) => set(model, Convert(value)))
        {
            ParametersOf = parametersOf,
        };

        T Convert(object? value) =>
            value is T || (value is null && acceptsNull)
                ? (T)value!
                : throw new InvalidModelException(
                    name,
                    $"{name} takes a {(Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T)).Name}, not {value?.GetType().Name ?? "null"}."
                );
    }

    private static IEnumerable<Parameter<TModel>> Coefficients(
        Curve? listed,
        string input,
        string symbol,
        string unit,
        Func<TModel, Curve> get,
        Func<TModel, Curve, TModel> set
    )
    {
        int count = listed?.Numbers.Length ?? 0;
        for (int i = 0; i < count; i++)
        {
            // The first and last point of a polyline are fixed at 0 and 1.
            if (listed!.Kind == CurveKind.Through && (i == 0 || i == count - 2))
                continue;

            int index = i;
            string coefficient = CurveFamilies.CoefficientName(listed.Kind, index);
            string name = $"{input}.{coefficient}";
            yield return new(
                name,
                symbol,
                UnitOf(coefficient, unit),
                model => NumbersIn(model)[index],
                (model, value) =>
                {
                    double[] numbers = NumbersIn(model).ToArray();
                    numbers[index] = value;
                    return set(model, CurveFamilies.Create(listed.Kind, numbers));
                }
            );

            ReadOnlySpan<double> NumbersIn(TModel model) =>
                get(model) is { } curve && curve.Kind == listed.Kind && curve.Numbers.Length == count
                    ? curve.Numbers
                    : throw new InvalidModelException(
                        name,
                        $"{name} belongs to a curve like {listed}, but this model's {input} is {get(model)}."
                    );
        }
    }

    private static string UnitOf(string coefficient, string curveUnit) =>
        coefficient switch
        {
            "Rate" or "Steepness" => Units.None,
            "Midpoint" or "Pole" => Units.IndexUnit,
            _ => coefficient.EndsWith(".Circularity", StringComparison.Ordinal) ? Units.IndexUnit : curveUnit,
        };
}
