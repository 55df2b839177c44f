namespace CircularInventory.Spreadsheets;

/// <summary>Reads the figures in an item's row, and watches for blanks that may mean 0.</summary>
internal sealed class GridFigures(GridLayout layout)
{
    private const double LargeWeight = 20;

    private readonly bool blanksAreZero = layout.Log.Options.BlanksAreZero == true;
    private double?[] sales = [];
    private double?[] returns = [];
    private long blanks;
    private bool hasZeros;

    /// <summary>A row's sales, and its returns or null, in arrays that the next row overwrites.</summary>
    public (double?[] Sales, double?[]? Returns) Read(
        Row row,
        PeriodColumns columns,
        HistoryCells cells,
        LineGroup group,
        ref string? error
    )
    {
        if (sales.Length != columns.Columns.Length)
            (sales, returns) = (new double?[columns.Columns.Length], new double?[columns.Columns.Length]);

        bool hasStarted = false;
        bool hasReturns = false;
        for (int i = 0; i < sales.Length; i++)
        {
            double? figure = cells.Read(row, columns.Columns[i], ref error);
            if (figure is null && row[columns.Columns[i]].IsEmpty)
            {
                figure = blanksAreZero ? 0 : null;
                blanks += hasStarted ? 1 : 0;
            }
            else
            {
                hasStarted = true;
                hasZeros |= figure == 0;
            }

            group.Count(figure);
            double returned = figure < 0 ? -figure.Value : 0;
            if (columns.ReturnColumns.Length > 0 && columns.ReturnColumns[i] >= 0)
                returned += Math.Abs(cells.Read(row, columns.ReturnColumns[i], ref error) ?? 0);
            (sales[i], returns[i]) = (figure < 0 ? 0 : figure, returned);
            hasReturns |= returned > 0;
        }

        return (sales, hasReturns ? returns : null);
    }

    public void Report(string[] titles)
    {
        ReadingLog log = layout.Log;
        int first = layout.Columns.Columns[0];
        Sample sample = layout.Sample;

        // Weights have two decimals too, but are seldom large.
        bool hasCents =
            layout.Columns.Columns.Take(3).All(column => QuantityColumns.HasCents(column, sample))
            && sample.Mostly(first, cell => HistoryCells.AnyNumberIn(cell) > LargeWeight);
        string?[] names =
        [
            layout.Source.Table.Sheet,
            titles.All(title => Heading.Of(title).Measure == Measure.Money) ? titles.FirstOrDefault() : null,
        ];
        if (sample.HasMoney(first) || hasCents)
            log.Doubt($"The figures are taken for units, but those such as {Text.Quote(sample.Texts(first).First())} look like money.");
        else if (Array.Find(names, name => Heading.Of(name ?? "").Measure == Measure.Money) is { } name)
            log.Doubt($"The figures are taken for units, but {Text.Quote(name)} speaks of money.");

        if (blanks > 0 && !hasZeros && log.Options.BlanksAreZero is null && !log.IsForReturns)
        {
            log.Doubt(
                $"The table has {ReadingLog.Count(blanks, "empty cell")}, taken as unknown, but no 0. "
                    + "In a pivot table a blank means that nothing was sold.",
                nameof(HistoryOptions.BlanksAreZero)
            );
        }
    }
}
