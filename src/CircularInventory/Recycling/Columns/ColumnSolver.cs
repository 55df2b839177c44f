using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Runs the plain normal solver on eight rows at once. A row that it cannot settle is solved alone.</summary>
internal static class ColumnSolver
{
    // One block's steps form a single chain of dependent instructions. Taking blocks in turn lets the processor overlap them.
    private const int Blocks = 4;

    public static int Solve(in RecyclingColumns columns, RecyclingOption option, Span<RecyclingRow> results)
    {
        Span<OptionTerms<AllLanes>> terms = stackalloc OptionTerms<AllLanes>[Blocks];
        Span<PlainNormal<AllLanes>> solvers = stackalloc PlainNormal<AllLanes>[Blocks];
        Span<ulong> valid = stackalloc ulong[Blocks];
        int solved = 0,
            row = 0;
        while (Vector128.IsHardwareAccelerated && results.Length - row >= AllLanes.Count)
        {
            int blocks = Math.Min(Blocks, (results.Length - row) / AllLanes.Count);
            for (int b = 0; b < blocks; b++)
                valid[b] = ~Positive(Load<AllLanes, EightRows>(columns, row + b * AllLanes.Count, option, out terms[b])) & 0xFF;
            for (int b = 0; b < blocks; b++)
                solvers[b].Start(terms[b]);
            for (int step = 0, unsettled = blocks; step < PlainNormal<AllLanes>.MostSteps && unsettled > 0; step++)
            {
                unsettled = 0;
                for (int b = 0; b < blocks; b++)
                {
                    solvers[b].Step();
                    unsettled += (valid[b] & ~Positive(solvers[b].Margin)) == 0 ? 0 : 1;
                }
            }

            for (int b = 0; b < blocks; b++, row += AllLanes.Count)
                solved += Store(columns, row, option, terms[b], solvers[b], valid[b], results);
        }

        for (; row < results.Length; row++)
            solved += SolveAlone(columns, row, option, out results[row]);
        return solved;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Store(
        in RecyclingColumns columns,
        int row,
        RecyclingOption option,
        in OptionTerms<AllLanes> terms,
        in PlainNormal<AllLanes> solver,
        ulong valid,
        Span<RecyclingRow> results
    )
    {
        solver.Finish(terms, out AllLanes lot, out AllLanes safetyStock, out AllLanes shortShare, out _);
        AllLanes reorderPoint = terms.Mean + safetyStock,
            cost = terms.TotalCost(lot, 0.5 * lot + safetyStock, shortShare),
            quantity = lot * terms.NewShare;

        // A reorder point or cost that cancels to almost 0 would agree with a single solve only in absolute terms.
        ulong settled =
            valid
            & Positive(solver.Margin)
            & Positive(AllLanes.Abs(reorderPoint) - 0.01 * terms.Deviation)
            & Positive(AllLanes.Abs(cost) - 0.01 * terms.Holding * terms.Deviation);
        int solved = 0;
        for (int i = 0; i < AllLanes.Count; i++)
        {
            if ((settled >> i & 1) == 0)
            {
                solved += SolveAlone(columns, row + i, option, out results[row + i]);
                continue;
            }

            results[row + i] = new(RowStatus.Solved, quantity.Vector[i], reorderPoint.Vector[i], cost.Vector[i]);
            solved++;
        }

        return solved;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Positive(AllLanes value) => Vector512.GreaterThan(value.Vector, LaneVector.Zero).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SolveAlone(in RecyclingColumns columns, int row, RecyclingOption option, out RecyclingRow result)
    {
        bool isValid = Load<OneLane, OneRow>(columns, row, option, out OptionTerms<OneLane> terms).Value == 0;
        var problem = new OptionProblem(terms);
        if (!isValid || problem.TrySolve() is not { } choice)
        {
            result = new(isValid ? RowStatus.NoSolution : RowStatus.InvalidInput, 0, 0, 0);
            return 0;
        }

        result = new(RowStatus.Solved, choice.OrderQuantity, choice.ReorderPoint, problem.TotalCost(choice));
        return 1;
    }

    /// <summary>Reads rows into a reorder problem, and returns 0 for each row that a single model would accept.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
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

    private struct EightRows : IReader<AllLanes>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static AllLanes Read(ReadOnlySpan<double> column, int row, double least, double most, ref AllLanes faults)
        {
            LaneVector values = column.Length == 1 ? Vector512.Create(column[0]) : Vector512.Create(column[row..]);
            LaneVector valid =
                Vector512.GreaterThanOrEqual(values, Vector512.Create(least)) & Vector512.LessThanOrEqual(values, Vector512.Create(most));
            faults = new(Vector512.ConditionalSelect(valid, faults.Vector, LaneVector.One));
            return new(values);
        }
    }
}
