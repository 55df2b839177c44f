using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Bounds a sum of parts that share no decision, such as products under one limit, by looking at each part alone.</summary>
/// <remarks>
/// Lagrangian decomposition (Everett, 1963). With a price on each shared requirement, the objective plus the priced slacks is its value
/// at a base point, plus what each part gains by moving alone. Each part is cut into pieces, finely where it gains most. The bound of
/// any box is then a sum of the best pieces that it meets, and a piece that gains too little is left out of the box.
/// </remarks>
internal sealed class IndependentParts
{
    // The prices are set anew after each round of cuts.
    private const int Rounds = 24;
    private const int CutsPerRound = 8;

    // A piece is cut until it is loose by this share of what it loses to the best one, or of a loss that is this share of the objective.
    private const double Looseness = 0.2;
    private const double LeastLoss = 1e-5;

    // A price is sought within this many powers of e of the objective over the size of its requirement.
    private const double PriceRange = 20;
    private const int PriceSteps = 24;

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly BoxEnclosure enclosure;
    private readonly JumpCuts cuts;
    private readonly Branching branching;
    private readonly (int[] Decisions, Requirement[] Own, List<PartBox> Pieces)[] parts;
    private readonly Requirement[] shared;
    private readonly double[] prices;
    private readonly PartBox origin;
    private readonly double[] sizes;

    private IndependentParts(Problem problem, Incumbent best, Budget budget, int[] groups, int[] uses)
    {
        (this.problem, this.budget, enclosure, cuts, branching) = (problem, budget, new(problem), new(problem), new(problem, best));
        parts = [.. groups.Select(group => (Members(group), Own(group), new List<PartBox>()))];
        shared = [.. problem.Requirements.Except(parts.SelectMany(part => part.Own))];
        prices = new double[shared.Length];
        origin = Enclose(Box.Around(best.Point), [])!;
        sizes = Array.ConvertAll(shared, each => each.Size(enclosure.Ranges).Upper);

        int[] Members(int group) => [.. Enumerable.Range(0, problem.Limits.Length).Where(i => (group >> i & 1) != 0)];

        Requirement[] Own(int group) =>
            Array.FindAll(problem.Requirements, each => ((uses[each.Lesser] | uses[each.Greater]) & ~group) == 0);
    }

    // The sum counts the base point once for each part, and a requirement may be missed by its tolerance.
    private double Constant =>
        (1 - parts.Length) * origin.Form(prices).Range.Lower + shared.Select((each, j) => prices[j] * each.Tolerance * sizes[j]).Sum();

    /// <summary>The parts of a problem that has a best point, or null if it has only one.</summary>
    public static IndependentParts? Of(Problem problem, Incumbent best, Budget budget)
    {
        // The decisions that each step uses, as bits. Those that meet in anything but a weighted sum are of one part.
        int[] uses = new int[problem.Tape.Count];
        List<int> groups = [.. problem.Limits.Select((_, i) => 1 << i)];
        foreach (var (i, step) in problem.Tape.Steps.ToArray().Index())
        {
            var (operation, a, b, _) = step;
            uses[i] = step.HasOperands ? uses[a] | uses[b] | (operation == Operation.If ? uses[step.Condition] : 0) : 0;
            uses[i] |= operation == Operation.Variable ? 1 << a : 0;
            bool isScaled = operation == Operation.Multiply ? uses[a] == 0 || uses[b] == 0 : operation == Operation.Divide && uses[b] == 0;
            if (uses[i] != 0 && !isScaled && operation is not (Operation.Add or Operation.Subtract or Operation.Negate))
                groups = [.. groups.Where(group => (group & uses[i]) == 0), groups.Where(group => (group & uses[i]) != 0).Sum()];
        }

        if (groups.Count < 2)
            return null;
        var parts = new IndependentParts(problem, best, budget, [.. groups], uses);
        parts.Refine(Math.Abs(best.Value));
        return parts;
    }

    /// <summary>Returns a bound for a box, and drops from it what cannot pass a level.</summary>
    public double Bound(ref Box box, double level)
    {
        budget.SpendOnBoxes(problem, 1);
        Box whole = box;
        double[] tops = [.. parts.Select(part => part.Pieces.Find(piece => piece.Meets(whole, part.Decisions))?.Top ?? double.NaN)];
        if (tops.Any(double.IsNaN))
            return double.NegativeInfinity;

        double bound = double.MinNumber(tops.Sum() + Constant + Decimals.Tolerance * tops.Sum(Math.Abs), double.PositiveInfinity);
        foreach (var ((decisions, _, pieces), top) in bound > level && double.IsFinite(bound) ? parts.Zip(tops) : [])
        {
            PartBox[] kept = [.. pieces.TakeWhile(piece => top - piece.Top <= bound - level).Where(piece => piece.Meets(whole, decisions))];
            foreach (int i in decisions)
                box[i] = box[i].Intersect(new(kept.Min(piece => piece.Box[i].Lower), kept.Max(piece => piece.Box[i].Upper)));
        }

        return bound;
    }

