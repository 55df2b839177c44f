using CircularInventory.Numerics;
using CircularInventory.Weee;

namespace CircularInventory.Portfolios;

/// <summary>The checked products of an emission portfolio, to be solved under any cap.</summary>
internal sealed class CapSharing
{
    private const double FairGap = 5e-5;
    private const int MostForProof = 30;

    // A first price, as a share of the profit per emission.
    private const double FirstPriceShare = 0.1;

    private readonly EmissionPortfolio portfolio;
    private readonly int? threads;
    private readonly CancellationToken cancellationToken;
    private readonly Roster<WeeeModel> roster;
    private readonly Group[] groups;
    private readonly Choice[] free;
    private double[]? least;

    public CapSharing(EmissionPortfolio portfolio, InputCheck check, int? threads, CancellationToken cancellationToken)
    {
        (this.portfolio, this.threads, this.cancellationToken) = (portfolio, Workers.Count(threads), cancellationToken);
        check.NonNegative(portfolio.EmissionCap, nameof(portfolio.EmissionCap));
        check.NonNegative(portfolio.AllowancePrice ?? 0, nameof(portfolio.AllowancePrice));
        roster = new(portfolio.Products, portfolio.Ids, nameof(portfolio.Products), check, product => product.ThrowIfInvalid());
        groups = [.. roster.Places.Select((places, i) => new Group(roster.With(i, model => new EmittingProduct(model, model)), places))];
        free = MarketFor(0).Map(groups.Length, i => roster.With(i, _ => groups[i].Member.BestAt(0)));
    }

    public double UncappedEmissions => Total(i => free[i].Load);

    public double LeastEmissions
    {
        get
        {
            least ??= MarketFor(0).Map(groups.Length, i => ((EmittingProduct)groups[i].Member).LeastEmissions());
            return Total(i => least[i]);
        }
    }

    /// <summary>The best policies, or null if the cap cannot be met.</summary>
    public EmissionPortfolioResult? TrySolve(double cap, double? allowancePrice, IProgress<double>? progress)
    {
        Market market = MarketFor(Band.Around(cap).High);
        Choice[]? equalCut = CutEqually(market, cap);
        Sharing? sharing = allowancePrice is { } price ? Trade(market, price) : Share(market, cap, equalCut, progress);
        return sharing is null ? null : Describe(market, sharing, cap, allowancePrice ?? 0, equalCut);
    }

    private Market MarketFor(double limit) => new(limit, threads, cancellationToken);

    private double Total(Func<int, double> ofDistinct) =>
        Enumerable.Range(0, groups.Length).Sum(i => groups[i].Places.Count * ofDistinct(i));

    private Choice[]? CutEqually(Market market, double cap)
    {
        double kept = cap / UncappedEmissions;
        if (!(kept < 1))
            return roster.ByPlace(free);
        return double.IsFinite(UncappedEmissions) ? Within(market, i => kept * free[i].Load) : null;
    }

    private Choice[]? Within(Market market, Func<int, double> load)
    {
        // One product that cannot is enough.
        bool failed = false;
        Choice?[] choices = market.Map(groups.Length, i => failed ? null : Noted(groups[i].Member.BestWithin(load(i))));
        return failed ? null : roster.ByPlace(Array.ConvertAll(choices, choice => choice!.Value));

        Choice? Noted(Choice? choice)
        {
            if (choice is null)
                failed = true;
            return choice;
        }
    }

    private Sharing Trade(Market market, double price)
    {
        Response response = market.Ask(groups, price);
        double rounding = Tolerances.Accumulated * (Math.Abs(response.Cost) + price * market.Limit);
        return new(roster.ByPlace(response.Choices), response.Bound - response.Doubt - rounding, price);
    }

    private Sharing? Share(Market market, double cap, Choice[]? equalCut, IProgress<double>? progress)
    {
        var unpriced = new Response(groups, free, 0, market.Limit);
        Choice[]? feasible = equalCut;
        if (feasible is null || feasible.Sum(choice => choice.Load) > market.Limit)
        {
            if (Band.Breaks(LeastEmissions, cap))
                return null;

            // Half of what is to spare, so that no rounding can take the total over the cap.
            double spare = Math.Max(0, cap - LeastEmissions) / 2 / portfolio.Products.Count;
            feasible = Within(market, i => least![i] + spare);
        }

        if (feasible is null)
            return null;

        double guess = FirstPriceShare * Total(i => Math.Abs(free[i].Cost)) / cap;
        var search = new LimitSharing(market, groups.Length <= MostForProof ? 0 : FairGap, progress);
        return search.Run(groups, unpriced, feasible, guess is > 0 and < InputCheck.Largest ? guess : 1);
    }

    private EmissionPortfolioResult Describe(Market market, Sharing sharing, double cap, double price, Choice[]? equalCut)
    {
        Choice[] choices = sharing.Choices;
        Choice[] uncapped = roster.ByPlace(free);
        WeeeResult[] products = market.Map(choices.Length, i => EmittingProduct.Describe(portfolio.Products[i], choices[i]));
        double profit = ProfitOf(choices);
        double bound = Math.Max(profit, 0 - sharing.Bound);
        return new(products, [.. choices.Select(ShareOf)], GapWarning.For(profit, bound))
        {
            Profit = profit,
            Emissions = choices.Sum(choice => choice.Load),
            EmissionCap = cap,
            AllowanceIncome = Income(choices),
            UpperBound = bound,
            EmissionShadowPrice = sharing.Price,
            UncappedProfit = -Total(i => free[i].Cost),
            UncappedEmissions = UncappedEmissions,
            GainOverEqualCut = equalCut is null ? null : Math.Max(0, profit - ProfitOf(equalCut)),
        };

        double Income(Choice[] policies) => price == 0 ? 0 : price * (cap - policies.Sum(choice => choice.Load));

        double ProfitOf(Choice[] policies) => Income(policies) - policies.Sum(choice => choice.Cost);

        EmissionShare ShareOf(Choice choice, int place) =>
            new(
                roster.IdOf(place),
                choice.Load == uncapped[place].Load ? 0 : uncapped[place].Load - choice.Load,
                choice.Cost - uncapped[place].Cost
            );
    }
}
