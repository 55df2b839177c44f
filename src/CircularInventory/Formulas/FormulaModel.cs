using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace CircularInventory.Formulas;

/// <summary>A model of your own, written as lines of text, whose optimum over up to eight decisions is proven.</summary>
/// <remarks>
/// Immutable and safe to share between threads. Names are case-sensitive. Two models are equal when their parameters are, and the
/// rest of their text is the same.
/// </remarks>
[JsonConverter(typeof(FormulaModelJsonConverter))]
public sealed record FormulaModel : IModel<FormulaModel, FormulaResult>
{
    private readonly double[] parameters;

    // Two threads may both make it, and then make equal ones.
    private ModelSchema<FormulaModel, FormulaResult>? schema;

    private FormulaModel(ModelText stated, double[] parameters) => (Stated, this.parameters) = (stated, parameters);

    /// <summary>This model's parameters and its result's figures, by name. Its example is this model.</summary>
    public ModelSchema<FormulaModel, FormulaResult> Schema => schema ??= FormulaSchema.Of(this);

    /// <summary>The comment at the end of a name's line, for each name that has one. A page shows it as that name's label.</summary>
    public IReadOnlyDictionary<string, string> Labels => Stated.Labels;

    /// <summary>
    /// The gap and the effort of every solve, also within an analysis, as in <c>model with { Search = new() { Gap = 1e-4 } }</c>. They are
    /// no part of the model's text, its JSON or its equality.
    /// </summary>
    public SearchOptions Search
    {
        get;
        init => (field, schema) = (value ?? throw new ArgumentNullException(nameof(value)), null);
    } = new();

    internal ModelText Stated { get; }

    private string Canonical => Stated.With(parameters, keepSpelling: false);

