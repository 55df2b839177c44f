using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Finds the items that are totals of others, by their names and by adding up the rows above and below them.</summary>
/// <remarks>A product can be called Total or Overall too, and a few small figures can add up by chance.</remarks>
internal sealed class TotalRows
{
    // A total in a CSV file is rounded as it was shown, and so are its terms.
    private const double LabelledTolerance = 5e-3;
    private const double UnlabelledTolerance = 1e-9;

    // The periods with sales in which a sum must hold to be doubted, and to be believed.
    private const int PeriodsForDoubt = 3;
    private const int PeriodsForProof = 4;

    private readonly Candidate[] rows;
    private readonly (double Checksum, int Periods)[] sums;
    private readonly string?[] verdicts;

    private TotalRows(Candidate[] rows)
    {
        this.rows = rows;
        sums = Array.ConvertAll(rows, row => Checksum(row.Item));
        verdicts = new string?[rows.Length];
    }

    /// <summary>The rows that are no totals. The others get a notice.</summary>
    public static IEnumerable<TRow> LeaveOut<TRow>(TRow[] rows, Func<TRow, Candidate> candidateOf, Source source, ReadingLog log)
    {
        var search = new TotalRows([.. rows.Select(candidateOf)]);
        int[] places = [.. Enumerable.Range(0, rows.Length)];
        search.FindSums(places);
        search.FindSums([.. places.Reverse()]);
        search.FindByName();

        foreach (int i in places.Where(i => search.rows[i].Label is not null))
            search.verdicts[i] ??= "names no item, and is planned under its number";

        var notices = new RowVerdicts(source);
        foreach (int i in places.Where(i => search.verdicts[i] is not null))
            notices.Add(search.rows[i].Row, search.rows[i].Name, search.verdicts[i]!);
        notices.Report(log);
        return rows.Where((_, i) => search.verdicts[i] != RowVerdicts.Total);
    }

    // Each period has a weight of its own, so that rows whose checksums add up hardly ever fail to add up in each period.
    private static (double, int) Checksum(ItemHistory item)
    {
        var (sum, periods, weight) = (0.0, 0, 1.0);
        foreach (double figure in Net(item))
        {
            weight = 1 + (weight + Math.E) % 1;
            sum += weight * figure;
            periods += figure == 0 ? 0 : 1;
        }

        return (sum, periods);
    }

    private static IEnumerable<double> Net(ItemHistory item) =>
        item.Returns.Count == 0
            ? item.Sales.Select(sold => sold ?? 0)
            : item.Sales.Zip(item.Returns, (sold, back) => (sold ?? 0) - (back ?? 0));

    /// <summary>Takes the rows in an order, and looks for those that are the sum of the members just before them.</summary>
    private void FindSums(int[] order)
    {
        List<int> members = [];
        List<double> running = [0];
        List<(int Row, int Start, int End)> unlabelled = [];
        foreach (int i in order.Where(i => verdicts[i] != RowVerdicts.Total && sums[i].Periods > 0))
        {
            bool mentionsTotal = TotalWords.AreIn(rows[i].Name);
            int start = FirstMember(i, members, running, mentionsTotal ? LabelledTolerance : UnlabelledTolerance);
            bool namesNoItem =
                rows[i].Label is { } label && (members.Count - start > 1 || (label.Length > 0 && sums[i].Periods >= PeriodsForProof));
            if (start >= 0 && (mentionsTotal || namesNoItem))
            {
                verdicts[i] = RowVerdicts.Total;
            }
            else if (start >= 0 && (IsBeyondChance(i) || (members.Count - start > 1 && sums[i].Periods > 1)))
            {
                unlabelled.Add((i, start, members.Count));
            }
            else if (!TotalWords.Is(rows[i].Name) && !TotalWords.IsAverage(rows[i].Name))
            {
                members.Add(i);
                running.Add(running[^1] + sums[i].Checksum);
            }
        }

        // One sum may be a kit's or chance. Several, or one that leaves no row over, are the groups of a pivot table.
        int[] telling =
        [
            .. unlabelled.Where(sum => sum.End - sum.Start > 1 && !AreInProportion(sum.Row, members[sum.Start])).Select(sum => sum.Row),
        ];
        int proven = telling.Count(row => IsBeyondChance(row) && sums[row].Periods >= PeriodsForProof);
        int covered = unlabelled.SelectMany(sum => Enumerable.Range(sum.Start, sum.End - sum.Start)).Distinct().Count();
        bool areGroups = covered == members.Count ? proven > 0 || telling.Length > 1 : proven > 1 && 2 * covered > members.Count;
        foreach (var (row, start, end) in unlabelled.Where(sum => areGroups || (sum.End - sum.Start > 1 && IsBeyondChance(sum.Row))))
            verdicts[row] = areGroups ? RowVerdicts.Total : RowVerdicts.DoubtedTotal;
    }

