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
        where TResult : class, IResult => ToHtml(model, new ReportOptions { Title = title, Units = units });

    /// <summary>The same page, which can also set the recommendation against today's policy or against selling.</summary>
    /// <param name="model">Any model.</param>
    /// <param name="options">The title, the units and what to compare with, or null for none of these.</param>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">The model has no answer, or cannot carry out today's policy.</exception>
    /// <exception cref="ArgumentException">Today's policy or the selling alternative does not belong to this model.</exception>
    public static string ToHtml<TModel, TResult>(IModel<TModel, TResult> model, ReportOptions? options)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        return new ModelPage<TModel, TResult>(ModelViews.Of(model), options ?? new()).Write();
    }
}
