namespace CircularInventory.Recycling;

/// <summary>Many recycling models as columns, solved several at a time with vector instructions.</summary>
/// <remarks>
/// Each column holds one value for each row, or a single value that all rows share. A row is a <see cref="RecyclingModel"/> with cvs per
/// lead time, no targets and no lot rules. It gives that model's answer within 1e-10 relative, and fails exactly when that model does;
/// solve the model itself to get the reason in words. Rows that take the paper's formula and normal demand allocate nothing. The others
/// are solved one by one.
/// </remarks>
public readonly ref struct RecyclingColumns
{
    /// <summary>Makes columns, which are set in an object initializer.</summary>
    public RecyclingColumns() { }

    /// <inheritdoc cref="RecyclingModel.DemandRate"/>
    public required ReadOnlySpan<double> DemandRate { get; init; }

    /// <inheritdoc cref="RecyclingModel.CollectedShare"/>
    public required ReadOnlySpan<double> CollectedShare { get; init; }

    /// <inheritdoc cref="RecyclingModel.RecoverableShare"/>
    public required ReadOnlySpan<double> RecoverableShare { get; init; }

    /// <inheritdoc cref="RecyclingModel.LeadTime"/>
    public required ReadOnlySpan<double> LeadTime { get; init; }

    /// <inheritdoc cref="RecyclingModel.DemandCv"/>
    public required ReadOnlySpan<double> DemandCv { get; init; }

    /// <inheritdoc cref="RecyclingModel.ReturnCv"/>
    public required ReadOnlySpan<double> ReturnCv { get; init; }

    /// <inheritdoc cref="RecyclingModel.NewItemPrice"/>
    public required ReadOnlySpan<double> NewItemPrice { get; init; }

    /// <inheritdoc cref="RecyclingModel.RecoveredItemPrice"/>
    public required ReadOnlySpan<double> RecoveredItemPrice { get; init; }

    /// <inheritdoc cref="RecyclingModel.CollectionCost"/>
    public required ReadOnlySpan<double> CollectionCost { get; init; }

    /// <inheritdoc cref="RecyclingModel.DisposalCost"/>
    public required ReadOnlySpan<double> DisposalCost { get; init; }

    /// <inheritdoc cref="RecyclingModel.RecoveryCost"/>
    public required ReadOnlySpan<double> RecoveryCost { get; init; }

    /// <inheritdoc cref="RecyclingModel.HoldingCost"/>
    public required ReadOnlySpan<double> HoldingCost { get; init; }

    /// <inheritdoc cref="RecyclingModel.StockoutCost"/>
    public required ReadOnlySpan<double> StockoutCost { get; init; }

    /// <inheritdoc cref="RecyclingModel.OrderCost"/>
    public required ReadOnlySpan<double> OrderCost { get; init; }

    /// <inheritdoc cref="RecyclingModel.CostFormula"/>
    public CostFormula CostFormula { get; init; } = CostFormula.Automatic;

    /// <inheritdoc cref="RecyclingModel.Distribution"/>
    public DemandDistribution Distribution { get; init; } = DemandDistribution.Automatic;

    internal bool StatesThePapers => CostFormula == CostFormula.Approximate && Distribution == DemandDistribution.Normal;

    internal bool IsAutomatic => CostFormula == CostFormula.Automatic && Distribution == DemandDistribution.Automatic;

    /// <summary>Solves every row for one option, on the calling thread.</summary>
    /// <param name="option">Who recycles.</param>
    /// <param name="results">Receives one entry a row. Its length is the number of rows.</param>
    /// <returns>The number of rows that were solved.</returns>
    /// <exception cref="InvalidModelException">A column has neither one value nor one for each row.</exception>
    public int Solve(RecyclingOption option, Span<RecyclingRow> results)
    {
        var check = default(InputCheck);
        check.Defined(option);
        FormulaChoice.Check(ref check, CostFormula, Distribution);
        CheckLength(ref check, DemandRate.Length, results.Length, nameof(DemandRate));
        CheckLength(ref check, CollectedShare.Length, results.Length, nameof(CollectedShare));
        CheckLength(ref check, RecoverableShare.Length, results.Length, nameof(RecoverableShare));
        CheckLength(ref check, LeadTime.Length, results.Length, nameof(LeadTime));
        CheckLength(ref check, DemandCv.Length, results.Length, nameof(DemandCv));
        CheckLength(ref check, ReturnCv.Length, results.Length, nameof(ReturnCv));
        CheckLength(ref check, NewItemPrice.Length, results.Length, nameof(NewItemPrice));
        CheckLength(ref check, RecoveredItemPrice.Length, results.Length, nameof(RecoveredItemPrice));
        CheckLength(ref check, CollectionCost.Length, results.Length, nameof(CollectionCost));
        CheckLength(ref check, DisposalCost.Length, results.Length, nameof(DisposalCost));
        CheckLength(ref check, RecoveryCost.Length, results.Length, nameof(RecoveryCost));
        CheckLength(ref check, HoldingCost.Length, results.Length, nameof(HoldingCost));
        CheckLength(ref check, StockoutCost.Length, results.Length, nameof(StockoutCost));
        CheckLength(ref check, OrderCost.Length, results.Length, nameof(OrderCost));
        check.ThrowIfFailed();
        return ColumnSolver.Solve(this, option, results);
    }

    internal RecyclingModel ModelAt(int row)
    {
        return new()
        {
            DemandRate = At(DemandRate),
            CollectedShare = At(CollectedShare),
            RecoverableShare = At(RecoverableShare),
            LeadTime = At(LeadTime),
            DemandCv = At(DemandCv),
            ReturnCv = At(ReturnCv),
            NewItemPrice = At(NewItemPrice),
            RecoveredItemPrice = At(RecoveredItemPrice),
            CollectionCost = At(CollectionCost),
            DisposalCost = At(DisposalCost),
            RecoveryCost = At(RecoveryCost),
            HoldingCost = At(HoldingCost),
            StockoutCost = At(StockoutCost),
            OrderCost = At(OrderCost),
            CostFormula = CostFormula,
            Distribution = Distribution,
        };

        double At(ReadOnlySpan<double> column) => column[column.Length == 1 ? 0 : row];
    }

    private static void CheckLength(ref InputCheck check, int length, int rows, string name)
    {
        if (length != 1 && length != rows)
        {
            check.Add(
                name,
                FormattableString.Invariant($"{name} has {length} values, but must have 1, or one for each of the {rows} results.")
            );
        }
    }
}
