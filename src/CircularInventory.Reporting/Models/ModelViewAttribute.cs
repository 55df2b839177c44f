using System.Diagnostics.CodeAnalysis;

namespace CircularInventory.Reporting.Models;

/// <summary>Announces a model's view from its own file. Unlike a search of all types, this keeps the view in a trimmed app.</summary>
/// <param name="view">A <see cref="ModelView{TModel, TResult}"/> that is constructed from a model and its best result.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class ModelViewAttribute([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type view)
    : Attribute
{
    public Type View { get; } = view;
}
