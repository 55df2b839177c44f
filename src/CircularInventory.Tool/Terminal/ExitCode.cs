namespace CircularInventory.Tool.Terminal;

internal enum ExitCode
{
    Done = 0,
    Failed = 1,
    WrongUsage = 2,

    /// <summary>The output is written, but some of its rows hold an error in place of an answer.</summary>
    SomeRowsFailed = 3,

    /// <summary>What shells give after Ctrl+C.</summary>
    Cancelled = 130,
}
