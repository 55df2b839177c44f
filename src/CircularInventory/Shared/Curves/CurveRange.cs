using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>The least and the greatest value of a shape on an interval, and where they are. A NaN, once met, stays.</summary>
internal record struct CurveRange(double Least, double LeastAt, double Most, double MostAt)
{
    public readonly (double Least, double Most) Values => (Least, Most);

    /// <summary>Exact for a built-in curve, which is monotone between its knots. A custom one is sampled.</summary>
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

        return range;
    }

    private void Include(double x, double value)
    {
        if (!double.IsNaN(Least) && !(value >= Least))
            (Least, LeastAt) = (value, x);
        if (!double.IsNaN(Most) && !(value <= Most))
            (Most, MostAt) = (value, x);
    }
}
