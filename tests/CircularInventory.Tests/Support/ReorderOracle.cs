using CircularInventory.Reorder;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Support;

/// <summary>
/// The whole-unit model by counting events, convolving their sizes, iterating the pile of returns and trying every pair. It adds only
/// positive numbers and uses no generating function.
/// </summary>
internal sealed class ReorderOracle
{
    private readonly ReorderModel model;
    private readonly double negligible;
    private readonly double eventRate;
    private readonly Law step;
    private readonly Law netDemand;
    private readonly Law withPlace;
    private readonly Law fall;
    private readonly Dictionary<int, (double Stock, double Backorders, double Unmet)> positions = [];

    public ReorderOracle(ReorderModel model, double negligible = 1e-17)
    {
        (this.model, this.negligible) = (model, negligible);
        double v = Math.Max(1, Math.Pow(model.DemandDeviation ?? 0, 2) / model.DemandRate);
        double[] sizes = v == 1 ? [1] : Series(k => Math.Pow(1 - 1 / v, k + 1) / (k + 1) / Math.Log(v), from: 0);
        double meanSize = sizes.Select((chance, i) => chance * (i + 1)).Sum();
        double customers = model.DemandRate / meanSize;
        eventRate = customers + model.ReturnRate;
        step = new(-1, [model.ReturnRate / eventRate, 0, .. sizes.Select(chance => chance * customers / eventRate)]);

        Law between = model.ReviewPeriod == 0 ? step : Compound(Events(model.ReviewPeriod, 0));
        Law lessPile = FindPile(between).Negated();
        double perReview = eventRate * model.ReviewPeriod;
        double[] inReview = Events(model.ReviewPeriod, 0);
        Law part = perReview == 0 ? new(0, [1]) : Compound([.. inReview.Select((_, n) => inReview.Skip(n + 1).Sum() / perReview)]);
        netDemand = Compound(Events(model.LeadTime, model.LeadTimeDeviation)).Plus(part).Plus(lessPile);
        withPlace = netDemand.Plus(new(1, [.. sizes.Select((_, j) => sizes.Skip(j).Sum() / meanSize)]));
        fall = between.Plus(lessPile);
    }

    public double OrderRate(int quantity) =>
        fall.Mean(k => Math.Clamp(k / (double)quantity, 0, 1)) * (model.ReviewPeriod == 0 ? eventRate : 1 / model.ReviewPeriod);

    public Priced Price(int quantity, int point, double? orderRate = null)
    {
        var (stock, backorders, unmet) = (0.0, 0.0, 0.0);
        for (int y = point + 1; y <= point + quantity; y++)
        {
            if (!positions.TryGetValue(y, out var at))
            {
                at = (netDemand.Mean(x => Math.Max(0, y - x)), netDemand.Mean(x => Math.Max(0, x - y)), withPlace.Mean(x => x > y ? 1 : 0));
                positions[y] = at;
            }

            (stock, backorders, unmet) = (stock + at.Stock / quantity, backorders + at.Backorders / quantity, unmet + at.Unmet / quantity);
        }

        double cost =
            model.OrderCost * (orderRate ?? OrderRate(quantity))
            + model.HoldingCost * stock
            + model.BackorderCost * backorders
            + model.StockoutCost * model.DemandRate * unmet;
        return new(quantity, point, cost, 1 - unmet, stock, backorders);
    }

    /// <summary>Every allowed pair up to the given sizes, by Q and then r.</summary>
    public IEnumerable<Priced> Allowed(int mostQuantity, int mostPoint)
    {
        for (
            int quantity = (int)Math.Max(1, model.Lots.Minimum ?? 1);
            quantity <= Math.Min(mostQuantity, model.Lots.Maximum ?? 1e9);
            quantity++
        )
        {
            double orderRate = OrderRate(quantity);
            for (int point = (int)model.MinReorderPoint; point <= mostPoint && quantity % (model.Lots.Multiple ?? 1) == 0; point++)
            {
                if (Price(quantity, point, orderRate) is var priced && priced.FillRate >= (model.MinFillRate ?? 0) - 1e-12)
                    yield return priced;
            }
        }
    }

    private Law FindPile(Law between)
    {
        var pile = new Law(0, [1]);
        double change = model.ReturnRate;

        // Where little happens between reviews the pile settles slowly, and is still far off when its steps have become small.
        for (int steps = 0, more = 0; change > 1e-14 || more++ < steps / 4; steps++)
        {
            Law moved = pile.Plus(between.Negated());
            double[] next =
            [
                moved.Mean(w => w <= 0 ? 1 : 0),
                .. moved.Chances.Skip(1 - moved.First).TakeWhile(chance => chance > negligible),
            ];
            double total = next.Sum();
            var settled = new Law(0, [.. next.Select(chance => chance / total)]);
            change = Math.Abs(settled.Mean(w => w) - pile.Mean(w => w));
            pile = settled;
        }

        return pile;
    }

    private double[] Events(double time, double deviation)
    {
        double mean = eventRate * time;
        if (mean == 0)
            return [1];

        double shape = Math.Pow(time / deviation, 2);
        return Series(n => deviation == 0 ? Poisson.PMF(mean, n) : NegativeBinomial.PMF(shape, shape / (shape + mean), n), from: mean);
    }

    private double[] Series(Func<int, double> term, double from) =>
        [.. Enumerable.Range(0, int.MaxValue).Select(term).TakeWhile((chance, n) => n <= from + 1 || chance > negligible)];

    // Horner's rule on the number of events.
    private Law Compound(double[] counts)
    {
        var sum = new Law(0, [counts[^1]]);
        for (int n = counts.Length - 2; n >= 0; n--)
        {
            sum = sum.Plus(step);
            sum.Chances[-sum.First] += counts[n];
            sum = sum with
            {
                Chances = sum.Chances[..(1 + Math.Max(-sum.First, Array.FindLastIndex(sum.Chances, p => p > negligible / 1e3)))],
            };
        }

        return sum;
    }

    public sealed record Priced(int Quantity, int Point, double Cost, double FillRate, double Stock, double Backorders);

    private sealed record Law(int First, double[] Chances)
    {
        public Law Negated() => new(1 - First - Chances.Length, [.. Enumerable.Reverse(Chances)]);

        public double Mean(Func<int, double> of) => Chances.Select((chance, i) => chance * of(First + i)).Sum();

        public Law Plus(Law other)
        {
            var (mine, theirs) = (Chances, other.Chances);
            double[] sum = new double[mine.Length + theirs.Length - 1];
            for (int i = 0; i < mine.Length; i++)
            {
                for (int j = 0; j < theirs.Length; j++)
                    sum[i + j] += mine[i] * theirs[j];
            }

            return new(First + other.First, sum);
        }
    }
}
