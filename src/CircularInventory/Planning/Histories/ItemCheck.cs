using System.Text.RegularExpressions;

namespace CircularInventory.Planning;

/// <summary>Checks what an item is told beyond its sales and terms: its stock, open orders, promotions and outlook.</summary>
internal static partial class ItemCheck
{
    private const double LargestFigure = 1e12;
    private const string UnitsRule = "from 0 to 1e12";

    public static void Validate(ref InputCheck check, SalesHistory history, ItemHistory item)
    {
        if (!(Math.Abs(item.OnHand ?? 0) <= LargestFigure))
            check.Fail(nameof(item.OnHand), item.OnHand!.Value, "within ±1e12");
        Units(ref check, item.OnOrder, nameof(item.OnOrder));
        Units(ref check, item.Backorders, nameof(item.Backorders));
        Units(ref check, item.Reserved, nameof(item.Reserved));
        check.NonNegative(item.UnitCost ?? 0, nameof(item.UnitCost));
        OpenOrders(ref check, history, item.OpenOrders);
        Promotions(ref check, history, item);
        Outlook(ref check, item.Outlook);
        if (item.Details.Any(detail => detail?.Name is null || detail.Text is null))
            check.Add(nameof(item.Details), "Each of Details needs a Name and a Text.");
    }

    /// <summary>An item's faults with its terms named as a table heads them, since the note is read by a buyer.</summary>
    public static string InPlainWords(string faults) =>
        TermName().Replace(faults, name => name.Value switch
        {
            "Lots.Multiple" => "Pack",
            "Lots.Minimum" => "Minimum order",
            "Lots.Maximum" => "Maximum order",
            "MinFillRate" => "Fill rate",
            var words =>
                words[0] + string.Concat(words[1..].Select(each => char.IsUpper(each) ? $" {each}" : $"{each}")).ToLowerInvariant(),
        });

    private static void OpenOrders(ref InputCheck check, SalesHistory history, IReadOnlyList<OpenOrder> orders)
    {
        for (int i = 0; i < orders.Count; i++)
        {
            string name = $"OpenOrders[{Text.Exact(i)}]";
            if (orders[i] is not { } order)
            {
                check.Add(name, $"{name} is null.");
                continue;
            }

            Units(ref check, order.Quantity, $"{name}.Quantity");
            check.Finite(order.DueIn ?? 0, $"{name}.DueIn");
            if (order is { Due: not null, DueIn: not null })
                check.Add(name, $"{name} has both Due and DueIn. Give one of them.");
        }

        if (orders.Any(order => order?.Due is not null) && !history.Calendar.HasDates)
            check.Add(nameof(OpenOrder.Due), "An open order has a due date, but the history's periods have no dates to place it by.");
    }

    private static void Promotions(ref InputCheck check, SalesHistory history, ItemHistory item)
    {
        const string Name = nameof(item.Promotions);
        if (item.Promotions.Count > 0 && item.Promotions.Count != item.Sales.Count)
            check.Add(Name, $"{Name} has {Text.Count(item.Promotions.Count, "period")}, but Sales has {Text.Exact(item.Sales.Count)}.");
        else if (item.PromotionSeries.FirstWrong(1) is >= 0 and int period)
            check.Fail($"{Name} in {history.NameOf(period)}", item.Promotions[period]!.Value, InputCheck.ShareRule);
    }

    private static void Outlook(ref InputCheck check, IReadOnlyList<PeriodOutlook> outlook)
    {
        if (!check.Count(outlook.Count, 0, ForecastSetup.MostAhead, "Outlook.Count"))
            return;

        for (int i = 0; i < outlook.Count; i++)
        {
            string name = $"Outlook[{Text.Exact(i)}]";
            if (outlook[i] is not { } period)
            {
                check.Add(name, $"{name} is null. Give an empty PeriodOutlook for a period of which nothing is known.");
                continue;
            }

            check.Share(period.Promotion, $"{name}.Promotion");
            Units(ref check, period.Forecast, $"{name}.Forecast");
        }
    }

    private static void Units(ref InputCheck check, double? units, string name)
    {
        if (units is { } given && !(given is >= 0 and <= LargestFigure))
            check.Fail(name, given, UnitsRule);
    }

    // What is not set keeps its name, which is also that of the plan's setting.
    [GeneratedRegex(@"\b(?:Lots\.\w+|On(?:Hand|Order)|MinFillRate|[A-Z]\w+(?:Time|Deviation|Period|Cost|Share|Delay)(?= is (?!not )))\b")]
    private static partial Regex TermName();
}
