using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;
using static CircularInventory.Spreadsheets.Histories.StockField;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The headings and statuses of tables of stock, orders and outlooks, written as in <see cref="HeadingWords"/>.</summary>
internal static class StockWords
{
    private const string ForBlocked =
        "blocked hold held defect* damaged faulty broken expired quarantin* unsellable unsaleable unfulfillable unavailable restricted "
        + "inspection qc qa scrap* reject* gesperrt* sperr* defekt* qualitatsprufung bloque* defectu* cuarentena";

    private const string ForReserved = "reserved allocated committed assigned picked reserviert* reservierung* reservad* comprometid*";

    private const string ForDiscontinued =
        "discontinued obsolete inactive delisted archived disabled retired eol auslauf* ausgelistet inaktiv arrete descatalogad* obsoleto";

    private static readonly string[] Fillers = GlossaryWords.List(
        "qty quantity quantities units unit pcs pieces total stock inventory current is item product menge anzahl stk stuck qte "
            + "quantite cantidad unidades eur usd gbp chf"
    );

    private static readonly string[] Denials = GlossaryWords.List("not non no nicht");
    private static readonly string[] Yes = GlossaryWords.List("yes y true x 1 -1 ja j wahr oui vrai si sí verdadero ✓");

    private static readonly Glossary<StockField> Fields = new([
        (OnHand, "Actual Physical Balance Closing ClosingBalance Ending Count Counted InHand PhysicalCount Istbestand Gesamtbestand", ""),
        (Unrestricted, "Unrestricted UnrestrictedUse FreiVerwendbar", ""),
        (
            Available,
            "Available Avail Free FreeToUse AvailableToSell AvailableForSale AvailablePhysical Sellable Verfugbar VerfugbarerBestand "
                + "Disponible",
            ""
        ),
        (Outgoing, "Outgoing Outbound OnSalesOrder OnSalesOrders OnSo SalesOrders OpenSalesOrders Auftragsbestand Sortant", ""),
        (OnOrder, "Ordered OnOrders OpenOrders OpenOrder DueIn Bestellt Commande Commandee Entrant Pedida InTransit Transit", ""),
        (Outstanding, "Open Outstanding Remaining Pending ToReceive StillToBeDelivered Offen Offene Restmenge Restant Pendiente", ""),
        (Received, "Received Delivered Geliefert Gelieferte Recu Recue Recibida Recibido", ""),
        (
            UnitCost,
            "UnitCost CostPerUnit CostPerItem CostEach CostPrice PurchasePrice PurchaseCost BuyPrice BuyingPrice StandardCost StdCost "
                + "AverageCost AvgCost LastCost LastDirectCost LastPurchasePrice LandedCost ValuationRate Einkaufspreis EkPreis Ek "
                + "Einstandspreis Stuckkosten PrixDAchat CoutUnitaire CosteUnitario CostoUnitario PrecioDeCompra Cost",
            ""
        ),
        (
            Expiry,
            "Expiry Expires Expiration BestBefore BestBeforeDate UseBy UseByDate Mhd Bbd Sled Dlc Caducidad",
            "expir* exp verfall* haltbar* mindesthaltbar* peremption caducidad"
        ),
        (
            OtherDate,
            "OrderDate PoDate OrderedOn Bestelldatum DateDeCommande FechaDePedido Year",
            "created manufactur* mfg receiv* sold sale"
        ),
        (
            Due,
            "ConfirmedDeliveryDate ConfirmedDate PromisedDate Eta ExpectedDate ExpectedArrival ExpectedReceiptDate ExpectedDeliveryDate "
                + "Expected Due DueDate DeliveryDate Liefertermin Lieferdatum RequiredBy",
            "due eta expected promised confirmed requested required arriv* delivery schedule* liefer* livraison entrega"
        ),
        (AsOf, "AsOf AsAt Snapshot Stichtag", ""),
        (Promotion, "Promotion Promo Promoted OnPromotion OnPromo PromoFlag PromotionFlag PromotionShare Aktion Promocion", ""),
        (Forecast, "Forecast OwnForecast SalesForecast DemandForecast ExpectedSales Prognose Prevision Pronostico", ""),
        (Replaces, "Replaces Supersedes Predecessor ReplacementFor SuccessorOf Ersetzt Vorganger Remplace Reemplaza Sustituye", ""),
        (Active, "Active Aktiv Actif Activo", ""),
        (Status, "State StockType Bestandsart Disposition Etat", "*status lifecycle statut estado"),
        (Discontinued, "EndOfLife PhaseOut PhasedOut DoNotReorder", ForDiscontinued),
        (Blocked, "", ForBlocked),
        (Reserved, "Reserve Reservee Reservations", ForReserved),
        (Condition, "Grade", "condition zustand condicion"),
        (Lot, "Lot LotNo LotNumber LotId LotCode LotSerialNumber Lote Sn Imei Pallet", "batch serial charge* seriennummer"),
        (Location, "", "bin shelf rack aisle zone sloc lagerplatz emplacement ubicacion"),
        (Order, "Po PoNo PoNumber PoRef PurchaseOrder PurchaseOrderNo PurchaseOrderNumber PurchasingDocument Bestellung", ""),
        (Supplier, "", "supplier vendor *lieferant lieferanten* fournisseur proveedor"),
    ]);

