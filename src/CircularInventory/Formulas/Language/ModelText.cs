using System.Text;
using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>A name, and which of the text's formulas gives its value.</summary>
internal readonly record struct NamedFormula(string Name, int Formula);

/// <summary>A name for a plain number, and where that number stands in the text.</summary>
internal readonly record struct StatedNumber(string Name, double Value, int Start, int Length);

/// <summary>A decision, with its first and last line, and the formula and the text of each of its limits.</summary>
internal readonly record struct Decision(string Name, int Line, int LastLine, NamedFormula From, NamedFormula To, bool IsWhole);

/// <summary>What the text of a model says. Models that differ in their parameters alone share one.</summary>
/// <remarks>The two sides of each requirement are places in the list of formulas, until a <see cref="Problem"/> makes them steps.</remarks>
internal sealed record ModelText(
    string Source,
    StatedFormula[] Formulas,
    NamedFormula[] Names,
    StatedNumber[] Parameters,
    Decision[] Decisions,
    Requirement[] Requirements,
    NamedFormula Objective,
    bool Minimizes,
    IReadOnlyDictionary<string, string> Labels
)
{
    /// <summary>The formulas on a tape, with numbers for the parameters, and the step of each.</summary>
    /// <param name="values">The value of each parameter.</param>
    /// <param name="point">A point at which the tape must be right, though it may lie outside the limits.</param>
    /// <exception cref="InvalidModelException">A sum is too long with these numbers.</exception>
    public (Tape Tape, int[] Places) Lower(double[] values, double[]? point)
    {
        var lowering = new Lowering(values, point);
        try
        {
            int[] steps = Array.ConvertAll(Formulas, formula => lowering.Add(formula));
            Tape tape = lowering.Tape.With(_ => null, out int[] places);
            return (tape, Array.ConvertAll(steps, step => places[step]));
        }
        catch (FormatException error)
        {
            throw new InvalidModelException(Objective.Name, error.Message);
        }
    }

    /// <summary>The text with other numbers for its parameters. Those that are unchanged may stay as they were typed.</summary>
    public string With(double[] values, bool keepSpelling)
    {
        var text = new StringBuilder();
        int copied = 0;
        foreach (var (stated, value) in Parameters.Zip(values).Where(pair => !keepSpelling || pair.First.Value != pair.Second))
        {
            text.Append(Source, copied, stated.Start - copied).Append(Text.Exact(value));
            copied = stated.Start + stated.Length;
        }

        return text.Append(Source, copied, Source.Length - copied).ToString();
    }
}
