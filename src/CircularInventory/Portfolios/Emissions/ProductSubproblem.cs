using CircularInventory.Circularity;
using CircularInventory.Weee;

namespace CircularInventory.Portfolios;

/// <summary>A WEEE product in a portfolio. A price on emissions is a higher carbon tax.</summary>
/// <param name="whole">The product.</param>
/// <param name="part">The same, with its circularity and lots confined.</param>
internal sealed class ProductSubproblem(WeeeModel whole, WeeeModel part) : MemberSubproblem
{
    // Between policies whose circularities are closer than this, it is the packs that make the jump.
    private const double Close = 0.02;
    private const double Same = 1e-9;

    // Lots fewer packs apart than this are split too, since one large pack more can move the best circularity far.
    private const double FewPacks = 2.5;

    public override int Effort => whole.Lots.Multiple is null && whole.EmissionCap is null ? 2 : 8;

    public static WeeeResult Describe(WeeeModel model, in Solution solution) =>
        WeeeFigures.Describe(model, PolicyOf(model, solution.Level, solution.Lot), null);

    public override Solution BestAt(double price)
    {
        Optimum optimum = WeeeSolver.Solve(part with { CarbonTax = part.CarbonTax + price });
        return SolutionOf(optimum.Best) with { Gap = optimum.ProvenBound - optimum.Best.Profit };
    }

    public override Solution? BestWithin(double usage) =>
        WeeeSolver.TrySolve(whole with { EmissionCap = Math.Min(whole.Cap, usage) }) is { } optimum ? SolutionOf(optimum.Best) : null;

    public double LeastEmissions() => 0 - WeeeSolver.Cleanest(whole).Best.Profit;

    public override (MemberSubproblem First, MemberSubproblem Second)? Split(in Solution first, in Solution second)
    {
        double apart = Math.Abs(first.Level - second.Level);
        double lotsApart = Math.Abs(first.Lot - second.Lot);
        if (part.Lots.Multiple is { } pack && first.Lot != second.Lot && (apart < Close || lotsApart < FewPacks * pack))
        {
            double middle = Math.Min((first.Lot + second.Lot) / 2, 2 * Math.Min(first.Lot, second.Lot));
            double packs = Math.Clamp(Math.Floor(middle / pack), Math.Round(Math.Min(first.Lot, second.Lot) / pack), double.MaxValue);
            packs = Math.Min(packs, Math.Round(Math.Max(first.Lot, second.Lot) / pack) - 1);
            WeeeModel fewer = part with { Lots = part.Lots with { Maximum = Math.Max(part.Lots.Minimum ?? 0, packs * pack) } };
            WeeeModel more = part with
            {
                Lots = part.Lots with { Minimum = Math.Min(part.Lots.Maximum ?? double.MaxValue, (packs + 1) * pack) },
            };
            return first.Lot < second.Lot ? Parts(fewer, more) : Parts(more, fewer);
        }

        // At one circularity, profit is concave and emissions are convex in the lot, so the lot alone never jumps.
        if (apart < Same)
            return null;

        double level = (first.Level + second.Level) / 2;
        WeeeModel below = part with { MaxCircularity = level };
        WeeeModel above = part with { MinCircularity = level };
        return first.Level < second.Level ? Parts(below, above) : Parts(above, below);
    }

    private static IndexPolicy PolicyOf(WeeeModel model, double circularity, double lot) =>
        IndexPolicy.Of(new WeeeTerms(model, circularity), circularity, new(lot, lot));

    private (MemberSubproblem, MemberSubproblem) Parts(WeeeModel first, WeeeModel second) =>
        (new ProductSubproblem(whole, first), new ProductSubproblem(whole, second));

    private Solution SolutionOf(IndexPolicy policy) =>
        new(
            -PolicyOf(whole, policy.Circularity, policy.Lot).Profit,
            new EmissionTerms(whole, policy.Circularity).With(policy.Circularity, policy.Lot),
            policy.Circularity,
            policy.Lot
        );
}