    private static readonly Glossary<StockState> States = new([
        (StockState.Blocked, "", ForBlocked),
        (StockState.Reserved, "Reserve", ForReserved),
        (StockState.Discontinued, "EndOfLife PhaseOut PhasedOut PhasingOut RunOut DoNotReorder", ForDiscontinued),
        (
            StockState.Closed,
            "Received FullyReceived Delivered Done Geliefert Erledigt Recu Recibido Rfq",
            "closed complete completed cancel* void draft storn* annul* anulad* cerrado"
        ),
        (StockState.OnOrder, "OnOrder Ordered Incoming Inbound InTransit Bestellt", ""),
        (
            StockState.Free,
            "InStock OnHand Stock",
            "unrestricted available free ok good active released approved sellable saleable usable normal new frei verfugbar aktiv "
                + "libre disponible actif activo"
        ),
    ]);

    /// <summary>What a column holds, by its heading and its cells, and its place among the headings for that.</summary>
    public static (StockField Field, int Rank) Of(Heading heading, RowSample sample, int column)
    {
        string[] words = WordsOf(heading);
        var whole = Fields.Whole(words) ?? Fields.Whole(words.Where(word => !Fillers.Contains(word)));
        bool hasDates = sample.HasDates(column);
        bool hasNumbers = sample.HasNumbers(column);
        bool countsUnits = heading.Measure != Measure.Money && !heading.Has(Role.Amount) && heading.Unit is not { IsScaled: true };
        bool Fits(StockField field) =>
            field switch
            {
                UnitCost => hasNumbers,
                Blocked when sample.Mostly(column, cell => FlagIn(cell) is not null) => true,
                > None and <= Forecast => (hasNumbers || !sample.Stated(column).Any()) && countsUnits,
                >= Due and <= OtherDate => hasDates || heading.NamesTime || (whole is not null && !heading.Has(Role.Quantity)),
                _ => true,
            };

        StockField byRole = heading.Role switch
        {
            Role.OnHand => OnHand,
            Role.OnOrder => OnOrder,
            Role.Backorders => Backorders,
            Role.Quantity => Quantity,
            Role.Site => Location,
            _ when Details.Of(heading) == Detail.DocumentNumber => Order,
            _ when heading.NamesTime || hasDates => AsOf,
            _ => heading.Role is Role.None or Role.Kind && HoldsStatuses(sample.Texts(column)) ? Status : None,
        };
        if (whole?.Meaning == Order && heading.Has(Role.Quantity))
            return (OnOrder, heading.Rank);
        if (whole is var (meant, rank) && Fits(meant))
            return (meant, rank);
        return (Fields.Marked(words).Append(byRole).FirstOrDefault(Fits), heading.Rank);
    }

    /// <summary>Whether a heading says no more than that it counts units.</summary>
    public static bool IsPlain(Heading heading) => WordsOf(heading).All(Fillers.Contains);

    public static StockState StateOf(string text)
    {
        string[] words = GlossaryWords.WordsOf(text);
        if (words is [var first, .. var rest] && Denials.Contains(first))
            return StateOf(string.Join(' ', rest)) is StockState.Free ? StockState.Blocked : StockState.Unknown;
        return States.Whole(words)?.Meaning ?? States.Marked(words).FirstOrDefault();
    }

    /// <summary>Whether a cell says yes or no, or null if it says neither.</summary>
    public static bool? FlagIn(Cell cell) =>
        KindColumn.SaysNo(cell) ? false : (Yes.Contains(cell.Text.Trim().ToUpperInvariant()) ? true : null);

    // Under an unknown heading, only the words can show that some stock is not free.
    private static bool HoldsStatuses(IEnumerable<string> texts) =>
        texts.Distinct().Select(text => GlossaryWords.WordsOf(text).Length > 2 ? StockState.Unknown : StateOf(text)).ToArray() is var states
        && states.Any(state => state is StockState.Blocked or StockState.Reserved or StockState.Discontinued)
        && 2 * states.Count(state => state == StockState.Unknown) <= states.Length;

    private static string[] WordsOf(Heading heading) => GlossaryWords.WordsOf(heading.Text.Split('(', '[')[0]);
}
