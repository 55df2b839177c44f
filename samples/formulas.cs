// What if customers will wait? Write the variant that the papers lack, and prove its optimum.
#:project ../src/CircularInventory

using CircularInventory.Analysis;
using CircularInventory.Formulas;

var model = FormulaModel.Parse("""
    # The circular EOQ, with planned backorders B that cost w a unit a year
    K = 180
    h = 0.2
    w = 0.9
    choose x from 0 to 1
    choose Q from 1 to 1e6
    choose B from 0 to 1e5
    D = 60000 + 8500/(1 + exp(-10*(x - 0.6)))
    maximize Profit = D*(2 - 0.25*x) - D*K/Q - h*(Q - B)^2/(2*Q) - w*B^2/(2*Q)
    """);

Console.WriteLine(model.Solve());
Console.WriteLine(model.Sweep("w", [0.1, 0.9, 10]));
