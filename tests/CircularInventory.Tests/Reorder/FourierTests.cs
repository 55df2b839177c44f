using System.Numerics;
using CircularInventory.Reorder;

namespace CircularInventory.Tests.Reorder;

public class FourierTests
{
    [Theory]
    [InlineData(16)]
    [InlineData(32)]
    [InlineData(64)]
    [InlineData(512)]
    public void Term_IsTheSumThatDefinesIt(int size)
    {
        var random = new Random(size);
        Complex[] values = [.. Enumerable.Range(0, size).Select(_ => new Complex(random.Between(-1, 1), random.Between(-1, 1)))];
        using var transform = new Fft(size);
        for (int j = 0; j < size; j++)
            transform.Add(j, values[j].Real, values[j].Imaginary);
        transform.Transform();
        for (int k = 0; k < size; k++)
        {
            Complex sum = 0;
            for (int j = 0; j < size; j++)
                sum += values[j] * Complex.FromPolarCoordinates(1, -Math.Tau * (j * k % size) / size);
            var (real, imaginary) = transform.Term(k - size);
            (new Complex(real, imaginary) - sum).Magnitude.Should().BeLessThan(1e-15 * size);
        }
    }

    [Fact]
    public void ComplexFunctions_MatchTheRuntimesAwayFromZero() =>
        ForAll(
            5000,
            random => new Complex(-random.LogBetween(1, 100), random.Between(-1, 1) * random.LogBetween(1e-3, 1e7)),
            x =>
            {
                ShouldAgree(ComplexFunctions.Exp(Lanes(x)), Complex.Exp(x));
                ShouldAgree(ComplexFunctions.ExpRatio(Lanes(x)), (Complex.Exp(x) - 1) / x);
                ShouldAgree(ComplexFunctions.Log(Lanes(1 - x)), Complex.Log(1 - x));
                ShouldAgree(ComplexFunctions.LogRatio(Lanes(x)), -Complex.Log(1 - x) / x);
            }
        );

    [Fact]
    public void ComplexFunctions_MatchTheirSeriesNearZero() =>
        ForAll(
            5000,
            random => Complex.FromPolarCoordinates(random.LogBetween(random.Chance(0.5) ? 1e-12 : 1e-2, 0.7), random.Between(0, 7)),
            x =>
            {
                Complex expRatio = 0;
                Complex logRatio = 0;
                for (int n = 120; n >= 1; n--)
                {
                    expRatio = (1 + x * expRatio) / n;
                    logRatio = 1.0 / n + x * logRatio;
                }

                ShouldAgree(ComplexFunctions.ExpRatio(Lanes(x)), expRatio);
                ShouldAgree(ComplexFunctions.LogRatio(Lanes(x)), logRatio);
            }
        );

    private static ComplexLanes Lanes(Complex x) => new(Vector.Create(x.Real), Vector.Create(x.Imaginary));

    private static void ShouldAgree(ComplexLanes found, Complex expected) =>
        (new Complex(found.Real[0], found.Imaginary[0]) - expected).Magnitude.Should().BeLessThan(2e-15 * expected.Magnitude);
}
