using CircularInventory.Numerics;

namespace CircularInventory.Portfolios;

/// <summary>
/// Solves a knapsack over the policies that are nearly as good as their member's best at the common price. For members with few such
/// policies, that closes the gap far sooner than branching on one member at a time.
/// </summary>
/// <remarks>
/// An allocation costs the price's bound, plus each member's regret (what its policy loses at that price), plus the price of the limit left
/// unused. So a policy whose regret exceeds the gap is in no better allocation. Members join in the order of their regret per load moved.
/// </remarks>
internal sealed class NearTies
{
    private const int MostStates = 4000;

    private readonly Response start;
    private readonly Group[] groups;
    private readonly double shave;
    private readonly Func<double, long, bool> isCloseEnough;
    private State? best;

    /// <param name="market">Asks the members.</param>
    /// <param name="groups">The members.</param>
    /// <param name="start">The response with the best bound.</param>
    /// <param name="gap">How far above that bound the best allocation so far costs.</param>
    /// <param name="tolerance">The gain that is not worth looking for.</param>
    /// <param name="isCloseEnough">Whether to stop, at a gap and after an effort.</param>
    public NearTies(Market market, Group[] groups, Response start, double gap, double tolerance, Func<double, long, bool> isCloseEnough)
    {
        this.isCloseEnough = isCloseEnough;
        (this.groups, this.start, Gap, shave) = (groups, start, gap, Tolerances.Tie * market.Limit);
        var lists = market.Map(groups.Length, i => groups[i].Member.Near(start.Price, start.Choices[i], gap));
        Joiner[] joiners =
        [
            .. groups
                .Select((group, i) => (group.Places, Moves: MovesOf(lists[i].Choices, start.Choices[i])))
                .Where(each => each.Moves.Length > 0)
                .SelectMany(each =>
                    each.Places.Select(place => new Joiner(place, each.Moves, each.Moves.Min(move => move.Regret / Math.Abs(move.Load))))
                )
                .OrderBy(joiner => joiner.Steepness),
        ];
        double unseen = Search(joiners, tolerance);
        ProvenGap = Array.TrueForAll(lists, list => list.IsComplete) ? Math.Min(unseen, Gap) : 0;
    }

    /// <summary>How far above the price's bound the best allocation known costs.</summary>
    public double Gap { get; private set; }

    /// <summary>How far above it every allocation is proven to cost.</summary>
    public double ProvenGap { get; }

    /// <summary>The better allocation by place, or null if none was found.</summary>
    public Choice[]? Found()
    {
        if (best is null)
            return null;

        var choices = new Choice[groups.Sum(group => group.Places.Count)];
        foreach (var (group, choice) in groups.Zip(start.Choices))
        {
            foreach (int place in group.Places)
                choices[place] = choice;
        }

        for (State state = best; state.Before is not null; state = state.Before)
            choices[state.Place] = state.Move!.To;
        return choices;
    }

    /// <returns>The least gap that any state which was dropped or left open could reach.</returns>
    private double Search(Joiner[] joiners, double tolerance)
    {
        List<State> states = [new(start.Excess, 0, null, 0, null)];
        double unseen = double.PositiveInfinity;
        long steps = 0;
        for (int next = 0; states.Count > 0; next++)
        {
            foreach (State state in states.Where(state => state.Excess <= -shave && Total(state) < Gap))
                (best, Gap) = (state, Total(state));

            double steepness = next < joiners.Length ? joiners[next].Steepness : double.PositiveInfinity;
            double[] least = [.. states.Select(state => LeastTotal(state, steepness))];
            double cutoff = isCloseEnough(Gap, steps) || next == joiners.Length ? double.NegativeInfinity : Gap - tolerance;
            if (states.Count > MostStates)
                cutoff = Math.Min(cutoff, least.Order().ElementAt(MostStates));
            unseen = least.Where(total => total >= cutoff).Append(unseen).Min();
            states = [.. states.Where((_, i) => least[i] < cutoff)];
            if (states.Count > 0)
            {
                steps += states.Count * (1L + joiners[next].Moves.Length);
                states = Join(states, joiners[next]);
            }
        }

        return unseen;
    }

    private List<State> Join(List<State> states, Joiner joiner)
    {
        IEnumerable<State> moved =
            from move in joiner.Moves
            from state in states
            where state.Regret + move.Regret < Gap
            select new State(state.Excess + move.Load, state.Regret + move.Regret, state, joiner.Place, move);
        return Unbeaten(states.Concat(moved), state => state.Excess, Total);
    }

    // Those that cost less than every one with a smaller load.
    private List<T> Unbeaten<T>(IEnumerable<T> items, Func<T, double> load, Func<T, double> cost)
    {
        List<T> kept = [];
        foreach (T item in items.OrderBy(load))
        {
            if (kept.Count == 0 || cost(item) < cost(kept[^1]) - Tolerances.Tie * Gap)
                kept.Add(item);
        }

        return kept;
    }

    private Move[] MovesOf(IEnumerable<Choice> choices, Choice from) =>
        [
            .. Unbeaten(choices.Where(choice => !choice.IsSamePolicy(from)).Append(from), choice => choice.Load, choice => choice.Cost)
                .Where(choice => choice.Load != from.Load)
                .Select(to => new Move(to, to.Load - from.Load, Math.Max(0, to.Cost - from.Cost + start.Price * (to.Load - from.Load)))),
        ];

    private double Total(State state) => state.Regret - start.Price * state.Excess;

    // The members still to join move load at no less than this regret per unit.
    private double LeastTotal(State state, double steepness) =>
        state.Regret + (state.Excess > 0 ? steepness * state.Excess : Math.Min(steepness, start.Price) * -state.Excess);

    private sealed record Move(Choice To, double Load, double Regret);

    private sealed record Joiner(int Place, Move[] Moves, double Steepness);

    private sealed record State(double Excess, double Regret, State? Before, int Place, Move? Move);
}
