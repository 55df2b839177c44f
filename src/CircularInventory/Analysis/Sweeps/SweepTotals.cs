using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>The totals of a range of products at each value of a sweep, beside today's.</summary>
/// <remarks>
/// All totals are of the same products, so that they can be compared. A product that lacks an answer today, or at a value where
/// another has one, is left out of them all.
/// </remarks>
/// <typeparam name="TModel">The model's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class SweepTotals<TModel, TResult> : IJsonMembers
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private const int MostNamed = 5;

    private readonly ValueList<ModelWarning> warningsOfProducts;

    internal SweepTotals(IReadOnlyList<(string Id, Outcome<SweepResult<TModel, TResult>> Sweep)> all, string[] figures)
    {
        var swept = all.Select(product => product.Sweep.Result).OfType<SweepResult<TModel, TResult>>().ToList();
        if (swept is not [var first, ..])
            throw new NoSolutionException("No product was swept, so there are no totals.");
        if (swept.Exists(sweep => sweep.Axis.Name != first.Axis.Name || !sweep.Axis.Values.SequenceEqual(first.Axis.Values)))
            throw new InvalidModelException("sweeps", "The sweeps must vary the same parameter over the same values.");

        (Schema, Axis) = (first.Schema, first.Axis);
        int[] answered = [.. Enumerable.Range(0, Axis.Values.Count).Where(i => swept.Exists(sweep => sweep.Outcomes[i].IsSolved))];
        var isWhole = all.ToLookup(each => each.Sweep.Result is { BaseCase.IsSolved: true } sweep && IsAnswered(sweep));
        Products = [.. isWhole[true].Select(product => (product.Id, product.Sweep.Result!))];
        if (Products.Count == 0 || answered.Length == 0)
            throw new NoSolutionException("No product has an answer both today and at every value, so there are no totals.");

        Figures = figures is null or [] ? [.. Schema.Figures.Where(IsUsual)] : [.. figures.Select(Named).Distinct()];
        warningsOfProducts = LeftOut([.. isWhole[false].Select(product => product.Id)]);

        bool IsAnswered(SweepResult<TModel, TResult> sweep) => Array.TrueForAll(answered, i => sweep.Outcomes[i].IsSolved);
    }

    /// <summary>The model's inputs and figures, by name.</summary>
    public ModelSchema<TModel, TResult> Schema { get; }

    /// <summary>What was varied, and its values.</summary>
    public SweepAxis Axis { get; }

    /// <summary>The products that the totals are of, each with its own sweep.</summary>
    public IReadOnlyList<(string Id, SweepResult<TModel, TResult> Sweep)> Products { get; }

    /// <summary>The figures that are added up.</summary>
    public IReadOnlyList<Figure<TResult>> Figures { get; }

    /// <summary>Whether some products are left out, or some answers are not proven best. Each result has warnings of its own.</summary>
    public IReadOnlyList<ModelWarning> Warnings =>
        [
            .. warningsOfProducts,
            .. Proofs.Warnings(Products.SelectMany(each => each.Sweep.Outcomes.Append(each.Sweep.BaseCase)).Select(at => at.Result)),
        ];

    (string Name, object? Value)[] IJsonMembers.JsonMembers => ToTable().JsonMembers;

    /// <summary>A figure's total with the products unchanged, or null if one of them has no such figure.</summary>
    /// <param name="figure">The figure's name.</param>
    /// <exception cref="InvalidModelException">There is no such figure, or it cannot be added up.</exception>
    public double? Today(string figure) => Sum(Named(figure), sweep => sweep.BaseCase);

    /// <summary>A figure's total at each value, or null where there is no answer.</summary>
    /// <inheritdoc cref="Today"/>
    public IReadOnlyList<double?> Totals(string figure) =>
        [.. Axis.Values.Select((_, i) => Sum(Named(figure), sweep => sweep.Outcomes[i]))];

    /// <summary>A row for today and one for each value, with each total and its change from today in percent.</summary>
    public ResultTable ToTable()
    {
        double?[] today = [.. Figures.Select(figure => Today(figure.Name))];
        IEnumerable<TableRow> rows = Axis.Values.Select((value, i) => Row(value, sweep => sweep.Outcomes[i]));
        return new([Axis.Name, .. Figures.NamesWithChanges()], rows.Prepend(Row("Today", sweep => sweep.BaseCase)), warningsOfProducts);

        TableRow Row(object label, Func<SweepResult<TModel, TResult>, Outcome<TResult>> pick)
        {
            IEnumerable<double?> sums = Figures.Select(figure => Sum(figure, pick));
            IEnumerable<object?> cells = sums.SelectMany((sum, i) => new object?[] { sum, FigureChoice.PercentChange(today[i], sum) });
            IEnumerable<ModelWarning> warnings =
                from product in Products
                from warning in pick(product.Sweep).Result?.Warnings ?? []
                select warning with { Message = $"{product.Id}: {warning.Message}" };
            TableRow row = TableRow.Of([label, .. cells], [.. Products.Select(product => pick(product.Sweep))]);
            return row with { Warnings = [.. warnings.DistinctBy(warning => warning.Code)] };
        }
    }

    /// <summary>The table.</summary>
    public override string ToString() => ToTable().ToString();

    private static ValueList<ModelWarning> LeftOut(string[] ids)
    {
        string names = Text.List(ids.Select(Text.Quote), MostNamed);
        string message = $"Every total leaves out {Text.Count(ids.Length, "product")} with an answer missing: {names}.";
        return CommonWarnings.None.AndIf(ids.Length > 0, new(WarningCode.AnswersLeftOut, message));
    }

    private double? Sum(Figure<TResult> figure, Func<SweepResult<TModel, TResult>, Outcome<TResult>> pick) =>
        Products.Aggregate((double?)0, (sum, product) => sum + pick(product.Sweep).NumberOf(figure));

    // A formula model's figures have no units, so only its user can say which of them add up.
    private Figure<TResult> Named(string name) =>
        Schema.Number(name) is var figure && (figure.IsAdditive || Schema.IsCaseSensitive)
            ? figure
            : throw new InvalidModelException(name, $"{figure.Name} cannot be added up over products, as a rate or a stock can.");

    // The parts of the objective, those of single options and figures that are 0 throughout would only crowd the table.
    private bool IsUsual(Figure<TResult> figure) =>
        figure.Role == FigureRole.Objective
        || (figure is { IsAdditive: true, Role: FigureRole.Decision or FigureRole.Detail }
            && !figure.Name.Contains('.', StringComparison.Ordinal)
            && Totals(figure.Name).Append(Today(figure.Name)).Any(total => total is not (0 or null)));
}
