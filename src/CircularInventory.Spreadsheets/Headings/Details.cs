using CircularInventory.Spreadsheets.Models;

namespace CircularInventory.Spreadsheets.Headings;

/// <summary>What a column or a cell says that gives no figure of a history, but may cast doubt on one.</summary>
internal enum Detail
{
    None,
    DocumentNumber,
    Unit,
    BaseUnit,
    Variant,
    Price,

    /// <summary>A date that is the last of its week.</summary>
    Ending,
    Draft,

    /// <summary>Goods that left the shelf unsold.</summary>
    Loss,

    /// <summary>What a status is about that is not the sale's own, such as its payment.</summary>
    Aside,
}

/// <summary>The words for each <see cref="Detail"/>, written as in <see cref="HeadingWords"/>.</summary>
internal static class Details
{
    private static readonly (Detail Detail, string Texts, string Marks)[] Words =
    [
        (
            Detail.DocumentNumber,
            Joined(
                "Invoice Order SalesOrder Document Doc Receipt Transaction Voucher Ticket Beleg Rechnungs Auftrags Bestell",
                "Id No Nr Num Number Nummer Ref Reference"
            )
                + " Invoice Order SalesOrder Document Receipt Voucher Ticket Num Beleg Rechnung Auftrag Facture Commande Factura Pedido "
                + "AmazonOrderId EntryNo NFacture NDeFacture NumeroDeFacture NFactura NumeroDeFactura",
            ""
        ),
        (
            Detail.Unit,
            "Unit UnitOfMeasure UnitOfMeasureCode UnitOfMeasurement SalesUnit OrderUnit UM Einheit Me Vme Unite UniteDeMesure Unidad "
                + "UnidadDeMedida Uom UomCode SalesUom OrderUom Meins Vrkme",
            "uom *mengeneinheit"
        ),
        (Detail.BaseUnit, "", "base basis basismenge"),
        (Detail.Ending, "", "ending ended end"),
        (Detail.Variant, "Size ItemSize ProductSize Grosse Große Taille Talla", "variant* variation color colour farbe couleur"),
        (Detail.Price, "", "price *preis prix precio"),
        (Detail.Draft, "", "draft entwurf brouillon borrador proforma"),
        (
            Detail.Loss,
            "WriteOff WrittenOff",
            "waste wastage wasted spoil* shrinkage stolen theft lost defect* damaged faulty broken expired schwund verfall* defekt* "
                + "perime* merma defectuos*"
        ),
        (Detail.Aside, "", "financial delivery shipping courier marital loyalty member* tax stock inventory product item"),
    ];

    private static readonly string[] Pieces = GlossaryWords.List(
        "ea each single pc pce piece unit un u no nr st stk stck stück stuck pièce unité unite ud unidad unidade pieza pza"
    );

    private static readonly string[] Packs = GlossaryWords.List(
        "case cs box boxes bx carton ctn pack pk packet pallet dozen dz crate tray bag bundle kg karton kiste packung paket palette "
            + "dutzend gebinde boite caisse colis lot paquet douzaine caja paquete palet docena bulto"
    );

    private static readonly Glossary<Detail> Known = new(Words);

    /// <summary>The same for all spellings of a unit, and for all words for a single piece.</summary>
    public static string KeyOfUnit(string unit) => ColumnNames.Key(unit).TrimEnd('S') is var key && Pieces.Contains(key) ? "" : key;

    /// <summary>Whether a column's different texts are units of sale, such as "Each" and "Case of 24".</summary>
    public static bool AreUnits(string[] texts)
    {
        static bool IsPiece(string text) => GlossaryWords.WordsOf(text) is [not "NO" and var word] && KeyOfUnit(word).Length == 0;
        static bool IsPack(string text) =>
            GlossaryWords.WordsOf(text).Any(word => Packs.Contains(word) || Packs.Contains(word.TrimEnd('S')));

        // "Box" and "Bag" alone may say how a sale was wrapped.
        return 2 * texts.Count(text => IsPiece(text) || IsPack(text)) > texts.Length
            && texts.Any(text => IsPiece(text) || (IsPack(text) && text.Any(char.IsAsciiDigit)));
    }

    public static Detail Of(Heading heading) => Of(GlossaryWords.WordsOf(heading.Text));

    public static Detail Of(string[] words) => Known.Whole(words)?.Meaning ?? Known.Marked(words).FirstOrDefault();

    private static string Joined(string starts, string ends) =>
        string.Join(' ', from start in starts.Split(' ') from end in ends.Split(' ') select start + end);
}
