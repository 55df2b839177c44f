using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>A row below the header, and what it is there for.</summary>
internal sealed record SortedRow(Row Row, RowRole Role)
{
    /// <summary>Why a row that is taken as a model may be none, or null.</summary>
    public string? Doubt { get; init; }

    /// <summary>Whether blank rows set it off from the one before.</summary>
    public bool FollowsGap { get; init; }

    /// <summary>What a row that is no model was taken as.</summary>
    public string RoleInWords =>
        Role switch
        {
            RowRole.Units => "units",
            RowRole.Totals => "totals",
            _ => "a note",
        };
}

internal enum RowRole
{
    Model,
    Units,
    Totals,
    Note,
}
