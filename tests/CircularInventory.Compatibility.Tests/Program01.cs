using System.Text.Json;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Compatibility.Tests;

/// <summary>A user's program, written for 0.1.0. Its stored output comes from that release, so neither is ever edited.</summary>
internal static class Program01
{
    public static IEnumerable<(string Name, object? Value)> Run(string stored) => Models().Concat(Analyses()).Concat(Files(stored));

    private static IEnumerable<(string, object?)> Models()
    {
        var weee = new WeeeModel
        {
            Demand = Curve.Logarithmic(1000, 200, 50),
            Margin = Curve.Parse("Exponential(4, -1.5, 5)"),
            SetupCost = 200,
            HoldingCost = 6,
            UnitEmission = 0.5,
            CarbonTax = 0.2,
            Lots = new LotRules { Multiple = 24 },
        };
        WeeeResult best = weee.Solve();
        yield return ("weee profit", best.Profit);
        yield return ("weee lot", best.OrderQuantity);
        yield return ("weee emissions", best.Emissions);
        yield return ("weee limits", (int)best.BindingLimits);
        yield return ("weee certified", best.IsCertified);
        yield return ("weee stock", weee.StockOverTime(best)[0].Area);

        RemanufacturingModel remanufacturing = RemanufacturingExamples.BaseCase with { MinCircularity = 0.7 };
        yield return ("remanufacturing profit", remanufacturing.Solve().Profit);
        yield return ("remanufacturing today", remanufacturing.Evaluate(circularity: 0.8, cycleTime: 0.5).Profit);
        yield return ("dual-market profit", DualMarketExamples.BaseCase.Solve().Profit);
        yield return ("dual-market regime", DualMarketExamples.BaseCase.Solve().Regime);
        yield return ("paas profit", PaasExamples.BaseCase.Solve().Profit);
        yield return ("paas horizon", PaasExamples.BaseCase.PlanningHorizon().Length);
        yield return ("paas seller", PaasExamples.BaseCase.CompareWithSelling(300, 40).SellerProfit);
        yield return ("recycling cost", (RecyclingExamples.BaseCase with { CostFormula = CostFormula.Exact }).Solve().Cost);
        yield return ("recycling option", RecyclingExamples.BaseCase.Solve().Cheaper);

        var outcomes = new[] { weee, weee with { SetupCost = -1 } }.SolveAll();
        yield return ("batch profit", outcomes[0].Result?.Profit);
        yield return ("batch error", (outcomes[1].Error as InvalidModelException)?.Errors[0].Input);
    }

    private static IEnumerable<(string, object?)> Analyses()
    {
        RecyclingModel model = RecyclingExamples.BaseCase;
        yield return ("sweep", model.Sweep("OrderCost", Sweeps.Range(10, 50, 3)).Outcomes[2].Result?.Cost);
        yield return ("grid", model.Grid("OrderCost", [10, 20], "Lots.Multiple", [100, 1000])[1, 1].Result?.Cost);
        yield return ("ranking", model.RankParameters().Effects()[0].Parameter.Name);
        yield return ("break-even", model.FindFlip("RecoveredItemPrice", 0.001, 0.05).Value);
        yield return ("draws", model.SolveUncertain([("DemandRate", new Normal(50_000, 800))], draws: 20).Optimum().Values.Count);
        yield return ("fit", CurveFit.Fit(CurveKind.Linear, [(0, 1), (0.5, 2.5), (1, 3)]).Curve.At(1));
        yield return ("chart", Charts.CostParts(model).ToSvg().Contains("<svg", StringComparison.Ordinal));
        yield return ("report", Report.ToHtml(model, "Bottles", new() { Money = "USD" }).Contains("USD", StringComparison.Ordinal));
    }

    private static IEnumerable<(string, object?)> Files(string stored)
    {
        yield return ("json paas", JsonSerializer.Deserialize<PaasModel>(Text("paas-default.json"))!.Solve().Profit);
        yield return ("json recycling", JsonSerializer.Deserialize<RecyclingModel>(Text("recycling-default.json"))!.Solve().Cost);
        foreach (string extension in (string[])["csv", "xlsx"])
        {
            var template = Spreadsheet.Read(WeeeModel.Schema, Path.Combine(stored, $"weee.{extension}"));
            var solved = Spreadsheet.Read(PaasModel.Schema, Path.Combine(stored, $"paas-solved.{extension}"));
            yield return ($"{extension} template", template.Single().Model?.Solve().Profit);
            yield return ($"{extension} solved", solved.Sum(row => row.Model!.Solve().Profit));
        }

        string Text(string name) => File.ReadAllText(Path.Combine(stored, name));
    }
}
