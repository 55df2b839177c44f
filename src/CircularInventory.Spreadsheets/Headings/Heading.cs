using System.Globalization;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Headings;

/// <summary>A heading, or the name of a sheet, and what it says of the cells under it.</summary>
/// <param name="Text">The heading as it stands.</param>
/// <param name="Role">What it names.</param>
/// <param name="Rank">Its place among the headings for that role. Lower is likelier.</param>
/// <param name="Unit">The unit that it ends in, or null.</param>
internal sealed record Heading(string Text, Role Role, int Rank = Heading.Marked, Unit? Unit = null)
{
    // The rank of a heading that only holds a word for its role.
    private const int Marked = 1000;

    private static readonly string[] NameWords = GlossaryWords.List(HeadingWords.ForAName);
    private static readonly string[] ItemCompanions = [.. GlossaryWords.List(HeadingWords.BesideAnItem), .. NameWords];

    /// <summary>Whether the whole heading is a known one.</summary>
    public bool IsExact => Rank < Marked;

    public bool NamesItem => Role is >= Role.Item and <= Role.Description;

    public bool NamesTime => Role is >= Role.Date and <= Role.FiscalYear;

    public Measure Measure =>
        Role switch
        {
            Role.Quantity => Measure.Units,
            Role.Sales => Measure.Sales,
            Role.Returns => Measure.Returns,
            Role.Money or Role.Amount => Measure.Money,
            Role.NotSales or Role.Receipts or Role.Cancelled or >= Role.LeadTime => Measure.Other,
            _ => Measure.Unstated,
        };

    public static Heading Of(string text)
    {
        text = text.Trim();
        if (text.Length > Unit.LongestText || !text.Any(letter => char.IsLetter(letter) || letter == '%' || IsCurrency(letter)))
            return new(text, Role.None);

        Heading heading = Whole(text) ?? ByMarks(text);
        bool mayCount = heading.Role is Role.None or (>= Role.Quantity and <= Role.Returns) or Role.OnHand or Role.OnOrder;
        if (mayCount && (text.Any(IsCurrency) || heading.Has(Role.Money)))
            return new(text, Role.Money);
        return heading is { IsExact: false } && mayCount && text.Contains('%', StringComparison.Ordinal)
            ? new(text, Role.NotSales)
            : heading;
    }

    public static Heading[] In(Row header) => Array.ConvertAll(header.Cells, cell => Of(cell.Text));

    /// <summary>The column that has a heading which the user gave, or −1.</summary>
    public static int Find(Heading[] headings, string stated)
    {
        int same = Array.FindIndex(headings, heading => heading.Text.Equals(stated.Trim(), StringComparison.OrdinalIgnoreCase));
        return same >= 0 ? same : Array.FindIndex(headings, heading => ColumnNames.Key(heading.Text) == ColumnNames.Key(stated));
    }

    /// <summary>The columns whose roles lie in a range, the likeliest first.</summary>
    public static int[] Ranked(Heading[] headings, Role first, Role last) =>
        [
            .. Enumerable
                .Range(0, headings.Length)
                .Where(column => headings[column].Role >= first && headings[column].Role <= last)
                .OrderBy(column => (headings[column].Role, headings[column].Rank)),
        ];

    public static bool IsCurrency(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

    /// <summary>Whether one of its words marks a role, whichever role it has as a whole.</summary>
    public bool Has(Role role) => GlossaryWords.Columns.Marked(GlossaryWords.WordsOf(Text)).Contains(role);

    /// <summary>The heading in quotes, for a message.</summary>
    public override string ToString() => Texts.Text.Quote(Text);

    private static Heading? Whole(string text)
    {
        for (int end = text.Length - 1; end > 0 && char.IsLetter(text[0]); end--)
        {
            if (Unit.CanStartAt(text, end) && Named(text[..end]) is var (role, rank) && UnitOf(role, text[end..]) is { } unit)
            {
                // "Sales month" and "Stock units" have no unit, and a heading that is known as a whole keeps its own meaning.
                if (Named(text) is not var (other, _) || other == role)
                    return new(text, role, rank, unit);
            }
        }

        return Named(text) is var (whole, place) ? new(text, whole, place) : null;
    }

    private static Unit? UnitOf(Role role, string suffix) =>
        Unit.ParseSuffix(suffix, isDuration: role is (>= Role.LeadTime and <= Role.ReviewPeriod) or Role.ReturnDelay);

    private static (Role Role, int Rank)? Named(string name)
    {
        string[] words = GlossaryWords.WordsOf(name);
        if (GlossaryWords.Columns.Whole(words) is { } known)
            return known;

        // "Quantity on hand" is "On hand".
        var rest = GlossaryWords.Columns.Whole(words.Where(word => !GlossaryWords.Columns.Marked([word]).Contains(Role.Quantity)));
        return rest is { Meaning: Role.OnHand or Role.OnOrder or Role.Backorders } ? rest : null;
    }

    private static Heading ByMarks(string text)
    {
        string[] words = GlossaryWords.WordsOf(text);
        if (Array.Exists(words, IsItemWord) && Array.TrueForAll(words, word => IsItemWord(word) || ItemCompanions.Contains(word)))
            return new(text, words.Intersect(NameWords).Any() ? Role.Description : Role.OtherItemCode);

        // As in "Order year" and "Month id".
        Role last = words is [var one, var other]
            ? GlossaryWords.Columns.Whole([other is "ID" or "KEY" ? one : other])?.Meaning ?? Role.None
            : Role.None;
        Role marked = GlossaryWords.Columns.Marked(words).FirstOrDefault(role => role != Role.OtherItemCode);
        bool isPartOfDate = last is (>= Role.Day and <= Role.Quarter) or Role.Year && marked is Role.None or Role.Sales;
        return new(text, isPartOfDate ? last : marked);
    }

    private static bool IsItemWord(string word) => GlossaryWords.Columns.Marked([word]).Contains(Role.OtherItemCode);
}