    private void Refine(double objective)
    {
        foreach (var (decisions, own, pieces) in parts)
        {
            Box box = origin.Box;
            foreach (int i in decisions)
                box[i] = problem.Limits[i];
            pieces.AddRange(new[] { Enclose(box, own) }.OfType<PartBox>());
        }

        for (int round = 0; round <= Rounds; round++)
        {
            for (int j = 0; j < prices.Length && round > 0; j++)
                SetPrice(j, objective / sizes[j]);
            foreach (var (decisions, own, pieces) in parts)
            {
                pieces.ForEach(piece => piece.Price(prices));
                pieces.Sort((a, b) => b.Top.CompareTo(a.Top));
                double top = pieces.Select(piece => piece.Top).FirstOrDefault(double.IsFinite) + LeastLoss * objective;
                PartBox[] loosest = [.. pieces.Where(piece => Need(piece) > Looseness).OrderByDescending(Need).Take(CutsPerRound)];
                foreach (PartBox piece in round < Rounds ? loosest : [])
                    Cut(piece, decisions, own, pieces);

                double Need(PartBox piece) => double.IsFinite(piece.Top) ? (piece.Top - piece.Middle) / (top - piece.Top) : double.MaxValue;
            }
        }
    }

    // The bound is convex in a price, so a ternary search finds the best. Pieces that have no bound have no say.
    private void SetPrice(int requirement, double usual)
    {
        var (low, high) = (-PriceRange, PriceRange);
        for (int step = 0; step < PriceSteps; step++)
        {
            var (left, right) = ((2 * low + high) / 3, (low + 2 * high) / 3);
            (low, high) = BoundAt(left) <= BoundAt(right) ? (low, right) : (left, high);
        }

        double BoundAt(double exponent)
        {
            budget.SpendOnPoints(problem, parts.Length);
            prices[requirement] = double.IsFinite(usual) ? usual * Math.Exp(exponent) : 0;
            return Constant + parts.Sum(part => Top(part.Pieces));
        }

        double Top(List<PartBox> pieces) => pieces.Select(piece => piece.Price(prices)).Where(double.IsFinite).DefaultIfEmpty().Max();
    }

    private void Cut(PartBox piece, int[] decisions, Requirement[] own, List<PartBox> pieces)
    {
        Box box = piece.Box;
        PerUnknown spread = piece.Form(prices).Spread;
        int side = decisions.Where(i => Box.CanCut(box[i])).OrderByDescending(i => spread[i]).FirstOrDefault(-1);
        if (side < 0)
            return;

        enclosure.Run(box);
        var (below, above) = (piece.Goal.IsFinite ? cuts.Cut(box, jump => enclosure.Ranges[jump], budget) : null)
            ?? branching.Cut(box, side, hasPole: !piece.Goal.IsFinite);
        pieces.Remove(piece);
        pieces.AddRange(new[] { Enclose(below, own), Enclose(above, own) }.OfType<PartBox>());
    }

    // Null for a box without allowed points.
    private PartBox? Enclose(Box box, Requirement[] own)
    {
        budget.SpendOnBoxes(problem, 1);
        if (!branching.Tighten(ref box) || !enclosure.Run(box) || Array.Exists(own, each => each.FailsOn(enclosure.Ranges)))
            return null;

        var (forms, ranges) = (enclosure.Forms, enclosure.Ranges);
        return new(box, forms[problem.Goal], ranges[problem.Goal].Upper, Array.ConvertAll(shared, Slack));

        (Affine, double) Slack(Requirement each) =>
            (forms[each.Greater] - forms[each.Lesser], (ranges[each.Greater] - ranges[each.Lesser]).Upper);
    }

    /// <summary>A box in which one part moves from the base point, with the form and the top of the objective and of each slack.</summary>
    private sealed class PartBox(Box box, Affine goal, double most, (Affine Form, double Most)[] slacks)
    {
        public readonly Box Box = box;
        public readonly Affine Goal = goal;

        /// <summary>The bound at the last prices.</summary>
        public double Top { get; private set; }

        /// <summary>What it surely comes to in its middle.</summary>
        public double Middle { get; private set; }

        public Affine Form(double[] prices)
        {
            Affine sum = Goal;
            for (int j = 0; j < prices.Length; j++)
                sum += prices[j] * slacks[j].Form;
            return sum;
        }

        public double Price(double[] prices)
        {
            Affine form = Form(prices);
            Interval byRanges = most;
            for (int j = 0; j < prices.Length; j++)
                byRanges += prices[j] * (Interval)slacks[j].Most;
            (Top, Middle) = (Math.Min(form.Range.Upper, byRanges.Upper), form.IsFinite ? form.Centre - form.Error : double.MinValue);
            return Top;
        }

        public bool Meets(in Box other, int[] decisions)
        {
            foreach (int i in decisions)
            {
                if (Box[i].Upper < other[i].Lower || Box[i].Lower > other[i].Upper)
                    return false;
            }

            return true;
        }
    }
}
