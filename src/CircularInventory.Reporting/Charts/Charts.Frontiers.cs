using CircularInventory.Analysis;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;
using CircularInventory.Weee;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>The best objective against the figure that a frontier holds down, with the model's own optimum marked.</summary>
    /// <param name="frontier">The frontier. Its warnings are shown under the title.</param>
    public static Chart Frontier<TModel, TResult>(FrontierResult<TModel, TResult> frontier)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(frontier);
        var (against, objective) = (frontier.Against, frontier.Schema.Objective);
        (double X, double Y, IResult? Result)[] points =
        [
            .. frontier.Outcomes.Where(at => at.IsSolved).Select(at => (NumberIn(at, against), NumberIn(at, objective), at.Result)),
        ];

        var names = Vocabulary.Of(frontier.Schema);
        var canvas = new Canvas($"{names.Label(objective.Name)} against {names.InSentence(against.Name)}")
        {
            Note = Sentences(CostOfSaving(), points.Length < frontier.Limits.Count ? "Limits without an answer are not drawn." : null),
            Warnings = names.Plain(frontier.Warnings),
        };
        canvas.X(names.Label(against.Name), against.Unit, Extent.Around(points.Select(point => point.X)));
        canvas.Y(names.Label(objective.Name), objective.Unit, Extent.Around(points.Select(point => point.Y)));
        Canvas.Dot(canvas.Line("Best under each limit", points.Select(point => (point.X, point.Y))));
        canvas.MarkUnproven(points);
        canvas.Mark(points[0].Result!.OptimumLabel(), points[0].X, points[0].Y);
        return canvas.Finish();

        string? CostOfSaving() =>
            frontier.CostsPerUnitSaved.OfType<double>().Select(Numbers.Price).ToArray() switch
            {
                [] => null,
                [var only] => $"Each unit saved costs {only}.",
                [var first, .., var last] => $"Each unit saved costs {first} in the first step, and {last} in the last.",
            };
    }

    /// <summary>The most that can be earned at each level of emissions, with the optimum marked and what is over the cap shaded.</summary>
    /// <param name="model">The model.</param>
    public static Chart EmissionFrontier(WeeeModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        WeeeResult? own = Batch.SolveAll([model])[0].Result;
        WeeeResult[] results = [.. model.EmissionFrontier(40).Append(own).OfType<WeeeResult>()];
        (double Emissions, double Profit)[] points = [.. results.Select(point => (point.Emissions, point.Profit)).Distinct().Order()];
        Extent width = Extent.Around(points.Select(point => point.Emissions));
        Extent height = Extent.Around(points.Select(point => point.Profit));

        var canvas = new Canvas("Profit against emissions")
        {
            Note = own is null ? "No policy meets the model's cap." : null,
            Warnings = Vocabulary.Of(WeeeModel.Schema).Plain(results.SelectMany(ProofMarks.ProofWarnings).Take(1)),
            IsFlat = Numbers.AreAlike(points.Select(point => point.Emissions)),
        };
        canvas.X("Emissions", "emission/time", width);
        canvas.Y("Profit", MoneyPerTime, height);
        if (model.EmissionCap is { } cap && cap < width.Max)
            canvas.Shaded("Over the cap", [width with { Min = width.Clamp(cap) }], height);
        Canvas.Dot(canvas.Line("Best under each cap", points));
        canvas.MarkUnproven(results.Select(point => (point.Emissions, point.Profit, (IResult?)point)));
        if (own is not null)
            canvas.Mark(own.OptimumLabel(), own.Emissions, own.Profit);
        return canvas.Finish();
    }
}
