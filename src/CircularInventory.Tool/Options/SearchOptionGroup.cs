using CircularInventory.Formulas;
using CircularInventory.Tool.Commands;

namespace CircularInventory.Tool.Options;

/// <summary>The gap and the effort of a formula model's search.</summary>
internal static class SearchOptionGroup
{
    public static OptionGroup<SearchOptions> AddTo(ToolCommand command)
    {
        var group = new OptionGroup<SearchOptions>(command, new());
        group.Number(
            "--gap",
            nameof(SearchOptions.Gap),
            "For a formula model: a proof may leave this share of the objective open, such as 0.001. The default is 1e-8.",
            (search, gap) => search with { Gap = gap }
        );
        group.Number(
            "--effort",
            nameof(SearchOptions.Effort),
            "For a formula model: search up to this many times as long as usual, from 0.001 to 100.",
            (search, effort) => search with { Effort = effort }
        );
        return group;
    }
}
