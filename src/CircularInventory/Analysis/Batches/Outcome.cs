using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>A result, or the reason why there is none. One item's failure never stops the others.</summary>
/// <typeparam name="TResult">The result's type.</typeparam>
public readonly record struct Outcome<TResult>
    where TResult : class
{
    internal Outcome(TResult? result, Exception? error) => (Result, Error) = (result, error);

    /// <summary>The result, or null on failure.</summary>
    public TResult? Result { get; }

    /// <summary>
    /// Why there is no result, usually an <see cref="InvalidModelException"/> or a <see cref="NoSolutionException"/>; null on
    /// success.
    /// </summary>
    [JsonIgnore]
    public Exception? Error { get; }

    /// <summary>The message of <see cref="Error"/>, which stands for it in JSON, or null if there is a result.</summary>
    public string? Reason => Error?.Message;

    /// <summary>Whether there is a result.</summary>
    [MemberNotNullWhen(true, nameof(Result))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool IsSolved => Result is not null;

    /// <summary>The result, or the error's message.</summary>
    public override string ToString() => Result?.ToString() ?? Error?.Message ?? "";

    internal static Outcome<TResult> Of<TItem>(TItem item, Func<TItem, TResult> work)
    {
        try
        {
            return new(work(item) ?? throw new InvalidOperationException("The work returned null."), null);
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            return new(null, error);
        }
    }
}
