using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using CircularInventory.Tool.Analyses;
using CircularInventory.Tool.Commands;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Plan;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool;

/// <summary>The command line of <c>circular-inventory</c>.</summary>
public static class App
{
    internal const string Name = "circular-inventory";

    /// <summary>Runs a command on the console, and returns its exit code.</summary>
    /// <param name="args">The command and its arguments.</param>
    public static int Main(string[] args) => Run(args, Console.Out, Console.Error, CancellationToken.None);

    /// <summary>Runs a command, and returns its exit code.</summary>
    /// <param name="args">The command and its arguments.</param>
    /// <param name="output">Receives the results and the help.</param>
    /// <param name="error">Receives errors and progress.</param>
    /// <param name="cancellationToken">Stops the command, as Ctrl+C does.</param>
    public static int Run(string[] args, TextWriter output, TextWriter error, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(error);

        // A RootCommand would take its name from the assembly.
        var root = new Command(Name, "How much to order or make, when, and how circular a product should be.")
        {
            new PlanCommand(),
            new PoolCommand(),
            new SolveCommand(),
            new SweepCommand(),
            new SensitivityCommand(),
            new FrontierCommand(),
            new CapCommand(),
            new FillRateCommand(),
            new TemplateCommand(),
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption { Action = new ShowVersion() },
        };

        List<string> faults = [];
        string[] words = CommandWords.Expanded(args is [] ? ["--help"] : args, faults);
        ParseResult parsed = root.Parse(words, new() { ResponseFileTokenReplacer = null });
        faults.AddRange(CommandWords.FlagsWithValues(words, parsed.CommandResult.Command));
        if (faults.Count > 0 || parsed.Action is ParseErrorAction)
        {
            faults.ForEach(error.WriteLine);
            if (faults.Count == 0 && parsed.Action is ParseErrorAction refusal)
            {
                refusal.ShowHelp = false;
                parsed.Invoke(new() { Output = error, Error = error });
            }

            string command = parsed.CommandResult.Command is ToolCommand known ? $"{Name} {known.Name}" : Name;
            error.WriteLine($"See {command} --help.");
            return (int)ExitCode.WrongUsage;
        }

        // After Ctrl+C, a command needs a moment to remove its unfinished file.
        var console = new InvocationConfiguration { Output = output, Error = error, ProcessTerminationTimeout = TimeSpan.FromSeconds(10) };
        return parsed.InvokeAsync(console, cancellationToken).GetAwaiter().GetResult();
    }

    // The built-in action shows the version of the program that started, with the commit that it was built from.
    private sealed class ShowVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(typeof(App).Assembly.GetName().Version!.ToString(3));
            return (int)ExitCode.Done;
        }
    }
}
