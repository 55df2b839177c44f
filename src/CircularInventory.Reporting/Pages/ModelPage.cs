using CircularInventory.Analysis;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Pages;

/// <summary>One model's page, in the order of a reader's questions.</summary>
internal sealed class ModelPage<TModel, TResult>(ModelView<TModel, TResult> view, ReportOptions options)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private const string WhatCircularityIs =
        "Circularity is an index of how far the product is reused, repaired or recycled, from 0 % (not at all) to 100 % (fully).";

    private const string Proof = "Within the model, and for the inputs below, it is proven that no other policy does better.";

    private readonly Page page = new("Solution", options.Title ?? view.Schema.Title, options.Units, view.CancellationToken);

    public string Write()
    {
        if (options.Selling is not null && !view.TakesSelling)
            throw new ArgumentException($"Selling is for a PaasModel, but the report is of a {typeof(TModel).Name}.", nameof(options));
        TodaySection<TModel, TResult>? today = options.Today is null ? null : new(view, options, page);

        page.Headline(today is null ? view.Headline(page.Say) : $"{view.Headline(page.Say)} {today.Verdict()}");
        if (view.FiguresOf(view.Best, FigureRole.Decision).Any(figure => figure is { Name: "Circularity", Unit: "index" }))
            page.Paragraph(WhatCircularityIs);
        page.Paragraph(view.IsProven ? view.Remarks(page.Say).Append(Proof) : view.Remarks(page.Say));
        page.Section("Warnings");
        page.Warnings(view.Names.Plain(view.Best.Warnings));
        today?.Write();
        view.Alternatives(page, options);
        page.Section("What the limits cost" + view.InPractice);
        page.Paragraph(new LimitCosts<TModel, TResult>(view.Attainable, page.Say).Sentences());
        page.Section("Breakdown" + view.OnPaper);
        Breakdown();
        page.Section("Other figures" + view.OnPaper);
        page.Table(TableStyle.Figures, [], view.Details.Select(Detail));
        page.Section("Charts");
        page.Charts(view.Pictures());
        page.Section("What matters most");
        Drivers();
        page.Section("Inputs");
        new InputTable<TModel, TResult>(view, page).Write();
        view.Statement(page);
        return page.ToHtml();
    }

    private string[] Detail(Figure<TResult> figure) =>
        [view.Names.Label(figure.Name), page.Say.Value(figure.GetValue(view.Best), figure.Unit)];

    // A model with options has each part once under each option's name, which gives a column each.
    private void Breakdown()
    {
        // A figure that stands in for the objective has no parts.
        if (view.Objective != view.Schema.Objective)
            return;

        string[] paths =
        [
            .. view
                .Schema.Figures.Where(figure => figure.Role is FigureRole.Income or FigureRole.Cost)
                .Select(part => part.Name[..(part.Name.IndexOf('.', StringComparison.Ordinal) + 1)])
                .Distinct(),
        ];

        // The comparison with today has already shown a single column.
        if (paths.Length == 0 || (paths.Length == 1 && options.Today is not null && !view.IsOnPaperOnly))
            return;

        Policy[] columns = [.. paths.Select(path => view.Describe(view.Best, path))];
        List<(string Name, double[] Amounts)> rows =
        [
            .. from name in columns.SelectMany(column => column.Parts).Select(part => part.Name).Distinct()
            let amounts = columns.Select(column => column.Parts.FirstOrDefault(part => part.Name == name).Value).ToArray()
            where amounts.Any(amount => amount != 0)
            select (name, amounts),
            (view.Names.Label(view.Schema.Objective.Name), [.. columns.Select(column => column.Objective)]),
        ];
        var format = new AmountFormat(rows.SelectMany(row => row.Amounts));
        IEnumerable<string> heads = paths.Select(path => path.Length == 0 ? "Amount" : Labels.Words(path.TrimEnd('.')));
        page.Table(
            TableStyle.SumsWithTotal,
            [format.Unit(options.Units.Rename(view.Schema.Objective.Unit)), .. heads],
            rows.Select(row => row.Amounts.Select(format.Of).Prepend(row.Name).ToArray())
        );
    }

    private void Drivers()
    {
        const int MostNamed = 3;
        const int MostDrawn = 6;
        ParameterRanking<TModel, TResult> ranking = view.Model.RankInputs(cancellationToken: view.CancellationToken);
        HashSet<string> switchedOff = [.. view.Schema.Inputs.Where(view.IsSwitchedOff).Select(input => input.Name)];
        string[] leaders = [.. Movers(view.Ranked).Take(MostNamed).Select(effect => view.Names.InSentence(effect.Parameter.Name))];
        if (leaders.Length == 0)
            return;

        page.Paragraph(
            $"When each input moves by {Numbers.Percent(ranking.Swing)} and the policy is chosen anew,",
            $"{view.Names.InSentence(view.Ranked.Name)} changes most with {Text.List(leaders)}."
        );
        page.Warnings(view.Names.Plain(ranking.Warnings));
        IEnumerable<Figure<TResult>> decisions = view.FiguresOf(view.Best, FigureRole.Decision).Where(figure => figure.IsNumber);
        page.Charts((view.IsOnPaperOnly ? [] : decisions).Prepend(view.Ranked).Select(Tornado));

        Func<Chart> Tornado(Figure<TResult> figure) => () => Charts.DrawTornado(ranking, figure, Movers(figure).Take(MostDrawn));

        IEnumerable<ParameterEffect<TModel, TResult>> Movers(Figure<TResult> figure) =>
            Charts.Movers(ranking, figure).Where(effect => !switchedOff.Contains(effect.Parameter.Name));
    }
}
