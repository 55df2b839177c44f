using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>A column that says what kind of line each is: a type, a status, a flag for cancelling, or the sign of an amount.</summary>
/// <param name="Column">The column.</param>
/// <param name="TextOf">What a row has there, the same for all lines of one kind.</param>
/// <param name="KindOf">What that text says.</param>
internal sealed record KindColumn(int Column, Func<Row, string> TextOf, Func<string, LineKind> KindOf)
{
    private const int MostKinds = 40;

    // A date by which to cancel stands on most lines, and a date on which one was cancelled on few.
    private const double MostFlagged = 0.6;

    private static readonly string[] No = GlossaryWords.List(HeadingWords.ForNo);

    /// <summary>Whether it may hold the product's type. Only all of its lines can tell.</summary>
    public bool MayDescribeItems { get; private init; }

    /// <summary>Whether it is the status of something else, such as the payment. Its unknown words cast no doubt on a sale.</summary>
    public bool IsAside { get; private init; }

    public static bool SaysNo(Cell cell) => No.Contains(cell.Text.Trim().ToUpperInvariant());

    /// <summary>The column as one of kinds, or null if it is none.</summary>
    public static KindColumn? Of(int column, Layout layout, RowSample sample)
    {
        Heading heading = layout.Headings[column];
        return heading.Role switch
        {
            Role.Cancelled => Flags(column, heading, sample),
            Role.Amount when layout is ListLayout { Figures: [var sold, ..] } => Credits(column, sold.Column, sample),
            Role.None when Details.Of(heading) == Detail.Unit && layout is ListLayout => Unheaded(column, sample)?.Heeding(LineKind.NoSale),
            Role.None => Unheaded(column, sample),
            _ when (heading.Role == Role.Kind || heading.Has(Role.Kind))
                && Known(column, row => row[column].Text.Trim(), sample) is { } types =>
                types with
                {
                    MayDescribeItems = layout.Id >= 0,
                    IsAside = heading.Role != Role.Kind || Details.Of(heading) == Detail.Aside,
                },
            _ => null,
        };
    }

    private static KindColumn? Flags(int column, Heading heading, RowSample sample)
    {
        bool IsSet(Row row) => HistoryCells.IsStated(row[column]) && !SaysNo(row[column]);
        bool isFlag = !heading.Has(Role.Quantity) && !heading.Has(Role.Money) && !heading.Has(Role.Amount);
        return isFlag && (sample.Stated(column).Any(SaysNo) || sample.Rows.Count(IsSet) <= MostFlagged * sample.Rows.Length)
            ? new(column, row => IsSet(row) ? "yes" : "", text => text.Length > 0 ? LineKind.Cancelled : LineKind.Unstated)
            : null;
    }

    // Some systems give a credit note a positive quantity, and a negative amount.
    private static KindColumn? Credits(int column, int quantity, RowSample sample)
    {
        bool IsCredit(Row row) =>
            (row[column].Number < 0 || (row[column].Value is string text && text.AsSpan().ContainsAny('-', '(', '−')))
            && HistoryCells.AnyNumberIn(row[column]) < 0
            && HistoryCells.AnyNumberIn(row[quantity]) > 0;
        return sample.Rows.Count(IsCredit) is > 0 and int credits && 2 * credits <= sample.Rows.Length
            ? new(column, row => IsCredit(row) ? "-" : "", text => text.Length > 0 ? LineKind.Return : LineKind.Unstated)
            : null;
    }

    /// <summary>A column under an unknown heading, which only its words can show to hold kinds.</summary>
    private static KindColumn? Unheaded(int column, RowSample sample)
    {
        // The number of "Invoice 1042" does not count.
        string TextOf(Row row) => row[column].Text.Trim().TrimEnd("0123456789 #-/".ToCharArray());
        if (sample.HasNumbers(column) || Known(column, TextOf, sample) is not { } types)
            return null;

        string[] texts = [.. sample.Rows.Select(TextOf).Where(text => text.Length > 0).Distinct()];
        LineKind[] known = [.. texts.Select(types.KindOf).Where(kind => kind != LineKind.Unknown)];
        bool hasSales = known.Any(kind => kind <= LineKind.Order) && 2 * known.Length >= texts.Length;
        bool hasOthers = known.Length == texts.Length || known.Any(kind => kind > LineKind.Sale && kind != LineKind.Delivery);
        if ((hasSales && hasOthers) || HeadingWords.InAndOut.Contains(string.Join(' ', texts.Order()), StringComparer.OrdinalIgnoreCase))
            return types;

        // A remark that speaks of a loss or of cancelling is no status.
        if (sample.Share(column, cell => GlossaryWords.WordsOf(cell.Text).Length <= 2) < 1)
            return null;
        return texts.Any(text => Details.Of(GlossaryWords.WordsOf(text)) == Detail.Loss) ? types
            : known.Contains(LineKind.Cancelled) ? types.Heeding(LineKind.Cancelled)
            : null;
    }

    /// <summary>The column as one of words, or null if it has too many different ones.</summary>
    private static KindColumn? Known(int column, Func<Row, string> textOf, RowSample sample)
    {
        string[] texts = [.. sample.Rows.Select(textOf).Where(text => text.Length > 0).Distinct()];
        if (texts.Length > MostKinds)
            return null;

        var measures = texts.Where(text => TypeOf(text) == LineKind.Unknown).Select(text => Heading.Of(text).Measure);
        Measure best = measures.DefaultIfEmpty(Measure.Unstated).Min();
        LineKind KindOf(string text) => best <= Measure.Sales ? MeasureOf(text, best) : TypeOf(text);
        return new(column, textOf, text => text.Length == 0 ? LineKind.Unstated : KindOf(text));
    }

    private static LineKind TypeOf(string text)
    {
        string[] words = GlossaryWords.WordsOf(text);
        LineKind otherwise = Details.Of(words) == Detail.Draft ? LineKind.NoSale : LineKind.Unknown;

        // A shop system may put its initials before a status.
        return (GlossaryWords.Lines.Whole(words) ?? GlossaryWords.Lines.Whole(words is ["WC", .. var rest] ? rest : []))?.Meaning
            ?? GlossaryWords.Lines.Marked(words).FirstOrDefault(otherwise);
    }

    // Beside a row of units, a row of sales is money.
    private static LineKind MeasureOf(string text, Measure best) =>
        (Heading.Of(text), TypeOf(text)) switch
        {
            ({ Measure: Measure.Returns, IsExact: true }, _) => LineKind.Return,
            (_, not LineKind.Unknown and var kind) => kind,
            ({ Measure: Measure.Unstated }, _) => LineKind.Unknown,
            ({ Measure: Measure.Returns }, _) => LineKind.Return,
            ({ Measure: var measure }, _) => measure == best ? LineKind.Sale : LineKind.NoSale,
        };

    // A unit such as EUR shows that a line is no sale, but "pieces" does not show that it is one.
    private KindColumn Heeding(LineKind weakest) =>
        this with
        {
            KindOf = text => KindOf(text) is var kind && kind >= weakest ? kind : LineKind.Unstated,
        };
}
