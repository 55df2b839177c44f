using CircularInventory.Formulas;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

[assembly: ModelView(typeof(FormulaView))]

namespace CircularInventory.Reporting.Models;

internal sealed class FormulaView(FormulaModel model, FormulaResult best) : ModelView<FormulaModel, FormulaResult>(model, best)
{
    // The page says in words whether the optimum is proven. A figure of the user's may have the bound's name.
    public override IEnumerable<Figure<FormulaResult>> Details =>
        base.Details.Where(figure => Best.Values.Any(pair => pair.Key == figure.Name));

    // Under a wider gap than usual, a remark says how much is proven.
    public override bool IsProven => Best.IsCertified && Model.Search.Gap <= new SearchOptions().Gap;

    public override IEnumerable<string> Remarks(Phrases say)
    {
        if (Best.BindingLimits.Count > 0)
            yield return $"The choice is held back by {Text.List(Best.BindingLimits.Select(limit => $"“{limit}”"))}.";
        if (Best.IsCertified && !IsProven)
            yield return $"Within the model, no policy does better by more than {Numbers.Typed(100 * Model.Search.Gap)} %.";
    }

    public override IEnumerable<Func<Chart>> Pictures()
    {
        int count = Model.GetDecisions().Count;
        IEnumerable<Func<Chart>> profiles = Enumerable.Range(0, count).Select(i => (Func<Chart>)(() => Charts.DrawProfile(this, i)));
        return count == 2 ? profiles.Append(() => Charts.DrawSurface(this)) : profiles;
    }

    // The parameters stand among the inputs. Warnings refer to the lines by their numbers.
    public override void Statement(Page page)
    {
        HashSet<string> parameters = [.. Schema.Inputs.Select(input => input.Name)];
        List<string[]> rows =
        [
            .. from line in Model.ToString().Split('\n').Index()
            let parts = line.Item.Split('#', 2, StringSplitOptions.TrimEntries)
            where line.Item.Trim().Length > 0 && !parameters.Contains(parts[0].Split('=')[0].Trim())
            select (string[])[Numbers.Count(line.Index + 1), parts[0], parts.Length > 1 ? parts[1].TrimStart('#', ' ') : ""],
        ];
        int columns = rows.Exists(row => row[^1].Length > 0) ? 3 : 2;
        string[] heads = ["Line", "Formula", "Meaning"];
        page.Section("Equations");
        page.Table(TableStyle.Text, heads[..columns], rows.Select(row => row[..columns]));
    }

    protected override FormulaResult Repriced(FormulaResult policy) =>
        Model.Evaluate(FiguresOf(Best, FigureRole.Decision).Select(decision => (decision.Name, policy[decision.Name])));
}
