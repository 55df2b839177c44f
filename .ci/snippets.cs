// Compiles and runs every C# block in the README and docs/, and compares its output with the text block that follows it.
// A block after <!-- samples/NAME.cs --> must also equal that sample.
//   dotnet run .ci/snippets.cs              checks
//   dotnet run .ci/snippets.cs -- --update  rewrites the samples' copies and the outputs
#:property PublishAot=false

using System.Diagnostics;
using System.Text.RegularExpressions;

string root = Path.GetDirectoryName((string)AppContext.GetData("EntryPointFileDirectoryPath")!)!;
string work = Directory.CreateTempSubdirectory().FullName;
string[] pages = [Path.Combine(root, "README.md"), .. Directory.GetFiles(Path.Combine(root, "docs"), "*.md").Order()];
var block = new Regex(
    @"(?<mark><!-- (?<sample>samples/\S+) -->\n)?```csharp\n(?<code>.*?)```\n(?<shown>\n```text\n.*?```\n)?",
    RegexOptions.Singleline);

try
{
    string[] snippets = [.. pages.SelectMany(page => block.Matches(File.ReadAllText(page))).Select(CodeOf)];
    Build(snippets);

    int next = 0, stale = 0;
    foreach (string page in pages)
    {
        string text = File.ReadAllText(page), current = block.Replace(text, match => Refreshed(match, next++, page));
        if (args is ["--update"])
            File.WriteAllText(page, current);
        else if (current != text)
            stale++;
    }

    Console.WriteLine($"{snippets.Length} snippets ran; {stale} pages are out of date.");
    return snippets.Length > 0 && stale == 0 ? 0 : 1;
}
catch (InvalidOperationException failure)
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

string Refreshed(Match match, int index, string page)
{
    string output = Dotnet(Path.Combine(work, "out", "Snippets.dll"), $"Snippet{index}");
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
    Dotnet("build", "--output", "out");
}

string Dotnet(params string[] arguments)
{
    var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = work, RedirectStandardOutput = true };
    using Process process = Process.Start(start)!;
    string output = process.StandardOutput.ReadToEnd().ReplaceLineEndings("\n");
    process.WaitForExit();
    return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{output}dotnet {string.Join(' ', arguments)} failed.");
}
