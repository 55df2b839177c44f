using System.Net;
using System.Text;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Pages;

/// <summary>A self-contained HTML page about anything, written from top to bottom. All text that it is given stays text.</summary>
internal sealed class Page
{
    // Drawn at about a phone's width, so that the text stays legible there. A wide screen shows two abreast.
    private const double ChartWidth = 420;
    private const double TitleHeight = 30;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">

        """;

    private readonly StringBuilder html = new(Head);
    private readonly HashSet<string> warned = [];
    private string? nextHeading;
    private bool isInSection;
    private int charts;

    /// <param name="kind">What the page is about, as <c>OutputKind</c> names it. A page replaces only one of its own kind.</param>
    /// <param name="title">The heading.</param>
    /// <param name="units">What to call the units.</param>
    /// <param name="cancellationToken">Stops the page.</param>
    public Page(string kind, string title, UnitNames units, CancellationToken cancellationToken = default)
    {
        CancellationToken = cancellationToken;
        Say = new(units);
        using var style = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        Write($"""<meta name="generator" content="CircularInventory {kind}">""");
        Write(Element("title", title));
        Write($"<style>\n{style.ReadToEnd()}</style>\n</head>\n<body>\n<main>");
        Write(Element("h1", title));
    }

    /// <summary>Numbers in this page's units.</summary>
    public Phrases Say { get; }

    /// <summary>Stops the page at its next line or chart.</summary>
    public CancellationToken CancellationToken { get; }

    public void Headline(string text) => Write(Element("p", text, "recommendation"));

    /// <summary>Starts a section, which is left out if nothing is written in it.</summary>
    public void Section(string heading) => nextHeading = heading;

    /// <summary>Sentences as one paragraph, or nothing if there are none.</summary>
    public void Paragraph(params IEnumerable<string> sentences)
    {
        string text = string.Join(' ', sentences);
        if (text.Length > 0)
            Write(Element("p", text));
    }

    /// <summary>A line in small print.</summary>
    public void Note(string text) => Write(Element("p", text, "note"));

    /// <summary>The warnings that the page has not yet given. Put the core's into words first, with <see cref="WarningWords"/>.</summary>
    public void Warnings(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings.Where(warned.Add))
            Write(Element("p", Say.WithTimeNamed(warning), "warning"));
    }

    /// <summary>A table, or nothing if it has no rows. Without heads it has no head row. A row's remark stands below it.</summary>
    public void Table(TableStyle style, string[] heads, IEnumerable<string[]> rows, Func<int, string?>? remarkOn = null)
    {
        List<string[]> all = [.. rows];
        if (all.Count == 0)
            return;

        string classes = style switch
        {
            TableStyle.Text => "text",
            TableStyle.Figures => "figures",
            TableStyle.Sums => "figures sums",
            TableStyle.Lines => "sums lines",
            _ => "figures sums total",
        };
        Write($"<div class=\"scroll\"><table class=\"{classes}\">");
        if (heads.Length > 0)
            Write($"<thead>{Row("th", heads)}</thead>");
        Write("<tbody>");
        foreach (var (place, row) in all.Index())
        {
            Write(Row("td", row));
            if (remarkOn?.Invoke(place) is { } remark)
                Write($"<tr class=\"remark\"><td colspan=\"{Numbers.Count(row.Length)}\">{Element("span", remark)}</td></tr>");
        }

        Write("</tbody>\n</table></div>");

        string Row(string tag, string[] cells) => $"<tr>{string.Concat(cells.Select((cell, i) => Element(tag, cell, Align(i))))}</tr>";

        string? Align(int column) => column > 0 && style != TableStyle.Text ? "number" : null;
    }

    /// <summary>Charts side by side, and then their warnings. A flat one is left out, and one with no answer gives its reason.</summary>
    public void Charts(params IEnumerable<Func<Chart>> makers)
    {
        List<Chart> made = [];
        List<string> reasons = [];
        foreach (Func<Chart> make in makers)
        {
            CancellationToken.ThrowIfCancellationRequested();
            try
            {
                made.Add(make());
            }
            catch (Exception reason) when (reason is NoSolutionException or InvalidModelException)
            {
                reasons.Add($"A chart is left out. {Vocabulary.General.Plain(reason.Message)}");
            }
        }

        made.RemoveAll(chart => chart.IsFlat);
        if (made.Count > 0)
            Write($"<div class=\"charts\">\n{string.Concat(made.Select(Figure))}</div>");
        Warnings(made.SelectMany(chart => chart.Warnings));
        reasons.ForEach(Note);
    }

    public string ToHtml() => $"{html}{(isInSection ? "</section>\n" : "")}</main>\n</body>\n</html>\n";

    private static string Element(string tag, string text, string? style = null)
    {
        string attribute = style is null ? "" : $" class=\"{style}\"";
        return $"<{tag}{attribute}>{WebUtility.HtmlEncode(Labels.Printable(text))}</{tag}>";
    }

    private void Write(string markup)
    {
        CancellationToken.ThrowIfCancellationRequested();
        if (nextHeading is not null)
        {
            html.Append(isInSection ? "</section>\n" : "").Append("<section>\n").Append(Element("h2", nextHeading)).Append('\n');
            isInSection = true;
            nextHeading = null;
        }

        html.Append(markup).Append('\n');
    }

    // The title and the note move out of the picture, where the browser can wrap them.
    private string Figure(Chart chart)
    {
        string title = chart.Plot.Title.Replace(Labels.MarkupBreak, "", StringComparison.Ordinal);
        chart.Plot.Title = null;
        chart.Plot.Subtitle = null;
        string idPrefix = FormattableString.Invariant($"chart{++charts}-");
        string svg = chart.NameUnits(Say.Units).Render(ChartWidth, chart.Height - TitleHeight, title, idPrefix);
        string note = chart.Note is null ? "" : Element("p", chart.Note, "note");
        return $"<figure>\n{Element("figcaption", title)}\n{note}{svg}\n</figure>\n";
    }
}
