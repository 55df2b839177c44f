using System.Collections;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Pages;

/// <summary>A model's inputs, without the optional ones that are switched off.</summary>
internal sealed class InputTable<TModel, TResult>(ModelView<TModel, TResult> view, Page page)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    // Of a longer list, the items after the first share a row for each field, with its range.
    private const int MostItemsListed = 6;

    public void Write()
    {
        List<string[]> rows = [.. view.Schema.Inputs.Where(input => !view.IsSwitchedOff(input)).SelectMany(Rows)];
        int columns = rows.Exists(row => row[^1].Length > 0) ? 3 : 2;
        string[] heads = ["Input", "Value", "Unit"];
        page.Table(TableStyle.Text, heads[..columns], rows.Select(row => row[..columns]));
    }

    private IEnumerable<string[]> Rows(ModelInput<TModel> input) =>
        input.GetValue(view.Model) switch
        {
            IEnumerable and not string => Fields(input),
            Curve curve => [Row(input.Name, Describe(curve, input.Unit), input.Unit)],
            double number => [Row(input.Name, Typed(number, input.Unit), input.Unit)],
            var other => [Row(input.Name, page.Say.Value(other, input.Unit), input.Unit)],
        };

    // A field that is 0 in every item of a list, such as the losses of levels that have none, is switched off too.
    private IEnumerable<string[]> Fields(ModelInput<TModel> list)
    {
        var fields = view.Model.GetParameters().Where(field => field.Name.StartsWith(list.Name + "[", StringComparison.Ordinal)).ToList();
        HashSet<string> used = [.. fields.Where(field => field.GetValue(view.Model) is not (null or 0)).Select(Kind)];
        fields.RemoveAll(field => !used.Contains(Kind(field)) || field.GetValue(view.Model) is null);
        var items = fields.GroupBy(field => field.Name.Split(']')[0]).ToList();
        int listed = items.Count <= MostItemsListed ? items.Count : 1;
        foreach (Parameter<TModel> field in items.Take(listed).SelectMany(item => item))
            yield return Row(field.Name, Typed(ValueOf(field), field.Unit), field.Unit);

        foreach (var kind in items.Skip(listed).SelectMany(item => item).GroupBy(Kind))
        {
            string unit = kind.First().Unit;
            string range = string.Join(" to ", new[] { kind.Min(ValueOf), kind.Max(ValueOf) }.Select(end => Typed(end, unit)).Distinct());
            string label = $"{view.Names.Label(list.Name)} 2 to {Numbers.Count(items.Count)} {Labels.Words(kind.Key).ToLowerInvariant()}";
            yield return Row(label, range, unit);
        }

        static string Kind(Parameter<TModel> field) => field.Name.Split("].")[^1];

        double ValueOf(Parameter<TModel> field) => field.GetValue(view.Model)!.Value;
    }

    /// <summary>A curve by its values at the circularity limits and at the recommendation, which say more than its coefficients.</summary>
    private string Describe(Curve curve, string unit)
    {
        if (curve.Kind == CurveKind.Constant)
            return Typed(curve.At(0), unit);

        Extent limits = IndexWindow.LimitsOf(view.Model);
        double best = view.Schema.Figures.FirstOrDefault(figure => figure.Name == "Circularity")?.GetNumber(view.Best) ?? limits.Min;
        double[] indices = [.. new[] { limits.Min, best, limits.Max }.DistinctBy(Numbers.Percent)];
        return string.Join("; ", indices.Select((x, i) => $"{ValueAt(x)} at {Numbers.Percent(x)}{(i == 0 ? " circularity" : "")}"));

        string ValueAt(double x)
        {
            double value = Charts.ValueOf(curve, x);
            return Phrases.IsPercent(unit) ? Numbers.Percent(value) : Numbers.Short(value);
        }
    }

    private static string Typed(double value, string unit) =>
        Phrases.IsPercent(unit) ? $"{Numbers.Typed(100 * value)}\u00A0%" : Numbers.Typed(value);

    // A zero-width space lets a long unit wrap on a phone.
    private string[] Row(string name, string value, string unit)
    {
        string shownUnit = Phrases.IsPercent(unit) ? "" : page.Say.Units.Rename(unit).Replace("/", "/\u200B", StringComparison.Ordinal);
        return [view.Names.Label(name), value, shownUnit];
    }
}
