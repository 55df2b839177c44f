using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Restricts a problem to one side of some of its jumps. Each becomes a constant, and its edges requirements.</summary>
/// <remarks>A point is on the side on which doubles put it, so that a search and <c>Evaluate</c> always agree.</remarks>
internal static class Cases
{
    /// <summary>From here on, a whole number plus one may be no other double.</summary>
    public const double LargestWhole = 1L << 52;

    /// <summary>The share of its size by which an open side of a jump is kept clear, where a requirement stands on that jump.</summary>
    public const double Clearance = 2e-10;

    /// <summary>The part of a problem in which some jumps have given values.</summary>
    public static Problem Assuming(Problem problem, Dictionary<int, double> jumps)
    {
        Tape tape = problem.Tape.With(step => jumps.TryGetValue(step, out double value) ? value : null, out int[] moves);
        Problem part = problem.On(tape, moves);
        bool[] varies = problem.VariesContinuously();
        List<Requirement> requirements = [.. part.Requirements];
        foreach (var (jump, value) in jumps.OrderBy(pair => pair.Key))
        {
            var (operation, left, right, _) = problem.Tape.Steps[jump];
            int argument = moves[left];
            if (operation == Operation.Less && value == 1)
            {
                Add(argument, moves[right], isOpen: true);
            }
            else if (operation == Operation.Less)
            {
                Add(moves[right], argument, isOpen: false);
            }
            else
            {
                bool isFloor = operation == Operation.Floor;
                Add(tape.Constant(isFloor ? value : value - 1), argument, isOpen: !isFloor);
                Add(argument, tape.Constant(isFloor ? value + 1 : value), isOpen: isFloor);
            }

            void Add(int lesser, int greater, bool isOpen)
            {
                var edge = new Requirement("", tape.Require(lesser), tape.Require(greater))
                {
                    Tolerance = 0,
                    IsOpen = isOpen,
                    JumpLine = problem.Tape.LineOf(jump),
                };
                requirements.Add(edge);
                if (isOpen && problem.Margins is { } margins && (varies[left] || varies[right]))
                {
                    int shifted = tape.Add(Operation.Add, lesser, tape.Constant(margins[jump]));
                    requirements.Add(edge with { Lesser = tape.Require(shifted), Tolerance = -Clearance });
                }
            }
        }

        return part.With(requirements);
    }

    /// <summary>The part of a problem around a point, in which nothing jumps. At an undefined point, it is the whole problem.</summary>
    public static Problem Around(Problem problem, double[] point)
    {
        Tape tape = problem.Tape;
        double[] values = new double[tape.Count];
        if (!problem.HasJumps || tape.Run(point, values) >= 0)
            return problem;

        Dictionary<int, double> jumps = [];
        bool[] isTaken = new bool[tape.Count];
        for (int i = tape.Count - 1; i >= 0; i--)
        {
            Step step = tape.Steps[i];
            if (!step.HasOperands || !(isTaken[i] || tape.IsRequired(i)))
                continue;
            if (step.Operation == Operation.If)
                isTaken[step.Condition] = isTaken[values[step.Condition] == 1 ? step.Left : step.Right] = true;
            else
                isTaken[step.Left] = isTaken[step.Right] = true;
            if (step.IsJump && Math.Abs(values[i]) < LargestWhole)
                jumps[i] = values[i];
        }

        return Assuming(problem, jumps);
    }

    /// <summary>Whether a point, given by the values of its steps, keeps its clearance on the open side of every jump.</summary>
    public static bool IsClear(Problem problem, ReadOnlySpan<double> values)
    {
        bool[] varies = problem.VariesContinuously();
        for (int i = 0; i < varies.Length; i++)
        {
            var (operation, left, right, _) = problem.Tape.Steps[i];
            if (operation is not (Operation.Less or Operation.Floor or Operation.Ceil) || !(varies[left] || varies[right]))
                continue;

            double at = values[left];
            double room = operation switch
            {
                Operation.Less => values[right] - at,
                Operation.Floor => Math.Ceiling(at) - at,
                _ => at - Math.Floor(at),
            };
            if (room > 0 && room < problem.Margins![i] + Clearance * Math.Abs(at))
                return false;
        }

        return true;
    }

    /// <summary>Whether a point lies just on the open side of a jump, and also on a requirement or the closed side of another.</summary>
    public static bool MayHaveCrossed(Problem problem, double[] point)
    {
        Problem smooth = Around(problem, point);
        Interval[] ranges = smooth.Ranges(Neighbourhood.Of(point, smooth));
        Requirement[] near = Array.FindAll(smooth.Requirements, each => ranges[each.Lesser].Upper >= ranges[each.Greater].Lower);
        return Array.Exists(near, each => each.IsOpen) && Array.Exists(near, each => !each.IsOpen);
    }

    /// <summary>For each step, whether it helps to decide on which side of a jump a point lies.</summary>
    public static bool[] Deciding(Problem problem) =>
        problem.Tape.Feeding(
            problem.Requirements.Where(each => each.IsJump)
                .SelectMany(each => (int[])[each.Lesser, each.Greater])
                .Concat(problem.Tape.Where(step => step.IsJump))
        );
}
