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

    private const string ForReserved =
        "reserved rsvd allocated alloc committed assigned picked reserviert* reservierung* zugeteilt* alloue* reservad* reservas "
        + "asignad* comprometid*";

    private const string ForDiscontinued =
        "discont* obsolet* inactiv* delisted archived disabled retired eol auslauf* ausgelaufen ausgelistet abgekundigt inaktiv arrete "
        + "inactif dereference descatalogad* descontinuad*";

    private const string ForActive = "active aktiv actif activo activa";

    private static readonly string[] Fillers = GlossaryWords.List(
        "qty quantity quantities units unit pcs pieces total stock inventory current is item product menge anzahl stk stuck qte "
            + "quantite cantidad unidades eur usd gbp chf"
    );

    private static readonly string[] Denials = GlossaryWords.List("not non no nicht");
    private static readonly string[] Actives = GlossaryWords.List(ForActive);
    private static readonly string[] Yes = GlossaryWords.List("yes y true x 1 -1 ja j wahr oui vrai si sí verdadero ✓");

    private static readonly Glossary<StockField> Fields = new([
        (
            OnHand,
            "Actual Physical Balance Closing ClosingBalance Ending Count Counted InHand PhysicalCount Istbestand Gesamtbestand Reel "
                + "Physique Real Fisico",
            ""
        ),
        (Unrestricted, "Unrestricted UnrestrictedUse FreiVerwendbar", ""),
        (
            Available,
            "Available Avail Free FreeToUse AvailableToSell AvailableForSale AvailablePhysical Sellable Verfugbar VerfugbarerBestand "
                + "Disponible",
            ""
        ),
        (
            Outgoing,
            "Outgoing Outbound OnSalesOrder OnSalesOrders OnSo SalesOrders OpenSalesOrders CustomerOrders DueOut ToShip Auftragsbestand "
                + "InAuftragen Kundenauftrage OffeneAuftrage Sortant CommandesClients CommandesClient CommandeClient PendienteDeServir "
                + "PendienteServir PedidosDeClientes PedidosClientes PedidosDeVenta",
            ""
        ),
        (
            OnOrder,
            "Ordered OnOrders OpenOrders OpenOrder DueIn Bestellt Commande Commandee Entrant Pedida InTransit Transit OnTheWay OnItsWay "
                + "PurchaseOrders SupplierOrders Zulauf ImZulauf Unterwegs InBestellung CommandesFournisseurs CommandesFournisseur "
                + "EnTransit Attendu Attendue EnTransito EnCamino PedidosAProveedores PedidosDeCompra",
            ""
        ),
        (
            Outstanding,
            "Open Outstanding Remaining Pending ToReceive StillToBeDelivered Offen Offene Restmenge BestellmengeOffen OffeneBestellmenge "
                + "Restant Restante ResteALivrer ResteARecevoir ARecevoir Pendiente PorRecibir",
            ""
        ),
        (
            Received,
            "Received Rcvd Recd Recvd Delivered AlreadyReceived ReceivedToDate Geliefert Gelieferte BereitsGeliefert Erhalten Eingegangen "
                + "Recu Recue Livre Livree DejaLivree Receptionne Receptionnee Recibida Recibido Recibidas Entregada Entregado Servida",
            ""
        ),
        (
            UnitCost,
            "UnitCost CostPerUnit CostPerItem CostEach CostPrice PurchasePrice PurchaseCost BuyPrice BuyingPrice StandardCost StdCost "
                + "AverageCost AvgCost LastCost LastDirectCost LastPurchasePrice LandedCost ValuationRate Einkaufspreis EkPreis Ek "
                + "Einstandspreis Stuckkosten PrixDAchat CoutUnitaire CosteUnitario CostoUnitario PrecioDeCompra Cost",
            ""
        ),
        (
            Expiry,
            "Expiry Expires Expiration BestBefore BestBeforeDate UseBy UseByDate Mhd Bbd Sled Dlc Caducidad ValidUntil ValidTo "
                + "GoodUntil SellBy ShelfLifeEnd EndOfShelfLife GultigBis VerwendbarBis FinDeValidite ValidoHasta",
            "expir* exp verfall* haltbar* mindesthaltbar* ablauf* mhd peremption dlc dluo ddm caducidad vencimiento vence preferente"
        ),
        (
            OtherDate,
            "OrderDate PoDate OrderedOn Bestelldatum DateDeCommande DateCommande FechaDePedido FechaPedido Year",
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
        (Discontinued, "EndOfLife EndOfLifeDate PhaseOut PhasedOut DoNotReorder FinDeVie FinDeSerie Baja DeBaja", ForDiscontinued),
        (Blocked, "", ForBlocked),
        (Reserved, "Reserve Reservee Reservees Reservations Reserva", ForReserved),
        (Condition, "Grade", "condition zustand condicion"),
        (Lot, "Lot LotNo LotNumber LotId LotCode LotSerialNumber Lote Sn Imei Pallet", "batch serial charge* seriennummer"),
        (Location, "", "bin shelf rack aisle zone sloc lagerplatz emplacement ubicacion"),
        (Order, "Po PoNo PoNumber PoRef PurchaseOrder PurchaseOrderNo PurchaseOrderNumber PurchasingDocument Bestellung", ""),
        (Supplier, "", "supplier vendor *lieferant lieferanten* fournisseur proveedor"),
    ]);

    private static readonly Glossary<StockState> States = new([
        (StockState.Blocked, "", ForBlocked),
        (StockState.Reserved, "Reserve", ForReserved),
        (
            StockState.Discontinued,
            "EndOfLife PhaseOut PhasedOut PhasingOut RunOut DoNotReorder FinDeVie FinDeSerie Baja DeBaja",
            ForDiscontinued
        ),
        (
            StockState.Closed,
            "Received FullyReceived Delivered Done Geliefert Erledigt Recu Recue Livre Livree Receptionnee Recibido Recibida "
                + "Entregado Entregada Servido Rfq",
            "closed complete completed cancel* void draft storn* abgeschlossen geschlossen annul* solde soldee cloture* terminee anulad* "
                + "cerrad* completad* finalizad*"
        ),
        (StockState.OnOrder, "OnOrder Ordered Incoming Inbound InTransit Bestellt", ""),
        (
            StockState.Free,
            "InStock OnHand Stock LowStock OutOfStock Seasonal",
            "unrestricted available free ok good active released approved sellable saleable usable normal new frei verfugbar libre "
                + $"disponible {ForActive}"
        ),
    ]);

    // The statuses of an order that is still to come. True marks those that outweigh a word for a closed one, as in "Part complete".
    private static readonly Glossary<bool> OpenOrders = new([
        (true, "", "part partly partial* teil* partiel* parcial*"),
        (
            false,
            "PurchaseOrder ToReceive ToReceiveAndBill",
            "open pending outstanding confirmed unconfirmed acknowledged placed issued submitted sent shipped dispatched awaiting waiting "
                + "expected late overdue delayed backorder* progress processing production transit offen bestatigt versendet versandt "
                + "unterwegs freigegeben verspatet ouvert* cours attente confirme* commandee envoye* expedie* retard abiert* pendiente "
                + "confirmad* enviad* curso transito retrasad*"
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
                Location => !hasDates || heading.Role == Role.Site,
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
        if (words is not [var first, .. var rest] || !Denials.Contains(first))
            return States.Whole(words)?.Meaning ?? States.Marked(words).FirstOrDefault();
        if (SaysActive(text))
            return StockState.Discontinued;
        return StateOf(string.Join(' ', rest)) is StockState.Free ? StockState.Blocked : StockState.Unknown;
    }

    public static bool SaysActive(string text) => HasAny(text, Actives);

    public static bool HasAny(string text, string[] words) => GlossaryWords.WordsOf(text).Intersect(words).Any();

    /// <summary>Whether an order with a status is still to come, or null if the status is unknown.</summary>
    public static bool? IsOpen(string status)
    {
        string[] words = GlossaryWords.WordsOf(status);
        if (words is [var first, .. var rest] && Denials.Contains(first))
            return IsOpen(string.Join(' ', rest)) is null ? null : true;

        bool[] marks = [.. OpenOrders.Marked(words)];
        return StateOf(status) switch
        {
            StockState.Closed => marks.Contains(true) && !words.Contains("CLOSED"),
            StockState.OnOrder or StockState.Free => true,
            _ => marks is not [] || OpenOrders.Whole(words) is not null ? true : null,
        };
    }

    /// <summary>Whether a cell says yes or no, or null if it says neither.</summary>
    public static bool? FlagIn(Cell cell) =>
        KindColumn.SaysNo(cell) ? false : (Yes.Contains(cell.Text.Trim().ToUpperInvariant()) ? true : null);

    // Under an unknown heading, only the words can show that some stock is not free. "Baja" alone may just mean "low".
    private static bool HoldsStatuses(IEnumerable<string> texts) =>
        texts.Distinct()
            .Select(text => GlossaryWords.WordsOf(text) is { Length: > 2 } or ["BAJA"] ? StockState.Unknown : StateOf(text))
            .ToArray() is var states
        && states.Any(state => state is StockState.Blocked or StockState.Reserved or StockState.Discontinued)
        && 2 * states.Count(state => state == StockState.Unknown) <= states.Length;

    private static string[] WordsOf(Heading heading) => GlossaryWords.WordsOf(heading.Text.Split('(', '[')[0]);
}
