using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Commands;

/// <summary>A command that works on whichever kind of model its user names.</summary>
internal interface IModelWork
{
    ExitCode Run<TModel, TResult>(Job job, ModelSchema<TModel, TResult> schema)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult;
}
