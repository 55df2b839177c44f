using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>The least and the greatest value of a shape on an interval, and where they are. A NaN, once met, stays.</summary>
internal record struct CurveRange(double Least, double LeastAt, double Most, double MostAt)
{
    // The budget of a search, and what each stretch between knots adds to it.
    private const int Passes = KktMaximizer<FormulaObjective<CurveValue>>.DefaultBudget / 2;
    private const int PassesOfStretch = 200;

    /// <summary>No value is outside these, unless the shape is a custom one. They are infinite if a search ran out of budget.</summary>
    public (double Least, double Most) Proven { get; private set; }

    /// <summary>Exact for a shape that is monotone between its knots. Any other is searched, or sampled if it is custom.</summary>
    public static CurveRange Of(Shape shape, double lower, double upper)
    {
        var range = new CurveRange(double.PositiveInfinity, lower, double.NegativeInfinity, lower);
        if (shape is CustomShape custom)
        {
            for (int i = 0; i <= (upper > lower ? GridMaximizer.Cells : 0); i++)
            {
                double x = GridMaximizer.Point(lower, upper, i);
                range.Include(x, custom.Function(x));
            }

            return range;
        }

        range.Include(lower, shape.ValueAt(lower));
        range.Include(upper, shape.ValueAt(upper));
        foreach (double knot in shape.Knots)
        {
            if (knot > lower && knot < upper)
                range.Include(knot, shape.ValueAt(knot));
        }

        range.Proven = (range.Least, range.Most);
        if (!shape.IsMonotone && upper > lower)
            range.Search(shape, lower, upper);
        return range;
    }

    private void Search(Shape shape, double lower, double upper)
    {
        double from = lower;
        int budget = Passes;
        foreach (double to in shape.Knots.ToArray().Where(knot => knot > lower && knot < upper).Append(upper))
        {
            budget += PassesOfStretch;
            Shape smooth = shape.Around(from + (to - from) / 2);
            double least = -Climb(smooth, new(from, to), negated: true, ref budget);
            double most = Climb(smooth, new(from, to), negated: false, ref budget);
            if (budget <= 0)
            {
                Proven = (double.NegativeInfinity, double.PositiveInfinity);
                return;
            }

            Proven = (Math.Min(Proven.Least, least), Math.Max(Proven.Most, most));
            from = to;
        }

        // Plain intervals keep a floor of exactly 0, which the search's own rounding loses.
        if (shape is FormulaShape formula && formula.Over(new(lower, upper)).Value is var plain)
            Proven = (Math.Max(Proven.Least, plain.Lower), Math.Min(Proven.Most, plain.Upper));
    }

    // Includes the highest peak, and returns a bound on it.
    private double Climb(Shape shape, Interval range, bool negated, ref int budget)
    {
        Span<Peak> highest = stackalloc Peak[1];
        var objective = new FormulaObjective<CurveValue>(new(shape, negated));
        Maximum found = new KktMaximizer<FormulaObjective<CurveValue>>(objective, range.Lower, range.Upper, highest, budget).Run();
        budget -= found.Passes;
        if (found.PeakCount > 0)
            Include(highest[0].X, shape.ValueAt(highest[0].X));
        return found.Bound.Value;
    }

    private void Include(double x, double value)
    {
        if (!double.IsNaN(Least) && !(value >= Least))
            (Least, LeastAt) = (value, x);
        if (!double.IsNaN(Most) && !(value <= Most))
            (Most, MostAt) = (value, x);
    }
}
