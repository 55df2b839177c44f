using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Commands;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Options;

/// <summary>Whether to write a page for a manager, and in what words.</summary>
internal sealed record PageOptions(string? Path, string? Title, UnitNames Units)
{
    public static OptionGroup<PageOptions> AddTo(ToolCommand command, bool asksForTime = true)
    {
        var group = new OptionGroup<PageOptions>(command, new(null, null, new()));
        group.File("--report", nameof(Path), "Also write a page for a manager, in HTML.", (page, path) => page with { Path = path });
        group.Value("--title", "TEXT", nameof(Title), "The page's heading.", word => word, (page, title) => page with { Title = title });
        group.Value(
            "--currency",
            "NAME",
            nameof(UnitNames.Money),
            "What the page calls money, such as EUR.",
            word => word,
            (page, name) => page with { Units = page.Units with { Money = name } }
        );
        if (asksForTime)
        {
            group.Value(
                "--time-unit",
                "NAME",
                nameof(UnitNames.Time),
                "What the page calls the unit of time, such as year.",
                word => word,
                (page, name) => page with { Units = page.Units with { Time = name } }
            );
        }

        return group;
    }

    /// <summary>Makes the page and writes it, if one was asked for.</summary>
    public void Write(Job job, Func<string> page)
    {
        if (Path is { } path)
            job.Write(path, () => OutputFile.WriteText(path, page(), job.CancellationToken, job.Overwrites));
    }
}
