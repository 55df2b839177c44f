using System.Reflection;

namespace CircularInventory.Reporting.Tests;

/// <summary>
/// A model that Reporting has never heard of, with a user's names, no units, and a cost that is minimised: H/Q + h·Q + α. Schemas cannot
/// be made outside the core, so this one is made by reflection.
/// </summary>
internal sealed record OwnModel(IReadOnlyList<(string Name, double Value)> Inputs) : IModel<OwnModel, OwnResult>
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    public static OwnModel Example { get; } = new([("H", 800), ("h", 2), ("α", 7)]);

    public ModelSchema<OwnModel, OwnResult> Schema =>
        Make<ModelSchema<OwnModel, OwnResult>>(
            "My formulas",
            this,
            Inputs.Select((input, i) => Input(input.Name, i)).ToArray(),
            new[]
            {
                Figure("Q", FigureRole.Decision, result => result.Lot),
                Figure("TotalCost", FigureRole.Objective, result => result.Objective),
                Figure("τ_{1}", FigureRole.Detail, result => 1 / result.Lot),
            },
            (OwnModel model, IResult policy) => model.Evaluate(((OwnResult)policy).Lot)
        );

    public OwnResult Solve() => Evaluate(Math.Sqrt(Inputs[0].Value / Inputs[1].Value));

    public OwnResult Solve(CancellationToken cancellationToken) => Solve();

    public OwnResult Evaluate(double lot) => new(lot, Inputs[0].Value / lot + Inputs[1].Value * lot + Inputs[2].Value);

    private static T Make<T>(params object?[] arguments) => (T)Activator.CreateInstance(typeof(T), Hidden, null, arguments, null)!;

    private static Figure<OwnResult> Figure(string name, FigureRole role, Func<OwnResult, double?> get) =>
        Make<Figure<OwnResult>>(name, "", role, get, null);

    private static ModelInput<OwnModel> Input(string name, int index)
    {
        Func<OwnModel, double?> get = model => model.Inputs[index].Value;
        Func<OwnModel, double, OwnModel> set = (model, value) =>
            new([.. model.Inputs.Select((old, i) => i == index ? (name, value) : old)]);
        Func<OwnModel, object?> getAny = model => get(model);
        Func<OwnModel, object?, OwnModel> setAny = (model, value) => set(model, (double)value!);
        Func<OwnModel, IEnumerable<Parameter<OwnModel>>> parameters = _ => [Make<Parameter<OwnModel>>(name, "", "", get, set)];
        var input = Make<ModelInput<OwnModel>>(name, "", "", typeof(double), getAny, setAny);
        input.GetType().GetProperty("ParametersOf", Hidden)!.SetValue(input, parameters);
        return input;
    }
}

internal sealed record OwnResult(double Lot, double Objective) : IResult
{
    public IReadOnlyList<ModelWarning> Warnings => [];
}
