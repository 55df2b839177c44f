namespace CircularInventory;

/// <summary>One wrong input.</summary>
/// <param name="Input">The input's name as a C# path, such as <c>SetupCost</c> or <c>Levels[1].Fee</c>.</param>
/// <param name="Message">A sentence with the name, the value and what is allowed.</param>
public sealed record InputError(string Input, string Message);

/// <summary>A model, curve or argument has wrong inputs. All of them are named at once.</summary>
public sealed class InvalidModelException : ArgumentException
{
    internal InvalidModelException(IReadOnlyList<InputError> errors)
        : base(
            errors is [var only]
                ? only.Message
                : $"{errors.Count} inputs are wrong:{string.Concat(errors.Select(error => "\n- " + error.Message))}"
        ) => Errors = errors;

    internal InvalidModelException(string input, string message)
        : this([new(input, message)]) { }

    /// <summary>Every wrong input.</summary>
    public IReadOnlyList<InputError> Errors { get; }
}
