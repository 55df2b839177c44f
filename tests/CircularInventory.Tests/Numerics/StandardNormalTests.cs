using CircularInventory.Numerics;
using MathNet.Numerics;

namespace CircularInventory.Tests.Numerics;

public class StandardNormalTests
{
    [Fact]
    public void NormalTail_MatchesErfc() =>
        ForAll(
            3000,
            random => random.Between(-36, 36) * random.NextDouble(),
            z =>
            {
                double expected = SpecialFunctions.Erfc(Math.Abs(z) / Math.Sqrt(2)) / 2;
                StandardNormal.Tail<OneLane>(z, out _).Value.ShouldBeNear(expected, 2e-15 * (2 + z * z));
                StandardNormal.Tail<AllLanes>(z, out _).Vector[0].ShouldBeNear(expected, 2e-15 * (2 + z * z));
            }
        );
}
