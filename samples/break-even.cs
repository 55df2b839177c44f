// At which value does a choice flip?
#:project ../src/CircularInventory

using CircularInventory.Analysis;
using CircularInventory.DualMarket;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;

// The supplier's price at which outsourcing costs the same as recycling in-house.
var price = RecyclingExamples.BaseCase.FindBreakEven("RecoveredItemPrice", from: 0, to: 0.02, result => result.InHouseSaving);
Console.WriteLine($"The bottles break even at {price.Value:G5}.");

// The demand at which the regime changes.
Console.WriteLine(DualMarketExamples.BaseCase.FindFlip("SecondaryDemand.Baseline", from: 100, to: 400));

// The selling price at which renting loses, by either criterion. It is no input of the model, so it takes a lambda.
var rental = PaasExamples.BaseCase;
Console.WriteLine(BreakEven.Find("Price, by profit", 20, 40, p => rental.CompareWithSelling(1000, p).ProfitAdvantage));
Console.WriteLine(BreakEven.Find("Price, by horizon", 20, 40, p => rental.CompareWithSelling(1000, p).HorizonAdvantage));
