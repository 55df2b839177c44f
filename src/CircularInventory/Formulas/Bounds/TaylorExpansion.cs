using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Finds a quadratic that lies above a weighted sum of steps on a box, and within the cube of the box's size of it.</summary>
/// <remarks>
/// A Taylor model of order two (Makino and Berz, 1996), gathered backwards. From the middle of the box, a step moves by its slopes
/// times its operands' moves, plus a product of two moves. So the sum moves by a straight line, plus each such product times the
/// step's adjoint. Terms that cancel in a formula cancel in the adjoints, and a convex term of a straight line leaves no remainder.
/// </remarks>
internal sealed class TaylorExpansion(Problem problem, BoxEnclosure enclosure)
{
    private readonly int size = problem.Limits.Length;
    private readonly int[] live = [.. problem.Tape.Live().Index().Where(each => each.Item).Select(each => each.Index)];
    private readonly Displacement[] moves = new Displacement[problem.Tape.Count];
    private readonly Link[] links = new Link[problem.Tape.Count];

    // Each step's adjoint, and what that would be if nothing cancelled, which measures its rounding.
    private readonly (double Net, double Gross)[] weights = new (double, double)[problem.Tape.Count];

    /// <summary>Expands every step over the box that was last enclosed, and starts an empty sum.</summary>
    [MethodImpl(Compile.Hot)]
    public void Start()
    {
        ReadOnlySpan<Step> steps = problem.Tape.Steps;
        foreach (int i in live)
        {
            weights[i] = default;
            if (steps[i].HasOperands && TryExpand(steps[i], i) && double.IsFinite(moves[i].Centre + moves[i].Reach))
                continue;

            ref readonly Affine form = ref enclosure.Forms[i];
            var (slopes, error) = form.InFirst(size);
            moves[i] = new(form.Centre, slopes, default, error);
            links[i] = new(-1, 0, -1, 0) { Rounding = Tolerances.Epsilon * Math.Abs(form.Centre) };
        }
    }

    /// <summary>Adds a multiple of a step to the sum.</summary>
    public void Add(int step, double weight) => Pass(step, weight, Math.Abs(weight));

    /// <summary>Adds the sum to a quadratic.</summary>
    [MethodImpl(Compile.Hot)]
    public void AddTo(Quadratic quadratic)
    {
        foreach (int i in live)
            quadratic.AddLine(weights[i].Net, moves[i].Centre, default, 0);
        for (int k = live.Length - 1; k >= 0; k--)
        {
            int i = live[k];
            var (net, gross) = weights[i];
            if (gross == 0)
                continue;

            ref readonly Link link = ref links[i];
            quadratic.AddError(gross * (link.Rounding + Tolerances.Accumulated * moves[i].Reach));
            if (link.Left < 0)
            {
                quadratic.AddLine(net, 0, moves[i].Slopes, moves[i].Error);
                quadratic.AddScores(Math.Abs(net) * enclosure.Conditions.Nonlinearity(enclosure.Forms[i]));
                continue;
            }

            Pass(link.Left, net * link.ByLeft, gross * Math.Abs(link.ByLeft));
            Pass(link.Right, net * link.ByRight, gross * Math.Abs(link.ByRight));
            if (link.Bend.Size > 0)
                AddProduct(quadratic, net, link.Bend, moves[link.First], moves[link.Right]);
        }
    }

    // Only the product of a move with itself has a range of factors, and it is never negative.
    [MethodImpl(Compile.Hot)]
    private static void AddProduct(Quadratic quadratic, double weight, Interval bend, in Displacement a, in Displacement b)
    {
        double factor = weight * (weight > 0 ? bend.Upper : bend.Lower);
        quadratic.AddProduct(factor, a.Slopes, b.Slopes);
        quadratic.AddSquares(Math.Abs(factor) * (a.Reach * b.Squares + b.Reach * a.Squares));
        quadratic.AddError(Math.Abs(factor) * (a.Reach * b.Error + b.Reach * a.Error));

        PerUnknown looseness = Displacement.Product(a.Spread, b.Squares) + Displacement.Product(b.Spread, a.Squares);
        quadratic.AddScores(Math.Abs(factor) * looseness + Math.Abs(weight) * bend.Width / 2 * Displacement.Product(a.Spread, b.Spread));
    }

    private void Pass(int step, double net, double gross) => weights[step] = (weights[step].Net + net, weights[step].Gross + gross);

    // Returns false for a step that is not smooth on the box, whose affine form then stands in.
    [MethodImpl(Compile.Hot)]
    private bool TryExpand(in Step step, int i)
    {
        var (operation, left, right, _) = step;
        var (a, b) = (moves[left].Centre, moves[right].Centre);
        var (x, y) = (enclosure.Ranges[left], enclosure.Ranges[right]);
        return operation switch
        {
            Operation.Add => Set(i, a + b, new(left, 1, right, 1)),
            Operation.Subtract => Set(i, a - b, new(left, 1, right, -1)),
            Operation.Negate => Follow(left, -1),
            Operation.Multiply => Set(i, a * b, new(left, b, right, a) { First = left, Bend = 1 }),
            Operation.Square => Set(i, a * a, new(left, 2 * a, left, 0) { First = left, Bend = 1 }),
            Operation.Divide => !y.Contains(0) && Divide(i, left, right, y.Abs().Lower),
            Operation.Intersect => Follow(moves[left].Remainder <= moves[right].Remainder ? left : right, 1),
            Operation.Min or Operation.Max when x.Upper <= y.Lower => Follow(operation == Operation.Min ? left : right, 1),
            Operation.Min or Operation.Max when y.Upper <= x.Lower => Follow(operation == Operation.Min ? right : left, 1),
            Operation.Abs when x.Lower >= 0 || x.Upper <= 0 => Follow(left, x.Lower >= 0 ? 1 : -1),
            Operation.If when enclosure.Ranges[step.Condition] is { Width: 0 } side => Follow(side.Lower == 1 ? left : right, 1),
            Operation.Power => step.IsDefinedOn(x.Hull(a), y) && y.Width <= Tolerances.Rounding * y.Size && Power(i, left, x.Hull(a), y),
            _ => step.IsFunction && step.FunctionAt(y) is { } function && Through(i, left, x.Hull(a), function),
        };

        bool Follow(int operand, double sign) => Set(i, sign * moves[operand].Centre, new(operand, sign, operand, 0));
    }

