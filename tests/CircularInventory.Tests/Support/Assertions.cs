using System.Globalization;
using System.Runtime.CompilerServices;
using Xunit.Sdk;

namespace CircularInventory.Tests.Support;

internal static class Assertions
{
    /// <summary>Equal within a relative tolerance, plus an absolute one for values that cancel to 0. NaN never passes.</summary>
    public static void ShouldBeNear(
        this double actual,
        double expected,
        double relative = 1e-12,
        double absolute = 0,
        [CallerArgumentExpression(nameof(actual))] string name = ""
    )
    {
        if (!(actual == expected || (double.IsFinite(expected) && Math.Abs(actual - expected) <= relative * Math.Abs(expected) + absolute)))
        {
            throw new XunitException(
                FormattableString.Invariant($"Expected {name} to be {expected:R} within {relative} relative, but it is {actual:R}.")
            );
        }
    }

    /// <summary>Whether a value is within one unit of the last digit that a paper prints.</summary>
    public static bool PrintsAs(this double actual, string printed)
    {
        int decimals = printed.Contains('.', StringComparison.Ordinal)
            ? printed.Length - printed.IndexOf('.', StringComparison.Ordinal) - 1
            : 0;
        return Math.Abs(actual - double.Parse(printed, CultureInfo.InvariantCulture)) <= 1.000001 * Math.Pow(10, -decimals);
    }

    public static void ShouldPrintAs(this double actual, string printed, [CallerArgumentExpression(nameof(actual))] string name = "") =>
        actual.PrintsAs(printed).Should().BeTrue($"{name} is {actual} and the paper prints {printed}");

    /// <summary>Compares every column but the first with a paper's rows.</summary>
    public static void ShouldPrintAs(this ResultTable table, params string[] printed)
    {
        table.Rows.Should().HaveSameCount(printed);
        foreach (var (row, line) in table.Rows.Zip(printed))
        {
            line.Split(' ').Should().HaveCount(row.Count - 1);
            foreach (var (cell, text, column) in row.Skip(1).Zip(line.Split(' '), table.Columns.Skip(1)))
                ((double)cell!).ShouldPrintAs(text, $"{column} at {row[0]}");
        }
    }

    public static IEnumerable<WarningCode> Codes(this IResult result) => result.Warnings.Select(warning => warning.Code);

    /// <summary>The inputs that an action's <see cref="InvalidModelException"/> names.</summary>
    public static IEnumerable<string> WrongInputs(Func<object> action)
    {
        InvalidModelException thrown = Assert.Throws<InvalidModelException>(action);
        foreach (InputError error in thrown.Errors)
            thrown.Message.Should().Contain(error.Message);
        return thrown.Errors.Select(error => error.Input);
    }

    /// <summary>Checks a property on cases drawn from fixed seeds, and prints the failing case.</summary>
    public static void ForAll<T>(int cases, Func<Random, T> draw, Action<T> property)
    {
        // Set CASES_FACTOR for a longer search than the everyday run, or a shorter one under mutation.
        double factor = double.TryParse(Environment.GetEnvironmentVariable("CASES_FACTOR"), CultureInfo.InvariantCulture, out double given)
            ? given
            : 1;
        var seeds = new Random(20);
        for (int i = 0; i < cases * factor; i++)
        {
            T value = draw(new Random(seeds.Next()));
            try
            {
                property(value);
            }
            catch (Exception failure)
            {
                throw new XunitException($"Case {i}: {failure.Message}\n{value}", failure);
            }
        }
    }

    /// <summary>The least of several runs, since the JIT can allocate on the running thread at any time.</summary>
    public static long BytesAllocatedBy(Action action) =>
        Enumerable
            .Range(0, 4)
            .Min(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                action();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });

    public static T WithDecimalCommas<T>(Func<T> action)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator, culture.NumberFormat.NegativeSign) = (
            ",",
            ".",
            "−"
        );
        CultureInfo.CurrentCulture = culture;
        try
        {
            return action();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}

/// <summary>Progress that is recorded on the reporting thread, so that a test sees all of it.</summary>
internal sealed class Recorder<T>(Action<T>? onReport = null) : IProgress<T>
{
    public List<T> Reports { get; } = [];

    public void Report(T value)
    {
        Reports.Add(value);
        onReport?.Invoke(value);
    }
}
