using static System.FormattableString;

namespace CircularInventory.Benchmarks;

/// <summary>Counts how often local optimisers end on the wrong peak, and exports the same models for the SciPy script.</summary>
internal static class Misses
{
    private static readonly Lazy<WeeeModel[]> MultiPeak = new(() =>
        [
            .. Scenarios
                .Many(10_000, Scenarios.Stepped)
                .Where(model => model.Solve().Candidates.Count(candidate => candidate.IsLocalMaximum) > 1)
                .Take(1000),
        ]
    );

    public static void Report()
    {
        WeeeModel[] models = MultiPeak.Value;
        Console.WriteLine(
            Invariant(
                $"{models.Length} models with several peaks, {models.Count(model => model.Solve().IsCertified)} certified. Missed by 1e-6:"
            )
        );
        Console.WriteLine(Invariant($"Nelder-Mead {Missed(problem => problem.NelderMead(1e-12).Profit)}"));
        Console.WriteLine(Invariant($"BFGS-B      {Missed(problem => problem.Bfgs(1e-10).Profit)}"));

        int Missed(Func<BareProblem, double> method) =>
            models.Count(model => method(BareProblem.Of(model)) < model.Solve().Profit * (1 - 1e-6));
    }

    public static void Export(string path) =>
        File.WriteAllLines(
            path,
            [
                "Set;Demand;Margin;SetupCost;HoldingCost;ProductionRate;CarbonTax;SetupEmission;UnitEmission;StorageEmission;SurplusPenalty;Profit",
                .. Scenarios.Many(100, Scenarios.Weee).Select(model => Row("varied", model)),
                .. MultiPeak.Value.Select(model => Row("multi-peak", model)),
            ]
        );

    private static string Row(string set, WeeeModel m) =>
        Invariant(
            $"{set};{m.Demand};{m.Margin};{m.SetupCost};{m.HoldingCost};{m.ProductionRate};{m.CarbonTax};{m.SetupEmission};{m.UnitEmission};{m.StorageEmission};{m.SurplusPenalty};{m.Solve().Profit}"
        );
}
