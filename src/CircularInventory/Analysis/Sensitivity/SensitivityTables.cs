using System.Globalization;

namespace CircularInventory.Analysis;

/// <summary>The one-at-a-time sensitivity table that papers print.</summary>
public static class SensitivityTables
{
    private static readonly double[] UsualChanges = [-0.5, -0.25, 0.25, 0.5];

    /// <summary>
    /// Changes each parameter in turn by −50, −25, +25 and +50 % and solves again. The first row is the base case. Each other row has
    /// the changed value, the best policy's figures and their changes in percent, or else the reason why there is no answer.
    /// </summary>
    /// <param name="model">The base case.</param>
    /// <param name="parameters">
    /// The parameters' names, or null for all but those that a percentage cannot move (0, infinite or unset) and limits that you left
    /// at their defaults.
    /// </param>
    /// <param name="figures">The figures' names, or null for the decisions, the objective and the choice.</param>
    /// <param name="changes">The changes as shares of the value, such as <c>[-0.1, 0.1]</c>, or null for the usual four.</param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <param name="threads">The most threads to use, or null for one a core.</param>
    /// <exception cref="InvalidModelException">The base case, a name or a change is wrong, or a named parameter cannot move.</exception>
    /// <exception cref="NoSolutionException">The base case has no answer.</exception>
    public static ResultTable SensitivityTable<TModel, TResult>(
        this IModel<TModel, TResult> model,
        IEnumerable<string>? parameters = null,
        IEnumerable<string>? figures = null,
        IEnumerable<double>? changes = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default,
        int? threads = null
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        var basis = (TModel)model;
        Figure<TResult>[] shown = model.Schema.Pick([.. figures ?? []]);
        List<Parameter<TModel>> varied = [.. parameters?.Select(name => model.GetParameter(name)) ?? Movable(model.Schema.Inputs, basis)];
        IReadOnlyList<double> shares = Batch.Limited(changes ?? UsualChanges, nameof(changes));
        Validate(basis, varied, shares);

        var baseCase = new Outcome<TResult>(model.Solve(cancellationToken), null);
        TableRow[] rows = Workers.Map(varied.Count * shares.Count, Row, threads, progress, cancellationToken);
        return new(
            ["Parameter", "Change %", "Value", .. shown.NamesWithChanges()],
            rows.Prepend(TableRow.Of(["Base case", null, null, .. shown.CellsWithChanges(baseCase, baseCase)], baseCase))
        );

        TableRow Row(int index)
        {
            Parameter<TModel> parameter = varied[index / shares.Count];
            double share = shares[index % shares.Count];
            double value = AsTyped(parameter.GetValue(basis)!.Value * (1 + share));
            var outcome = Outcome<TResult>.Of(value, moved => parameter.WithValue(basis, moved).Solve(cancellationToken));
            object?[] cells = [parameter.Name, AsTyped(100 * share), value, .. shown.CellsWithChanges(baseCase, outcome)];
            return TableRow.Of(cells, outcome).ComparedWith(baseCase.Result);
        }
    }

    // So 10 % more than 200 is 220, and not 220.00000000000003.
    private static double AsTyped(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static IEnumerable<Parameter<TModel>> Movable<TModel>(IEnumerable<ModelInput<TModel>> inputs, TModel model) =>
        inputs
            .Where(input => !input.IsRule || !Equals(input.GetValue(model), input.DefaultValue))
            .SelectMany(input => input.ParametersOf(model))
            .Where(parameter => CanMove(parameter.GetValue(model)));

    private static bool CanMove(double? value) => value is { } known && known != 0 && !double.IsInfinity(known);

    private static void Validate<TModel>(TModel model, List<Parameter<TModel>> parameters, IReadOnlyList<double> changes)
    {
        var check = default(InputCheck);
        foreach (Parameter<TModel> stuck in parameters.Where(parameter => !CanMove(parameter.GetValue(model))))
            check.Add(stuck.Name, $"{stuck.Name} is 0, infinite or unset, so a percentage cannot move it. Sweep it instead.");
        if (changes.Count == 0)
            check.Add(nameof(changes), "changes is empty, but must hold at least one share.");
        foreach (double change in changes.Where(change => change is not (>= -1 and <= InputCheck.Largest)).Take(1))
            check.Fail(nameof(changes), change, "a finite share of −1 or more (write −25 % as -0.25)");
        check.Count((long)parameters.Count * changes.Count, 0, Batch.MostItems, "The number of rows");
        check.ThrowIfFailed();
    }
}
