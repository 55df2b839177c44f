// How many products should a rental business order, and does renting beat selling?
#:project ../src/CircularInventory

using CircularInventory.ProductAsService;

var model = new PaasModel
{
    Levels =
    [
        new() { DemandRate = 212, Fee = 25, RentalPeriod = 0.25 },
        new() { DemandRate = 636, Fee = 18, RentalPeriod = 0.25, ScreeningRate = 350, ScreeningCost = 0.5 },
        new() { DemandRate = 636, Fee = 10, RentalPeriod = 0.25, ScreeningRate = 300, ScreeningCost = 1 },
    ],
    PurchaseCost = 20,
    OrderCost = 100,
    HoldingCost = 10,
    RecyclingRate = 220,
    RecyclingCost = 0.5,
    RecycledPrice = 2,
    Lots = new() { Multiple = 12 },
};

Console.WriteLine(model.Solve());
Console.WriteLine(model.CompareWithSelling(demandRate: 500, price: 30));
