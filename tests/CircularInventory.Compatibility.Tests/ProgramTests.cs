using System.Globalization;

namespace CircularInventory.Compatibility.Tests;

/// <summary>An old program runs if all that it can bind to is still there, and if that still gives the same answers.</summary>
public class ProgramTests
{
    private static readonly string Stored = Path.Combine(AppContext.BaseDirectory, "Stored");

    [Theory]
    [InlineData("CircularInventory")]
    [InlineData("CircularInventory.Spreadsheets")]
    [InlineData("CircularInventory.Reporting")]
    public void EverySignatureOfEveryRelease_IsStillThere(string assembly)
    {
        string[] current = Signatures.Of(Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll"));

        // A release stores this file.
        File.WriteAllText(Path.Combine(AppContext.BaseDirectory, $"{assembly}.signatures.txt"), string.Join('\n', current) + '\n');

        string[] releases = Directory.GetFiles(Stored, $"{assembly}.signatures.txt", SearchOption.AllDirectories);
        releases.Should().NotBeEmpty();
        releases.SelectMany(File.ReadLines).Except(current).Should().BeEmpty();
    }

    [Fact]
    public void TheProgramForVersion01_GivesWhatItGaveThen()
    {
        string folder = Path.Combine(Stored, "0.1");
        var then = File.ReadLines(Path.Combine(folder, "output.txt")).Select(line => line.Split(": ")).ToDictionary(p => p[0], p => p[1]);
        var now = Program01.Run(folder).ToDictionary();
        now.Keys.Should().Equal(then.Keys);
        foreach (var (name, value) in now)
        {
            // The last digits may change, and differ between processors.
            if (value is double number)
                number.ShouldBeNear(double.Parse(then[name], CultureInfo.InvariantCulture), relative: 1e-7, name: name);
            else
                $"{value}".Should().Be(then[name], name);
        }
    }
}
