using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using CircularInventory.Tool.Commands;

namespace CircularInventory.Tool.Terminal;

/// <summary>The usual help, followed by the command's examples or by the first example of each command.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        Command asked = parseResult.CommandResult.Command;
        IEnumerable<string> examples = asked is ToolCommand command
            ? command.Examples
            : asked.Subcommands.OfType<ToolCommand>().Select(each => each.Examples[0]);
        output.WriteLine("Examples:");
        foreach (string example in examples)
            output.WriteLine($"  {App.Name} {example}");
        return (int)ExitCode.Done;
    }
}