    private bool Power(int i, int operand, Interval range, Interval power)
    {
        Interval value = Interval.Pow(moves[operand].Centre, power);
        Interval slope = power * Interval.Pow(moves[operand].Centre, power - 1);
        Interval curvature = power * (power - 1) * Interval.Pow(range, power - 2);
        return Bent(i, operand, new(value.Middle, slope.Middle), curvature, value.Width + slope.Width * moves[operand].Reach);
    }

    private bool Through(int i, int operand, Interval range, Function function)
    {
        if (!range.IsFinite || !function.IsDefinedOn(range))
            return false;

        Jet at = function.JetAt(moves[operand].Centre);
        Interval values = function.Over(range);
        double rounding = function.RoundingOf(values.Size + Math.Abs(at.Slope) * range.Width, range);
        return Bent(i, operand, new(at.Value, at.Slope), function.DerivativesOver(range, values).Curvature, rounding);
    }

    // By Taylor's theorem a function leaves its tangent by half of some curvature times the square of the move.
    private bool Bent(int i, int operand, Tangent tangent, Interval curvature, double rounding) =>
        curvature.IsFinite
        && Set(i, tangent.Value, new(operand, tangent.Slope, operand, 0) { First = operand, Bend = 0.5 * curvature, Rounding = rounding });

    // A quotient leaves its tangent by its own move times the divisor's. That is small where the two operands move together.
    [MethodImpl(Compile.Hot)]
    private bool Divide(int i, int left, int right, double leastDivisor)
    {
        double divisor = moves[right].Centre;
        double value = moves[left].Centre / divisor;
        Set(i, value, new(left, 1 / divisor, right, -value / divisor));
        links[i] = links[i] with { First = i, Bend = -1 / divisor };

        // Its own move is that of its tangent, times the divisor in the middle over the divisor itself.
        moves[i] = moves[i].Plus(1 / leastDivisor, moves[i], moves[right]);
        return true;
    }

    [MethodImpl(Compile.Hot)]
    private bool Set(int i, double centre, in Link link)
    {
        ref readonly Displacement a = ref moves[link.Left];
        ref readonly Displacement b = ref moves[link.Right];
        var (p, q) = (Math.Abs(link.ByLeft), Math.Abs(link.ByRight));
        double rounding = link.Rounding + Tolerances.Rounding * (Math.Abs(centre) + p * a.Reach + q * b.Reach) + Interval.Tiny;
        PerUnknown slopes = link.ByLeft * a.Slopes + link.ByRight * b.Slopes;
        var move = new Displacement(centre, slopes, p * a.Squares + q * b.Squares, p * a.Error + q * b.Error + rounding);
        (moves[i], links[i]) = (link.Bend.Size > 0 ? move.Plus(link.Bend.Size, a, b) : move, link with { Rounding = rounding });
        return true;
    }

    /// <summary>How a step follows from two others: by two slopes, and a bend times the moves of the first and of the right.</summary>
    /// <remarks>A step that is not expanded has no left operand.</remarks>
    private readonly record struct Link(int Left, double ByLeft, int Right, double ByRight)
    {
        public int First { get; init; }

        public Interval Bend { get; init; }

        public double Rounding { get; init; }
    }

    /// <summary>A step over the box: its centre plus slopes·u, give or take squares·u² and an error, for u from −1 to 1.</summary>
    private readonly struct Displacement(double centre, in PerUnknown slopes, in PerUnknown squares, double error)
    {
        public readonly PerUnknown Slopes = slopes;
        public readonly PerUnknown Squares = squares;
        public readonly double Centre = centre;
        public readonly double Error = error;

        /// <summary>How far it can be from the centre.</summary>
        public readonly double Reach = (slopes.Abs() + squares).Sum + error;

        public PerUnknown Spread => Slopes.Abs() + Squares;

        public double Remainder => double.IsFinite(Centre + Reach) ? Squares.Sum + Error : double.PositiveInfinity;

        /// <summary>Squares that are never below the product of a·|u| and b·|u|, since 2·x·y ≤ x² + y².</summary>
        public static PerUnknown Product(in PerUnknown a, in PerUnknown b) => b.Sum / 2 * a + a.Sum / 2 * b;

        /// <summary>This, give or take a multiple of the product of two moves.</summary>
        [MethodImpl(Compile.Hot)]
        public Displacement Plus(double factor, in Displacement a, in Displacement b) =>
            new(Centre, Slopes, Squares + factor * Product(a.Spread, b.Spread), Error + factor * (a.Reach * b.Error + b.Reach * a.Error));
    }
}
