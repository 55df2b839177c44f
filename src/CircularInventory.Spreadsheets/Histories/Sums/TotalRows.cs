using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Finds the items that are totals of others, by their names and by adding up the rows above and below them.</summary>
/// <remarks>A product can be called Total or Overall too, and a few small figures can add up by chance.</remarks>
internal sealed class TotalRows
{
    // The periods with sales in which a sum must hold to be doubted, and to be believed.
    private const int PeriodsForDoubt = 3;
    private const int PeriodsForProof = 4;

    private readonly SumCandidate[] rows;
    private readonly (double Checksum, int Periods)[] sums;
    private readonly SumVerdict[] verdicts;

    private TotalRows(SumCandidate[] rows)
    {
        this.rows = rows;
        sums = Array.ConvertAll(rows, row => Checksum(row.Net));
        verdicts = new SumVerdict[rows.Length];
    }

    private enum SumVerdict
    {
        Item,

        /// <summary>It has a total's name, or adds up as any rows in proportion do.</summary>
        LikeATotal,

        /// <summary>It adds up beyond chance, as a kit's parts do too.</summary>
        Doubted,
        Total,
    }

    /// <summary>The rows that are no totals. The others get a notice.</summary>
    public static IEnumerable<TRow> LeaveOut<TRow>(TRow[] rows, Func<TRow, SumCandidate> candidateOf, Layout layout)
    {
        var search = new TotalRows([.. rows.Select(candidateOf)]);
        int[] places = [.. Enumerable.Range(0, rows.Length)];
        search.FindSums(places, layout.Log.Options.KeepsSumRows);
        search.FindSums([.. places.Reverse()], layout.Log.Options.KeepsSumRows);
        search.FindByName();
        search.Settle(layout.Source, layout.Log);
        return rows.Where((_, i) => search.verdicts[i] != SumVerdict.Total);
    }

    // Each period has a weight of its own, so that rows whose checksums add up hardly ever fail to add up in each period.
    private static (double, int) Checksum(IEnumerable<double> figures)
    {
        var (sum, periods, weight) = (0.0, 0, 1.0);
        foreach (double figure in figures)
        {
            weight = 1 + (weight + Math.E) % 1;
            sum += weight * figure;
            periods += figure == 0 ? 0 : 1;
        }

        return (sum, periods);
    }

    private int[] With(SumVerdict verdict) => [.. Enumerable.Range(0, rows.Length).Where(i => verdicts[i] == verdict)];

    private double SumOf(IEnumerable<int> some) => some.Sum(i => Math.Abs(sums[i].Checksum));

    private (long, string)[] Named(IEnumerable<int> some) => [.. some.Select(i => (rows[i].Row, rows[i].Name))];

    /// <summary>Checks the rows that are left against the stated total, which shows whether any of them count twice.</summary>
    private void Settle(Source source, ReadingLog log)
    {
        bool? keeps = log.Options.KeepsSumRows;
        int[] kept = [.. Enumerable.Range(0, rows.Length).Except(With(SumVerdict.Total))];
        double stated = SumOf(With(SumVerdict.Total).Where(i => TotalWords.AreIn(rows[i].Name)));
        bool endsInTotal = verdicts[^1] == SumVerdict.Total && TotalWords.Is(rows[^1].Name) && stated > 0;
        bool isOver = endsInTotal && SumOf(kept) > (1 + ReadingLog.Material) * stated;

        // A group of one is the same as the row under it.
        int[] twins = [.. kept.SkipLast(1).Where((row, i) => sums[row] == sums[kept[i + 1]] && IsBeyondChance(row))];
        bool areAllTwins = 2 * twins.Length >= kept.Length && twins.Any(twin => !AreInProportion(twin, twins[0]));
        int[] doubted = [.. With(SumVerdict.Doubted).Union(isOver || areAllTwins ? twins : [])];
        bool explainsTotal = isOver && Totals.IsNear(SumOf(kept) - SumOf(doubted), stated, Totals.Rounding);
        var choices = Choice.YesOrNo(nameof(HistoryOptions.KeepsSumRows));
        string NameOf(int i) => source.Row(rows[i].Row, rows[i].Name);
        if (keeps == false || (keeps is null && explainsTotal))
            Array.ForEach(doubted, i => verdicts[i] = SumVerdict.Total);
        else if (keeps is null && isOver)
            log.Doubt(NoticeCode.AboveTheTotal, choices.Take(doubted.Length > 0 ? 2 : 1), rows[^1].Name);
        else if (keeps is null && doubted is [var first, ..])
            log.Weigh(SumOf(doubted), SumOf(kept), NoticeCode.LikeATotal, choices, NameOf(first), doubted.Length - 1);

        log.TellOfRows(NoticeCode.TotalRow, source, Named(With(SumVerdict.Total)));
        log.TellOfRows(NoticeCode.LikeATotal, source, Named(With(SumVerdict.LikeATotal)));
        log.TellOfRows(NoticeCode.UnnamedRow, source, Named(With(SumVerdict.Item).Where(i => !rows[i].NamesItem)));
    }

