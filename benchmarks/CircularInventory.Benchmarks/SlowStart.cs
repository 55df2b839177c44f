using System.Diagnostics;
using System.Globalization;

namespace CircularInventory.Benchmarks;

/// <summary>The first solves of a process against as many warm ones, which BenchmarkDotNet's own warm-up would hide.</summary>
internal static class SlowStart
{
    public const string OneProcess = "slow-start-once";

    private const int Solves = 10_000;
    private const int Processes = 7;
    private const int WarmRounds = 5;

    // Long enough for the runtime to finish recompiling.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    /// <summary>Measures in several fresh processes, which inherit this one's settings, and prints each and the median ratio.</summary>
    public static void Report()
    {
        List<double> ratios = [];
        for (int i = 0; i < Processes; i++)
        {
            var start = new ProcessStartInfo(Environment.ProcessPath!) { RedirectStandardOutput = true };
            if (Path.GetFileNameWithoutExtension(start.FileName) == "dotnet")
                start.ArgumentList.Add(typeof(SlowStart).Assembly.Location);
            start.ArgumentList.Add(OneProcess);
            using Process child = Process.Start(start)!;
            double first = double.Parse(child.StandardOutput.ReadLine()!, CultureInfo.InvariantCulture);
            double warm = double.Parse(child.StandardOutput.ReadLine()!, CultureInfo.InvariantCulture);
            child.WaitForExit();
            ratios.Add(first / warm);
            Console.WriteLine($"First {Solves} solves: {first:F0} ms. Warm: {warm:F0} ms. Ratio: {first / warm:F1}");
        }

        Console.WriteLine($"Median ratio: {ratios.Order().ElementAt(Processes / 2):F1}");
    }

    /// <summary>Prints the milliseconds of the first round, compilation included, and then the median of the warm rounds.</summary>
    public static void MeasureThisProcess()
    {
        double first = Round();
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < WarmUp)
            Round();

        double warm = Enumerable.Range(0, WarmRounds).Select(_ => Round()).Order().ElementAt(WarmRounds / 2);
        Console.WriteLine(first.ToString(CultureInfo.InvariantCulture));
        Console.WriteLine(warm.ToString(CultureInfo.InvariantCulture));
    }

    private static double Round()
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < Solves; i++)
            RemanufacturingExamples.BaseCase.Solve();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
