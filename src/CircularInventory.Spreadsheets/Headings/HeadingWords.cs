namespace CircularInventory.Spreadsheets.Headings;

/// <summary>The words by which columns, sheets and kinds of line are known, in English, German, French and Spanish.</summary>
/// <remarks>Letter case, accents, spacing and punctuation do not count. A star stands for the rest of a word.</remarks>
internal static class HeadingWords
{
    /// <summary>Words that may stand beside one for an item, as in "Line item code" and "Código de artículo".</summary>
    public const string BesideAnItem =
        "id code codigo cod cd no n nr num number numero nummer ref reference referencia key line lines order variant seller merchant "
        + "service inventory stock internal de del du l d";

    /// <summary>Words for an item's name, as opposed to its code.</summary>
    public const string ForAName = "name title description desc text nom nombre libelle designation descripcion bezeichnung";

    /// <summary>The letters that may follow a period, as in 2025-03F.</summary>
    public static readonly Dictionary<string, string> AfterAPeriod = new()
    {
        ["A"] = "Actual",
        ["F"] = "Forecast",
        ["B"] = "Budget",
    };

    /// <summary>The two letters of a column that tells goods in from goods out, in some language.</summary>
    public static readonly string[] InAndOut = ["E S", "A E", "I O"];

    /// <summary>What a cell says in a column of flags that is not set.</summary>
    public const string ForNo = "no n f false falsch faux falso nein non 0";

    /// <summary>Words that deny what follows them, as in "Not delivered".</summary>
    public const string Denials = "not no non never un awaiting nicht kein keine ohne pas sans jamais sin nunca";

