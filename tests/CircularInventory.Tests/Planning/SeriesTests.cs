using CircularInventory.Planning;

namespace CircularInventory.Tests.Planning;

public class SeriesTests
{
    [Theory]
    [InlineData(254, 255, 1)]
    [InlineData(65_534, 65_535, 0.5)]
    [InlineData(4_294_967_294, 4_294_967_295, 7)]
    [InlineData(0.14, 25.5, 0.001)]
    [InlineData(0.0001, 1 / 3.0, 1e300)]
    [InlineData(-1, double.NaN, double.PositiveInfinity)]
    public void Of_GivesEveryFigureBack_DenseOrSparse(double one, double other, double third)
    {
        var random = new Random(1);
        double?[] kinds = [null, one, other, third];
        for (int trial = 0; trial < 300; trial++)
        {
            double density = random.NextDouble() * random.NextDouble();
            double?[] figures = new double?[random.Next(1, 120)];
            for (int i = random.Next(4); i < figures.Length; i++)
                figures[i] = random.NextDouble() < density ? kinds[random.Next(2 + trial % 3)] : 0;

            Series series = Series.Of(figures);
            Assert.Equal(figures, series);
            Assert.Equal(figures, Enumerable.Range(0, figures.Length).Select(i => series[i]));
            int wrong = Array.FindIndex(figures, figure => figure is not (null or (>= 0 and <= 1e9)));
            Assert.Equal(wrong, series.FirstWrong(1e9));
            Assert.Equal(-1, series.Before(Math.Max(0, wrong)).FirstWrong(1e9));
        }
    }

    [Theory]
    [InlineData(1, 200, 2100)]
    [InlineData(1, 99.99, 4100)]
    [InlineData(100, 200, 300)]
    public void Of_TakesFewBytes(int step, double figure, int bytes)
    {
        double?[] figures = [.. Enumerable.Range(0, 1900).Select(i => i % step == 0 ? figure : 0)];
        Series.Of(figures);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Series.Of(figures);
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(bytes);
    }
}