    // In a long history of rare sales, a few periods can agree by chance.
    private bool IsBeyondChance(int row) =>
        sums[row].Periods >= Math.Clamp(rows[row].Item.Sales.Count / 3, PeriodsForDoubt, 2 * PeriodsForDoubt);

    /// <summary>The first of the latest members that add up to a row, or −1.</summary>
    private int FirstMember(int row, List<int> members, List<double> running, double tolerance)
    {
        double before = running[^1] - sums[row].Checksum;
        int found = running.BinarySearch(before);
        int above = Math.Min(found >= 0 ? found : ~found, running.Count - 1);
        int start = above > 0 && before - running[above - 1] < running[above] - before ? above - 1 : above;
        double allowance = tolerance * Math.Abs(sums[row].Checksum) + 1e-14 * Math.Abs(running[^1]);
        if (start == members.Count || Math.Abs(running[start] - before) > allowance)
            return -1;

        double[] stated = [.. Net(rows[row].Item)];
        double[] added = new double[stated.Length];
        foreach (var (period, figure) in members.Skip(start).SelectMany(member => Net(rows[member].Item).Index()))
            added[period] += figure;
        double largest = stated.Max(Math.Abs);
        return stated.Zip(added).All(pair => Math.Abs(pair.First - pair.Second) <= 2 * tolerance * largest) ? start : -1;
    }

    // Rows that are multiples of one pattern add up in every period if they do in one.
    private bool AreInProportion(int total, int member) =>
        Net(rows[total].Item)
            .Zip(Net(rows[member].Item))
            .All(pair => Math.Abs(pair.First / sums[total].Checksum - pair.Second / sums[member].Checksum) < UnlabelledTolerance);

    // A total of rows that were not exported does not add up, but is no smaller than those that were.
    private void FindByName()
    {
        int[] named = [.. Enumerable.Range(0, rows.Length).Where(i => TotalWords.Is(rows[i].Name) || TotalWords.IsAverage(rows[i].Name))];
        double[] items =
        [
            .. Enumerable.Range(0, rows.Length).Except(named).Where(i => verdicts[i] != RowVerdicts.Total).Select(i => sums[i].Checksum),
        ];
        var (largest, all) = items.Length == 0 ? (double.PositiveInfinity, double.PositiveInfinity) : (items.Max(), items.Sum());
        foreach (int i in named.Where(i => verdicts[i] != RowVerdicts.Total))
        {
            double least = i == 0 || i == rows.Length - 1 ? largest : all;
            bool isLargeEnough = sums[i].Checksum >= least && !TotalWords.MayNameAProduct(rows[i].Name);
            bool isTotal = isLargeEnough || sums[i].Periods == 0 || rows[i].Label is not null || TotalWords.IsAverage(rows[i].Name);
            verdicts[i] = isTotal ? RowVerdicts.Total : RowVerdicts.DoubtedTotal;
        }
    }

    /// <param name="Item">An item.</param>
    /// <param name="Row">Its first row.</param>
    /// <param name="Label">For a row that names no item its first words, which may be none. Otherwise null.</param>
    internal readonly record struct Candidate(ItemHistory Item, long Row, string? Label)
    {
        public string Name => Label ?? Item.Id;
    }
}
