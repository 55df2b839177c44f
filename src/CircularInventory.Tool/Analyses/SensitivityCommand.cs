using System.Text.RegularExpressions;
using CircularInventory.Analysis;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Analyses;

internal sealed partial class SensitivityCommand : AnalysisCommand
{
    // About as many rows as the largest built-in model has.
    private const int UsualRows = 100;

    private readonly OptionGroup<(string[]? Parameters, double[]? Changes)> questions;

    public SensitivityCommand()
        : base(
            "sensitivity",
            OutputKind.Sensitivity,
            "Change each input in turn and solve again, as a paper's sensitivity table does.",
            "sensitivity carbon.txt table.tex",
            "sensitivity weee appliances.csv table.xlsx --parameters SetupCost,HoldingCost --changes=-10%,10%"
        )
    {
        questions = new(this, (null, null));
        questions.List(
            "--parameters",
            "parameters",
            "The inputs to change. All that a percentage can move, unless given.",
            (question, names) => (names, question.Changes)
        );
        questions.Value(
            "--changes",
            "PERCENTAGES",
            "changes",
            "The changes. -50%,-25%,25%,50% unless given.",
            Percentages,
            (question, shares) => (question.Parameters, shares)
        );
    }

    protected override ExitCode Analyse<TModel, TResult>(Job job, Products<TModel, TResult> products, string[] figures, AnalysisFile output)
    {
        var (parameters, changes) = questions.Read(job.Arguments);
        var tables = products.Analyse(
            parameters is null ? UsualRows : 1 + parameters.Length * (changes?.Length ?? 4),
            output,
            (model, progress) => model.SensitivityTable(parameters, figures, changes, progress, job.CancellationToken)
        );
        ResultTable table = products.Tabulate(tables, each => each);
        output.Print(table);
        return output.Write(table, () => Charts.Sensitivity(table, figures.FirstOrDefault(products.Schema.Objective.Name)));
    }

    // Without the sign, 0.1 could be a tenth or a tenth of a percent.
    private static double[] Percentages(string word)
    {
        string[] parts = word.Replace('−', '-').Split(',', StringSplitOptions.TrimEntries);
        return parts.All(part => Percentage().IsMatch(part) && Variation.Number(part) >= -1)
            ? Array.ConvertAll(parts, Variation.Number)
            : throw new FormatException("percentages of -100% or more, such as -10%,10%");
    }

    [GeneratedRegex(@"^[-+]?[0-9]*\.?[0-9]+%$")]
    private static partial Regex Percentage();
}
