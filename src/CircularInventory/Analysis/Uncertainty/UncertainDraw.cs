using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>One scenario of an uncertainty run.</summary>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed class UncertainDraw<TModel, TResult>
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    // A smaller regret, as a share of the objective, is the rounding between two searches for one policy.
    private const double SamePolicy = 1e-13;

    private UncertainDraw(double[] values, TModel? model, Outcome<TResult> best, Outcome<TResult> kept)
    {
        (Values, Model, Best) = (values, model, best);
        if (!kept.IsSolved)
        {
            FixedError = kept.Error;
            return;
        }

        ModelSchema<TModel, TResult> schema = model!.Schema;
        FixedObjective = kept.NumberOf(schema.Objective);
        FixedBreaksLimits = kept.Result.Warnings.Any(warning => warning.Code == WarningCode.OutsideLimits);
        double? regret = schema.Minimizes
            ? FixedObjective - best.NumberOf(schema.Objective)
            : best.NumberOf(schema.Objective) - FixedObjective;
        Regret = regret is { } gap && Math.Abs(gap) <= SamePolicy * Math.Abs(FixedObjective.GetValueOrDefault()) ? 0 : regret;
    }

    /// <summary>The values that were drawn, in the order of the run's parameters.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The model with those values, or null if they make a curve undefined.</summary>
    public TModel? Model { get; }

    /// <summary>The best policy for this scenario.</summary>
    public Outcome<TResult> Best { get; }

    /// <summary>The profit or cost of the fixed policy in this scenario, or null if it cannot be carried out here.</summary>
    public double? FixedObjective { get; }

    /// <summary>Why the fixed policy cannot be carried out here, or null if it can.</summary>
    [JsonIgnore]
    public Exception? FixedError { get; }

    /// <summary>The message of <see cref="FixedError"/>, which stands for it in JSON, or null if there is none.</summary>
    public string? FixedReason => FixedError?.Message;

    /// <summary>Whether the fixed policy breaks a limit, cap or service target here. It is priced all the same.</summary>
    public bool FixedBreaksLimits { get; }

    /// <summary>
    /// How much worse the fixed policy does than the best. Breaking a limit can make this negative. Null if either is missing.
    /// </summary>
    public double? Regret { get; }

    /// <summary>Solves a drawn model, and prices the fixed policy in it.</summary>
    internal static UncertainDraw<TModel, TResult> Of(
        double[] values,
        Outcome<TModel> drawn,
        IResult policy,
        CancellationToken cancellationToken
    )
    {
        if (!drawn.IsSolved)
            return new(values, null, new(null, drawn.Error), new(null, drawn.Error));
        var best = Outcome<TResult>.Of(drawn.Result, model => model.Solve(cancellationToken));
        return new(values, drawn.Result, best, Outcome<TResult>.Of(drawn.Result, model => model.Schema.KeepPolicy(model, policy)));
    }
}
