using System.Runtime.Intrinsics;

namespace CircularInventory.Formulas;

/// <summary>Tries to show that every formula is defined at every point within the limits.</summary>
internal static class UndefinedPoints
{
    private const int MostBoxes = 512;

    /// <summary>The line of a formula for which that fails, or null.</summary>
    public static int? FindLine(Problem problem)
    {
        var enclosure = new BoxEnclosure(problem.Tape);
        var open = new Stack<Box>([Box.Of(problem.Limits)]);
        for (int boxes = 1; open.TryPop(out Box box); boxes++)
        {
            bool isDefinedSomewhere = enclosure.Run(box);
            if (enclosure.Doubtful < 0)
                continue;

            int side = SideToCut(box, enclosure.Doubt, problem);
            if (!isDefinedSomewhere || side < 0 || boxes >= MostBoxes)
                return problem.Tape.LineOf(enclosure.Doubtful);

            var (below, above) = box.Cut(side, Box.CutOf(box[side]));
            open.Push(above);
            open.Push(below);
        }

        return null;
    }

    private static int SideToCut(Box box, Vector256<double> doubt, Problem problem)
    {
        for (int i = 0; i < problem.Limits.Length; i++)
        {
            if (doubt[i] == 0)
                box[i] = default;
        }

        return box.Widest(problem.Limits);
    }
}
