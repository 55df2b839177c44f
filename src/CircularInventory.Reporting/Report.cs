using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using CircularInventory.Analysis;
using CircularInventory.Planning;
using CircularInventory.Pools;
using CircularInventory.Portfolios;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Plans;
using CircularInventory.Reporting.Ranges;

namespace CircularInventory.Reporting;

/// <summary>Turns a model, a plan or a portfolio into a page for a manager.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "No argument fits two of these overloads, so no call can become ambiguous.")]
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
    /// <param name="cancellationToken">Stops the work, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">The model has no answer, or cannot carry out today's policy.</exception>
    /// <exception cref="ArgumentException">Today's policy or the selling alternative does not belong to this model.</exception>
    [OverloadResolutionPriority(1)]
    public static string ToHtml<TModel, TResult>(
        IModel<TModel, TResult> model,
        ReportOptions? options,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        return new ModelPage<TModel, TResult>(ModelViews.Of(model, cancellationToken), options ?? new()).Write();
    }

    /// <summary>The page of a sweep over several products: its totals beside today's, their charts, and who moves most.</summary>
    /// <param name="totals">What <c>AddUp</c> returns.</param>
    /// <param name="options">The title and the units, or null for general ones.</param>
    /// <param name="cancellationToken">Stops the work, with an <see cref="OperationCanceledException"/>.</param>
    public static string ToHtml<TModel, TResult>(
        SweepTotals<TModel, TResult> totals,
        ReportOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(totals);
        return new SweepPage<TModel, TResult>(totals, options ?? new(), cancellationToken).Write();
    }

    /// <summary>A plan's page: what to order today, the forecast, the items that need a look, and its backtest.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="title">The page's heading, or null for a general one. It is shown as plain text.</param>
    /// <param name="units">What to call the units, or null for general words.</param>
    /// <param name="cancellationToken">Stops the work, with an <see cref="OperationCanceledException"/>.</param>
    public static string ToHtml(
        StockPlan plan,
        string? title = null,
        UnitNames? units = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        return new PlanPage(plan, title, units ?? new(), cancellationToken).Write();
    }

    /// <summary>The page for a log of trips: each pool's size, the units away over time, and what changes would save.</summary>
    /// <param name="plan">The pools.</param>
    /// <param name="options">The title and the units, or null for general words. The unit of time is always a year.</param>
    /// <param name="cancellationToken">Stops the work, with an <see cref="OperationCanceledException"/>.</param>
    public static string ToHtml(PoolPlan plan, ReportOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        UnitNames units = (options ?? new()).Units with { Time = "year" };
        return new PoolPlanPage(plan, new("Pool", options?.Title ?? "Pool of reusable items", units, cancellationToken)).Write();
    }

    /// <summary>Solves an emission portfolio and gives its page: what the cap costs, and which products give way.</summary>
    /// <param name="portfolio">The portfolio.</param>
    /// <param name="title">The page's heading, or null for a general one. It is shown as plain text.</param>
    /// <param name="units">What to call the units, or null for general words.</param>
    /// <param name="cancellationToken">Stops the work, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    /// <exception cref="NoSolutionException">The cap cannot be met.</exception>
    public static string ToHtml(
        EmissionPortfolio portfolio,
        string? title = null,
        UnitNames? units = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(portfolio);
        var page = new Page(nameof(EmissionPortfolio), title ?? "One emission cap for a range", units ?? new(), cancellationToken);
        return EmissionPortfolioPage.Write(portfolio, page);
    }

    /// <summary>Solves a stock portfolio and gives its page: what service costs, and which items give way.</summary>
    /// <param name="portfolio">The portfolio.</param>
    /// <param name="title">The page's heading, or null for a general one. It is shown as plain text.</param>
    /// <param name="units">What to call the units, or null for general words.</param>
    /// <param name="cancellationToken">Stops the work, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidModelException">Some inputs are wrong.</exception>
    public static string ToHtml(
        StockPortfolio portfolio,
        string? title = null,
        UnitNames? units = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(portfolio);
        var page = new Page(nameof(StockPortfolio), title ?? "One fill rate for a range", units ?? new(), cancellationToken);
        return StockPortfolioPage.Write(portfolio, page);
    }
}
