using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Restricts a problem to one side of some of its jumps. Each becomes a constant, and its edges requirements.</summary>
internal static class Cases
{
    /// <summary>From here on, a whole number plus one may be no other double.</summary>
    public const double LargestWhole = 1L << 52;

    /// <summary>The part of a problem in which some jumps have given values.</summary>
    public static Problem Assuming(Problem problem, Dictionary<int, double> jumps)
    {
        Tape tape = problem.Tape.With(step => jumps.TryGetValue(step, out double value) ? value : null, out int[] moves);
        Problem part = problem.On(tape, moves);
        List<Requirement> requirements = [.. part.Requirements];
        foreach (var (jump, value) in jumps.OrderBy(pair => pair.Key))
        {
            Operation operation = problem.Tape.Steps[jump].Operation;
            var (left, right, terms) = CancellingTerms.Operands(problem.Tape, problem.Tape.Steps[jump]);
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

            void Add(int lesser, int greater, bool isOpen) =>
                requirements.Add(
                    new("", tape.Require(lesser), tape.Require(greater))
                    {
                        Tolerance = isOpen ? 0 : Decimals.Tolerance,
                        Terms = terms is { } step ? tape.Require(moves[step]) : null,
                        IsOpen = isOpen,
                        JumpLine = problem.Tape.LineOf(jump),
                    }
                );
        }

        return part.With(requirements);
    }

    /// <summary>The part of a problem in which some divisors have given signs.</summary>
    public static Problem WithSigns(Problem problem, IEnumerable<(int Step, bool IsPositive)> signs)
    {
        Tape tape = problem.Tape.Clone();
        int zero = tape.Require(tape.Constant(0));
        IEnumerable<Requirement> sides =
            from sign in signs
            let side = sign.IsPositive ? new Requirement("", zero, sign.Step) : new Requirement("", sign.Step, zero)
            select side with { Tolerance = 0, IsOpen = true };
        Problem part = problem.On(tape, [.. Enumerable.Range(0, tape.Count)]).With([.. problem.Requirements, .. sides]);
        return CancellingTerms.AddTo(part, ofJumps: false);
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

    /// <summary>For each step, whether it helps to decide on which side of a jump a point lies.</summary>
    public static bool[] Deciding(Problem problem) =>
        problem.Tape.Feeding(
            problem.Requirements.Where(each => each.IsJump)
                .SelectMany(each => (int[])[each.Lesser, each.Greater])
                .Concat(problem.Jumps)
        );
}
