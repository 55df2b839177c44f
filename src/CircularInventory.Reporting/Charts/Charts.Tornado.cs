using CircularInventory.Analysis;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>The parameters that move a figure most, as bars from its base value to its value at either end of the swing.</summary>
    /// <param name="ranking">What <c>RankInputs</c> or <c>RankParameters</c> returns. Its warnings are shown under the title.</param>
    /// <param name="figure">The figure's name, or null for the objective.</param>
    /// <param name="count">The most parameters to show, from 1 to 100.</param>
    /// <exception cref="ArgumentException">The name or the count is wrong.</exception>
    public static Chart Tornado<TModel, TResult>(ParameterRanking<TModel, TResult> ranking, string? figure = null, int count = 8)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(ranking);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, 100);
        Figure<TResult> shown = figure is null ? ranking.Schema.Objective : ranking.Schema.GetFigure(figure);
        return DrawTornado(ranking, shown, Movers(ranking, shown).Take(count));
    }

    internal static Chart DrawTornado<TModel, TResult>(
        ParameterRanking<TModel, TResult> ranking,
        Figure<TResult> shown,
        IEnumerable<ParameterEffect<TModel, TResult>> strongestFirst
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        const double BarHeight = 0.34;

        // A figure that moves by less than this share of the swing does not depend on the inputs to speak of.
        const double Insensitive = 0.1;
        var effects = strongestFirst.Reverse().ToList();
        double basis = shown.GetNumber(ranking.BaseCase) ?? double.NaN;
        double[] low = [.. effects.Select(effect => NumberIn(effect.Low, shown))];
        double[] high = [.. effects.Select(effect => NumberIn(effect.High, shown))];
        double[] all = [.. low, .. high, basis];
        Extent width = Extent.Around(all);

        var names = Vocabulary.Of(ranking.Schema);
        var canvas = new Canvas($"What moves {names.InSentence(shown.Name)} most")
        {
            Warnings = names.Plain(ranking.Warnings),
            IsFlat = Numbers.AreAlike(all, Insensitive * ranking.Swing) || !double.IsFinite(basis),
        };
        if (effects.Count == 0)
            canvas.Note = "No parameter moves this figure.";
        else if (all.Any(double.IsNaN))
            canvas.Note = "Where a bar is missing, that change is not possible within the limits.";
        else if (all.Any(double.IsInfinity))
            canvas.Note = "A bar that reaches the edge is infinite.";

        canvas.X(names.Label(shown.Name), shown.Unit, width);
        Extent height = canvas.Rows([.. effects.Select(effect => names.Label(effect.Parameter.Name))]);
        string swing = Numbers.Significant(100 * ranking.Swing);
        canvas.Boxes($"−{swing} %", Canvas.Colour(0), Bars(low, BarHeight));
        canvas.Boxes($"+{swing} %", Canvas.Colour(4), Bars(high, -BarHeight));
        if (double.IsFinite(basis))
            canvas.Rule("Base", basis, height);
        return canvas.Finish(SimpleCharts.HeightFor(Math.Max(2, effects.Count)));

        IEnumerable<(double, double, double, double)> Bars(double[] ends, double thickness) =>
            from bar in ends.Index()
            where !double.IsNaN(bar.Item) && !double.IsNaN(basis)
            select (width.Clamp(basis), width.Clamp(bar.Item), (double)bar.Index, bar.Index + thickness);
    }

    /// <summary>The parameters that move a figure by more than the search's own error, the strongest first.</summary>
    internal static IEnumerable<ParameterEffect<TModel, TResult>> Movers<TModel, TResult>(
        ParameterRanking<TModel, TResult> ranking,
        Figure<TResult> figure
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        const double SearchError = 1e-7;
        double basis = figure.GetNumber(ranking.BaseCase) ?? 0;
        double noise = double.IsFinite(basis) ? SearchError * Math.Abs(basis) : 0;
        return ranking.Effects(figure.Name).Where(effect => effect.Range(figure.Name) > noise);
    }
}
