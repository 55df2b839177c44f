using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>Reads a formula in x, checks that it is defined on all of [0, 1], and looks for its kinks.</summary>
internal static class FormulaCurves
{
    private const int LongestText = 2000;
    private const string Factory = "Curve.Formula";

    // The pieces that the check may look at, and those that the searches for kinks share.
    private const int MostPieces = 20_000;
    private const int MostPiecesOfKinks = 2000;

    // Each knot costs every solve a search of its own, and none is needed for a proof.
    private const int MostKnots = 128;

    public static Curve Create(string formula)
    {
        if (formula.Length > LongestText)
            throw new TextPosition(1, LongestText + 1).Error("the formula is too long. A curve may have up to 2,000 characters.");

        var tokens = new Tokens(formula, 1);
        var scope = new Scope("is not the circularity index, the one name that a curve may use") { Locals = { "x" } };
        StatedFormula stated = new ExpressionParser(tokens, scope) { Refusal = RefusalOf }.Formula();
        tokens.Expect("");

        var lowering = new Lowering([]);
        Tape tape = lowering.Tape;
        int result = lowering.Add(stated, lowering.Decision(new(0, 1), isWhole: false));
        string text = formula.ReplaceLineEndings(" ").Trim();
        ThrowIfUndefined(text, tape, result);
        return CurveFamilies.WithinSize(new(CurveKind.Formula, [], new FormulaShape(text, tape, result, Knots(tape))));
    }

    private static string? RefusalOf(string function) =>
        function switch
        {
            "if" or "floor" or "ceil" =>
                "can jump, and a curve must be continuous. Join its pieces with min or max, or write a FormulaModel.",
            "sum" or "integral" or "poissoncdf" or "poissonloss" => "cannot stand in a curve. Write a FormulaModel.",
            _ => null,
        };

    private static void ThrowIfUndefined(string text, Tape tape, int result)
    {
        double[] values = new double[tape.Count];
        var ranges = new Interval[tape.Count];
        var open = new Stack<Interval>([new(0, 1)]);
        for (int pieces = 0; open.TryPop(out Interval piece); pieces++)
        {
            foreach (double x in (ReadOnlySpan<double>)[piece.Lower, piece.Upper])
            {
                if (tape.Run([x], values) >= 0)
                    throw Refusal("is undefined at", x);
                if (!(Math.Abs(values[result]) <= InputCheck.Largest))
                    throw Refusal("grows beyond ±1e50 at", x);
            }

            if (tape.Run([piece], ranges) < 0 && ranges[result].IsFinite)
                continue;
            if (pieces >= MostPieces)
                throw Refusal("cannot be shown to be defined near", piece.Lower);

            if (Pieces.CanCut(piece.Lower, piece.Upper))
            {
                open.Push(piece with { Lower = piece.Middle });
                open.Push(piece with { Upper = piece.Middle });
            }
            else if (!ranges[result].IsFinite || HasPole(tape, ranges))
            {
                // Any other doubt on so small a piece is rounding at the edge of a root, as in sqrt(x - x^2).
                throw Refusal("is undefined or without bound near", piece.Lower);
            }
        }

        InvalidModelException Refusal(string fault, double x) =>
            new(Factory, $"{Factory} {Text.Quote(text)} {fault} x = {Text.Readable(x)}, but must have a value at every x from 0 to 1.");
    }

    private static bool HasPole(Tape tape, Interval[] ranges)
    {
        foreach (Step step in tape.Steps)
        {
            if (!step.HasOperands)
                continue;
            Interval first = step.RefusesNegative(ranges[step.Right]) ? ranges[step.Left].Abs() : ranges[step.Left];
            if (!step.IsDefinedOn(first, ranges[step.Right]))
                return true;
        }

        return false;
    }

    private static double[] Knots(Tape tape)
    {
        Step[] kinks = [.. tape.Steps.ToArray().Where(step => step.IsKink)];
        IEnumerable<double> all = kinks.SelectMany(kink => Switches(tape, kink, MostPiecesOfKinks / kinks.Length));
        return [.. all.Where(x => x is > 0 and < 1).Distinct().Take(MostKnots).Order()];
    }

    private static IEnumerable<double> Switches(Tape tape, Step kink, int budget)
    {
        double[] values = new double[tape.Count];
        var jets = new IntervalJet[tape.Count];
        var open = new Queue<Interval>([new(0, 1)]);
        for (int pieces = 0; open.TryDequeue(out Interval piece); pieces++)
        {
            IntervalJet.Run(tape, piece, jets);
            IntervalJet other = kink.Operation == Operation.Abs ? default : jets[kink.Right];
            if (!(jets[kink.Left].Value - other.Value).Contains(0))
                continue;

            Interval slope = jets[kink.Left].Slope - other.Slope;
            if (slope.Lower < 0 && slope.Upper > 0 && pieces < budget && Pieces.CanCut(piece.Lower, piece.Upper))
            {
                open.Enqueue(piece with { Upper = piece.Middle });
                open.Enqueue(piece with { Lower = piece.Middle });
            }
            else if (RootFinder.Find(0, (_, x) => new(Switch(x)), piece.Lower, piece.Upper, 0) is { Status: RootStatus.Converged } root)
            {
                yield return Math.Abs(Switch(root.Lower)) <= Math.Abs(Switch(root.Upper)) ? root.Lower : root.Upper;
            }
        }

        double Switch(double x) => tape.Run([x], values) < 0 ? kink.Switch(values) : 0;
    }
}
