using CircularInventory.Planning;
using CircularInventory.Pools;
using static CircularInventory.Spreadsheets.Tests.TestWorkbook;

namespace CircularInventory.Spreadsheets.Tests;

public class TripLogTests : FileTest
{
    private static readonly Trip[] Two = [new(new(2025, 3, 14), new(2025, 4, 2)), new(new(2025, 3, 20), null)];

    [Theory]
    [InlineData("Asset,Out,Back\nK1,2025-03-14,2025-04-02\nK2,2025-03-20,")]
    [InlineData("Scans of March\n\nkeg no;DATE OUT;date in\n1;14.03.2025;02.04.2025\n\n2;20.03.2025;-\nTotal;;")]
    [InlineData("Serial,Returned on,Due back,Checked out\nA,4/2/2025,4/1/2025,3/14/2025\nB,lost,4/9/2025,3/20/2025")]
    [InlineData("Item serial,Customer type,Start,End\nA,Pub,14 Mar 2025,2 Apr 2025\nB,Shop,20 Mar 2025,9999-12-31")]
    [InlineData("Tynnyri\tLähti\tPalasi\nA\t20250314\t20250402\nB\t20250320\t", "Lähti", "Palasi")]
    [InlineData("Tynnyri,Lähti,Palasi\nA,2025-03-14,2025-04-02\nB,2025-03-20,NULL")]
    [InlineData("Out,Back,Status\n2025-03-14,2025-04-02,Returned\n2025-03-15,,Cancelled\n2025-03-20,0000-00-00,Open\n,2025-03-21,Returned")]
    public void ALog_IsReadAsUsersWriteIt(string text, string? gone = null, string? back = null) =>
        Spreadsheet.ReadTrips(Save(text), new() { DateColumn = gone, BackColumn = back }).Trips.Should().Equal(Two);

    [Fact]
    public void Kinds_Quantities_AndTimesOfDay_AreKept()
    {
        const string Log = """
            Keg no,Keg type,Qty out,Qty back,Out,Back
            1,Large,5,3,2025-03-14 09:30,2025-03-14 4:15 PM
            2,LAR GE,2,2,2025-03-15T10:00:05,2025-03-15
            3,Small,4,,2025-03-16 08:00,
            """;
        Trip[] expected =
        [
            new(new(2025, 3, 14, 9, 30, 0), new(2025, 3, 14, 16, 15, 0), 3, "Large"),
            new(new(2025, 3, 14, 9, 30, 0), null, 2, "Large"),
            new(new(2025, 3, 15, 10, 0, 5), new(2025, 3, 15, 10, 0, 5), 2, "Large"),
            new(new(2025, 3, 16, 8, 0, 0), null, 4, "Small"),
        ];
        Spreadsheet.ReadTrips(Save(Log)).Trips.Should().Equal(expected);

        Spreadsheet.ReadTrips(Save("Out;Back\n45730,25;45731")).Trips.Should().Equal(new Trip(new(2025, 3, 14, 6, 0, 0), new(2025, 3, 15)));
        var workbook = new TestWorkbook(Sheet($"Out,Back\n{Styled(45730.25)},{Styled(45731.5)}")) { Formats = ["yyyy-mm-dd hh:mm"] };
        Spreadsheet.ReadTrips(Save(workbook)).Trips.Should().Equal(new Trip(new(2025, 3, 14, 6, 0, 0), new(2025, 3, 15, 12, 0, 0)));
    }

    [Theory]
    [InlineData("2025-03-20,2025-03-19,1", "Row 3: 'Back' is 19 March 2025, which is before 'Out', 20 March 2025.")]
    [InlineData("2025-02-30,2025-03-19,1", "Row 3, column 'Out': '2025-02-30' is not a date.")]
    [InlineData("2025-03-20,week 3,1", "Row 3, column 'Back': 'week 3' is not a date.")]
    [InlineData("2025-03-20,,1.5", "Row 3, column 'Quantity': '1.5' is not a whole number of units.")]
    [InlineData("2025-03-20,,-2", "Row 3, column 'Quantity': '-2' is not a whole number of units.")]
    [InlineData("2025-03-20,,1,2", "Row 3 has more cells*")]
    public void ALineThatCannotBeRead_IsAnErrorThatNamesItsRow(string line, string message)
    {
        string path = Save($"Out,Back,Quantity\n2025-03-14,2025-04-02,1\n{line}\n2025-03-21,2025-04-02,1\n2025-03-22,2025-04-02,1");
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadTrips(path)).Message.Should().Match(message);
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadHistory(path)).Message.Should().Match(message);
    }

    [Fact]
    public void WhatTheFileDoesNotSettle_IsRefusedWithTheSettings()
    {
        Refusal("Out,Back\n01/02/2025,01/03/2025").Should().Contain("DateOrder");
        Refusal("Item,Date,Quantity\nA,2025-03-14,2").Should().ContainAll("No log of trips", "BackColumn");
        Refusal("Item,Out,Due back\nA,2025-03-14,2025-03-20").Should().Contain("No log of trips");

        string counted = string.Join('\n', Enumerable.Range(0, 30).Select(line => $"{1 + line % 3},{line},2025-03-14,2025-03-20"));
        Refusal($"Fustes,Keg,Out,Back\n{counted}").Should().ContainAll("'Fustes' may be the number of units", "QuantityColumn = \"none\"");
        Spreadsheet.ReadTrips(Save($"Kegs,Keg,Out,Back\n{counted}")).Trips.Sum(trip => trip.Quantity).Should().Be(60);

        string serials = "Item,Out,Back\n" + string.Join('\n', Enumerable.Range(0, 30).Select(unit => $"K{unit},2025-03-14,2025-03-20"));
        Refusal(serials).Should().ContainAll("single units", "IdColumn = \"none\"");
        Spreadsheet.ReadTrips(Save(serials), new() { IdColumn = "none" }).SizePools().Pools.Single().PoolSize.Should().Be(29);

        string Refusal(string text) => Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadTrips(Save(text))).Message;
    }

    // Of 10 units, 4 return in their own month. Of the 5 that are seen for a second month, 3 return then.
    [Fact]
    public void AsAHistory_ALogGivesSalesReturnsAndTheirDelay()
    {
        const string Log = """
            Product,Quantity,Out,Back
            Crate,4,2025-01-01,2025-01-20
            Crate,3,2025-01-15,2025-02-10
            Crate,2,2025-02-03,
            Crate,1,2025-03-31,2025-06-02
            """;
        ItemHistory item = Spreadsheet.ReadHistory(Save(Log), new() { Period = PeriodLength.Month }).Items.Single();
        item.Sales.Should().Equal(7, 2, 1);
        item.Returns.Should().Equal(4, 3, 0);
        item.ReturnShare!.Value.Should().BeApproximately(0.4 + 0.6 * 0.6, 1e-12);
        item.ReturnDelays.Should().Equal([0.4, 0.36], (actual, expected) => Math.Abs(actual - expected) < 1e-12);
    }

    [Fact]
    public void AListOfSales_WithAFewDatesOfReturn_IsNoLog()
    {
        const string Sales = "Item,Date,Quantity,Return date\nA,2025-01-01,4,2025-02-20\nA,2025-02-15,3,\nA,2025-03-31,2,";
        Spreadsheet.ReadHistory(Save(Sales), new() { Period = PeriodLength.Month }).Reading[0].Should().Contain("each sale");
    }
}
