using CircularInventory.Analysis;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Ranges;

/// <summary>The page of a sweep over several products: the totals beside today's, their charts, and who moves most.</summary>
internal sealed class SweepPage<TModel, TResult>(SweepTotals<TModel, TResult> totals, ReportOptions options, CancellationToken cancellation)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private readonly Vocabulary names = Vocabulary.Of(totals.Schema);

    // The headline and the products are for the last value that has an answer.
    private readonly int last = totals.Products[0].Sweep.Outcomes.Index().Last(at => at.Item.IsSolved).Index;

    private readonly Page page = new(
        "Sweep",
        options.Title ?? $"What if {Vocabulary.Of(totals.Schema).InSentence(totals.Axis.Name)} changes",
        options.Units,
        cancellation
    );

    private string AxisUnit => Phrases.IsPercent(totals.Axis.Unit) ? "" : InWords(totals.Axis.Unit);

    public string Write()
    {
        string effects = Text.List(totals.Figures.Select(Effect));
        string unit = AxisUnit is "" ? "" : $" {AxisUnit}";
        page.Headline($"With {names.InSentence(totals.Axis.Name)} at {Value(last)}{unit}, expect {effects}, compared with today.");
        string of = totals.Products.Count > 1 ? $"These are totals of {Numbers.Count(totals.Products.Count)} products. " : "";
        page.Paragraph($"{of}The policy is chosen anew at each value. Today is the best policy for the inputs as they were given.");
        page.Section("Warnings");
        page.Warnings(names.Plain(totals.Warnings));
        page.Warnings(OfAnswers());
        page.Section(totals.Products.Count > 1 ? "Totals" : "Figures");
        Totals();
        page.Section("Charts");
        page.Charts(totals.Figures.Select(figure => (Func<Chart>)(() => Charts.Totals(totals, figure.Name))));
        page.Section("Products");
        if (totals.Products.Count > 1)
            Products(totals.Figures[0]);
        return page.ToHtml();
    }

    private string Value(int index) =>
        Phrases.IsPercent(totals.Axis.Unit)
            ? $"{Numbers.Typed(100 * totals.Axis.Values[index])}\u00A0%"
            : Numbers.Typed(totals.Axis.Values[index]);

    // With spaces, a head can wrap on a phone. The default name of an emission's unit is no unit.
    private string InWords(string unit) =>
        page.Say.Units.Rename(unit).Replace("emission/", "/", StringComparison.Ordinal).Replace("/", " per ", StringComparison.Ordinal);

    private string Effect(Figure<TResult> figure)
    {
        var (today, then) = (totals.Today(figure.Name) ?? double.NaN, totals.Totals(figure.Name)[last] ?? double.NaN);
        string name = names.InSentence(figure.Name);
        if (Numbers.AreAlike([today, then]))
            return $"no change to speak of in {name}";
        string share = double.IsFinite((then - today) / today) ? $"{Numbers.Percent(Math.Abs((then - today) / today))} " : "";
        return $"{share}{(then > today ? "higher" : "lower")} {name}";
    }

    // Each kind once, with the product and the value at which it is first given.
    private IEnumerable<string> OfAnswers() =>
        from product in totals.Products
        from at in product.Sweep.Outcomes.Append(product.Sweep.BaseCase).Index()
        from warning in at.Item.Result?.Warnings ?? []
        group (product.Id, at.Index, warning.Message) by warning.Code into kind
        let first = kind.First()
        let others = kind.Count() > 1 ? $", and in {Text.Count(kind.Count() - 1, "other case")}" : ""
        let when = first.Index < totals.Axis.Values.Count ? $"at {Value(first.Index)}" : "today"
        select $"For {first.Id} {when}{others}: {names.Plain(first.Message)}";

    private void Totals()
    {
        var columns = totals.Figures.Select(figure => totals.Totals(figure.Name).Prepend(totals.Today(figure.Name)).ToArray()).ToList();
        var formats = columns.ConvertAll(column => new AmountFormat(column.OfType<double>()));
        string[] heads = [Head(totals.Axis.Name, AxisUnit), .. totals.Figures.Zip(formats, Head)];
        LongTable.Write(page, TableStyle.Sums, heads, [.. Enumerable.Range(0, columns[0].Length)], Row);
        foreach (var (i, failed) in totals.Products[0].Sweep.Outcomes.Index().Where(at => !at.Item.IsSolved).Take(1))
            page.Note($"There is no answer at {Value(i)}. {names.Plain(failed.Reason!)}");

        string[] Row(int i) =>
            [i == 0 ? "Today" : Value(i - 1), .. columns.Zip(formats, (column, format) => format.Of(column[i] ?? double.NaN))];
    }

    private string Head(Figure<TResult> figure, AmountFormat format) => Head(figure.Name, format.Unit(InWords(figure.Unit)));

    private string Head(string name, string unit) => unit is "" ? names.Label(name) : $"{names.Label(name)}, {unit.Trim()}";

    private void Products(Figure<TResult> figure)
    {
        List<(string Id, double Today, double Then)> products =
        [
            .. from product in totals.Products
            let today = figure.GetNumber(product.Sweep.BaseCase.Result!) ?? double.NaN
            let then = figure.GetNumber(product.Sweep.Outcomes[last].Result!) ?? double.NaN
            orderby Math.Abs(then - today) descending
            select (product.Id, today, then),
        ];
        var format = new AmountFormat(products.SelectMany(product => new[] { product.Today, product.Then }));
        page.Paragraph($"{Head(figure, format)}. The products that change most come first.");
        LongTable.Write(
            page,
            TableStyle.Sums,
            ["Product", "Today", $"At {Value(last)}", "Change"],
            products,
            each => [each.Id, format.Of(each.Today), format.Of(each.Then), format.Signed(each.Then - each.Today)]
        );
    }
}