    /// <summary>
    /// Each role's whole headings, the likeliest first, and the words that mark it within a longer heading. Of the roles that a heading
    /// has marks of, the first counts.
    /// </summary>
    public static readonly (Role Role, string Headings, string Marks)[] Columns =
    [
        (
            Role.Item,
            Joined("Sku Item Stock Product Article Part Material Artikel", "Id Code Number No Nr Nummer")
                + " Sku Item Product Article Part Material Artikel",
            ""
        ),
        (Role.Identifier, "Id UniqueId Code", ""),
        (Role.ItemName, "ItemName ProductName", ""),
        (Role.Name, "Name", ""),
        (Role.Reference, "Reference Referencia Ref Codigo No Nr Nummer", ""),
        (
            Role.Description,
            "Description Bezeichnung Artikelbezeichnung Artikelname Produktname Materialkurztext Designation Libelle Descripcion",
            ""
        ),
        (Role.Date, "Date OrderDate InvoiceDate SalesDate SaleDate TransactionDate PostingDate Datum DateTime Timestamp", ""),
        (Role.Day, "Day Tag Jour Dia DayOfMonth", ""),
        (
            Role.Week,
            "Week Wk Cw Kw Woche Kalenderwoche Semaine Sem Semana WeekNo WeekNum WeekNumber IsoWeek CalendarWeek YearWeek WeekOfYear "
                + "CalendarYearWeek FiscalWeek JahrKw",
            ""
        ),
        (
            Role.Month,
            "Month Mo Mth Monat Mois Mes MonthNo MonthNum MonthNumber MonthName YearMonth MonthYear CalendarMonth "
                + "CalendarYearMonth JahrMonat",
            ""
        ),
        (Role.Period, "Period Periode Periodo Zeitraum FiscalPeriod FiscalMonth PostingPeriod AccountingPeriod FiscalYearPeriod", ""),
        (Role.Quarter, "Quarter Quarters Qtr Quartal Trimestre FiscalQuarter", ""),
        (Role.Year, "Year Years Yr Jahr Annee An Ano CalendarYear Kalenderjahr IsoYear", ""),
        (Role.FiscalYear, "FiscalYear FinancialYear Fy Geschaftsjahr Gj Wirtschaftsjahr Exercice Ejercicio", ""),
        (Role.LeadTime, "LeadTime", ""),
        (Role.LeadTimeDeviation, "LeadTimeDeviation", ""),
        (Role.ReviewPeriod, "ReviewPeriod", ""),
        (Role.OrderCost, "OrderCost OrderingCost SetupCost", ""),
        (Role.HoldingCost, "HoldingCost", ""),
        (Role.StockoutCost, "StockoutCost", ""),
        (Role.BackorderCost, "BackorderCost", ""),
        (Role.MinFillRate, "MinFillRate FillRate TargetFillRate FillRateTarget Target", ""),
        (
            Role.Pack,
            "LotsMultiple Pack PackSize Multiple CasePack OrderMultiple CaseSize LotMultiple Rundungswert Colisage UnidadesPorCaja "
                + Joined("Units Qty Quantity Pieces Pcs", "PerCase PerPack PerBox PerCarton"),
            ""
        ),
        (
            Role.MinimumOrder,
            "LotsMinimum MinimumOrder MinOrder Moq MinOrderQty MinimumOrderQuantity MinimumOrderQty MinOrderQuantity Mindestbestellmenge "
                + "MinimumDeCommande PedidoMinimo",
            ""
        ),
        (Role.MaximumOrder, "LotsMaximum MaximumOrder MaxOrder MaxOrderQty MaximumOrderQuantity", ""),
        (
            Role.OnHand,
            "OnHand StockOnHand OnHandStock InventoryOnHand Soh Qoh InStock CurrentStock StockLevel PhysicalStock PhysicalInventory Stock "
                + "Inventory Unrestricted Available Lagerbestand Bestand AktuellerBestand EnStock StockActuel StockPhysique Existencias "
                + "StockActual",
            ""
        ),
        (
            Role.OnOrder,
            "OnOrder StockOnOrder OnPurchaseOrder OnPurchOrder OnPo OpenPo OpenPos OpenPurchaseOrders Incoming Inbound Bestellbestand "
                + "OffeneBestellungen EnCommande EnPedido PendienteDeRecibir",
            ""
        ),
        (Role.Backorders, "Backorders Backorder Backordered OnBackorder Backlog Ruckstand Lieferruckstand Reliquat Reliquats", ""),
        (Role.ReturnShare, "ReturnShare ReturnFraction ReturnRate Rucklaufquote Retourenquote TauxDeRetour TasaDeDevolucion", ""),
        (Role.ReturnDelay, "ReturnDelay ReturnLag TimeToReturn Rucklaufzeit DelaiDeRetour", ""),
        (Role.RecoverableShare, "RecoverableShare UsableShare UsableReturnShare ReusableShare RecoveryYield RecoveryRate", ""),
        (
            Role.Cancelled,
            "Deleted IsDeleted DeletedAt DeletedOn DeletedFlag Geloscht Loschkennzeichen Supprime Supprimee Eliminado Eliminada Borrado",
            "cancel* void voided annul* storn* anulad*"
        ),
        (
            Role.OtherDate,
            "Fecha Belegdatum Auftragsdatum Bestelldatum Rechnungsdatum Buchungsdatum DateDeCommande FechaDePedido PurchaseDate "
                + "DocumentDate CreatedAt CreatedOn Created Ds WeekEnding WeekEnd WeekStart WeekStarting WeekBeginning WeekCommencing "
                + "WeekOf MonthEnd MonthEnding PeriodStart PeriodEnd Time Budat Fkdat Audat Bldat",
            "date dt *datum fecha timestamp"
        ),
        (
            Role.NotSales,
            "Hour Weekday DayOfWeek WeekdayName DayName Dow DayOfYear IsWeekend Holiday IsHoliday Wochentag Temperature Promo "
                + "Promotion JourDeLaSemaine JourDeSemaine JourSemaine DiaDeLaSemana DiaDeSemana DiaSemana",
            "forecast* fcst fcast fc budget* plan planned projected projection target* ytd mtd qtd ltm ttm cum cumul* kum kumul* acum* "
                + "average avg variance var diff delta growth change ly py prior previous vorjahr vj *prognose soll ziel prevision* "
                + "objectif presupuesto pronostico objetivo stock stocks inventory hand balance opening closing remaining outstanding "
                + "*bestand existencias inventario inventaire min max"
        ),
        (
            Role.Money,
            "",
            "revenue* price cost costs turnover profit margin tax vat discount cogs gmv *umsatz *erlos *erlose *preis *wert *betrag "
                + "montant prix valeur ca chiffre importe precio valor ingresos facturacion usd eur gbp chf teur dollars euros"
        ),
        (
            Role.Returns,
            "Returned Returns Return QuantityReturned QtyReturned ReturnedQuantity ReturnedQty ReturnQuantity ReturnQty UnitsReturned "
                + "Retouren Retoure Retourenmenge Ruckgaben Rucklaufer Retours Devoluciones",
            "return returns returned refunded refunds rma rmas retour* ruckgabe* rucklauf* rucksendung* devoluc* devuelt*"
        ),
        (
            Role.Receipts,
            "In QtyIn QuantityIn Inward Inwards Entrees Entradas",
            "received receipts purchases *zugang *eingang achats compras"
        ),
        (Role.Amount, "Amount Value", "amount amt value"),
        (
            Role.Quantity,
            "Quantity Qty QuantitySold QtySold SoldQuantity SoldQty SalesQuantity SalesQty UnitsSold Sold Demand Units OrderQty "
                + "QuantityOrdered Pieces Menge Quantite Cantidad Anzahl Absatz Stuckzahl Unidades QuantityRefund NetQuantity QtyOrdered "
                + "QtyOut QuantityOut Issued Issues Usage Consumption Verbrauch Bedarf Abgang Sorties Salidas Consumo Shipped Y "
                + "Piezas Fkimg",
            "quantity quantities qty qnty units pcs pieces sold demand volume *menge anzahl absatz stuck stk quantite quantites qte "
                + "cases cartons unites cantidad cant unidades uds piezas"
        ),
        (Role.Sales, "Sales Verkauf Verkaufe Ventes Ventas", "sales actual actuals ist verkauf verkaufe ventes ventas"),
        (Role.Summary, "", "summary overview dashboard pivot totals ubersicht zusammenfassung resume synthese resumen"),
        (
            Role.Site,
            "",
            "store stores warehouse whse wh site location plant branch depot shop outlet dc lager lagerort filiale werk standort magasin "
                + "entrepot agence almacen tienda sucursal"
        ),
        (
            Role.Group,
            "",
            "customer client cliente kunde* supplier vendor category group family brand region *gruppe kategorie famille categorie "
                + "familia categoria payment zahlungsart paiement pago"
        ),
        (
            Role.Kind,
            Joined("Document Doc Entry Transaction Trans Txn Movement Move Mov Mvt Operation Line Order Invoice Record", "Type")
                + " VoucherType SaleType SalesType DataType "
                + Joined("Tipo TipoDe Type TypeDe", "Mov Movimiento Movimento Mouvement Mvt Doc Documento Document Operacion Operation")
                + " Type Typ Art Kind Transaction Movement MvT Direction Measure Measures Metric KeyFigure Values SH DebitCredit "
                + "Scenario Version Reason ReasonCode Grund Motif Motivo InOut "
                + "Belegart Bewegungsart Bwa Bwart Buchungsart Vorgang Kennzahl Etat TypeDePiece Mouvement Tipo Movimiento",
            "*status statut estado"
        ),
        (
            Role.OtherItemCode,
            "ArtNr ArtNo Matnr Produktnummer Teilenummer Sachnummer Teil PartNum Ean Gtin Upc Barcode Asin Isbn Model ModelNo Style",
            "sku item lineitem product article part material artikel produkt produit articulo producto"
        ),
    ];

