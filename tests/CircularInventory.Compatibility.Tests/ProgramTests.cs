using System.Globalization;

namespace CircularInventory.Compatibility.Tests;

/// <summary>An old program still gives the same answers.</summary>
public class ProgramTests
{
    private static readonly string Stored = Path.Combine(AppContext.BaseDirectory, "Stored");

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
