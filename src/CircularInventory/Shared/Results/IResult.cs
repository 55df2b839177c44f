namespace CircularInventory;

/// <summary>What every model's result has. This interface is not for implementing outside the library.</summary>
public interface IResult
{
    /// <summary>What to know before acting on the result.</summary>
    IReadOnlyList<ModelWarning> Warnings { get; }
}
