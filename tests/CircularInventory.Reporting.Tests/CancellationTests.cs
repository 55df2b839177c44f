using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Reporting.Tests;

public class CancellationTests
{
    [Fact]
    public void AModelsPage_StopsPartWay()
    {
        using var stop = new CancellationTokenSource();
        long calls = 0;
        long cancelAt = long.MaxValue;
        WeeeModel model = WeeeExamples.BaseCase with { Margin = Curve.Custom(Margin) };
        Report.ToHtml(model, null, stop.Token).Should().Be(Report.ToHtml(model));

        long whole = calls / 2;
        (calls, cancelAt) = (0, whole / 100);
        Assert.ThrowsAny<OperationCanceledException>(() => Report.ToHtml(model, null, stop.Token));
        calls.Should().BeLessThan(whole * 9 / 10);

        double Margin(double x)
        {
            if (Interlocked.Increment(ref calls) == cancelAt)
                stop.Cancel();
            return 2 - x * x;
        }
    }

    [Fact]
    public void APortfoliosPage_CanBeCancelled()
    {
        var products = new EmissionPortfolio { Products = [WeeeExamples.BaseCase], EmissionCap = 1e9 };
        var items = new StockPortfolio { Items = [ReorderExamples.SlowMover], MinFillRate = 0.9 };
        Assert.ThrowsAny<OperationCanceledException>(() => Report.ToHtml(products, null, null, new(canceled: true)));
        Assert.ThrowsAny<OperationCanceledException>(() => Report.ToHtml(items, null, null, new(canceled: true)));
    }
}
