using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Settles which sign a table's sales have, and which groups of its lines are sales, returns or neither.</summary>
internal sealed class LineClassifier(Layout layout, KindColumn[] columns, LineGroup[] groups)
{
    private const int FewestIssues = 3;
    private const int MostChoices = 3;

    private ReadingLog Log => layout.Log;

    public void Settle()
    {
        int sign = Log.IsForReturns ? 1 : SignOfSales();
        Treatment usual = Log.Options.OtherSignIsReturn == false ? Treatment.SoldOrReceived : Treatment.Sold;
        foreach (LineGroup group in groups)
        {
            group.Sign = sign;
            group.Treatment = group.Kind switch
            {
                // A cancellation with the opposite sign undoes a line that still stands.
                LineKind.Cancelled when group.Forward == 0 && group.Positive != group.Negative && !Log.IsForReturns => Treatment.Sold,
                LineKind.Cancelled => Treatment.LeftOut,
                _ when Log.IsForReturns => Treatment.Returned,
                LineKind.NoSale or LineKind.Receipt => Treatment.LeftOut,
                LineKind.Return => Treatment.Returned,
                _ => usual,
            };
        }

        Tell(NoticeCode.LinesLeftOut, Treatment.LeftOut);
        if (Log.IsForReturns)
            return;

        Tell(NoticeCode.LinesReturned, Treatment.Returned);
        for (int place = 0; place < columns.Length; place++)
            WeighKinds(place);
    }

    private int SignOfSales()
    {
        if (Log.Options.SalesAreNegative is { } stated)
            return stated ? -1 : 1;

        // Lines that say that they are sales show the sign. Without them, only a table that has hardly any other sign does.
        LineGroup[] counted = Array.FindAll(groups, group => group.Kind <= LineKind.Unknown);
        LineGroup[] named = Array.FindAll(counted, group => group.Kinds.Any(kind => kind is >= LineKind.Sale and <= LineKind.Order));
        LineGroup[] evidence = named is [] ? counted : named;
        var (plus, minus) = (evidence.Sum(group => group.Positive.Units), evidence.Sum(group => group.Negative.Units));
        long negative = evidence.Sum(group => group.Negative.Count);
        long all = negative + evidence.Sum(group => group.Positive.Count);
        if ((2 * minus <= plus && 2 * negative < all) || (negative < FewestIssues && (plus > 0 || named is [])))
            return 1;

        const string Sign = nameof(HistoryOptions.SalesAreNegative);
        const string Other = nameof(HistoryOptions.OtherSignIsReturn);
        Choice[] choices = [new((Sign, false)), new((Sign, true), (Other, false)), new((Sign, true), (Other, true))];
        if (plus > (named is [] ? ReadingLog.Material : 0.5) * minus)
            Log.Doubt(NoticeCode.UnclearSign, choices, negative, all);
        else
            Log.Tell(NoticeCode.NegativeSales, negative, all);
        return minus > plus ? -1 : 1;
    }

    /// <summary>Doubts a column whose words are unknown, or that has several documents for one sale.</summary>
    private void WeighKinds(int place)
    {
        bool CountsOtherwise(LineGroup group) => group.Kinds.Where((_, i) => i != place).All(kind => kind <= LineKind.Unknown);
        Value[] values = ValuesIn(place, groups.Where(CountsOtherwise));
        Value[] counted = Array.FindAll(values, value => value is { Kind: <= LineKind.Unknown, Units: > 0 });
        Value[] unknown = Array.FindAll(counted, value => value.Kind == LineKind.Unknown);
        Value[] unsold = Array.FindAll(values, value => value is { Kind: LineKind.NoSale or LineKind.Receipt, Units: > 0 });
        int documents = counted.Select(value => value.Kind).Distinct().Count(kind => kind is >= LineKind.Invoice and <= LineKind.Order);

        // Where no word for a sale is known, "Transfer" may well be a way to pay.
        bool knowsSales = documents < 2 && counted.Length > unknown.Length;
        Value[] rivals = [.. counted, .. documents < 2 && !knowsSales ? unsold : []];
        double atStake = knowsSales ? unknown.Sum(value => value.Units) : rivals.Skip(1).Sum(value => value.Units);
        if (values is [_, ..] && Array.TrueForAll(values, value => value.Kind > LineKind.Unknown))
            (rivals, atStake) = (values, double.PositiveInfinity);

        double total = columns[place].IsAside ? double.MaxValue : rivals.Sum(value => value.Units);
        Log.Weigh(atStake, total, NoticeCode.UnclearKinds, Readings(place, rivals, values), Listed(rivals, place));
    }

    private IEnumerable<Choice> Readings(int place, Value[] rivals, Value[] values)
    {
        string heading = layout.Headings[columns[place].Column].Text;
        (string, object) Filter(string setting, Value value) => (setting, new LineFilter(heading, value.Text));
        Value[] returns = [.. values.Where(value => value.Kind == LineKind.Return || value is { Kind: <= LineKind.Unknown, Units: 0 })];
        Choice Of(Value[] sold, Value[] back) =>
            new([
                .. sold.Select(value => Filter(nameof(HistoryOptions.Only), value)),
                .. back.Except(sold).Select(value => Filter(nameof(HistoryOptions.Returned), value)),
            ]);
        Value[] known = Array.FindAll(rivals, value => value.Kind < LineKind.Unknown);
        Value[][] sets = [known, .. rivals.Take(MostChoices).Select(value => new[] { value }), rivals];
        foreach (Value[] sold in sets.Where(set => set.Length > 0).DistinctBy(set => (set[0], set.Length)))
            yield return Of(sold, returns);
        if (rivals is [var larger, { Kind: LineKind.Unknown } smaller])
            yield return Of([larger], [smaller, .. returns]);
        if (returns is [_, ..] && Array.Exists(rivals, value => value.Kind == LineKind.Unknown))
            yield return Of([.. rivals.Union(returns)], []);
    }

    private void Tell(NoticeCode code, Treatment treatment)
    {
        var byColumn = groups.Where(group => group.Treatment == treatment).GroupBy(group => Array.IndexOf(group.Kinds, group.Kind));
        foreach (var same in byColumn)
            Log.Tell(code, Listed(ValuesIn(same.Key, same), same.Key));
    }

    private static Value[] ValuesIn(int place, IEnumerable<LineGroup> some) =>
        [
            .. some.GroupBy(group => (Text: group.Texts[place], Kind: group.Kinds[place]))
                .Select(same => new Value(same.Key.Text, same.Key.Kind, same.Sum(each => each.Forward), same.Sum(each => each.Lines)))
                .OrderByDescending(value => value.Units),
        ];

    private string Listed(Value[] values, int place)
    {
        var named = values.Select(value => $"{Text.Quote(value.Text)} ({Text.Count(value.Lines, "line")})");
        return $"{Text.List(named, 12)} in {layout.NameOf(columns[place].Column)}";
    }

    /// <summary>A text in a column of kinds, what it says, and the units of its lines that have the sign of a sale.</summary>
    private sealed record Value(string Text, LineKind Kind, double Units, long Lines);
}
