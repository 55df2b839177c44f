using System.Globalization;
using CircularInventory.Analysis;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Analyses;

internal sealed class SweepCommand : AnalysisCommand
{
    private const int UsualPoints = 11;

    private readonly OptionGroup<Question> questions;
    private readonly OptionGroup<PageOptions> pages;

    public SweepCommand()
        : base(
            "sweep",
            OutputKind.Sweep,
            "Solve again for each value of one input, and add up the products of a table.",
            "sweep recycling deposit.csv returns.xlsx --vary CollectedShare=0.3,0.5 --report returns.html",
            "sweep carbon.txt setup.tex --vary K=50..400 --points 8",
            "sweep carbon.txt lot.svg --vary Q=50..400 --points 71"
        )
    {
        questions = new(this, new(null, null, []));
        questions.Required(
            "--vary",
            "NAME=VALUES",
            "parameter",
            "An input or a formula's decision, with values such as 0.3,0.5 or a range such as 0.3..0.5.",
            Variation.Parse,
            (question, varied) => question with { Varied = varied }
        );
        questions.WholeNumber(
            "--points",
            "count",
            $"How many values a range has, with both its ends. Unless given, {UsualPoints}, or each value of a whole decision.",
            (question, points) => question with { Points = points }
        );
        questions.List("--total", "totals", "The figures to add up over products.", (question, names) => question with { Totals = names });
        pages = PageOptions.AddTo(this);
    }

    protected override string? PageOf(Job job) => pages.Read(job.Arguments).Path;

    protected override ExitCode Analyse<TModel, TResult>(Job job, Products<TModel, TResult> products, string[] figures, AnalysisFile output)
    {
        var (varied, points, added) = questions.Read(job.Arguments);
        if (points is not null && !varied!.IsRange)
            throw new FormatException("--points is for a range, such as --vary K=30..120.");
        if (points is < 2 or > Products<TModel, TResult>.MostRows)
            throw new FormatException($"--points is {points}, but must be from 2 to 100,000.");

        // One value too many is enough for the refusal of too long an output.
        double[]? whole = points is null ? varied!.WholeValues(products.Schema.Example, Products<TModel, TResult>.MostRows + 1) : null;
        IReadOnlyList<double> values = whole ?? varied!.Values(points ?? UsualPoints);
        var sweeps = products.Analyse(values.Count, output, Sweep);
        PageOptions page = pages.Read(job.Arguments);
        bool needsTotals = page.Path is not null || (output.IsChart && sweeps.Length > 1);
        SweepTotals<TModel, TResult>? totals = products.AreFromTable || needsTotals ? AddUp() : null;

        string[] written = products.FiguresFor(output, figures);
        ResultTable table = products.Tabulate(sweeps, sweep => sweep.ToTable(WithObjective(written)));
        if (products.AreFromTable && totals is not null)
            job.Output.WriteLine($"Totals of {Text.Count(totals.Products.Count, "product")}");
        output.Print(products.AreFromTable ? totals?.ToTable() ?? Short() : Short());

        ExitCode code = output.Write(table, () => Draw().NameUnits(page.Units));
        page.Write(job, () => Report.ToHtml(totals!, new() { Title = page.Title, Units = page.Units }, job.CancellationToken));
        return code;

        SweepResult<TModel, TResult> Sweep(TModel model, IProgress<double>? progress)
        {
            Parameter<TModel> parameter = model.GetParameter(varied!.Name);
            if (varied.HasPercent && parameter.Unit is not ("share" or "index"))
                throw new FormatException($"{parameter.Name} is not known to be a share, so give --vary its values without %.");

            // The values are in the unit of the user's own column, and are shown so. Rounding keeps 1.1 thousand a whole number.
            double scale = products.ScaleOf(parameter);
            return scale == 1
                ? model.Sweep(parameter.Name, values, progress, job.CancellationToken)
                : model.Sweep(parameter.Name, values, Scaled, progress, job.CancellationToken);

            TModel Scaled(TModel each, double value) =>
                parameter.WithValue(each, Variation.Number((value * scale).ToString("G15", CultureInfo.InvariantCulture)));
        }

        // Rows without an answer are worth writing for their reasons, even where they leave nothing to add up.
        SweepTotals<TModel, TResult>? AddUp()
        {
            try
            {
                return sweeps.AddUp(added);
            }
            catch (NoSolutionException none) when (!needsTotals)
            {
                job.Output.WriteLine(none.Message);
                return null;
            }
        }

        string[] WithObjective(string[] names) => names is [] ? [] : [.. names.Union([products.Schema.Objective.Name])];

        ResultTable Short() => products.Tabulate(sweeps, sweep => sweep.ToTable(WithObjective(figures)));

        Chart Draw() =>
            sweeps is [var only] ? Charts.Sweep(only.Outcome.Result!, figures) : Charts.Totals(totals!, figures.FirstOrDefault());
    }

    private sealed record Question(Variation? Varied, int? Points, string[] Totals);
}
