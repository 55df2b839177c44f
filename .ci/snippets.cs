// Compiles and runs every C# block in the README and docs/, and compares its output with the text block that follows it.
// A block after <!-- samples/NAME.cs --> must also equal that sample.
// The blocks of earlier releases' manuals must still run, and print each number that they showed unless marked <!-- changed: why -->.
//   dotnet run .ci/snippets.cs              checks
//   dotnet run .ci/snippets.cs -- --update  rewrites the samples' copies and the outputs
#:property PublishAot=false

using System.Diagnostics;
using System.Text.RegularExpressions;

string root = Path.GetDirectoryName((string)AppContext.GetData("EntryPointFileDirectoryPath")!)!;
string work = Directory.CreateTempSubdirectory().FullName;
string[] pages = [Path.Combine(root, "README.md"), .. Directory.GetFiles(Path.Combine(root, "docs"), "*.md").Order()];
string[] manuals = [.. Directory.GetFiles(Path.Combine(root, "tests", "CircularInventory.Compatibility.Tests", "Manuals")).Order()];
var number = new Regex(@"\d+(\.\d+)?");
var block = new Regex(
    @"(?<mark><!-- ((?<sample>samples/\S+)|(?<changed>changed: [^\n]+)) -->\n)?```csharp\n(?<code>.*?)```\n(?<shown>\n```text\n.*?```\n)?",
    RegexOptions.Singleline);

try
{
    string[] snippets = [.. pages.Concat(manuals).SelectMany(page => block.Matches(File.ReadAllText(page))).Select(CodeOf)];
    Build(snippets);
    string[] outputs = new string[snippets.Length];
    Parallel.For(0, snippets.Length, index => outputs[index] = OutputOf(index));

    int next = 0, stale = 0;
    foreach (string page in pages)
    {
        string text = File.ReadAllText(page), current = block.Replace(text, match => Refreshed(match, outputs[next++], page));
        if (args is ["--update"])
            File.WriteAllText(page, current);
        else if (current != text)
            stale++;
    }

    int broken = manuals.Sum(manual => block.Matches(File.ReadAllText(manual)).Count(match => !StillHolds(match, outputs[next++], manual)));
    Console.WriteLine($"{snippets.Length} snippets ran; {stale} pages are out of date, and {broken} earlier programs print other numbers.");
    return snippets.Length > 0 && stale + broken == 0 ? 0 : 1;
}
catch (Exception failure) when (failure is InvalidOperationException or AggregateException)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}
finally
{
    Directory.Delete(work, recursive: true);
}

string CodeOf(Match match) => match.Groups["sample"].Success
    ? File.ReadAllText(Path.Combine(root, match.Groups["sample"].Value)).Split("\n\n", 2)[1]
    : match.Groups["code"].Value;

// Each runs in a folder of its own, since some write files.
string OutputOf(int index) =>
    Dotnet(Directory.CreateDirectory($"{work}/run{index}").FullName, Path.Combine(work, "out", "Snippets.dll"), $"Snippet{index}");

bool StillHolds(Match match, string output, string manual)
{
    string[] lost = [.. NumbersIn(match.Groups["shown"].Value).Except(NumbersIn(output))];
    if (lost is [] || match.Groups["changed"].Success)
        return true;

    Console.Error.WriteLine($"{Path.GetFileName(manual)}: {string.Join(", ", lost)} of\n{match.Value}are no longer in\n{output}");
    return false;

    IEnumerable<string> NumbersIn(string text) => number.Matches(text).Select(found => found.Value);
}

string Refreshed(Match match, string output, string page)
{
    string current = $"{match.Groups["mark"]}```csharp\n{CodeOf(match)}```\n{(output.Length > 0 ? $"\n```text\n{output}```\n" : "")}";
    if (current != match.Value && args is not ["--update"])
        Console.Error.WriteLine($"{Path.GetRelativePath(root, page)} should show:\n{current}");
    return current;
}

// One project with a class for each snippet, since a build for each would take minutes.
void Build(string[] snippets)
{
    foreach (var (index, code) in snippets.Index())
    {
        var lines = code.Split('\n')
            .ToLookup(line => line.StartsWith("using ", StringComparison.Ordinal) && !line.Contains('=', StringComparison.Ordinal));
        string opening = $"class Snippet{index} {{ public static void Run() {{";
        File.WriteAllLines(Path.Combine(work, $"Snippet{index}.cs"), [.. lines[true], opening, .. lines[false], "} }"]);
    }

    File.WriteAllText(Path.Combine(work, "Program.cs"), "Type.GetType(args[0])!.GetMethod(\"Run\")!.Invoke(null, null);");
    File.WriteAllText(Path.Combine(work, "Snippets.csproj"), $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
            <WarningsAsErrors>nullable</WarningsAsErrors>
            <InvariantGlobalization>true</InvariantGlobalization>
          </PropertyGroup>
          <ItemGroup>
            <ProjectReference Include="{root}/src/*/*.csproj" />
          </ItemGroup>
        </Project>
        """);
    Dotnet(work, "build", "--output", "out");
}

string Dotnet(string folder, params string[] arguments)
{
    var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
    using Process process = Process.Start(start)!;
    string output = process.StandardOutput.ReadToEnd().ReplaceLineEndings("\n");
    process.WaitForExit();
    return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{output}dotnet {string.Join(' ', arguments)} failed.");
}
