namespace CircularInventory.Schemas;

/// <summary>How a model is made to hold one of its figures down, for a frontier.</summary>
/// <param name="Least">Finds the least value that any allowed policy gives the figure, and says whether that is proven.</param>
/// <param name="AtMost">Makes the model in which the figure may not exceed a value.</param>
internal sealed record FigureLimit<TModel>(Func<CancellationToken, (double Value, bool IsProven)> Least, Func<double, TModel> AtMost)
{
    /// <summary>Whether the search needs a region of some width for a proof, which a limit at the very least may not leave.</summary>
    public bool NeedsRoom { get; init; }
}
