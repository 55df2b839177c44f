using System.Text.Json;

namespace CircularInventory.Tests.Recycling;

public class StandardGammaTests
{
    [Fact]
    public void GammaTails_MatchFiftyDigitValues_FromShape4em4To1e8()
    {
        double[][] rows = JsonSerializer.Deserialize<double[][]>(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Data", "gamma.json"))
        )!;
        rows.Should().HaveCountGreaterThan(100);
        foreach (double[] row in rows)
        {
            var (lower, upper, weight) = new StandardGamma(row[0]).At(row[1], row[1] - 1);
            lower.ShouldBeNear(row[2], 1e-11, 0, $"P({row[0]}, {row[1]})");
            upper.ShouldBeNear(row[3], 1e-11, 0, $"Q({row[0]}, {row[1]})");
            weight.ShouldBeNear(row[4], 1e-11, 0, $"weight({row[0]}, {row[1]})");
        }
    }
}