    /// <summary>
    /// Reads a model. Each line is <c>name = formula</c>, <c>name(t) = formula</c>, <c>choose name from formula to formula</c> (or
    /// <c>choose whole</c>), <c>maximize name = formula</c> (or <c>minimize</c>) or <c>require formula &lt;= formula</c> (or
    /// <c>&gt;=</c> or <c>=</c>), and <c>#</c> starts a comment. A name for a plain number is a parameter.
    /// </summary>
    /// <param name="text">
    /// Up to 20,000 characters. Formulas have <c>+ - * / ^</c>, <c>exp</c>, <c>ln</c>, <c>sqrt</c>, <c>abs</c>, <c>min</c>,
    /// <c>max</c>, <c>if</c>, <c>floor</c>, <c>ceil</c>, <c>sin</c>, <c>cos</c>, <c>normcdf</c>, <c>normpdf</c>, <c>normloss</c>,
    /// <c>norminv</c>, <c>poissoncdf</c>, <c>poissonloss</c>, <c>integral(t, a, b, formula)</c> and <c>sum(i, a, b, formula)</c>. A line
    /// that ends in an operator, a comma or an open bracket goes on in the next. Numbers have a decimal point in every locale.
    /// </param>
    /// <exception cref="FormatException">The text is not a model. The message gives the line, the column and the cause.</exception>
    public static FormulaModel Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        ModelText stated = ModelParser.Parse(text);
        return new(stated, [.. stated.Parameters.Select(parameter => parameter.Value)]);
    }

    /// <summary>A copy of this model with another number for one parameter.</summary>
    /// <param name="parameter">The parameter's name.</param>
    /// <param name="value">A finite number.</param>
    /// <exception cref="InvalidModelException">There is no such parameter, or the number is not finite.</exception>
    public FormulaModel With(string parameter, double value)
    {
        int index = IndexOf(parameter);
        if (!double.IsFinite(value))
            throw new InvalidModelException(parameter, $"{parameter} is {Text.Exact(value)}, but must be a finite number.");

        double[] changed = [.. parameters];
        changed[index] = value + 0.0;
        return new(Stated, changed) { Search = Search };
    }

    /// <summary>Each decision with its limits under the present parameters, in the order of the model's lines.</summary>
    /// <exception cref="InvalidModelException">The limits of a decision are not finite, or have no value between them.</exception>
    public IReadOnlyList<(string Name, double From, double To, bool IsWhole)> GetDecisions() =>
        [.. Stated.Decisions.Zip(ToProblem().Limits, (decision, limits) => (decision.Name, limits.Lower, limits.Upper, decision.IsWhole))];

    /// <summary>Finds the best allowed decisions, and proves that no others do better.</summary>
    /// <exception cref="InvalidModelException">The limits of a decision are not finite, or have no value between them.</exception>
    /// <exception cref="NoSolutionException">No point is allowed, or the objective has no bound.</exception>
    public FormulaResult Solve() => Solve(CancellationToken.None);

    /// <inheritdoc cref="Solve()"/>
    /// <param name="cancellationToken">Stops the search, which then throws <see cref="OperationCanceledException"/>.</param>
    public FormulaResult Solve(CancellationToken cancellationToken) =>
        FormulaSolver.Solve(ToProblem(), Search.Effort * Budget.Default, Search.Gap, cancellationToken);

    /// <summary>The figures of any policy. One that breaks a limit or a requirement gets a warning.</summary>
    /// <param name="decisions">A value for each decision, in any order, as in <c>Evaluate(("x", 0.5), ("Q", 900))</c>.</param>
    /// <exception cref="InvalidModelException">A decision is missing, unknown, given twice or not finite.</exception>
    /// <exception cref="NoSolutionException">A formula is undefined there.</exception>
    public FormulaResult Evaluate(params IEnumerable<(string Name, double Value)> decisions)
    {
        ArgumentNullException.ThrowIfNull(decisions);
        string[] names = [.. Stated.Decisions.Select(decision => decision.Name)];
        double?[] point = new double?[names.Length];
        var check = default(InputCheck);
        foreach (var (name, value) in decisions)
        {
            int index = ExactNames.IndexOf(names, name, "a decision of this model");
            if (point[index] is not null)
                throw new InvalidModelException(name, $"{name} is given twice, but must have one value.");
            check.Finite(value, name);
            point[index] = value;
        }

        foreach (string missing in names.Where((_, i) => point[i] is null))
            check.Add(missing, $"{missing} is a decision, and needs a value.");
        check.ThrowIfFailed();
        double[] policy = [.. point.Select(value => value!.Value)];
        return FormulaSolver.Evaluate(Problem.Of(Stated, parameters, policy), policy);
    }

    /// <inheritdoc/>
    public bool Equals([NotNullWhen(true)] FormulaModel? other) => other is not null && Canonical == other.Canonical;

    /// <inheritdoc/>
    public override int GetHashCode() => Canonical.GetHashCode(StringComparison.Ordinal);

    /// <summary>The model's text with its present parameters, which <see cref="Parse"/> reads back as an equal model.</summary>
    public override string ToString() => Stated.With(parameters, keepSpelling: true);

    internal Problem ToProblem() => Problem.Of(Stated, parameters);

    /// <summary>This model with another of its names as the objective. It is only for solving: its text is unchanged.</summary>
    internal FormulaModel Minimizing(string name) =>
        new(Stated with { Objective = Stated.Names.Single(named => named.Name == name), Minimizes = true }, parameters)
        {
            Search = Search,
        };

    internal double ValueOf(string parameter) => parameters[IndexOf(parameter)];

    private int IndexOf(string parameter)
    {
        string[] names = [.. Stated.Parameters.Select(each => each.Name)];
        if (names.Contains(parameter) || Stated.Names.All(named => named.Name != parameter))
            return ExactNames.IndexOf(names, parameter, "a parameter of this model");

        throw new InvalidModelException(
            parameter,
            Stated.Decisions.Any(decision => decision.Name == parameter)
                ? $"{parameter} is a decision, not a parameter. Price one value with Evaluate, or fix it by setting its two limits equal."
                : $"{parameter} is worked out by a formula. Only a name for a plain number, such as 0.25 but not 1/4, is a parameter."
        );
    }
}
