using CircularInventory.Numerics;

namespace CircularInventory.Tests.Numerics;

public class RootFinderTests
{
    [Theory]
    [InlineData(1e-200)]
    [InlineData(1)]
    [InlineData(-1e200)]
    public void Find_IgnoresTheScaleOfTheFunction(double scale)
    {
        Root root = RootFinder.Find(scale, static (s, x) => new(s * (x * x - 2), s * 2 * x), 0, 2, tolerance: 0);
        root.Should().Match<Root>(r => r.Status == RootStatus.Converged && r.Upper == Math.BitIncrement(r.Lower) && r.Evaluations <= 10);
        root.X.ShouldBeNear(Math.Sqrt(2), 3e-16);
    }

    [Fact]
    public void Find_WithoutSlopes_IsStillSuperlinear()
    {
        Root root = RootFinder.Find(0, static (_, x) => new(Math.Cos(x) - x), 0, 1, 1e-14);
        root.X.ShouldBeNear(0.7390851332151607, 1e-15);
        root.Evaluations.Should().BeLessThan(10);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(1e-250)]
    [InlineData(0)]
    [InlineData(-1e-40)]
    public void Find_ClosesOnAJumpOfAnySize_WithinItsBudget(double jump)
    {
        Root root = RootFinder.Find(jump, static (at, x) => new(x > at ? 1 : -1e-9), -1e10, 1e100, tolerance: 0);
        (root.Status, root.Lower, root.Upper).Should().Be((RootStatus.Converged, jump, Math.BitIncrement(jump)));
    }

    [Fact]
    public void Find_IsNotFooledByASteepSlopeFarFromTheRoot() =>
        RootFinder.Find(0, static (_, x) => new(Math.Sqrt(x) - 0.3, 0.5 / Math.Sqrt(x)), 1e-300, 1, 1e-9).X.ShouldBeNear(0.09, 1e-12);

    [Fact]
    public void Find_SaysHowItEnded()
    {
        RootFinder.Find(0, static (_, x) => new(x * x + 1e-30), -1, 1, 0).Status.Should().Be(RootStatus.NoSignChange);
        var step = new Equation<int>(0, static (_, x) => new(Math.Sign(x - 0.3)));
        Root root = RootFinder.Find(step, 0, new(-1), 1, new(1), 0, budget: 5);
        root.Should().Match<Root>(r => r.Status == RootStatus.OutOfBudget && r.Evaluations == 5 && r.Lower <= 0.3 && r.Upper > 0.3);
    }
}
