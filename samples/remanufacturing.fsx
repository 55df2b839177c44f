// The README's example in F#. For packages that you packed yourself, put  #i "nuget: <full path to feed>"  above this line.
#r "nuget: CircularInventory, 0.4.0"

open CircularInventory
open CircularInventory.Remanufacturing

let modelWith minCircularity =
    RemanufacturingModel(
        Demand = Curve.Logarithmic(1000, 200, 50),
        ReturnFraction = Curve.Linear(0, 1),
        RemanufacturingMargin = Curve.Exponential(4, -1.5, 5),
        ManufacturingMargin = Curve.Exponential(4, -2, 3),
        StorageCarbonCost = Curve.Linear(1, 0.5),
        ManufacturingRate = 2500,
        RemanufacturingRate = 2000,
        SetupCost = 200,
        FinishedHoldingCost = 6,
        UsedHoldingCost = 4,
        MinCircularity = minCircularity
    )

let best = (modelWith 0).Solve()
let today = (modelWith 0).Evaluate(circularity = 0.2, cycleTime = 0.5)
let byLaw = (modelWith 0.7).Solve()
printfn $"Circularity %.4f{best.Circularity} earns %.2f{best.Profit}. Proven best: {best.IsCertified}."
printfn $"Today's policy earns %.2f{today.Profit}, and a legal minimum of 0.7 leaves %.2f{byLaw.Profit}."
