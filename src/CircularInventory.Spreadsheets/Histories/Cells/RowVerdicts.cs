namespace CircularInventory.Spreadsheets;

/// <summary>Gathers the rows that are left out or doubted into one notice for each reason.</summary>
internal sealed class RowVerdicts(Source source)
{
    public const string Total = "is taken for a total and left out";
    public const string DoubtedTotal = "looks like a total of other rows, but is planned as an item";

    private readonly Dictionary<string, (long Row, string Label, int Count)> verdicts = [];

    public void Add(long row, string label, string verdict)
    {
        var (first, name, count) = verdicts.GetValueOrDefault(verdict, (row, label, 0));
        verdicts[verdict] = row < first ? (row, label, count + 1) : (first, name, count + 1);
    }

    public void Report(ReadingLog log)
    {
        foreach (var (verdict, (row, label, count)) in verdicts)
        {
            string name = label.Length == 0 ? source.Row(row) : $"{source.Row(row)}, {Text.Quote(label)},";
            log.Doubt($"{name} {verdict}." + (count > 1 ? $" The same goes for {count - 1} more." : ""));
        }
    }
}
