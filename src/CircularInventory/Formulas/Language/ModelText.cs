using System.Text;
using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>A name and the step that gives its value.</summary>
internal readonly record struct NamedStep(string Name, int Step);

/// <summary>A name for a plain number, and where that number stands in the text.</summary>
internal readonly record struct StatedNumber(string Name, double Value, int Start, int Length);

/// <summary>A decision, with the step and the text of each of its limits.</summary>
internal readonly record struct Decision(string Name, int Line, NamedStep From, NamedStep To, bool IsWhole);

/// <summary>What the text of a model says. Models that differ in their parameters alone share one.</summary>
internal sealed record ModelText(
    string Source,
    Tape Tape,
    NamedStep[] Names,
    StatedNumber[] Parameters,
    Decision[] Decisions,
    Requirement[] Requirements,
    NamedStep Objective,
    bool Minimizes,
    IReadOnlyDictionary<string, string> Labels
)
{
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
