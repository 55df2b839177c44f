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
    private static readonly string[] Denials = GlossaryWords.List(HeadingWords.Denials);
    private static readonly string[] PluralEndings = ["S", "ES", "E", "EN"];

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
            Role.None when IsCancellingFlag(column, heading, sample) => Flags(column, heading, sample),
            Role.None => Directions(column, layout, sample) ?? Unheaded(column, sample),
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

    // "Rejected" may also count units, and "Product deleted" says nothing of the sale.
    private static bool IsCancellingFlag(int column, Heading heading, RowSample sample) =>
        TypeOf(heading.Text) == LineKind.Cancelled
        && !heading.Has(Role.OtherItemCode)
        && !sample.HasNumbers(column)
        && sample.Stated(column).Any(SaysNo);

    /// <summary>A column of plus and minus, or of what look like SAP's movement types. Only the user can say which are sales.</summary>
    private static KindColumn? Directions(int column, Layout layout, RowSample sample)
    {
        string TextOf(Row row) => row[column].Text.Trim();
        string[] texts = [.. sample.Rows.Select(TextOf).Where(text => text.Length > 0).Distinct().Order(StringComparer.Ordinal)];
        bool areMovements =
            texts.Length > 1
            && texts.Any(text => text is "601" or "261")
            && texts.All(text => text.Length == 3)
            && 2 * texts.Count(text => TypeOf(text) != LineKind.Unknown) > texts.Length;
        return areMovements || texts is ["+", "-" or "−" or "–"]
            ? new(column, TextOf, text => text.Length > 0 ? LineKind.Unknown : LineKind.Unstated) { MayDescribeItems = layout.Id >= 0 }
            : null;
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

        static bool IsDenial(string[] words) =>
            words is [var first, var second] && Denials.Contains(first) && TypeOf(second) <= LineKind.Order;
        bool deniesSale = hasSales && texts.Select(GlossaryWords.WordsOf).Any(IsDenial);
        bool hasMovements = 2 * known.Length > texts.Length && known.Contains(LineKind.Receipt) && known.Contains(LineKind.NoSale);
        return deniesSale || hasMovements || texts.Any(text => Details.Of(GlossaryWords.WordsOf(text)) == Detail.Loss) ? types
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
        LineKind KindOf(string text) => best <= Measure.Sales ? MeasureOf(text, best) : TypeOfPlural(text);
        return new(column, textOf, text => text.Length == 0 ? LineKind.Unstated : KindOf(text));
    }

    private static LineKind TypeOf(string text)
    {
        string[] words = GlossaryWords.WordsOf(text);
        LineKind otherwise = Details.Of(words) == Detail.Draft ? LineKind.NoSale : LineKind.Unknown;

        // A shop system may put its initials before a status.
        return (GlossaryWords.Lines.Whole(words) ?? GlossaryWords.Lines.Whole(words is ["WC", .. var rest] ? rest : []))?.Meaning
            ?? GlossaryWords.Lines.Marked([.. words.TakeWhile(word => !Denials.Contains(word))]).FirstOrDefault(otherwise);
    }

    // "Shipments" and "Rechnungen" mean what their singulars do. A shorter stem than "Bill" may be any code.
    private static LineKind TypeOfPlural(string text) =>
        PluralEndings
            .Where(ending => text.Length - ending.Length >= "Bill".Length && text.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            .Select(ending => text[..^ending.Length])
            .Prepend(text)
            .Select(TypeOf)
            .FirstOrDefault(kind => kind != LineKind.Unknown, LineKind.Unknown);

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
