using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Runs the plain normal solver on a vector of rows at once. A row that it cannot settle is solved alone.</summary>
internal static class ColumnSolver
{
    // One block's steps form a single chain of dependent instructions. Taking blocks in turn lets the processor overlap them.
    private const int Blocks = 8;

    public static int Solve(in RecyclingColumns columns, RecyclingOption option, Span<RecyclingRow> results) =>
        Vector512.IsHardwareAccelerated ? Solve<WideLanes>(columns, option, results) : Solve<AllLanes>(columns, option, results);

    [MethodImpl(Compile.Hot)]
    private static int Solve<T>(in RecyclingColumns columns, RecyclingOption option, Span<RecyclingRow> results)
        where T : unmanaged, ILaneNumber<T>, IVectorNumber<T>
    {
        ulong everyLane = (1UL << T.Count) - 1;
        Span<OptionTerms<T>> terms = stackalloc OptionTerms<T>[Blocks];
        Span<SafetyFactorSolver<T>> solvers = stackalloc SafetyFactorSolver<T>[Blocks];
        Span<ulong> valid = stackalloc ulong[Blocks];
        int solved = 0;
        int row = 0;
        while (Vector128.IsHardwareAccelerated && (columns.StatesThePapers || columns.IsAutomatic) && results.Length - row >= T.Count)
        {
            int blocks = Math.Min(Blocks, (results.Length - row) / T.Count);
            for (int b = 0; b < blocks; b++)
                valid[b] = ~T.Positive(Load<T, ManyRows<T>>(columns, row + b * T.Count, option, out terms[b])) & everyLane;
            for (int b = 0; b < blocks; b++)
                solvers[b].Start(terms[b]);
            int unsettled = (1 << blocks) - 1;
            for (int step = 0; step < SafetyFactorSolver<T>.MostSteps && unsettled != 0; step++)
            {
                for (int b = 0; b < blocks; b++)
                {
                    if ((unsettled >> b & 1) != 0)
                        solvers[b].Step();
                }

                for (int b = 0; b < blocks; b++)
                {
                    if ((valid[b] & ~T.Positive(solvers[b].Margin)) == 0)
                        unsettled &= ~(1 << b);
                }
            }

            for (int b = 0; b < blocks; b++, row += T.Count)
                solved += Store(columns, row, option, terms[b], solvers[b], valid[b], results);
        }

        for (; row < results.Length; row++)
            solved += SolveAlone(columns, row, option, out results[row]);
        return solved;
    }

    [MethodImpl(Compile.Hot)]
    private static int Store<T>(
        in RecyclingColumns columns,
        int row,
        RecyclingOption option,
        in OptionTerms<T> terms,
        in SafetyFactorSolver<T> solver,
        ulong valid,
        Span<RecyclingRow> results
    )
        where T : struct, ILaneNumber<T>, IVectorNumber<T>
    {
        solver.Finish(terms, out T lot, out T safetyStock, out T shortShare, out _);
        T reorderPoint = terms.Mean + safetyStock;
        T cost = terms.TotalCost(lot, 0.5 * lot + safetyStock, shortShare);
        T quantity = lot * terms.NewShare;

        // A reorder point or cost that cancels to almost 0 would agree with a single solve only in absolute terms.
        ulong settled =
            valid
            & T.Positive(solver.Margin)
            & T.Positive(T.Abs(reorderPoint) - 0.01 * terms.Deviation)
            & T.Positive(T.Abs(cost) - 0.01 * terms.Holding * terms.Deviation);
        if (columns.IsAutomatic)
        {
            // A row so near the limit that rounding could decide it is left to the single solve.
            var error = new FormulaError<T>(terms, isExact: false, lot, safetyStock, 0.5 * lot + safetyStock, shortShare);
            settled &=
                T.Positive(error.CostMargin - 1e-8 * error.PolicyCost)
                & T.Positive(FormulaError<T>.MostServiceError - 1e-8 - shortShare * error.OfShortages)
                & T.Positive(terms.Stockout * terms.Rate - (1 + 1e-8) * error.PolicyCost)
                & T.Positive(terms.Order);
        }

        int solved = 0;
        for (int i = 0; i < T.Count; i++)
        {
            if ((settled >> i & 1) == 0)
            {
                solved += SolveAlone(columns, row + i, option, out results[row + i]);
                continue;
            }

            results[row + i] = new(RowStatus.Solved, quantity[i], reorderPoint[i], cost[i]);
            solved++;
        }

        return solved;
    }

