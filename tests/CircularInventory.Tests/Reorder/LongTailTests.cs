using CircularInventory.Reorder;

namespace CircularInventory.Tests.Reorder;

public class LongTailTests
{
    [Theory]
    [InlineData(1e5)]
    [InlineData(1e9)]
    public void DearShortagesAndAnErraticSupplier_GiveTheQuantileOfTheNegativeBinomial(double backorderCost)
    {
        var model = new ReorderModel
        {
            DemandRate = 3000,
            LeadTime = 1,
            LeadTimeDeviation = 1.5,
            OrderCost = 0,
            HoldingCost = 1,
            BackorderCost = backorderCost,
        };

        // Poisson demand over a gamma time is negative binomial. Free orders keep the position where P(X > y) first is h/(h + b).
        const double Shape = 1 / 2.25;
        const double Scale = 3000 * 2.25;
        double[] chances = new double[500_000];
        chances[0] = Math.Pow(1 + Scale, -Shape);
        for (int k = 1; k < chances.Length; k++)
            chances[k] = chances[k - 1] * (Shape + k - 1) / k * Scale / (1 + Scale);
        int position = chances.Length - 1;
        for (double tail = 0; tail + chances[position] <= 1 / (1 + backorderCost); position--)
            tail += chances[position];
        double cost = chances.Select((chance, x) => chance * Math.Max(position - x, backorderCost * (x - position))).Sum();

        ReorderResult best = model.Solve();
        (best.OrderQuantity, best.ReorderPoint).Should().Be((1, position - 1));
        best.Cost.ShouldBeNear(cost, 1e-9);
    }
}
