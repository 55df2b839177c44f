using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>A log with a line for each trip: when it went out, when it came back, and perhaps its kind and its units.</summary>
internal sealed record TripLayout(Source Source, Row Header, Heading[] Headings, RowSample Sample, int Id, ReadingLog Log)
    : Layout(Source, Header, Headings, Sample, Id, Log)
{
    private const int FewKinds = 12;
    private const int FewLines = 20;

    private static readonly string[] OutWords = GlossaryWords.List(
        "Out Checkout Outbound Issued Issue Lent Loaned Loan Borrowed Rented Hired Sent Shipped Dispatched Despatched Delivered Pickup "
            + "Start Started From Ausgang Ausgabe Ausgeliehen Ausleihe Sortie Depart Salida Uscita Uit"
    );

    private static readonly string[] BackWords = GlossaryWords.List(
        "Back In Checkin Inbound Return Returned Zuruck Ruckgabe Ruckgabedatum Retour Devolucion Rientro Terug"
    );

    // A list of sales has such columns for other things, so they count only in a file that is known to be a log.
    private static readonly string[] EndWords = GlossaryWords.List("End Ended Stop To Until Received Collected Eingang");
    private static readonly string[] KindWords = GlossaryWords.List("Type Kind Category Size Model Typ Art Tipo");
    private static readonly string[] OtherWords = GlossaryWords.List("Customer Client Member User Account Payment Order Transaction Trip");
    private static readonly string[] UnitWords = GlossaryWords.List("Serial Asset Barcode Tag Rfid");
    private static readonly string[] CountWords =
        GlossaryWords.List("Kegs Casks Crates Pallets Boxes Bottles Cylinders Containers Trays Items");
    private static readonly string[] NumberWords = GlossaryWords.List("No Nr Id Code Day Days Hours Weeks Duration");

    private static readonly string[] PlanWords = GlossaryWords.List(
        "Due Expected Planned Scheduled Agreed Promised Estimated By Deadline Fallig Soll Plan Geplant Geplante Vereinbart Prevu Prevue "
            + "Attendu Theorique Limite Prevista Previsto Estimada Programada"
    );

    // Such a column may hold either the kinds or the numbers of single units.
    private static readonly string[] PackagingWords = GlossaryWords.List(
        "Container Packaging Format Gebinde Gebindeart Behalter Ladungstrager Leergut Emballage Contenant Taille Envase Embalaje Formato"
    );

    public required int Out { get; init; }

    public required int Back { get; init; }

    /// <summary>The column of the units that went out, or −1 if each line is one.</summary>
    public int Quantity { get; init; }

    /// <summary>The column of those that came back, or −1 if all do.</summary>
    public int Returned { get; init; }

    public override int[] FigureColumns => Array.FindAll([Quantity, Returned], column => column >= 0);

    public override int[] TimeColumns => [Out, Back];

    /// <summary>The layout of a table, or null if it is no log of trips.</summary>
    /// <param name="source">The table.</param>
    /// <param name="top">Its first rows.</param>
    /// <param name="log">Has the options.</param>
    /// <param name="isKnown">Whether the user has said that it is a log, so that its two columns of dates need no known headings.</param>
    public static TripLayout? Find(Source source, TableTop top, ReadingLog log, bool isKnown) =>
        top.Best(
            header => Try(source, header, top.Rows, log.Draft(), isKnown || log.Options.BackColumn is not null),
            layout => layout.Header.Entered.Count()
        );

    /// <summary>Why none of some tables is a log.</summary>
    public static SpreadsheetException Refusal(IEnumerable<Table> tables, ReadingLog log)
    {
        TableTop top = tables.Select(table => new TableTop(table)).MaxBy(top => top.LikeliestHeadings.Length)!;
        SpreadsheetOptions file = log.Options.File ?? new();
        string seen = top.Rows is [] ? "The file has no rows." : $"The likeliest headings are {ColumnNames.List(top.LikeliestHeadings)}.";
        return top.Fault
            ?? new(
                $"No log of trips was found. It needs a line for each trip, with dates under headings such as Out and Back. {seen} "
                    + $"Other headings must be named. {file.Advice(nameof(HistoryOptions.DateColumn))}",
                nameof(HistoryOptions.BackColumn)
            );
    }

    public override string[] Describe()
    {
        string kinds = Id < 0 ? "All are of one kind" : $"Kinds are from {NameOf(Id)}";
        string units = Quantity < 0 ? "each line is one unit" : $"units from {NameOf(Quantity)}";
        string returned = Returned < 0 ? "" : $" Those that came back are from {NameOf(Returned)}.";
        return
        [
            $"{Source.Name} has its header in row {Header.Number}, and a line for each trip, from {NameOf(Out)} to {NameOf(Back)}.",
            $"{kinds}, and {units}.{returned}",
        ];
    }

    private static TripLayout? Try(Source source, Row header, Row[] top, ReadingLog log, bool isKnown)
    {
        if (header.Entered.Count() < 2 || header.Cells.Any(cell => HistoryCells.IsNumber(cell) || TripTimes.IsDate(cell)))
            return null;

        HistoryOptions options = log.Options;
        Heading[] headings = Heading.In(header);
        string[][] words = Array.ConvertAll(headings, heading => GlossaryWords.WordsOf(heading.Text));
        var sample = RowSample.Below(header, top);
        int[] all = [.. Enumerable.Range(0, headings.Length)];
        bool Says(int column, string[] known) => words[column].Intersect(known).Any();
        int Choose(string? stated, IEnumerable<int> likeliest) =>
            stated is null ? likeliest.FirstOrDefault(-1) : Heading.Find(headings, stated);

        // Numbers could be dates too, but only under a heading that says so.
        bool HoldsDates(int column) =>
            sample.Mostly(column, TripTimes.IsDate)
            && (!sample.HasNumbers(column) || Says(column, [.. OutWords, .. BackWords]) || headings[column].NamesTime)
            && !headings[column].Has(Role.Money);
        int[] dated = [.. all.Where(column => !Says(column, PlanWords) && HoldsDates(column))];
        IEnumerable<int> backs = dated.Where(column => Says(column, BackWords) && !Says(column, OutWords));
        if (isKnown && !backs.Any())
            backs = dated.Where(column => Says(column, EndWords) && !Says(column, OutWords));

        // In a list of sales, the date of a return is the exception.
        int[] rivals = [.. backs.Where(column => isKnown || 2 * sample.Stated(column).Count(TripTimes.IsDate) > sample.Rows.Length)];
        int back = Choose(options.BackColumn, rivals.Concat(isKnown && dated is [_, var second] ? [second] : []));
        int[] others = [.. dated.Except([back]).Except(dated.Length > 2 ? rivals : [])];
        IEnumerable<int> outs = others.Where(column => Says(column, OutWords) && !Says(column, BackWords));
        int gone = Choose(options.DateColumn, outs.Concat(others.Length == 1 ? others : []));
        if (back < 0 || gone < 0 || gone == back)
            return null;

        if (options.BackColumn is null && rivals.Except([gone]).ToArray() is [_, _, ..] several)
        {
            if (Array.FindAll(several, column => !FollowsAtAFixedTime(sample, gone, column)) is [var actual])
            {
                back = actual;
            }
            else
            {
                var choices = Choice.Among(nameof(options.BackColumn), several.Select(column => headings[column].Text));
                log.Doubt(NoticeCode.Other, choices, "Several columns may say when a trip really came back.");
            }
        }

        bool HasFewValues(int column) => sample.Repeats(column) && sample.Texts(column).Distinct().Count() <= FewKinds;
        int[] rest = [.. all.Except([gone, back]).Where(column => sample.Stated(column).Any() && !Says(column, OtherWords))];
        int[] named = [.. rest.Where(column => !Says(column, [.. NumberWords, .. UnitWords]) && !headings[column].Has(Role.Quantity))];
        IEnumerable<int> kinds = rest.Where(column =>
                headings[column].Role is Role.Item or Role.ItemName or Role.OtherItemCode && !Says(column, UnitWords)
            )
            .Concat(rest.Where(column => Says(column, KindWords)))
            .Concat(named.Where(column => Says(column, PackagingWords) && HasFewValues(column)))
            .OrderBy(column => !sample.Repeats(column));
        int[] counts = [.. all.Except(dated).Where(column => sample.HasNumbers(column) && !sample.HasMoney(column))];
        bool Counts(int column) =>
            headings[column].Role == Role.Quantity || headings[column].Has(Role.Quantity) || Says(column, CountWords);
        bool CountsBack(int column) => Says(column, BackWords) && (Counts(column) || headings[column].Role == Role.Returns);
        var layout = new TripLayout(source, header, headings, sample, Choose(options.IdColumn, kinds), log)
        {
            Out = gone,
            Back = back,
            Quantity = Choose(options.QuantityColumn, counts.Where(column => Counts(column) && !CountsBack(column))),
            Returned = Choose(options.ReturnsColumn, counts.Where(CountsBack)),
        };
        layout.DoubtIfMissing(layout.Id, options.IdColumn, nameof(options.IdColumn));
        layout.DoubtIfMissing(layout.Quantity, options.QuantityColumn, nameof(options.QuantityColumn));
        layout.DoubtIfMissing(layout.Returned, options.ReturnsColumn, nameof(options.ReturnsColumn));
        if (layout.Quantity < 0 && options.QuantityColumn is null)
        {
            IEnumerable<int> unread = counts.Intersect(rest).Except([layout.Id, layout.Returned]);
            layout.DoubtUnits([.. unread.Where(column => !Says(column, [.. NumberWords, .. UnitWords, .. KindWords]))]);
        }

        if (layout.Id < 0 && options.IdColumn is null)
            layout.DoubtKinds([.. named.Except(dated).Where(HasFewValues)]);
        return layout;
    }

    // A date that is always the same number of days after the date out is the one that was agreed.
    private static bool FollowsAtAFixedTime(RowSample sample, int gone, int back)
    {
        static int? Day(Cell cell, DateOrder order) => PeriodLabels.Of(cell)?.Date?.Under(order)?.DayNumber;
        Row[] trips = Array.FindAll(sample.Rows, row => TripTimes.IsDate(row[gone]));
        bool IsFixed(DateOrder order) => trips.Select(row => Day(row[back], order) - Day(row[gone], order)).Distinct().ToArray() is [> 0];
        return trips.Length >= FewLines && Enum.GetValues<DateOrder>().Any(IsFixed);
    }

    // Every trip has a kind, and a few kinds recur throughout.
    private void DoubtKinds(int[] unread)
    {
        bool MayBeKinds(int column) =>
            Headings[column].Role is Role.None or Role.Description
            && !Sample.HasNumbers(column)
            && !Sample.HasDates(column)
            && Sample.Varies(column)
            && Sample.Stated(column).Count() >= Math.Max(FewLines, Sample.Stated(Out).Count(TripTimes.IsDate));
        if (Array.FindAll(unread, MayBeKinds) is [var first, ..] all)
        {
            const string Setting = nameof(HistoryOptions.IdColumn);
            var choices = Choices(Setting, all.Contains).Append(new((Setting, HistoryOptions.None)));
            Log.Doubt(NoticeCode.Other, choices, $"{NameOf(first)} may name kinds that each need their own pool.");
        }
    }

    // Quantities are whole, and one of them is common. The numbers of single units are all rare.
    private void DoubtUnits(int[] unread)
    {
        bool MayCount(int column) =>
            Headings[column].Role is Role.None or Role.Amount
            && Sample.Varies(column)
            && Sample.Stated(column).All(cell => HistoryCells.AnyNumberIn(cell) is >= 1 and double number && double.IsInteger(number))
            && Sample.Texts(column).CountBy(text => text).Max(each => each.Value) > Math.Max(FewLines, Sample.Rows.Length) / 10;
        if (Array.FindAll(unread, MayCount) is [var first, ..] all)
        {
            const string Setting = nameof(HistoryOptions.QuantityColumn);
            var choices = Choices(Setting, all.Contains).Append(new((Setting, HistoryOptions.None)));
            Log.Doubt(NoticeCode.Other, choices, $"{NameOf(first)} may be the number of units on each trip.");
        }
    }

    private void DoubtIfMissing(int column, string? stated, string setting)
    {
        if (column < 0 && stated is not (null or HistoryOptions.None))
            Log.Doubt(NoticeCode.MissingColumn, Choices(setting, other => other != Out && other != Back), Text.Quote(stated));
    }
}
