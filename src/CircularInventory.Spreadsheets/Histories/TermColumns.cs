using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>The optional columns that give an item its own lead time, costs, pack or target.</summary>
internal sealed class TermColumns
{
    private static readonly Term[] Terms =
    [
        new("LeadTime", "", 1, (item, value) => item with { LeadTime = value }),
        new("LeadTimeDeviation", "", 1, (item, value) => item with { LeadTimeDeviation = value }),
        new("ReviewPeriod", "", 1, (item, value) => item with { ReviewPeriod = value }),
        new("OrderCost", "OrderingCost SetupCost", 0, (item, value) => item with { OrderCost = value }),
        new("HoldingCost", "", -1, (item, value) => item with { HoldingCost = value }),
        new("StockoutCost", "", 0, (item, value) => item with { StockoutCost = value }),
        new("BackorderCost", "", -1, (item, value) => item with { BackorderCost = value }),
        new("MinFillRate", "FillRate TargetFillRate FillRateTarget Target", 0, (item, value) => item with { MinFillRate = value }),
        new("Lots.Multiple", "Pack PackSize Multiple", 0, (item, value) =>
            item with
            {
                Lots = (item.Lots ?? new()) with { Multiple = value },
            }
        ),
        new("Lots.Minimum", "MinimumOrder MinOrder MOQ", 0, (item, value) =>
            item with
            {
                Lots = (item.Lots ?? new()) with { Minimum = value },
            }
        ),
        new("Lots.Maximum", "MaximumOrder MaxOrder", 0, (item, value) =>
            item with
            {
                Lots = (item.Lots ?? new()) with { Maximum = value },
            }
        ),
        new("OnHand", "Stock InStock StockOnHand QtyOnHand", 0, (item, value) => item with { OnHand = value }),
        new("OnOrder", "QtyOnOrder", 0, (item, value) => item with { OnOrder = value }),
        new("Backorders", "Backorder Backordered", 0, (item, value) => item with { Backorders = value }),
        new("ReturnShare", "", 0, (item, value) => item with { ReturnShare = value }),
        new("ReturnDelay", "", 1, (item, value) => item with { ReturnDelay = value }),
        new("RecoverableShare", "UsableShare", 0, (item, value) => item with { RecoverableShare = value }),
    ];

    private readonly List<(int Column, string Heading, Term Term, Unit? Unit)> found = [];

    public TermColumns(string[] headings)
    {
        foreach (Term term in Terms)
        {
            string[] keys = [.. $"{term.Name} {term.OtherNames}".Trim().Split(' ').Select(ColumnNames.Key)];
            int column = HistoryHeadings.Find(headings, null, keys);
            if (column < 0)
                continue;

            Unit? unit = HistoryHeadings.Readings(headings[column]).First(reading => keys.Contains(reading.Key)).Unit;
            if (unit is { IsScaled: true } && term.Name is not ("MinFillRate" or "ReturnShare" or "RecoverableShare"))
            {
                throw new SpreadsheetException(
                    $"The column {Text.Quote(headings[column])} has a scale, such as thousands or percent. Give plain numbers."
                );
            }

            found.Add((column, headings[column], term, unit));
        }
    }

    public IEnumerable<int> Columns => found.Select(each => each.Column);

    /// <summary>The term that an unread heading seems meant to be, or null.</summary>
    public static string? Resembled(string heading) => Array.Find(Terms, term => ColumnNames.Resembles(heading, term.Name))?.Name;

    /// <summary>Takes a row's terms into those known for its item, and gives what is wrong with them or null.</summary>
    public string? Read(Row row, HistoryCells cells, ref double?[]? values)
    {
        string? error = null;
        for (int i = 0; i < found.Count; i++)
        {
            var (column, heading, _, unit) = found[i];
            if (row[column].Value is string text && Numbers.IsDash(text))
                continue;
            if (cells.Read(row, column, ref error) is not { } value)
                continue;

            value /= unit is { IsScaled: true } && !row[column].IsPercentage ? 100 : 1;
            values ??= new double?[found.Count];
            if ((values[i] ??= value) != value)
                error ??= $"Row {row.Number}, column {Text.Quote(heading)}: an earlier line of this item has another value.";
        }

        return error;
    }

    public ItemHistory Apply(ItemHistory item, double?[]? values, PeriodSpan? length)
    {
        for (int i = 0; i < values?.Length; i++)
        {
            if (values[i] is { } value)
                item = found[i].Term.Set(item, value * Math.Pow(length?.CountIn(found[i].Unit?.Time) ?? 1, found[i].Term.TimePower));
        }

        return item;
    }

    public IEnumerable<string> Notices(PeriodSpan? length)
    {
        if (found.Count > 0)
        {
            yield return "Items take their own terms from "
                + $"{ColumnNames.List([.. found.Select(each => each.Heading)])}, where a cell is filled.";
        }

        foreach (var (_, heading, _, unit) in found.Where(each => each.Term.TimePower != 0 && each.Unit?.Time is not null))
        {
            double? periods = length?.CountIn(unit!.Time);
            if (periods is null)
            {
                yield return $"The column {Text.Quote(heading)} is read as it stands, so the history's periods must be of that length.";
            }
            else if (periods != 1)
            {
                yield return $"The column {Text.Quote(heading)} is converted to the history's periods, which are a "
                    + $"{length!.Name} long.";
            }
        }
    }

    /// <param name="Name">The input's name.</param>
    /// <param name="OtherNames">Other headings for it.</param>
    /// <param name="TimePower">1 for a time, −1 for something per time.</param>
    /// <param name="Set">Gives it to an item.</param>
    private sealed record Term(string Name, string OtherNames, int TimePower, Func<ItemHistory, double, ItemHistory> Set);
}
