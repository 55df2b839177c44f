namespace CircularInventory.Tests.Analysis;

public class BatchTests
{
    private static readonly WeeeModel[] Models =
    [
        .. Enumerable.Range(0, 3000).Select(i => i == 7 ? null! : WeeeExamples.BaseCase with { SetupCost = i % 100 == 50 ? -1 : i }),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void SolveAllAndSolveEach_KeepOrder_AndConfineFailures(int threads)
    {
        Recorder<double> shares = new();
        Recorder<long> counts = new();
        IEnumerable<WeeeResult?> expected = Models.Select(model => model is { SetupCost: >= 0 } ? model.Solve() : null);
        IReadOnlyList<Outcome<WeeeResult>> all = Models.SolveAll(threads, shares);
        all.Select(outcome => outcome.Result).Should().Equal(expected);
        Models.SolveEach(threads, counts).Select(outcome => outcome.Result).Should().Equal(expected);
        all[50].Error.Should().BeOfType<InvalidModelException>().Which.Message.Should().Contain("SetupCost");
        shares.Reports.Should().BeInAscendingOrder().And.EndWith(1);
        counts.Reports.Should().BeInAscendingOrder().And.EndWith(3000);
    }

    [Fact]
    public void Stream_ReadsOnlyALittleAhead_OfAnEndlessSource()
    {
        int read = 0;
        IEnumerable<int> endless = Enumerable.InfiniteSequence(0, 1).Select(i => read = i);
        Batch.Stream(endless, i => $"{i}", threads: 2).Skip(20_000).First().Result.Should().Be("20000");
        read.Should().BeLessThan(20_000 + 2 * 768);
    }

    [Fact]
    public void Stream_DeliversWhatWasRead_BeforeTheSourcesFailure()
    {
        int delivered = 0;
        IEnumerable<int> failing = Enumerable.Range(0, 9000).Select(i => i < 5500 ? i : throw new IOException());
        Assert.Throws<IOException>(() => Batch.Stream(failing, i => $"{i}").Count(_ => ++delivered > 0));
        delivered.Should().Be(5500);
    }

    [Fact]
    public void CancelledStream_ThrowsWithTheCallersToken()
    {
        using var source = new CancellationTokenSource();
        IEnumerable<Outcome<string>> outcomes = Batch.Stream(Enumerable.Range(0, 3), Work, 1, null, source.Token);
        Assert.ThrowsAny<OperationCanceledException>(outcomes.ToList).CancellationToken.Should().Be(source.Token);

        string Work(int item)
        {
            if (item == 1)
                source.Cancel();
            return "done";
        }
    }

    [Fact]
    public void Cancellation_StopsBothForms()
    {
        using CancellationTokenSource first = new();
        using CancellationTokenSource second = new();
        Assert.ThrowsAny<OperationCanceledException>(() => Models.SolveAll(2, new Recorder<double>(_ => first.Cancel()), first.Token));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Models.SolveEach(2, new Recorder<long>(_ => second.Cancel()), second.Token).ToList()
        );
    }

    [Fact]
    public void Limits_AreRefusedAtOnce()
    {
        WrongInputs(() => Models.SolveEach(threads: 0)).Should().Equal("threads");
        WrongInputs(() => Enumerable.Repeat(Models[0], 10_000_001).SolveAll()).Should().Equal("items");
        Array.Empty<WeeeModel>().SolveAll().Should().BeEmpty();
    }
}
