using System.Text.Json;
using CircularInventory.Formulas;

namespace CircularInventory.Tests;

public class FormulaReferenceTests
{
    private static readonly Dictionary<string, JsonElement> All = JsonDocument
        .Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Data", "formulas.json")))
        .RootElement.EnumerateArray()
        .ToDictionary(json => json.GetProperty("name").GetString()!);

    public static TheoryData<string> Cases => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Solve_MatchesIndependentAnswer_WithinABudget(string name)
    {
        string text = All[name].GetProperty("input").GetString()!;
        var model = FormulaModel.Parse(text);
        FormulaResult best = model.Solve();
        JsonElement expected = All[name].GetProperty("expected");
        double objective = expected.GetProperty("Objective").GetDouble();

        best.Objective.ShouldBeNear(objective, 1e-8);
        best.IsCertified.Should().BeTrue();
        best.Warnings.Should().BeEmpty();
        double lead = text.Contains("minimize") ? objective - best.Bound : best.Bound - objective;
        (lead / objective).Should().BeInRange(-1e-12, 1e-8);
        foreach (JsonProperty decision in expected.EnumerateObject().Where(property => property.Name[0] == '['))
            best[decision.Name.Trim('[', ']')].ShouldBeNear(decision.Value.GetDouble(), 1e-4);

        Problem problem = model.ToProblem();
        var budget = new Budget(Budget.Default, default);
        var search = new BranchAndBound(problem, new(problem), budget);
        search.Run(new(problem, reformulates: false, budget));
        search.Boxes.Should().BeLessThan(3000);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(3)]
    public void RemanufacturingExample_AgreesWithItsOwnSolver(double baseline)
    {
        FormulaResult best = FormulaModel
            .Parse(
                """
                p₀ = 4
                P = 2500
                R = 2000
                choose ω from 0 to 1
                choose T from 0.001 to 100
                D = 1000 + 200·ln(1 + 50·ω)
                U = ω·D
                p = p₀ − 1.5·exp(5·(ω − 1))
                q = 4 − 2·exp(3·(ω − 1))
                c = 1 + 0.5·ω
                Finished = T·((1 − D/R)·U^2 + (1 − D/P)·(D − U)^2)/(2·D)
                Used = T·U·(1 − U/R)/2
                maximise Profit = p·U + q·(D − U) − 200/T − (6 + c)·Finished − (4 + c)·Used
                require D ≤ min(P, R)
                """
            )
            .With("p₀", baseline)
            .Solve();
        RemanufacturingModel example = baseline == 4 ? RemanufacturingExamples.BaseCase : RemanufacturingExamples.CostlyRemanufacturing;
        RemanufacturingResult own = example.Solve();

        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(own.Profit);
        best["ω"].ShouldBeNear(own.Circularity, 1e-9);
        best["T"].ShouldBeNear(own.CycleTime, 1e-9);
    }

    [Fact]
    public void RecyclingExample_AgreesWithItsOwnSolver_AndIsProven()
    {
        FormulaResult best = FormulaModel
            .Parse(
                """
                d = 50000
                γ = 0.5
                θ = 0.5
                L = 0.2
                Cap = 1e9
                choose Q from 0 to 1e6
                choose r from 0 to 1e6
                New = (1 - γ*θ)*d
                σ = d*L*sqrt(0.3^2 + (0.1*γ*θ)^2)
                Stock = Q/2 + r - New*L
                Short = σ*normloss((r - New*L)/σ)
                Items = 0.018*New + γ*d*(0.0006 + (1 - θ)*0.0005 + θ*0.0026)
                Emissions = 0.08*New + 0.03*γ*θ*d + 60*New/Q + 0.004*Stock
                minimize Cost = Items + (20 + 0.25*Short)*New/Q + 0.00036*Stock
                require Emissions <= Cap
                """
            )
            .Solve();
        var own = RecyclingExamples.BaseCase.SolveInHouse();

        best.IsCertified.Should().BeTrue();
        best.Warnings.Should().BeEmpty();
        best.Objective.ShouldBeNear(own.Cost);
        best["Q"].ShouldBeNear(own.OrderQuantity, 1e-8);
        best["r"].ShouldBeNear(own.ReorderPoint, 1e-8);
    }

    [Theory]
    [InlineData(CurveKind.Linear, CurveKind.Linear, 1e9)]
    [InlineData(CurveKind.Linear, CurveKind.Exponential, 1e9)]
    [InlineData(CurveKind.Linear, CurveKind.Logistic, 1e9)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Linear, 1e9)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Exponential, 1e9)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Logistic, 1e9)]
    [InlineData(CurveKind.Logistic, CurveKind.Linear, 1e9)]
    [InlineData(CurveKind.Logistic, CurveKind.Exponential, 1e9)]
    [InlineData(CurveKind.Logistic, CurveKind.Logistic, 1e9)]
    [InlineData(CurveKind.Linear, CurveKind.Exponential, 1600)]
    [InlineData(CurveKind.Logistic, CurveKind.Exponential, 1700)]
    public void WeeeExample_AgreesWithItsOwnSolver(CurveKind demand, CurveKind margin, double cap)
    {
        string gain = demand switch
        {
            CurveKind.Linear => "θ",
            CurveKind.Logarithmic => "ln(1 + θ)",
            _ => "1/(1 + exp(-10*(θ - 0.6)))",
        };
        string loss = margin switch
        {
            CurveKind.Linear => "θ",
            CurveKind.Exponential => "exp(5*(θ - 1))",
            _ => "1/(1 + exp(-10*(θ - 0.6)))",
        };
        FormulaResult best = FormulaModel
            .Parse(
                $"""
                Cap = 0
                choose θ from 0 to 1
                choose Q from 1 to 1e6
                d = 60000 + 8500*{gain}
                ρ = 1 - d/100000
                Emissions = 0.1*d/Q + 0.024*d + 0.18*ρ*Q/2
                maximize Profit = d*(2 - 0.25*{loss}) - 180*d/Q - 0.2*ρ*Q/2 - 1.2*Emissions - ρ^2*Q
                require Emissions <= Cap
                """
            )
            .With("Cap", cap)
            .Solve();
        WeeeResult own = (WeeeExamples.Example(demand, margin) with { EmissionCap = cap }).Solve();

        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(own.Profit);
        best["θ"].ShouldBeNear(own.Circularity, 0, 1e-8);
        best["Q"].ShouldBeNear(own.OrderQuantity, 1e-8);
        best.BindingLimits.Contains("Emissions <= Cap").Should().Be(cap < 1e9);
    }
}