    /// <summary>The same for the cells of a column of types or statuses. The numbers are SAP's movement types.</summary>
    public static readonly (LineKind Kind, string Texts, string Marks)[] Lines =
    [
        (
            LineKind.Cancelled,
            "",
            "failed rejected deleted declined cancel* void voided annul* storn* anulad* geloscht supprime* eliminad*"
        ),
        (
            LineKind.NoSale,
            "Draft Entwurf Brouillon Borrador Proforma Output StockCount Stocktake Inventur 301 303 305 309 311 313 315 321 551 561 641 "
                + "701 702",
            "quote quotation estimate angebot devis transfer transfert traspaso adjust* adjmt ajust* scrap umlagerung umbuchung"
        ),
        (
            LineKind.Receipt,
            "Receipt Received GoodsReceipt GoodsIn StockIn In Gr Grn Po Bill Wareneingang Zugang Eingang Einkauf Entree Reception Achat "
                + "Entrada Compra 101 102 122 501",
            "purchase*"
        ),
        (
            LineKind.Return,
            "CreditNote CreditMemo SalesCredit SalesCreditNote SalesCreditMemo Refund RefundReceipt CashRefund Rma "
                + "NotaDeCredito NoteDeCredit Rechnungskorrektur 202 252 262 602 651 653",
            "return returns gutschrift retoure ruckgabe avoir retour devolucion"
        ),
        (LineKind.Credit, "Credit Cn Crn Cm Abono", ""),
        (LineKind.Order, "Order SalesOrder Auftrag Commande Pedido", ""),
        (LineKind.Delivery, "Delivery DeliveryNote Shipment SalesShipment Lieferung Lieferschein Livraison BonDeLivraison Albaran", ""),
        (LineKind.Invoice, "Invoice Inv SalesInvoice Rechnung Facture Factura", ""),
        (
            LineKind.Sale,
            "Sale SalesReceipt CashSale Issue Issued GoodsIssue GoodsOut StockOut Out Gi Dispensed Consumed Warenausgang Ausgang Verkauf "
                + "Vente Sortie Venta Salida 201 251 261 601 Open Closed Pending Processing InProcess InProgress OnHold Confirmed Approved "
                + "Released Posted Picked Packed Backordered Unshipped Unfulfilled Partial Shipping InTransit Sent Done Offen Erledigt "
                + "Abgeschlossen Versendet Geliefert Bezahlt Livre Livree Expedie Expediee Payee Terminee Enviado Entregado Pagado "
                + "Online InStore Web Retail Wholesale Pos DineIn Takeaway Pickup Standard Regular",
            "invoiced shipped dispatched delivered complete completed paid fulfilled"
        ),
    ];

    /// <summary>A role's whole headings, as keys.</summary>
    public static string HeadingsOf(Role role) => Array.Find(Columns, row => row.Role == role).Headings;

    private static string Joined(string starts, string ends) =>
        string.Join(' ', starts.Split(' ').SelectMany(start => ends.Split(' ').Select(end => start + end)));
}
