using System.Reflection;

namespace CircularInventory.Reporting.Models;

/// <summary>Finds a model's view by its attribute, so that no list of models has to be kept.</summary>
internal static class ModelViews
{
    private static readonly Type[] Known =
    [
        .. typeof(ModelViews).Assembly.GetCustomAttributes<ModelViewAttribute>().Select(each => each.View),
    ];

    /// <summary>Solves a model, and gives its own view, or the plain one if it has none.</summary>
    public static ModelView<TModel, TResult> Of<TModel, TResult>(
        IModel<TModel, TResult> model,
        CancellationToken cancellationToken = default
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        TResult best = model.Solve(cancellationToken);
        Type? own = Array.Find(Known, view => view.IsSubclassOf(typeof(ModelView<TModel, TResult>)));
        var view = (ModelView<TModel, TResult>)Activator.CreateInstance(own ?? typeof(ModelView<TModel, TResult>), model, best)!;
        view.CancellationToken = cancellationToken;
        return view;
    }
}
