using CircularInventory.Analysis;
using CircularInventory.Formulas;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;
using OxyPlot;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>The objective against one decision, with the others chosen anew at each of its values.</summary>
    internal static Chart DrawProfile(FormulaView view, int index)
    {
        // Each point is a search over the other decisions, which takes longer the more of them there are.
        var decisions = view.Model.GetDecisions();
        int points = decisions.Count switch { 1 => 121, <= 3 => 41, _ => 13 };
        string name = decisions[index].Name;
        double best = view.Best[name];
        double[] values = Through(best, WindowOf(view, index), points);
        IEnumerable<double> tried = decisions[index].IsWhole ? values.Select(value => Math.Round(value)).Distinct() : values;

        // A closer proof than the eye can see would take most of the page's time. Where the optimum has none, most
        // points would spend their whole effort in vain, so they get less.
        SearchOptions own = view.Model.Search;
        double effort = view.Best.IsCertified ? own.Effort : Math.Min(own.Effort, 0.1);
        var rough = new SearchOptions { Gap = Math.Max(own.Gap, 1e-4), Effort = effort };
        var sweep = (view.Model with { Search = rough }).Sweep(name, tried, cancellationToken: view.CancellationToken);

        Canvas canvas = SweepCanvas(sweep, [], noAnswer: NotAllowed, mostDotted: decisions[index].IsWhole ? points : 0);
        canvas.Note = decisions.Count > 1 ? "The other decisions are chosen anew at each value." : null;
        canvas.Mark(view.Best.OptimumLabel(), best, view.Best.Objective);
        return canvas.Finish();
    }

    /// <summary>The objective over both decisions of a model that has two.</summary>
    internal static Chart DrawSurface(FormulaView view)
    {
        const int Points = 61;
        var decisions = view.Model.GetDecisions();
        var (first, second) = (decisions[0].Name, decisions[1].Name);
        var (width, height) = (WindowOf(view, 0), WindowOf(view, 1));
        double[] across = Through(view.Best[first], width, Points);
        double[] up = Through(view.Best[second], height, Points);
        double[,] values = Cells(across, up, Price, view.CancellationToken);
        double[] known = [.. values.Cast<double>().Where(double.IsFinite)];
        string objective = view.Names.Label(view.Objective.Name);
        var canvas = new Canvas($"{objective} over both decisions")
        {
            // An equation leaves only a line of allowed points, which is no surface.
            IsFlat = width.Length == 0 || height.Length == 0 || known.Length <= 2 * Points || Numbers.AreAlike(known),
        };
        canvas.X(view.Names.Label(first), "", width);
        canvas.Y(view.Names.Label(second), "", height).MajorGridlineStyle = LineStyle.None;
        AddHeatMap(canvas, values, width, height, objective, "", view.Schema.Minimizes);
        canvas.Marks(view.Best.OptimumLabel(), MarkerType.Diamond, OxyColors.White, [(view.Best[first], view.Best[second])]);
        return canvas.Finish();

        double Price(double x, double y) =>
            view.Model.Evaluate((first, Allowed(0, x)), (second, Allowed(1, y))) is var at && at.IsAllowed() ? at.Objective : double.NaN;

        double Allowed(int index, double value) => decisions[index].IsWhole ? Math.Round(value) : value;
    }

    // Limits are often far wider than what matters, as in a lot from 0 to a million, so the window closes in on the optimum.
    private static Extent WindowOf(FormulaView view, int index)
    {
        const double Reach = 4;
        const double FewWholeValues = 5;
        var decisions = view.Model.GetDecisions();
        var (name, from, to, isWhole) = decisions[index];
        double best = view.Best[name];
        double size = Math.Abs(best) > 0 ? Math.Abs(best) : ScaleAtZero();
        var (down, up) = best > 0 ? (size - size / Reach, 2 * size) : (2 * size, best < 0 ? size - size / Reach : 2 * size);
        if (isWhole)
            return new Extent(Math.Floor(best - down - 1), Math.Ceiling(best + Math.Max(up, FewWholeValues))).Within(new(from, to));

        // A share or an index is shown whole, unless its best is very small.
        return to - from <= 1 && size > 0.05 * (to - from) ? new(from, to) : new Extent(best - down, best + up).Within(new(from, to));

        // A best value of 0 has no size, so the distance stands in over which the objective changes by no more than half.
        double ScaleAtZero()
        {
            const int MostHalvings = 60;
            double far = to > -from ? to : from;
            IEnumerable<double> values = Enumerable.Range(0, MostHalvings).Select(i => Math.ScaleB(far, -i));
            var near = values.Zip(Batch.Run(values, Price)).Where(at => at.Second.Result is { } result && IsNear(result.Objective));
            return Math.Abs(near.Select(at => at.First).FirstOrDefault(far));
        }

        bool IsNear(double objective) => Math.Abs(objective - view.Best.Objective) <= Math.Abs(view.Best.Objective) / 2;

        FormulaResult Price(double value) =>
            view.Model.Evaluate(decisions.Select(each => (each.Name, each.Name == name ? value : view.Best[each.Name])));
    }
}
