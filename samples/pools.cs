// How many kegs a brewery should own.
#:project ../src/CircularInventory

using CircularInventory.Pools;

// In months: 3,000 are filled a month, pubs keep them for five weeks, and one in fifty never comes back.
var kegs = new PoolModel
{
    DemandRate = 3000,
    DemandDeviation = 150,
    UseTime = 1.2,
    TurnaroundTime = 0.2,
    LossShare = 0.02,
    LeadTime = 2,
    HoldingCost = 1,
    Fee = 12,
    TripCost = 4,
    PurchaseCost = 90,
    TripEmission = 1.5,
    UnitEmission = 60,
};
Console.WriteLine(kegs.Solve());
Console.WriteLine($"Today's 4,000 kegs meet {kegs.Evaluate(poolSize: 4000).FillRate:P1} of demand.");
Console.WriteLine($"To meet 99.5 %, own {(kegs with { MinFillRate = 0.995 }).Solve().PoolSize}.");
