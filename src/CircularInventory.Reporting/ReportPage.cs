using System.Globalization;
using System.Net;
using System.Text;
using CircularInventory.Analysis;

namespace CircularInventory.Reporting;

/// <summary>Lays out one model's page. Every piece of text passes through <see cref="Encode"/>.</summary>
internal sealed class ReportPage<TModel, TResult>(TModel model, UnitNames units)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    // Drawn at about a phone's width, so that the text stays legible there. A wide screen shows two abreast.
    private const double ChartWidth = 420;

    private readonly ModelSchema<TModel, TResult> schema = model.Schema;
    private readonly TResult best = model.Solve();
    private readonly StringBuilder html = new();
    private int charts;

    public string Write(string title)
    {
        using var style = new StreamReader(typeof(Report).Assembly.GetManifestResourceStream("report.css")!);
        html.Append(
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">

            """
        );
        Element("title", title);
        html.Append("<style>\n").Append(style.ReadToEnd()).Append("</style>\n</head>\n<body>\n<main>\n");
        Element("h1", title);

        var words = new Recommendation(units);
        Element("p", words.Of(best), "recommendation");
        Element("p", string.Join(' ', words.Remarks(best)));
        Section("Warnings", best.Warnings.Count > 0, Warnings);
        Section("Breakdown", true, Breakdown);
        Section("Charts", true, () => Figures(ReportCharts.For(model, best)));
        Section("What matters most", true, Drivers);
        Section("Inputs", true, Inputs);
        return html.Append("</main>\n</body>\n</html>\n").ToString();
    }

    private static string Encode(string text) => WebUtility.HtmlEncode(Labels.Printable(text));

    private static string Show(object? value) =>
        value switch
        {
            double number => double.IsInfinity(number) ? "unlimited" : number.ToString("G15", CultureInfo.InvariantCulture),
            Enum or bool => Labels.Words($"{value}"),
            _ => $"{value}",
        };

    private void Element(string tag, string text, string? style = null) =>
        html.Append('<')
            .Append(tag)
            .Append(style is null ? "" : $" class=\"{style}\"")
            .Append('>')
            .Append(Encode(text))
            .Append("</")
            .Append(tag)
            .Append(">\n");

    private void Section(string heading, bool isShown, Action body)
    {
        if (!isShown)
            return;
        html.Append("<section>\n");
        Element("h2", heading);
        body();
        html.Append("</section>\n");
    }

    private void Table(string style, string[] heads, IEnumerable<string[]> rows)
    {
        html.Append("<table class=\"")
            .Append(style)
            .Append("\">\n<thead><tr>")
            .AppendJoin("", heads.Select(head => $"<th>{Encode(head)}</th>"))
            .Append("</tr></thead>\n<tbody>\n");
        foreach (string[] row in rows)
            html.Append("<tr>").AppendJoin("", row.Select(cell => $"<td>{Encode(cell)}</td>")).Append("</tr>\n");
        html.Append("</tbody>\n</table>\n");
    }

    private void Warnings()
    {
        foreach (ModelWarning warning in best.Warnings)
            Element("p", warning.Message, "warning");
    }

    // A model with options has each part once under each option's name, which gives a column each.
    private void Breakdown()
    {
        var parts = schema.Figures.Where(figure => figure.Role is FigureRole.Income or FigureRole.Cost).ToList();
        string[] options = [.. parts.Select(part => part.Name[..(part.Name.IndexOf('.', StringComparison.Ordinal) + 1)]).Distinct()];
        bool netsIncome = parts.Exists(part => part.Role == FigureRole.Income);
        Table(
            "amounts",
            [units.Rename(schema.Objective.Unit), .. options.Select(option => option == "" ? "Amount" : Labels.Words(option.TrimEnd('.')))],
            parts
                .Select(part => part.Name[(part.Name.IndexOf('.', StringComparison.Ordinal) + 1)..])
                .Distinct()
                .Where(name => options.Any(option => Amount(option + name) != 0))
                .Append(schema.Objective.Name)
                .Select(name => options.Select(option => Labels.Money(Amount(option + name))).Prepend(Labels.Words(name)).ToArray())
        );

        double Amount(string name) =>
            schema.GetFigure(name) is var figure && figure.GetNumber(best) is { } value
                ? (netsIncome && figure.Role == FigureRole.Cost ? -value : value)
                : 0;
    }

    private void Drivers()
    {
        ParameterRanking<TModel, TResult> ranking = model.RankInputs();
        string[] leaders =
        [
            .. ranking
                .Effects()
                .Where(effect => effect.Range() > 0)
                .Take(3)
                .Select(effect => Labels.Words(effect.Parameter.Name).ToLowerInvariant()),
        ];
        if (leaders.Length > 0)
        {
            Element(
                "p",
                $"When each input moves by 10 % and the policy is chosen anew, these change "
                    + $"{schema.Objective.Name.ToLowerInvariant()} most: {string.Join(", ", leaders)}."
            );
        }

        string path = schema.Figures.Any(figure =>
            figure.Role == FigureRole.Decision && figure.Name.Contains('.', StringComparison.Ordinal)
        )
            ? $"{schema.Choice?.GetValue(best)}."
            : "";
        Figure<TResult> decision = schema.Figures.First(figure =>
            figure.Role == FigureRole.Decision && figure.Name.StartsWith(path, StringComparison.Ordinal)
        );
        Figures([() => Charts.Tornado(ranking), () => Charts.Tornado(ranking, decision.Name)]);
    }

    private void Inputs() =>
        Table(
            "inputs",
            ["Input", "Value", "Unit"],
            schema.Inputs.SelectMany(input =>
                input.GetValue(model) switch
                {
                    null => [],
                    IEnumerable<object> => model
                        .GetParameters()
                        .Where(p => p.Name.StartsWith(input.Name, StringComparison.Ordinal))
                        .Select(p => Line(p.Name, p.GetValue(model), p.Unit)),
                    var value => [Line(input.Name, value, input.Unit)],
                }
            )
        );

    private string[] Line(string name, object? value, string unit) =>
        [Labels.Words(name), Show(value), units.Rename(unit).Replace("/", "/\u200B", StringComparison.Ordinal)];

    private void Figures(IEnumerable<Func<Chart>> makers)
    {
        html.Append("<div class=\"charts\">\n");
        foreach (Func<Chart> make in makers)
        {
            html.Append("<figure>\n");
            try
            {
                Figure(make());
            }
            catch (Exception reason) when (reason is NoSolutionException or InvalidModelException)
            {
                Element("p", $"A chart is left out. {reason.Message}");
            }

            html.Append("</figure>\n");
        }

        html.Append("</div>\n");
    }

    // The title moves out of the picture, where the browser can wrap it.
    private void Figure(Chart chart)
    {
        string title = chart.Plot.Title;
        Element("figcaption", title);
        if (chart.Plot.Subtitle is { } note)
            Element("p", note, "note");
        (chart.Plot.Title, chart.Plot.Subtitle) = (null, null);
        html.Append(chart.NameUnits(units).Render(ChartWidth, chart.Height - 30, title, FormattableString.Invariant($"chart{++charts}-")))
            .Append('\n');
    }
}
