using CircularInventory.Formulas;
using CircularInventory.Pools;
using CircularInventory.Reorder;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Analysis;

public class CancellationTests
{
    private static readonly Dictionary<string, Action<Slow, CancellationToken>> Analyses = new()
    {
        ["sweep"] = (model, token) => model.Sweep("Size", [1], cancellationToken: token),
        ["grid"] = (model, token) => model.Grid("Size", [1], "Other", [1], cancellationToken: token),
        ["ranking"] = (model, token) => model.RankInputs(cancellationToken: token),
        ["table"] = (model, token) => model.SensitivityTable(cancellationToken: token),
        ["break-even"] = (model, token) => model.FindBreakEven("Size", 1, 2, _ => 0, cancellationToken: token),
        ["uncertainty"] = (model, token) => model.SolveUncertain([("Size", new Normal())], cancellationToken: token),
        ["batch"] = (model, token) => new[] { model }.SolveAll(cancellationToken: token),
        ["stream"] = (model, token) => _ = new[] { model }.SolveEach(cancellationToken: token).ToList(),
    };

    public static TheoryData<string> Names => [.. Analyses.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryAnalysis_StopsASolveThatIsUnderWay(string name)
    {
        using var source = new CancellationTokenSource();
        List<bool> stopped = [];
        Action run = () => Analyses[name](new Slow(source, stopped), source.Token);
        run.Should().Throw<OperationCanceledException>();
        stopped.Should().NotBeEmpty().And.NotContain(false);
    }

    [Fact]
    public void EveryModel_TakesAToken_UnderItsOwnType()
    {
        Func<CancellationToken, IResult>[] solves =
        [
            PaasExamples.BaseCase.Solve,
            RemanufacturingExamples.BaseCase.Solve,
            DualMarketExamples.BaseCase.Solve,
            RecyclingExamples.BaseCase.Solve,
            WeeeExamples.BaseCase.Solve,
            ReorderExamples.SlowMover.Solve,
            PoolExamples.Kegs.Solve,
            FormulaModel.Parse("choose Q from 1 to 99\nminimize 400/Q + Q").Solve,
        ];
        foreach (Func<CancellationToken, IResult> solve in solves)
        {
            solve(CancellationToken.None).Should().Be((IResult)((dynamic)solve.Target!).Solve());
            solve.Invoking(each => each(new(canceled: true))).Should().Throw<OperationCanceledException>();
        }
    }

    /// <summary>A model whose user cancels in the middle of a solve. It notes whether the solve could tell.</summary>
    private sealed record Slow(CancellationTokenSource User, List<bool> Stopped) : IModel<Slow, WeeeResult>
    {
        public double Size { get; init; } = 1;

        public ModelSchema<Slow, WeeeResult> Schema =>
            new(
                "Slow",
                this,
                [
                    Inputs<Slow>.Number("", "", m => m.Size, (m, size) => m with { Size = size }),
                    Inputs<Slow>.Number("", "", m => m.Size, (m, _) => m, "m.Other"),
                ],
                [Figure<WeeeResult>.Number(FigureRole.Objective, "", r => r.Profit)],
                (m, _) => m.Solve()
            );

        public WeeeResult Solve() => Solve(CancellationToken.None);

        public WeeeResult Solve(CancellationToken cancellationToken)
        {
            lock (Stopped)
            {
                User.Cancel();
                Stopped.Add(cancellationToken.IsCancellationRequested);
            }

            throw new OperationCanceledException(User.Token);
        }
    }
}
