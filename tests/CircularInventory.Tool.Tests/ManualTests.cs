using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace CircularInventory.Tool.Tests;

/// <summary>Runs the command lines of the docs and the help as they stand, in a copy of the samples' data.</summary>
/// <remarks>They name their files without a folder, so these tests set the current one. No other test depends on it.</remarks>
public sealed partial class ManualTests : CommandTest
{
    private static readonly string Pages = Path.Combine(AppContext.BaseDirectory, "Pages");

    public ManualTests()
    {
        foreach (string folder in (string[])[Folder, Directory.CreateDirectory(PathOf("samples/data")).FullName])
        {
            foreach (string file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Data")))
                File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        }
    }

    public static TheoryData<string> PagesWithCommands =>
        [.. Directory.GetFiles(Pages).Where(page => LinesOfPage(page).Any()).Select(page => Path.GetFileName(page))];

    public static TheoryData<string> Commands => [.. LinesIn(Help("")).Select(line => line.Split(' ')[0])];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void EveryLineOfAPage_Succeeds(string page) => Succeed(LinesOfPage(Path.Combine(Pages, page)));

    [Theory]
    [MemberData(nameof(Commands))]
    public void EveryExampleOfTheHelp_Succeeds(string command) => Succeed(LinesIn(Help(command)));

    [Theory]
    [MemberData(nameof(Commands))]
    public void EveryFlag_AndEveryNamedValue_GivesAnAnswerOrAPlainRefusal(string command)
    {
        string help = Help(command);
        string[] options =
        [
            .. from option in OptionLine().Matches(help)
               let values = option.Groups["values"]
               from word in values.Success ? values.Value.Split('|').Where(word => word.All(char.IsLower)) : [""]
               select $"{option.Groups["name"]} {word}",
        ];
        options.Should().NotBeEmpty();
        foreach (string option in options)
        {
            var (code, error) = InFolder($"{LinesIn(help).First()} {option} --overwrite");
            code.Should().BeOneOf([0, 1, 3], $"{option} is in the help, but gave {error}");
            error.Should().NotContain("Exception", option);
        }
    }

    private static string Help(string command)
    {
        using var output = new StringWriter();
        App.Run($"{command} --help".Trim().Split(' '), output, output, CancellationToken.None);
        return output.ToString();
    }

    private static IEnumerable<string> LinesOfPage(string path) =>
        ShellBlock().Matches(File.ReadAllText(path)).SelectMany(block => LinesIn(block.Value.Replace("\\\n", " ")));

    private static IEnumerable<string> LinesIn(string text) =>
        CommandLine().Matches(text.Split("Examples:")[^1]).Select(line => line.Groups["words"].Value.Trim());

    [GeneratedRegex("```sh\n.*?```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"^ *circular-inventory (?<words>[^#\n]+)", RegexOptions.Multiline)]
    private static partial Regex CommandLine();

    [GeneratedRegex(@"^  (?<name>--[a-z-]+)( <(?<values>[^>]+)>)?  ", RegexOptions.Multiline)]
    private static partial Regex OptionLine();

    private void Succeed(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            var (code, error) = InFolder(line);
            code.Should().Be(0, $"{line} is documented, but gave {error}");
        }
    }

    private (int Code, string Error) InFolder(string line)
    {
        using StringWriter output = new(), error = new();
        Directory.SetCurrentDirectory(Folder);
        try
        {
            return (App.Run([.. CommandLineParser.SplitCommandLine(line)], output, error, CancellationToken.None), error.ToString());
        }
        finally
        {
            Directory.SetCurrentDirectory(AppContext.BaseDirectory);
        }
    }
}
