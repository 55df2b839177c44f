using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>The kinds of <see cref="Notice"/>. Later versions may add more.</summary>
/// <remarks>A refusal to read a file gives its doubts under the same codes.</remarks>
[JsonConverter(typeof(JsonStringEnumConverter<NoticeCode>))]
public enum NoticeCode
{
    /// <summary>A sentence that came without a code.</summary>
    Other,

    /// <summary>Files: a list lacks a column of items, dates or units.</summary>
    MissingColumn,

    /// <summary>Files: another column may name the items.</summary>
    RivalItems,

    /// <summary>Files: another column may date the lines.</summary>
    RivalDates,

    /// <summary>Files: another column may hold the units.</summary>
    RivalQuantities,

    /// <summary>Files: each period has several columns, and none says that it holds the units sold.</summary>
    RivalMeasures,

    /// <summary>Files: the figures may be money.</summary>
    MayBeMoney,

    /// <summary>Files: the periods' headings speak of something other than units sold.</summary>
    NoUnitsSold,

    /// <summary>Files: columns that are headed unlike the other periods are left out.</summary>
    OddColumns,

    /// <summary>Files: a column of an item's own terms is converted, or is not read.</summary>
    ItemTerm,

    /// <summary>Files: a row of units under the header is passed over.</summary>
    UnitsRow,

    /// <summary>Files: a note is left out.</summary>
    NoteRow,

    /// <summary>Files: a total is left out.</summary>
    TotalRow,

    /// <summary>Files: a row may be a total or an item.</summary>
    LikeATotal,

    /// <summary>Files: the rows add up to more than the table's own total.</summary>
    AboveTheTotal,

    /// <summary>Files: a row names no item, and is planned under its number.</summary>
    UnnamedRow,

    /// <summary>Files: lines of a list that name no item are left out.</summary>
    LinesWithoutItem,

    /// <summary>Files: an empty item, date or status is taken from the line above.</summary>
    FilledIn,

    /// <summary>Files: the workbook hides some rows.</summary>
    HiddenRows,

    /// <summary>Files: some lines are exact copies of earlier ones.</summary>
    CopiedLines,

    /// <summary>Files: lines are left out for their type or status.</summary>
    LinesLeftOut,

    /// <summary>Files: lines are taken for returns for their type or status.</summary>
    LinesReturned,

    /// <summary>Files: the file does not say which types or statuses are sales.</summary>
    UnclearKinds,

    /// <summary>Files: the file does not say which sign a sale has.</summary>
    UnclearSign,

    /// <summary>Files: the negative quantities are the sales.</summary>
    NegativeSales,

    /// <summary>Files: each item is summed over several sites.</summary>
    SitesSummed,

    /// <summary>Files: several rows, sizes or colours have one name.</summary>
    SeveralVariants,

    /// <summary>Files: an item's lines are in different units, so it gets no plan.</summary>
    MixedUnits,

    /// <summary>Files: some names are nearly alike.</summary>
    AlikeNames,

    /// <summary>Files: a spreadsheet program has cut some long codes short.</summary>
    LostDigits,

    /// <summary>Files: transactions, or a term with a unit of time, need the length of a period.</summary>
    NoPeriodLength,

    /// <summary>Files: day and month cannot be told apart.</summary>
    UnclearDateOrder,

    /// <summary>Files: the periods have no year.</summary>
    UndatedPeriods,

    /// <summary>Files: the month in which the fiscal year starts was worked out.</summary>
    FiscalYears,

    /// <summary>Files: numbers within a year may be months, weeks or four-week periods.</summary>
    NumberedPeriods,

    /// <summary>Files: the lines are dated by their year alone.</summary>
    YearsAlone,

    /// <summary>Files: the periods run backwards, and are turned round.</summary>
    PeriodsTurned,

    /// <summary>Files: the periods' headings do not run one way.</summary>
    PeriodsUnsorted,

    /// <summary>Files: the file's periods do not fit evenly into those that are asked for.</summary>
    UnevenPeriods,

    /// <summary>Files: a few lines that are dated far from the rest are left out.</summary>
    StrayDates,

    /// <summary>Files: some periods have no column, and are unknown.</summary>
    MissingPeriods,

    /// <summary>Files: no item has a line in some periods.</summary>
    PeriodsWithoutLines,

    /// <summary>Files: nothing at all was sold in some periods.</summary>
    PeriodsWithoutSales,

    /// <summary>Files: empty cells may mean 0.</summary>
    BlankCells,

    /// <summary>Files: the last periods are not filled in, and are left out.</summary>
    UnfilledEnd,

    /// <summary>Files: all regular sellers fall to next to nothing in the last periods.</summary>
    FallAtTheEnd,

    /// <summary>Files: the last period is not over, by the computer's clock.</summary>
    NotOverYet,

    /// <summary>Files: several sheets make one history.</summary>
    SheetsJoined,

    /// <summary>Files: several sheets hold sales, and do not go on from each other.</summary>
    SheetsOverlap,

    /// <summary>Files: a sheet of returns or stock cannot be joined to the sales.</summary>
    SheetLeftOut,

    /// <summary>Files: both the sales and a second table have returns.</summary>
    ReturnsInBoth,

    /// <summary>Files: some items have returns but no sales.</summary>
    ReturnsWithoutSales,

    /// <summary>Files: returns outside the periods of the sales are left out.</summary>
    ReturnsOutside,

    /// <summary>Files: a table of stock or open orders can be read in several ways.</summary>
    UnclearStock,

    /// <summary>Files: a row of stock, of open orders or of the outlook has a wrong date, figure, status or item.</summary>
    WrongRow,

    /// <summary>Files: the stock that stands among an item's sales is unclear, so the item gets no order for today.</summary>
    StockLeftOut,

    /// <summary>Files: some items have stock or open orders but no sales, and are left out.</summary>
    UnsoldItems,

    /// <summary>Histories: a first or last period that the lines cover only in part is left out.</summary>
    PartialPeriod,

    /// <summary>Histories: no item has a line for a long time.</summary>
    LongGap,

    /// <summary>A lead time is long for the history, and may be in another unit of time.</summary>
    LongLeadTime,

    /// <summary>Plans: the season that is set cannot repeat within the history.</summary>
    LongSeason,

    /// <summary>Plans: an item has units on order or owed, but no stock on hand is given.</summary>
    NoStockOnHand,
}
