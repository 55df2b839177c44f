using System.Runtime.CompilerServices;

namespace CircularInventory.Checks;

/// <summary>The one place for argument checks. It collects every failure, and allocates nothing while there is none.</summary>
internal struct InputCheck
{
    // Within these sizes no formula overflows.
    public const double Largest = 1e50;
    public const double Smallest = 1e-50;

    public const string FiniteRule = "a finite number within ±1e50";
    public const string NonNegativeRule = "0 or more, up to 1e50";
    public const string PositiveRule = "above 0, from 1e-50 to 1e50";
    public const string ShareRule = "from 0 to 1 (write 50 % as 0.5)";
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private List<InputError>? errors;

    /// <summary>The failures so far, or null for none.</summary>
    public readonly string? Sentences => errors is null ? null : string.Join(" ", errors.Select(error => error.Message));

    [MethodImpl(Inline)]
    public static bool IsNonNegative(double value) => value is >= 0 and <= Largest;

    [MethodImpl(Inline)]
    public static bool IsPositive(double value) => value is >= Smallest and <= Largest;

    [MethodImpl(Inline)]
    public static bool IsShare(double value) => value is >= 0 and <= 1;

    [MethodImpl(Inline)]
    public bool Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Math.Abs(value) <= Largest || Fail(name, value, FiniteRule);

    [MethodImpl(Inline)]
    public bool NonNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        IsNonNegative(value) || Fail(name, value, NonNegativeRule);

    [MethodImpl(Inline)]
    public bool Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        IsPositive(value) || Fail(name, value, PositiveRule);

    /// <summary>For an upper limit, where infinity plainly means none.</summary>
    [MethodImpl(Inline)]
    public bool PositiveOrInfinite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsPositiveInfinity(value) || Positive(value, name);

    [MethodImpl(Inline)]
    public bool Share(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        IsShare(value) || Fail(name, value, ShareRule);

    public bool Count(long value, long least, long most, [CallerArgumentExpression(nameof(value))] string name = "") =>
        (value >= least && value <= most) || Fail(name, value, FormattableString.Invariant($"from {least:N0} to {most:N0}"));

    public void Defined<TEnum>(TEnum value, [CallerArgumentExpression(nameof(value))] string name = "")
        where TEnum : struct, Enum
    {
        if (!EnumMembers<TEnum>.Contains(value))
            Add(name, $"{name} is {value}, but must be {string.Join(" or ", Enum.GetNames<TEnum>())}.");
    }

    /// <summary>
    /// Checks the circularity limits, and returns the range on which to check curves: all of [0, 1] if the limits are wrong.
    /// </summary>
    public (double Lower, double Upper) CircularityLimits(double min, double max)
    {
        bool valid = Share(min, "MinCircularity") & Share(max, "MaxCircularity") && InOrder(min, max, "MinCircularity", "MaxCircularity");
        return valid ? (min, max) : (0, 1);
    }

    /// <summary>
    /// Checks an index to evaluate, and returns the one point at which to check curves, or the given range if it is wrong.
    /// </summary>
    public (double Lower, double Upper) Index(double circularity, (double Lower, double Upper) otherwise) =>
        Share(circularity) ? (circularity, circularity) : otherwise;

    /// <summary>
    /// A lot or cycle to evaluate. It may be whatever <c>Solve</c> can return: of any size, infinite, or 0 when setups are free.
    /// </summary>
    public void Lot(double value, bool setupsAreFree, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!(value > 0 || (value == 0 && setupsAreFree)))
            Fail(name, value, "above 0");
    }

    /// <summary>Refuses a lot or cycle to evaluate whose cost is infinite, which is known only once the other inputs are valid.</summary>
    public static void ThrowIfEndless(double value, double cost, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!double.IsFinite(cost))
        {
            throw new InvalidModelException(
                name,
                $"{name} is {Text.Exact(value)}, which has an infinite cost here. Give a positive, finite one."
            );
        }
    }

    public void CycleLimits(double? min, double? max)
    {
        if (NonNegative(min ?? 0, "MinCycleTime") & PositiveOrInfinite(max ?? double.PositiveInfinity, "MaxCycleTime"))
            InOrder(min ?? 0, max ?? double.PositiveInfinity, "MinCycleTime", "MaxCycleTime");
    }

    public bool InOrder(double min, double max, string minName, string maxName) =>
        min <= max || Fail(minName, min, $"at most {maxName}, which is {Text.Exact(max)}");

    /// <summary>Records a wrong value and returns false.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Fail(string name, double value, string rule)
    {
        Add(name, $"{name} is {Text.Exact(value)}, but must be {rule}.");
        return false;
    }

    public void Add(string name, string message) => (errors ??= []).Add(new(name, message));

    /// <summary>Takes over the failures of a part, such as one level, under that part's path.</summary>
    public void Include(in InputCheck part, string list, int index)
    {
        if (part.errors is null)
            return;
        foreach (InputError error in part.errors)
            Add($"{list}[{index}].{error.Input}", $"{list}[{index}].{error.Message}");
    }

    [MethodImpl(Inline)]
    public readonly void ThrowIfFailed()
    {
        if (errors is not null)
            throw new InvalidModelException(errors);
    }
}