    /// <summary>Takes the rows in an order, and looks for those that are the sum of the members just before them.</summary>
    private void FindSums(int[] order, bool? keepsSums)
    {
        List<int> members = [];
        List<double> running = [0];
        List<(int Row, int Start, int End)> unlabelled = [];
        foreach (int i in order.Where(i => verdicts[i] != SumVerdict.Total && sums[i].Periods > 0))
        {
            bool mentionsTotal = TotalWords.AreIn(rows[i].Name);
            int start = FirstMember(i, members, running, mentionsTotal ? Totals.Rounding : Totals.Exact);
            bool namesNoItem =
                !rows[i].NamesItem && (members.Count - start > 1 || (rows[i].Name.Length > 0 && sums[i].Periods >= PeriodsForProof));
            if (start >= 0 && (mentionsTotal || namesNoItem))
            {
                verdicts[i] = SumVerdict.Total;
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
        {
            verdicts[row] = areGroups && keepsSums != true ? SumVerdict.Total
                : telling.Contains(row) ? SumVerdict.Doubted
                : SumVerdict.LikeATotal;
        }
    }

    // In a long history of rare sales, a few periods can agree by chance.
    private bool IsBeyondChance(int row) =>
        sums[row].Periods >= Math.Clamp(rows[row].Net.Count() / 3, PeriodsForDoubt, 2 * PeriodsForDoubt);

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

        double[] stated = [.. rows[row].Net];
        double[] added = new double[stated.Length];
        foreach (var (period, figure) in members.Skip(start).SelectMany(member => rows[member].Net.Index()))
            added[period] += figure;
        double largest = stated.Max(Math.Abs);
        return stated.Zip(added).All(pair => Math.Abs(pair.First - pair.Second) <= 2 * tolerance * largest) ? start : -1;
    }

    // Rows that are multiples of one pattern add up in every period if they do in one.
    private bool AreInProportion(int total, int member) =>
        rows[total]
            .Net.Zip(rows[member].Net)
            .All(pair => Math.Abs(pair.First / sums[total].Checksum - pair.Second / sums[member].Checksum) < Totals.Exact);

    // A total of rows that were not exported does not add up, but is no smaller than those that were.
    private void FindByName()
    {
        int[] named = [.. Enumerable.Range(0, rows.Length).Where(i => TotalWords.Is(rows[i].Name) || TotalWords.IsAverage(rows[i].Name))];
        double[] items =
        [
            .. Enumerable.Range(0, rows.Length).Except(named).Where(i => verdicts[i] != SumVerdict.Total).Select(i => sums[i].Checksum),
        ];
        var (largest, all) = items.Length == 0 ? (double.PositiveInfinity, double.PositiveInfinity) : (items.Max(), items.Sum());
        foreach (int i in named.Where(i => verdicts[i] != SumVerdict.Total))
        {
            double least = i == 0 || i == rows.Length - 1 ? largest : all;
            bool isLargeEnough = sums[i].Checksum >= least && !TotalWords.MayNameAProduct(rows[i].Name);
            bool isTotal = isLargeEnough || sums[i].Periods == 0 || !rows[i].NamesItem || TotalWords.IsAverage(rows[i].Name);
            verdicts[i] = isTotal ? SumVerdict.Total : SumVerdict.LikeATotal;
        }
    }

    /// <param name="Name">Its item or, if it names none, its first words.</param>
    /// <param name="Row">Its first row.</param>
    /// <param name="NamesItem">Whether it names an item.</param>
    /// <param name="Net">Its units sold less those returned, in each period.</param>
    internal readonly record struct SumCandidate(string Name, long Row, bool NamesItem, IEnumerable<double> Net);
}
