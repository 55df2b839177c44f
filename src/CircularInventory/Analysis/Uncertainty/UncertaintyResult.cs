using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>The scenarios of an uncertainty run, and their statistics.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class UncertaintyResult<TModel, TResult> : IJsonMembers
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    internal UncertaintyResult(
        ModelSchema<TModel, TResult> schema,
        string[] parameters,
        IResult fixedPolicy,
        UncertainDraw<TModel, TResult>[] draws,
        IReadOnlyList<ModelWarning> warnings
    )
    {
        (Schema, Parameters, FixedPolicy, Draws) = (schema, parameters.AsReadOnly(), fixedPolicy, draws.AsReadOnly());
        FailureCount = draws.Count(draw => !draw.Best.IsSolved);
        string leftOut = $"The statistics leave out {Text.Count(FailureCount, "draw")} of {Text.Rough(draws.Length)} without an answer.";
        Warnings = new ValueList<ModelWarning>([
            .. warnings,
            .. Proofs.Warnings(draws.Select(draw => draw.Best.Result)).AndIf(FailureCount > 0, new(WarningCode.AnswersLeftOut, leftOut)),
        ]);
    }

    /// <summary>The model's inputs and figures, by name.</summary>
    public ModelSchema<TModel, TResult> Schema { get; }

    /// <summary>The names of the uncertain parameters.</summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>The policy that was kept in every draw.</summary>
    public IResult FixedPolicy { get; }

    /// <summary>Every scenario, solved or not.</summary>
    public IReadOnlyList<UncertainDraw<TModel, TResult>> Draws { get; }

    /// <summary>What to know before using the statistics, such as answers that are unproven or missing. Each sample has them too.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    (string Name, object? Value)[] IJsonMembers.JsonMembers => ToTable().JsonMembers;

    /// <summary>How many draws were invalid or had no answer. The statistics and chances leave them out.</summary>
    public int FailureCount { get; }

    /// <summary>The profit or cost of keeping the fixed policy.</summary>
    public FigureSample FixedObjective =>
        new($"{Schema.Objective.Name} of the fixed policy", Schema.Objective.Unit, Draws.Select(draw => draw.FixedObjective), Warnings);

    /// <summary>How much worse the fixed policy does than each draw's best.</summary>
    public FigureSample Regret => new("Regret of the fixed policy", Schema.Objective.Unit, Draws.Select(draw => draw.Regret), Warnings);

    /// <summary>The chance that each regime or option wins, by its name. Empty for a model that makes no such choice.</summary>
    public IReadOnlyDictionary<string, double> Chances =>
        Draws.FirstOrDefault(draw => draw.Best.IsSolved)?.Best.Result is { } solved && Schema.Choice?.GetValue(solved) is Enum example
            ? Enum.GetNames(example.GetType())
                .ToDictionary(name => name, name => ChanceOf((_, result) => $"{Schema.Choice.GetValue(result)}" == name))
            : [];

    /// <summary>A figure of the best policy, when each draw gets its own best.</summary>
    /// <param name="figure">The figure's name, or null for the objective.</param>
    public FigureSample Optimum(string? figure = null)
    {
        Figure<TResult> chosen = Schema.Number(figure);
        return new(chosen.Name, chosen.Unit, Draws.Select(draw => draw.Best.NumberOf(chosen)), Warnings);
    }

    /// <summary>The share of solved draws in which something holds, such as renting beating selling.</summary>
    /// <param name="condition">Tests a draw's model and its best policy.</param>
    /// <exception cref="NoSolutionException">No draw was solved.</exception>
    public double ChanceOf(Func<TModel, TResult, bool> condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return FailureCount < Draws.Count
            ? (double)Draws.Count(draw => draw.Best.IsSolved && condition(draw.Model!, draw.Best.Result)) / (Draws.Count - FailureCount)
            : throw new NoSolutionException($"No draw was solved. The first failed because: {Draws[0].Best.Error?.Message}");
    }

    /// <summary>
    /// The mean and quantiles of each figure and of the fixed policy, then the chance of each choice and of each kind of failure.
    /// </summary>
    /// <param name="figures">The figures' names. With none, the decisions and the objective.</param>
    public ResultTable ToTable(params string[] figures)
    {
        IEnumerable<FigureSample> samples =
        [
            .. Schema.Pick(figures).Where(figure => figure.IsNumber).Select(figure => Optimum(figure.Name)),
            FixedObjective,
            Regret,
        ];
        int solved = Draws.Count - FailureCount;
        return new(
            ["Figure", "Draws", "Mean", "5%", "50%", "95%"],
            [
                .. samples.Select(s =>
                    s.Values.Count == 0
                        ? new([s.Name, 0, null, null, null, null])
                        : new TableRow([s.Name, s.Values.Count, s.Mean, s.Quantile(0.05), s.Quantile(0.5), s.Quantile(0.95)])
                ),
                .. Chances.Select(chance => new TableRow([$"Chance that {chance.Key} wins", solved, chance.Value, null, null, null])),
                .. Share("Chance of no answer", draw => draw.Best.Error?.Message),
                .. Share("Chance that the fixed policy is infeasible", draw => draw.Best.IsSolved ? draw.FixedError?.Message : null),
                .. Share("Chance that the fixed policy breaks a limit", draw =>
                    draw.FixedBreaksLimits ? "It is priced all the same." : null
                ),
            ],
            Warnings
        );

        IEnumerable<TableRow> Share(string name, Func<UncertainDraw<TModel, TResult>, string?> reason)
        {
            List<string> reasons = [.. Draws.Select(reason).OfType<string>()];
            if (reasons.Count > 0)
                yield return new([name, Draws.Count, (double)reasons.Count / Draws.Count, null, null, null]) { Reason = reasons[0] };
        }
    }

    /// <summary>The default table.</summary>
    public override string ToString() => ToTable().ToString();
}
