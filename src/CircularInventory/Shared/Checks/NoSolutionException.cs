namespace CircularInventory;

/// <summary>Every input is valid, but the question has no answer. The message says why, and what to change.</summary>
public sealed class NoSolutionException : InvalidOperationException
{
    internal NoSolutionException(string message)
        : base(message) { }
}