    [MethodImpl(Compile.Hot)]
    private static int SolveAlone(in RecyclingColumns columns, int row, RecyclingOption option, out RecyclingRow result)
    {
        bool isValid = Load<OneLane, OneRow>(columns, row, option, out OptionTerms<OneLane> terms).Value == 0;
        var problem = new OptionProblem(terms);
        if (!isValid || !TrySolve(columns, row, option, ref problem, out OptionChoice choice))
        {
            result = new(isValid ? RowStatus.NoSolution : RowStatus.InvalidInput, 0, 0, 0);
            return 0;
        }

        result = new(RowStatus.Solved, choice.OrderQuantity, choice.ReorderPoint, problem.TotalCost(choice));
        return 1;
    }

    private static bool TrySolve(
        in RecyclingColumns columns,
        int row,
        RecyclingOption option,
        ref OptionProblem problem,
        out OptionChoice best
    )
    {
        if (columns.StatesThePapers)
            return problem.TrySolve(out best);
        if (columns.IsAutomatic && problem.TrySolve(out best) && FormulaChoice.Accepts(problem, best))
            return true;
        try
        {
            RecyclingModel model = columns.ModelAt(row);
            problem = new(model, option);
            return FormulaChoice.TrySolve(model, option, ref problem, out best);
        }
        catch (NoSolutionException)
        {
            best = default;
            return false;
        }
    }

    /// <summary>Reads rows into a reorder problem, and returns 0 for each row that a single model would accept.</summary>
    [MethodImpl(Compile.Hot)]
    private static T Load<T, TReader>(in RecyclingColumns columns, int row, RecyclingOption option, out OptionTerms<T> terms)
        where T : struct, ILaneNumber<T>
        where TReader : struct, IReader<T>
    {
        RecyclingInputs<T> inputs;
        T faults = 0;
        inputs.DemandRate = TReader.Read(columns.DemandRate, row, InputCheck.Smallest, InputCheck.Largest, ref faults);
        inputs.CollectedShare = TReader.Read(columns.CollectedShare, row, 0, 1, ref faults);
        inputs.RecoverableShare = TReader.Read(columns.RecoverableShare, row, 0, 1, ref faults);
        inputs.LeadTime = TReader.Read(columns.LeadTime, row, 0, InputCheck.Largest, ref faults);
        inputs.CvPeriod = inputs.SpreadTime = inputs.LeadTime;
        inputs.DemandCv = TReader.Read(columns.DemandCv, row, 0, InputCheck.Largest, ref faults);
        inputs.ReturnCv = TReader.Read(columns.ReturnCv, row, 0, InputCheck.Largest, ref faults);
        inputs.NewItemPrice = TReader.Read(columns.NewItemPrice, row, 0, InputCheck.Largest, ref faults);
        inputs.RecoveredItemPrice = TReader.Read(columns.RecoveredItemPrice, row, 0, InputCheck.Largest, ref faults);
        inputs.CollectionCost = TReader.Read(columns.CollectionCost, row, 0, InputCheck.Largest, ref faults);
        inputs.DisposalCost = TReader.Read(columns.DisposalCost, row, 0, InputCheck.Largest, ref faults);
        inputs.RecoveryCost = TReader.Read(columns.RecoveryCost, row, 0, InputCheck.Largest, ref faults);
        inputs.HoldingCost = TReader.Read(columns.HoldingCost, row, InputCheck.Smallest, InputCheck.Largest, ref faults);
        inputs.StockoutCost = TReader.Read(columns.StockoutCost, row, 0, InputCheck.Largest, ref faults);
        inputs.OrderCost = TReader.Read(columns.OrderCost, row, 0, InputCheck.Largest, ref faults);
        inputs.Reduce(option, out terms);
        return T.IfNegative(inputs.CollectedShare * inputs.RecoverableShare - 1, faults, 1);
    }

    private interface IReader<T>
    {
        static abstract T Read(ReadOnlySpan<double> column, int row, double least, double most, ref T faults);
    }

    private struct OneRow : IReader<OneLane>
    {
        public static OneLane Read(ReadOnlySpan<double> column, int row, double least, double most, ref OneLane faults)
        {
            double value = column[column.Length == 1 ? 0 : row];
            faults = value >= least && value <= most ? faults : 1;
            return value;
        }
    }

    private struct ManyRows<T> : IReader<T>
        where T : struct, ILaneNumber<T>, IVectorNumber<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Read(ReadOnlySpan<double> column, int row, double least, double most, ref T faults)
        {
            T values = column.Length == 1 ? column[0] : T.Load(column[row..]);
            faults = T.IfWithin(values, least, most, faults, 1);
            return values;
        }
    }
}
