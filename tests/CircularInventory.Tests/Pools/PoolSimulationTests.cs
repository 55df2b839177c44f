using CircularInventory.Pools;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CircularInventory.Tests.Pools;

/// <summary>Plays a pool order by order. Use is lognormal with a cv of 2, turnaround is fixed, and a lead time is short or long.</summary>
public class PoolSimulationTests
{
    private const int Runs = 30;
    private const double WarmUp = 200;
    private const double Duration = 16_000;

    [Theory]
    [InlineData(false, null, 9)]
    [InlineData(false, 4.0, 12)]
    [InlineData(true, null, 12)]
    [InlineData(true, 4.0, 14)]
    public void Evaluate_AgreesWithEvents_WhoseTimesAreFarFromExponential(bool wait, double? deviation, int size)
    {
        var model = new PoolModel
        {
            DemandRate = 4,
            DemandDeviation = deviation,
            UseTime = 1.5,
            TurnaroundTime = 0.7,
            LossShare = 0.1,
            LeadTime = 3,
            CustomersWait = wait,
            HoldingCost = 1,
        };
        PoolResult exact = model.Evaluate(size);
        double[] expected = [exact.FillRate, exact.MeanStock, exact.UnitsInUse, exact.UnitsInTurnaround, exact.UnitsOnOrder];
        double[][] runs = [.. Enumerable.Range(0, Runs).Select(seed => Simulate(model, size, new(seed)))];
        foreach (var (figure, value) in expected.Index())
        {
            var (mean, spread) = runs.Select(run => run[figure]).MeanStandardDeviation();
            double allowance = 4 * spread / Math.Sqrt(Runs);
            allowance.Should().BeLessThan(0.05 * value);
            mean.Should().BeApproximately(value, allowance, $"of figure {figure}");
        }
    }

    private static double[] Simulate(PoolModel model, int size, Random random)
    {
        double v = Math.Pow(model.DemandDeviation ?? 0, 2) / model.DemandRate;
        double customers = v > 1 ? model.DemandRate * Math.Log(v) / (v - 1) : model.DemandRate;
        var use = LogNormal.WithMeanVariance(model.UseTime, 4 * model.UseTime * model.UseTime, random);
        PriorityQueue<int, double> comingBack = new();
        int net = size;
        double asked = 0, met = 0, shelf = 0, inUse = 0, inTurnaround = 0, onOrder = 0;
        for (double now = -WarmUp; now < Duration;)
        {
            double next = now + Exponential.Sample(random, customers);
            while (comingBack.TryPeek(out int units, out double time) && time < next)
            {
                shelf += Math.Max(0, net) * Counted(now, time);
                (now, net) = (time, net + comingBack.Dequeue());
            }

            shelf += Math.Max(0, net) * Counted(now, next);
            now = next;
            int order = v > 1 ? Logarithmic(v, random) : 1;
            bool isServed = model.CustomersWait || order <= net;
            asked += now > 0 ? order : 0;
            met += now > 0 && isServed ? Math.Clamp(net, 0, order) : 0;
            if (!isServed)
                continue;

            bool isLost = random.NextDouble() < model.LossShare;
            double used = now + use.Sample();
            double back = used + (isLost ? model.LeadTime * random.GetItems([0.25, 0.25, 0.25, 3.25], 1)[0] : model.TurnaroundTime);
            inUse += order * Counted(now, used);
            inTurnaround += isLost ? 0 : order * Counted(used, back);
            onOrder += isLost ? order * Counted(used, back) : 0;
            net -= order;
            comingBack.Enqueue(order, back);
        }

        return [met / asked, shelf, inUse, inTurnaround, onOrder];

        static double Counted(double from, double to) => (Math.Clamp(to, 0, Duration) - Math.Clamp(from, 0, Duration)) / Duration;
    }

    private static int Logarithmic(double v, Random random)
    {
        double left = random.NextDouble();
        int units = 0;
        while (left >= 0)
        {
            units++;
            left -= Math.Pow(1 - 1 / v, units) / units / Math.Log(v);
        }

        return units;
    }
}
