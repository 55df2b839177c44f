namespace CircularInventory.Reporting;

/// <summary>Turns a model into a page for a manager.</summary>
public static class Report
{
    /// <summary>
    /// Solves a model and gives a self-contained HTML page: the recommendation, warnings, the cost breakdown, charts, what matters most
    /// and the inputs. It has no scripts and loads nothing from outside.
    /// </summary>
    /// <param name="model">Any model.</param>
    /// <param name="title">The page's heading, or null for the model's name. It is shown as plain text.</param>
    /// <param name="units">What to call the units, or null for general words.</param>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">The model has no answer.</exception>
    public static string ToHtml<TModel, TResult>(IModel<TModel, TResult> model, string? title = null, UnitNames? units = null)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        return new ReportPage<TModel, TResult>((TModel)model, units ?? new()).Write(title ?? model.Schema.Title);
    }
}
